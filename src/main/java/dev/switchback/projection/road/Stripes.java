package dev.switchback.projection.road;

import static dev.switchback.support.Maths.clamp;
import static dev.switchback.support.Maths.lerp;
import static dev.switchback.support.Maths.smoothstep;
import static dev.switchback.support.Maths.wrap;

import dev.switchback.road.Road;

/**
 * The patterns that run along the road, filtered over the length that a row covers so that none
 * shimmers.
 */
public final class Stripes {

  /** The period of the ground's light and dark bands, in metres. */
  public static final double GROUND = 16;

  /** The period of a kerb's stripes, in metres. */
  public static final double KERB = 8;

  /** The period of a dashed line, in metres. */
  public static final double DASH = 12;

  /** The metres after which all three repeat together. */
  static final double COMMON_PERIOD = 48;

  /** Stretches the patterns a little on a lap, so that they meet at the line. */
  private final double stretch;

  private final double step;
  private double origin;

  public Stripes(Road road) {
    step = road.segmentLength();
    stretch =
        road.closed()
            ? Math.ceil(road.length() / COMMON_PERIOD) * COMMON_PERIOD / road.length()
            : 1;
  }

  /** Counts from the spine's first node, which keeps the numbers small at any distance. */
  public void startAt(long segment) {
    origin = wrap((double) segment * step * stretch, COMMON_PERIOD);
  }

  /** Metres into the patterns at a place among the spine's nodes. */
  double at(double place) {
    return origin + place * step * stretch;
  }

  /**
   * The share of a stretch of road that a pattern's stripes cover.
   *
   * @param centre the middle of the stretch, from {@link #at}
   * @param span its length in metres
   * @param duty the share of each period that is stripe
   */
  public static double coverage(double centre, double span, double period, double duty) {
    double width = span * (1 / period) + 1e-6;
    if (width >= 0.5) {
      return duty;
    }
    double start = centre * (1 / period) - width / 2;
    start -= Math.floor(start);
    double end = start + width;
    if (width < 0.25 && (end < duty || (start > duty && end < 1))) {
      return end < duty ? 1 : 0;
    }
    double box = (clamp(duty - start, 0, width) + clamp(end - 1, 0, duty)) / width;
    // A box filter lets patterns finer than itself through, faintly and reversed, so fade before
    // that.
    return width < 0.25 ? box : lerp(box, duty, smoothstep(0.25, 0.5, width));
  }
}
