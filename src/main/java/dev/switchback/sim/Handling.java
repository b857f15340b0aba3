package dev.switchback.sim;

import static dev.switchback.sim.World.STEP;
import static dev.switchback.support.Maths.approach;
import static dev.switchback.support.Maths.clamp;
import static dev.switchback.support.Maths.lerp;
import static dev.switchback.support.Maths.smoothstep;

import dev.switchback.road.Road;
import dev.switchback.road.Side;
import dev.switchback.support.Maths;

/**
 * How a car answers its controls. The steering turns the body; the tyres then pull the velocity
 * round after it, as hard as their grip allows. What they cannot pull round is a slide.
 */
public final class Handling {
  /** Braking, as a multiple of grip. */
  public static final double BRAKING = 1.15;

  /** Full lock asks this much more of the tyres than they have, so the limit can be felt. */
  private static final double OVERSTEER = 1.1;

  private static final double TURNING_RADIUS = 5.5;

  /** Locks a second: turning in, and coming back. */
  private static final double STEER_IN = 4.2, STEER_OUT = 7.5;

  /**
   * Rates, each per second: the body following the wheel, the tyres biting, and the body lining up
   * with its path.
   */
  private static final double YAW_RESPONSE = 14,
      TYRE_BITE = 11,
      ALIGNING = 2.5,
      DRIFT_ALIGNING = 4.5;

  private static final double DRIFT_FROM_SPEED = 17,
      DRIFT_UNTIL_SPEED = 10,
      DRIFT_ANGLE = 0.3,
      DRIFT_ANGLE_BY_STEERING = 0.16;

  /** A drift's cornering as a share of grip, from steering out of it to steering into it. */
  private static final double WIDEST_DRIFT = 0.2, TIGHTEST_DRIFT = 1.28;

  /**
   * The share of the speed scrubbed off by a drift that is given back, to make one worth holding.
   */
  private static final double DRIFT_REFUND = 0.6;

  /** The share of its grip that a car keeps in the air, so that a jump can be aimed. */
  private static final double AIR_GRIP = 0.6;

  private static final double VERGE_GRIP = 0.65, VERGE_SPEED = 20, VERGE_DRAG = 0.8;
  private static final double REVERSE_SPEED = 13,
      REVERSE_ACCELERATION = 8,
      COASTING = 2.2,
      AIR = 0.0007,
      GRAVITY = 6;
  private static final double DRAFT_SPEED = 0.09, BOOST_SPEED = 0.2, BOOST_PUSH = 6;

  /** Tanks a second: spent by boosting, and earned by drifting and slipstreaming. */
  private static final double BOOST_BURN = 0.28, DRIFT_EARNS = 0.13, DRAFT_EARNS = 0.07;

  /** The body stays within this of the road's heading, so it can never end up facing backwards. */
  private static final double WIDEST_HEADING = 1.25;

  private Handling() {}

  /** The yaw rate that full lock asks for. */
  public static double fullLock(double speed, double grip) {
    double pace = Math.abs(speed);
    return Math.copySign(
        pace * pace < TURNING_RADIUS * OVERSTEER * grip
            ? pace / TURNING_RADIUS
            : OVERSTEER * grip / pace,
        speed);
  }

  /** The steering, into the drift, at which it corners at a share of the car's grip. */
  public static double driftSteering(double share) {
    return 2 * (share - WIDEST_DRIFT) / (TIGHTEST_DRIFT - WIDEST_DRIFT) - 1;
  }

  /** Where the eased steering is a step later, when some is asked for. */
  public static double ease(double steering, double asked) {
    boolean returning = asked * steering < 0 || Math.abs(asked) < Math.abs(steering);
    return approach(steering, asked, STEP * (returning ? STEER_OUT : STEER_IN));
  }

  /**
   * The share of the yaw rate asked for that is left once the body's lining up has taken its part.
   */
  private static double steadyShare() {
    return 1 / (1 + ALIGNING / TYRE_BITE);
  }

  static void step(Car car, Road road, double weatherGrip) {
    boolean airborne = car.flight.isAirborne();
    car.offRoad = !airborne && Math.abs(car.offset) > road.edge(car.distance, Side.of(car.offset));
    car.tally.offRoadSteps += car.offRoad ? 1 : 0;
    if (car.crash.isUnderWay()) {
      car.crash.step(car, road);
      return;
    }
    double grip =
        car.performance.grip() * weatherGrip * (airborne ? AIR_GRIP : car.offRoad ? VERGE_GRIP : 1);
    car.steering = ease(car.steering, car.controls.steer());
    updateDrift(car);
    pedals(car, grip, road.height(car.distance + 1) - road.height(car.distance));
    corner(car, grip);
    move(car, road);
    if (airborne) {
      car.appearance.skid = 0;
    }
  }

