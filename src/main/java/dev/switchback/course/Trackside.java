package dev.switchback.course;

import static dev.switchback.support.Maths.smoothstep;

import dev.switchback.road.Road;
import dev.switchback.support.Maths;

/**
 * Where the kerbs and the grandstands are. The scene and the sound both use this, so that they
 * agree.
 */
public final class Trackside {

  /** In metres. */
  private static final double KERB_WIDTH = 1.15;

  /** Metres by which a kerb starts before its bend and ends after it. */
  private static final double KERB_LEAD = 14;

  /** A bend of this radius in metres, or wider, has no kerb. */
  private static final double KERB_FADES_AT_RADIUS = 420;

  /** A bend of this radius in metres, or tighter, has a kerb of full width. */
  private static final double KERB_FULL_AT_RADIUS = 260;

  /** Metres past the start line at which the grandstands begin. */
  private static final double STANDS_FROM = -130;

  /** Metres past the start line at which they end. */
  private static final double STANDS_TO = 90;

  private Trackside() {}

  /** How far the kerb reaches beyond either edge; 0 away from the bends. */
  public static double kerb(Road road, double distance) {
    double bend =
        Math.max(
            Math.abs(road.curvature(distance - KERB_LEAD)),
            Math.abs(road.curvature(distance + KERB_LEAD)));
    return KERB_WIDTH * smoothstep(1 / KERB_FADES_AT_RADIUS, 1 / KERB_FULL_AT_RADIUS, bend);
  }

  /** Metres along a lap to the grandstands: negative among them, and infinite on any other road. */
  public static double toStands(Road road, double distance) {
    if (!road.closed()) {
      return Double.POSITIVE_INFINITY;
    }
    double fromLine = Maths.shortest(distance, road.length());
    return Math.max(STANDS_FROM - fromLine, fromLine - STANDS_TO);
  }
}
