package dev.switchback.sim;

import static dev.switchback.sim.World.STEP;
import static dev.switchback.support.Maths.lerp;

import dev.switchback.road.Road;

/**
 * A car's height above the road. It leaves a crest that falls away faster than gravity can follow,
 * on the hills as the picture heightens them.
 */
public final class Flight {
  /** Metres a second squared; more than Earth's, as the hills are higher and the cars faster. */
  static final double GRAVITY = 16;

  /** Gravity doubles at this many metres up, which keeps a jump short and under a tunnel's roof. */
  private static final double DOUBLING_LIFT = 0.9;

  /** No cliff in an imported road's heights lifts a car higher than this. */
  static final double MAX_LIFT_METRES = 2.6;

  /** Metres a second. */
  static final double MAX_CLIMB_SPEED = 4.5;

  /** Up to this many metres, the springs keep the tyres on the road. */
  private static final double SUSPENSION = 0.12;

  /** Metres on each side over which a crest is measured, so that a bump is not one. */
  private static final double CREST_REACH = 6;

  private static final double BEND_LOOK_AHEAD_SECONDS = 1.5;

  /**
   * A coming bend that needs all the grip adds this many times gravity. So a jump never throws a
   * car over a drop that it had the grip to avoid.
   */
  private static final double BEND_DOWNFORCE = 2.5;

  private static final int BEND_SAMPLES = 4;

  /** A car that comes down slower than this many metres a second has only settled. */
  private static final double SOFTEST_LANDING = 1.5;

  /** Metres above the road. */
  double lift;

  /** Metres a second away from the road. */
  double climb;

  double lastLift;

  Flight() {}

  /** Metres above the road, at a share of the way through the last step. */
  public double liftAt(double between) {
    return lerp(lastLift, lift, between);
  }

  /** Metres a second away from the road. */
  public double climb() {
    return climb;
  }

  public boolean isAirborne() {
    return lift > SUSPENSION;
  }

  void step(SimCar car, Road road, double exaggeration) {
    double fallingAway =
        car.along * car.along * exaggeration * verticalCurvature(road, car.distance);
    if (lift == 0 && fallingAway <= GRAVITY) {
      return;
    }
    double bend = comingBend(car, road);
    double high = lift / DOUBLING_LIFT;
    double gravity = GRAVITY * (1 + high * high + BEND_DOWNFORCE * bend * bend);
    climb = Math.min(MAX_CLIMB_SPEED, climb + (fallingAway - gravity) * STEP);
    lift += climb * STEP;
    if (lift > MAX_LIFT_METRES) {
      lift = MAX_LIFT_METRES;
      climb = 0;
    } else if (lift <= 0) {
      if (-climb > SOFTEST_LANDING) {
        car.landing = -climb;
        car.raise(SimEvent.LAND);
      }
      lift = 0;
      climb = 0;
    }
  }

  /** The vertical curvature, which is positive on a crest. */
  private static double verticalCurvature(Road road, double at) {
    return (2 * road.height(at) - road.height(at - CREST_REACH) - road.height(at + CREST_REACH))
        / (CREST_REACH * CREST_REACH);
  }

  /** The greatest share of its grip that the car will soon need at this speed, up to 2. */
  private static double comingBend(SimCar car, Road road) {
    double sharpest = 0;
    for (int sample = 0; sample < BEND_SAMPLES; sample++) {
      double ahead = car.along * BEND_LOOK_AHEAD_SECONDS * sample / (BEND_SAMPLES - 1);
      sharpest = Math.max(sharpest, Math.abs(road.curvature(car.distance + ahead)));
    }
    return Math.min(2, car.along * car.along * sharpest / car.performance.grip());
  }
}