  private static void updateDrift(Car car) {
    if (car.drift == 0) {
      boolean starts =
          car.controls.drift()
              && car.speed > DRIFT_FROM_SPEED
              && Math.abs(car.controls.steer()) > 0.25
              && !car.offRoad;
      car.drift = starts ? (int) Math.signum(car.controls.steer()) : 0;
      car.driftSeconds = 0;
    } else if (!car.controls.drift() || car.speed < DRIFT_UNTIL_SPEED) {
      car.drift = 0;
      car.raise(Event.DRIFT_END);
    } else if (!car.offRoad) {
      car.driftSeconds += STEP;
      car.earnBoost(DRIFT_EARNS * STEP);
    }
  }

  private static void pedals(Car car, double grip, double gradient) {
    Controls controls = car.controls;
    car.boosting = controls.boost() && car.boost > 0 && controls.brake() == 0;
    car.boost =
        car.boosting
            ? Math.max(0, car.boost - BOOST_BURN * STEP)
            : Math.min(1, car.boost + DRAFT_EARNS * car.draft * STEP);
    double throttle = car.boosting ? 1 : controls.throttle();
    double forwards = throttle * (1 - controls.brake());
    car.appearance.braking =
        car.speed > 0.3 ? controls.brake() > 0.15 : car.speed < -0.3 && throttle > 0;

    double top =
        car.performance.topSpeed()
            * (1 + DRAFT_SPEED * car.draft + (car.boosting ? BOOST_SPEED : 0));
    double share = Math.max(0, car.speed) / top;
    double push =
        forwards
            * (car.performance.acceleration() + (car.boosting ? BOOST_PUSH : 0))
            * (1 - share * share);
    push *= car.crash.power();
    double resistance = (1 - forwards) * (COASTING + AIR * car.speed * car.speed);
    if (car.speed > 0.3) {
      resistance += controls.brake() * BRAKING * grip;
      push -= GRAVITY * gradient;
    } else if (controls.brake() > throttle) {
      push = -controls.brake() * REVERSE_ACCELERATION * (1 + car.speed / REVERSE_SPEED);
      resistance = 0;
    }
    resistance += car.offRoad ? VERGE_DRAG * Math.max(0, car.speed - VERGE_SPEED) : 0;
    car.speed = approach(car.speed + push * STEP, 0, resistance * STEP);
  }

  private static void corner(Car car, double grip) {
    double pace = Math.max(8, Math.abs(car.speed));
    double slip = car.slide / pace;
    double hold = grip;
    double yaw =
        car.steering * fullLock(car.speed, grip) / steadyShare()
            + ALIGNING * slip * Math.signum(car.speed);
    if (car.drift != 0) {
      double into = car.steering * car.drift;
      hold = grip * lerp(WIDEST_DRIFT, TIGHTEST_DRIFT, (into + 1) / 2);
      yaw =
          car.drift * hold / pace
              + DRIFT_ALIGNING
                  * (slip + car.drift * (DRIFT_ANGLE + DRIFT_ANGLE_BY_STEERING * into));
    }
    car.yawRate += (yaw - car.yawRate) * YAW_RESPONSE * STEP;

    // The body turns under a velocity that does not; then the tyres take off what slide they can.
    double turn = car.yawRate * STEP;
    double keep = 1 - turn * turn / 2;
    double forwards = car.speed * keep + car.slide * turn;
    double sideways = car.slide * keep - car.speed * turn;
    double pull = Math.min(Math.abs(sideways) * TYRE_BITE, hold) * STEP;
    car.slide = sideways - Math.copySign(pull, sideways);
    car.speed = forwards + (car.drift != 0 ? DRIFT_REFUND * pull * Math.abs(slip) : 0);
    car.appearance.skid =
        car.drift != 0 ? 1 : smoothstep(1.05, 2.4, Math.abs(car.slide) * TYRE_BITE / grip);
  }

  private static void move(Car car, Road road) {
    double bend = road.curvature(car.distance);
    double sin = Maths.sin(car.heading);
    double cos = Math.sqrt(1 - sin * sin);
    car.along = car.speed * cos - car.slide * sin;
    car.across = car.speed * sin + car.slide * cos;
    // The inside of a bend is shorter than the centre line, and the outside longer.
    double advance = car.along * STEP / Math.max(0.2, 1 - bend * car.offset);
    car.distance += advance;
    car.offset += car.across * STEP;
    car.heading =
        clamp(car.heading + car.yawRate * STEP - bend * advance, -WIDEST_HEADING, WIDEST_HEADING);
  }
}
