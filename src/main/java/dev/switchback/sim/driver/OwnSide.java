package dev.switchback.sim.driver;

import dev.switchback.course.CentreLine;
import dev.switchback.road.Road;
import dev.switchback.sim.SimCar;

/** Keeps a driver out of the oncoming lanes. */
final class OwnSide {
  /** A two-way stretch is heeded this many seconds ahead. */
  private static final double NOTICE = 2.5;

  /** Metres from the centre line to the middle of the car. */
  private static final double MARGIN = 1.5;

  private OwnSide() {}

  /** The least offset to drive at; minus infinity where the road is one-way. */
  static double leftmost(Road road, SimCar car) {
    double soon = car.distance() + NOTICE * Math.max(0, car.speed());
    double at = road.oncomingLanes(soon) > 0 ? soon : car.distance();
    return road.oncomingLanes(at) > 0
        ? CentreLine.offset(road, at) + MARGIN
        : Double.NEGATIVE_INFINITY;
  }
}
