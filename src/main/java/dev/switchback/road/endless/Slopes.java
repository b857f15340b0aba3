package dev.switchback.road.endless;

import dev.switchback.support.Maths;
import dev.switchback.support.SeededRandom;
import java.util.ArrayList;
import java.util.List;

/**
 * A vertical profile made of slopes that each begin and end level, so that the gradient is
 * continuous. It is laid from the region's start onwards, and then only read.
 */
final class Slopes {
  /** The most metres that a slope takes to reach its gradient. A short one is half a cosine. */
  private static final double LONGEST_EASE = 170;

  /**
   * A run of crests and dips.
   *
   * @param shortest the fewest metres from a crest to a dip
   * @param gentlest the least gradient half way between them
   */
  record Undulation(double shortest, double longest, double gentlest, double steepest) {}

  private record Slope(double start, double length, double base, double rise) {
    double height(double along) {
      double ease = Math.min(LONGEST_EASE, length / 2);
      // The gradient grows along a quarter of a sine, holds, and dies away as it grew.
      double eased = ease * 2 / Math.PI;
      double gradient = rise / (length - 2 * (ease - eased));
      double run = along - start;
      double fromEnd = Math.min(run, length - run);
      double gained =
          gradient
              * (fromEnd < ease
                  ? eased * (1 - Maths.cos(fromEnd / eased))
                  : eased + fromEnd - ease);
      return base + (run < length / 2 ? gained : rise - gained);
    }
  }

  private final List<Slope> slopes = new ArrayList<>();
  private final double scale;
  private double end;
  private double endHeight;

  /** Starts at a height. Every height is multiplied by {@code scale} when it is read. */
  Slopes(double height, double scale) {
    endHeight = height;
    this.scale = scale;
  }

  /** The metres laid so far. */
  double end() {
    return end;
  }

  /** The height reached so far. */
  double endHeight() {
    return endHeight;
  }

  /** Lays one slope, which ends at {@code along} and {@code height}. */
  void slopeTo(double along, double height) {
    slopes.add(new Slope(end, along - end, endHeight, height - endHeight));
    end = along;
    endHeight = height;
  }

  /** Lays crests and dips, which end at {@code along} and {@code height}. */
  void rollTo(double along, double height, Undulation undulation, SeededRandom random) {
    double metres = along - end;
    int count =
        2 * Math.max(1, (int) Math.rint(metres / (undulation.shortest + undulation.longest)));
    double[] lengths = new double[count];
    double total = 0;
    for (int i = 0; i < count; i++) {
      lengths[i] = random.between(undulation.shortest, undulation.longest);
      total += lengths[i];
    }
    double[] rises = new double[count];
    double up = 0;
    double down = 0;
    int sign = random.sign();
    for (int i = 0; i < count; i++, sign = -sign) {
      lengths[i] *= metres / total;
      rises[i] =
          sign
              * random.between(undulation.gentlest, undulation.steepest)
              * lengths[i]
              * 2
              / Math.PI;
      up += Math.max(0, rises[i]);
      down += Math.max(0, -rises[i]);
    }
    // Either the climbs or the falls are flattened to arrive at the height, so none grows steeper.
    double gain = height - endHeight;
    boolean tooHigh = up - down > gain;
    double upShare = tooHigh ? (gain + down) / up : 1;
    double downShare = tooHigh ? 1 : (up - gain) / down;
    for (int i = 0; i < count - 1; i++) {
      slopeTo(end + lengths[i], endHeight + rises[i] * (rises[i] > 0 ? upShare : downShare));
    }
    slopeTo(along, height);
  }

  /** The height at {@code along} metres from the region's start. */
  double height(double along) {
    int i = slopes.size() - 1;
    while (i > 0 && along < slopes.get(i).start()) {
      i--;
    }
    return scale * slopes.get(i).height(along);
  }
}
