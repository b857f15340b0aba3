package dev.switchback.road.shape;

import static dev.switchback.support.Maths.lerp;

import dev.switchback.support.Maths;
import java.util.Arrays;

/**
 * Takes out of a recorded line what is not road: duplicates, stops, stray fixes and the overlap at
 * a lap's end.
 */
public final class Cleaning {
  /** Points nearer together than this many metres are one. */
  static final double DUPLICATE = 0.6;

  /** A stop is a path of more than this many metres that stays within {@link #STOP_RADIUS}. */
  private static final double STOP_PATH = 42;

  /** Metres from a stop's first point. No hairpin is tight enough to pass for a stop. */
  private static final double STOP_RADIUS = 13;

  /** Metres from the end of a line to its start that a lap may leave unrecorded. */
  private static final double MAX_LAP_GAP = 80;

  /** Metres for which a lap may run on past its start. */
  private static final double MAX_LAP_OVERLAP = 400;

  /** Points within this many metres of each other are taken to be on the same road. */
  private static final double SAME_ROAD = 15;

  /** Metres of noise below which points are not averaged. */
  private static final double MIN_NOISE = 0.2;

  /** Metres within which noisy points are averaged, however great the noise. */
  private static final double MAX_CLUSTER_RADIUS = 16;

  /** Noise cannot be measured from fewer kinks than this. */
  private static final int MIN_KINKS = 30;

  /** A line is noisy if this share of its kinks turn the other way from the one before. */
  private static final double MIN_ALTERNATING_SHARE = 0.48;

  /** The median kink of white noise, in standard deviations. */
  private static final double MEDIAN_KINK = 0.83;

  /** No lap leaves a gap of more than this share of its length. */
  private static final double MAX_GAP_SHARE = 0.3;

  /** A lap's ends run the same way if the cosine of the angle between them is above this. */
  private static final double SAME_WAY_COSINE = -0.6;

  private Cleaning() {}

  /**
   * Drops points that lie within {@link #DUPLICATE} of the last one kept. The last point stays the
   * last.
   */
  static Polyline withoutDuplicates(Polyline line) {
    int[] kept = new int[line.size()];
    int count = Math.min(1, line.size());
    for (int i = 1; i < line.size(); i++) {
      if (line.distance(kept[count - 1], i) >= DUPLICATE) {
        kept[count++] = i;
      }
    }
    if (count > 1 && line.distance(kept[count - 2], line.size() - 1) >= DUPLICATE) {
      kept[count - 1] = line.size() - 1;
    }
    return line.pick(count, false, i -> kept[i]);
  }

  /** A line without its duplicates, noise, short stops and spikes, as {@link Fitting} cleans it. */
  public static Polyline tidied(Polyline line) {
    return tidied(line, noiseOf(line));
  }

  /** The same for part of a line, given the noise of the whole line. */
  public static Polyline tidied(Polyline line, double noise) {
    return Spikes.dropFrom(withoutStops(denoised(withoutDuplicates(line), noise)), note -> {})
        .line();
  }

  static Polyline denoised(Polyline line, double noise) {
    return noise > MIN_NOISE ? clustered(line, Math.min(MAX_CLUSTER_RADIUS, 4 * noise)) : line;
  }

  /** The noise of a line that may have duplicates. */
  public static double noiseOf(Polyline line) {
    return noise(withoutDuplicates(line));
  }

  /**
   * The scatter of the points about the true road, in metres. Noise makes a line turn left and
   * right alternately, which a road does not, however sparsely it is drawn. A kink is the distance
   * of a point from the chord between its neighbours.
   */
  static double noise(Polyline line) {
    double[] kinks = new double[Math.max(0, line.size() - 2)];
    int alternations = 0;
    for (int i = 0; i < kinks.length; i++) {
      double chord = Math.max(DUPLICATE, line.distance(i, i + 2));
      kinks[i] =
          ((line.x[i + 1] - line.x[i]) * (line.y[i + 2] - line.y[i])
                  - (line.y[i + 1] - line.y[i]) * (line.x[i + 2] - line.x[i]))
              / chord;
      alternations += i > 0 && kinks[i] * kinks[i - 1] < 0 ? 1 : 0;
    }
    if (kinks.length < MIN_KINKS || alternations < MIN_ALTERNATING_SHARE * kinks.length) {
      return 0;
    }

    return Arrays.stream(kinks)
            .map(Math::abs)
            .sorted()
            .skip(kinks.length / 2)
            .findFirst()
            .orElseThrow()
        / MEDIAN_KINK;
  }

