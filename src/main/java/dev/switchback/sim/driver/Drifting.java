package dev.switchback.sim.driver;

import static dev.switchback.support.Maths.smoothstep;

import dev.switchback.sim.Car;
import dev.switchback.sim.Handling;

/** When a driver on the racing line drifts, and how it steers then. */
final class Drifting {
  /** Corners are drifted up to a radius between these, in metres. */
  private static final double TIGHT = 55, OPEN = 85;

  /** The share more grip that a drifter counts on, of the 28% that there is. */
  private static final double GAIN = 0.22;

  /** A drift starts when the corner needs this share of the grip, and ends at the second figure. */
  private static final double STARTS = 0.55, ENDS = 0.4;

  /** A drift takes this many seconds to unwind, so it is let go that early. */
  private static final double UNWINDING = 0.4;

  private Drifting() {}

  /** How many times harder a corner of a radius is taken by a drifter. */
  static double gain(double radius) {
    return 1 + GAIN * smoothstep(OPEN, TIGHT, radius);
  }

  /** Whether to hold the drift button, when the corner needs a share of the grip, to the right. */
  static boolean isWanted(RacingLine line, Car car, double share) {
    int side = car.drift() != 0 ? car.drift() : share < 0 ? -1 : 1;
    double soon = side * line.curvature(car.distance() + UNWINDING * car.speed());
    return car.drift() == 0
        ? side * share > STARTS && soon > 1 / (0.9 * OPEN)
        : side * share > ENDS / 2 && soon > 1 / (OPEN / ENDS * 0.55);
  }

  /** The steering that gives that share in a drift. */
  static double steer(Car car, double share) {
    return car.drift() * Handling.driftSteering(car.drift() * share);
  }
}
