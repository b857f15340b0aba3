package dev.switchback.course;

import static dev.switchback.support.Maths.smoothstep;

import dev.switchback.road.Road;
import dev.switchback.support.Maths;

/** Where the kerbs and the grandstands are, for what is seen and what is heard to agree. */
public final class Trackside {
  private static final double KERB_WIDTH = 1.15, KERB_LEAD = 14;
  private static final double KERB_FADES_AT_RADIUS = 420, KERB_FULL_AT_RADIUS = 260;

  /** Metres from the line. */
  private static final double STANDS_FROM = -130, STANDS_TO = 90;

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