  /** Replaces each run of points that lies within a radius of its own mean by that mean. */
  private static Polyline clustered(Polyline line, double radius) {
    Polyline means = new Polyline(line.size(), false);
    int count = 0;
    for (int i = 0, members = 0; i < line.size(); i++) {
      if (count == 0
          || Maths.length(line.x[i] - means.x[count - 1], line.y[i] - means.y[count - 1])
              > radius) {
        means.blend(count++, line, i, i, 0);
        members = 1;
      } else {
        members++;
        means.x[count - 1] += (line.x[i] - means.x[count - 1]) / members;
        means.y[count - 1] += (line.y[i] - means.y[count - 1]) / members;
      }
    }
    return means.pick(count, false, i -> i);
  }

  static Polyline withoutStops(Polyline line) {
    int[] kept = new int[line.size()];
    int count = 0;
    for (int i = 0; i < line.size(); ) {
      kept[count++] = i;
      int end = i + 1;
      double path = 0;
      for (; end < line.size() && line.distance(i, end) < STOP_RADIUS; end++) {
        path += line.distance(end - 1, end);
      }
      i = path > STOP_PATH ? end : i + 1;
    }
    return line.pick(count, false, i -> kept[i]);
  }

  /** Whether a line comes back to its start, or runs a little past it, going the same way. */
  public static boolean isLap(Polyline line) {
    int last = line.size() - 1;
    double gap = line.distance(last, 0);
    double step = line.medianStep();
    if (last < 3 || gap > MAX_GAP_SHARE * line.length()) {
      return false;
    }
    boolean sameWay =
        Maths.cos(
                line.bearing(0, pointAwayFrom(line, 0, 1))
                    - line.bearing(pointAwayFrom(line, last, -1), last))
            > SAME_WAY_COSINE;
    return gap < Math.max(1.5 * step, SAME_ROAD)
        || (sameWay && gap < Math.max(MAX_LAP_GAP, 3 * step))
        || endOfLap(line) < last;
  }

  /** The first point, from one end, that is far enough from it to give a direction. */
  private static int pointAwayFrom(Polyline line, int from, int direction) {
    int i = from + direction;
    while (i > 0 && i < line.size() - 1 && line.distance(from, i) < SAME_ROAD) {
      i += direction;
    }
    return i;
  }

  /** How far a line of some length may run past its start and still be one lap. */
  public static double longestOverlap(double length) {
    return Math.min(MAX_LAP_OVERLAP, length / 4);
  }

  /** The last point before the line passes its start again. */
  private static int endOfLap(Polyline line) {
    double ahead = line.bearing(0, pointAwayFrom(line, 0, 1));
    double east = Maths.sin(ahead);
    double north = Maths.cos(ahead);
    double budget = longestOverlap(line.length());
    for (int i = line.size() - 1; i > 2 && budget > 0; budget -= line.distance(i - 1, i), i--) {
      double after = (line.x[i] - line.x[0]) * east + (line.y[i] - line.y[0]) * north;
      double before = (line.x[i - 1] - line.x[0]) * east + (line.y[i - 1] - line.y[0]) * north;
      if (after > -DUPLICATE && before <= -DUPLICATE) {
        double share = before / (before - after);
        if (Maths.length(
                lerp(line.x[i - 1], line.x[i], share) - line.x[0],
                lerp(line.y[i - 1], line.y[i], share) - line.y[0])
            < SAME_ROAD) {
          return i - 1;
        }
      }
    }
    return line.size() - 1;
  }

  /** Makes a loop of a line, and drops any part that runs past the start. */
  static Polyline closed(Polyline line) {
    int last = endOfLap(line);
    return line.pick(line.distance(last, 0) < DUPLICATE ? last : last + 1, true, i -> i);
  }
}
