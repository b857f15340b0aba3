package dev.switchback.course;

import dev.switchback.road.Road;
import dev.switchback.road.Side;

/** The line that separates the two directions of a two-way stretch. */
public final class CentreLine {
  /**
   * For this many metres from the start of a stretch the oncoming lanes are hatched and empty, so
   * that a driver who was in one has time to leave it.
   */
  public static final double RUN_IN = 160;

  private CentreLine() {}

  /** The line's offset. Where the road is one-way, that of the left edge. */
  public static double offset(Road road, double distance) {
    return oncomingWidth(road, distance) - road.edge(distance, Side.LEFT);
  }

  /** The metres from the left edge to the line. */
  public static double oncomingWidth(Road road, double distance) {
    int oncoming = road.oncomingLanes(distance);
    return oncoming == 0 ? 0 : road.width(distance) * oncoming / road.lanes(distance);
  }

  /** Whether a place is in a two-way stretch, and beyond its run-in. */
  public static boolean isPastRunIn(Road road, double distance) {
    return road.oncomingLanes(distance) > 0 && road.oncomingLanes(distance - RUN_IN) > 0;
  }
}
