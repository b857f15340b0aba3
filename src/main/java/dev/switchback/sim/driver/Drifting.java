package dev.switchback.sim.driver;

import static dev.switchback.support.Maths.smoothstep;

import dev.switchback.sim.Handling;
import dev.switchback.sim.SimCar;

/** When a driver on the racing line drifts, and how it steers then. */
final class Drifting {
  /** A corner this tight gets all of the {@link #GRIP_GAIN}. */
  private static final double TIGHT_RADIUS_METRES = 55;

  /** A corner this open gets none of it. */
  private static final double OPEN_RADIUS_METRES = 85;

  /** The extra share of grip that a driver counts on in a drift. A drift can give up to 0.28. */
  private static final double GRIP_GAIN = 0.22;

  /** A drift starts when the corner needs this share of the grip. */
  private static final double START_GRIP_SHARE = 0.55;

  /** A drift ends when the corner needs half of this share, or opens out in proportion to it. */
  private static final double END_GRIP_SHARE = 0.4;

  /** A drift takes this long to unwind, so it is let go that early. */
  private static final double UNWINDING_SECONDS = 0.4;

  private Drifting() {}

  /** How many times harder a corner of a radius is taken by a drifter. */
  static double gain(double radius) {
    return 1 + GRIP_GAIN * smoothstep(OPEN_RADIUS_METRES, TIGHT_RADIUS_METRES, radius);
  }

  /** Whether to hold the drift button. The share of grip needed is positive to the right. */
  static boolean isWanted(RacingLine line, SimCar car, double share) {
    int side = car.drift() != 0 ? car.drift() : share < 0 ? -1 : 1;
    double soon = side * line.curvature(car.distance() + UNWINDING_SECONDS * car.speed());
    return car.drift() == 0
        ? side * share > START_GRIP_SHARE && soon > 1 / (0.9 * OPEN_RADIUS_METRES)
        : side * share > END_GRIP_SHARE / 2
            && soon > 1 / (OPEN_RADIUS_METRES / END_GRIP_SHARE * 0.55);
  }

  /** The steering that makes a drift corner with a share of the grip. */
  static double steer(SimCar car, double share) {
    return car.drift() * Handling.driftSteering(car.drift() * share);
  }
}
