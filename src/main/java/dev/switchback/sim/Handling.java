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

  /** Full lock asks for this many times the tyres' grip, so the limit can be felt. */
  private static final double FULL_LOCK_GRIP = 1.1;

  private static final double TURNING_RADIUS_METRES = 5.5;

  private static final double STEER_IN_LOCKS_A_SECOND = 4.2;
  private static final double STEER_OUT_LOCKS_A_SECOND = 7.5;

  /** The rate, per second, at which the yaw rate follows the steering. */
  private static final double YAW_RESPONSE = 14;

  /** The rate, per second, at which the tyres take off sideways speed. */
  private static final double TYRE_BITE = 11;

  /** The rate, per second, at which the body lines up with its path. */
  private static final double ALIGNING_RATE = 2.5;

  /** The rate, per second, at which a drifting body settles at its slip angle. */
  private static final double DRIFT_ALIGNING_RATE = 4.5;

  /** A drift can start above this many metres a second. */
  private static final double DRIFT_FROM_SPEED = 17;

  /** A drift ends below this many metres a second. */
  private static final double DRIFT_UNTIL_SPEED = 10;

  private static final double DRIFT_SLIP_RADIANS = 0.3;
  private static final double DRIFT_SLIP_RADIANS_A_LOCK = 0.16;

  /** A drift's cornering as a share of grip, when steering fully out of it. */
  private static final double WIDEST_DRIFT = 0.2;

  /** A drift's cornering as a share of grip, when steering fully into it. */
  private static final double TIGHTEST_DRIFT = 1.28;

  /**
   * The share of the speed scrubbed off by a drift that is given back, to make one worth holding.
   */
  private static final double DRIFT_REFUND = 0.6;

  /** The share of its grip that a car keeps in the air, so that a jump can be aimed. */
  private static final double AIR_GRIP = 0.6;

  private static final double VERGE_GRIP_SHARE = 0.65;

  /** Off the road, a car is slowed while it is faster than this many metres a second. */
  private static final double VERGE_SPEED = 20;

  /** The rate, per second, at which it loses the speed above {@link #VERGE_SPEED}. */
  private static final double VERGE_DRAG = 0.8;

  /** The top speed in reverse, in metres a second. */
  private static final double REVERSE_SPEED = 13;

  /** Metres a second squared. */
  private static final double REVERSE_ACCELERATION = 8;

  /** Deceleration with no throttle, in metres a second squared. */
  private static final double ROLLING_RESISTANCE = 2.2;

  /** Further deceleration with no throttle, for each unit of speed squared. */
  private static final double AIR_DRAG = 0.0007;

  /** Deceleration on a gradient of 1, in metres a second squared. */
  private static final double SLOPE_GRAVITY = 6;

  /** The share that a full slipstream adds to the top speed. */
  private static final double DRAFT_TOP_SPEED_GAIN = 0.09;

  /** The share that boost adds to the top speed. */
  private static final double BOOST_TOP_SPEED_GAIN = 0.2;

  /** Metres a second squared. */
  private static final double BOOST_ACCELERATION = 6;

  private static final double BOOST_SPENDS_TANKS_A_SECOND = 0.28;
  private static final double DRIFT_EARNS_TANKS_A_SECOND = 0.13;
  private static final double DRAFT_EARNS_TANKS_A_SECOND = 0.07;

  /** The body stays within this of the road's heading, so it can never end up facing backwards. */
  private static final double MAX_HEADING_RADIANS = 1.25;

  /** A drift starts only with more than this share of full lock. */
  private static final double DRIFT_FROM_STEERING = 0.25;

  /** Below this many metres a second, the brake reverses the car. */
  private static final double REST_SPEED = 0.3;

  /** Slip is measured against at least this many metres a second, so it stays small near rest. */
  private static final double MIN_SLIP_SPEED = 8;

  private Handling() {}

  /** The yaw rate that full lock asks for. */
  public static double fullLock(double speed, double grip) {
    double absoluteSpeed = Math.abs(speed);
    return Math.copySign(
        absoluteSpeed * absoluteSpeed < TURNING_RADIUS_METRES * FULL_LOCK_GRIP * grip
            ? absoluteSpeed / TURNING_RADIUS_METRES
            : FULL_LOCK_GRIP * grip / absoluteSpeed,
        speed);
  }

  /** The steering into a drift that makes it corner with a given share of the car's grip. */
  public static double driftSteering(double share) {
    return 2 * (share - WIDEST_DRIFT) / (TIGHTEST_DRIFT - WIDEST_DRIFT) - 1;
  }

  /** Moves the eased steering one step towards the steering that is asked for. */
  public static double ease(double steering, double asked) {
    boolean returning = asked * steering < 0 || Math.abs(asked) < Math.abs(steering);
    return approach(
        steering, asked, STEP * (returning ? STEER_OUT_LOCKS_A_SECOND : STEER_IN_LOCKS_A_SECOND));
  }

  /** The share of the requested yaw rate that a steady turn reaches, since aligning opposes it. */
  private static double steadyShare() {
    return 1 / (1 + ALIGNING_RATE / TYRE_BITE);
  }

  static void step(SimCar car, Road road, double weatherGrip) {
    boolean airborne = car.flight.isAirborne();
    car.offRoad = !airborne && Math.abs(car.offset) > road.edge(car.distance, Side.of(car.offset));
    car.tally.offRoadSteps += car.offRoad ? 1 : 0;
    if (car.crash.isUnderWay()) {
      car.crash.step(car, road);
      return;
    }
    double grip =
        car.performance.grip()
            * weatherGrip
            * (airborne ? AIR_GRIP : car.offRoad ? VERGE_GRIP_SHARE : 1);
    car.steering = ease(car.steering, car.controls.steer());
    updateDrift(car);
    pedals(car, grip, road.height(car.distance + 1) - road.height(car.distance));
    corner(car, grip);
    move(car, road);
    if (airborne) {
      car.appearance.skid = 0;
    }
  }

  private static void updateDrift(SimCar car) {
    if (car.drift == 0) {
      boolean starts =
          car.controls.drift()
              && car.speed > DRIFT_FROM_SPEED
              && Math.abs(car.controls.steer()) > DRIFT_FROM_STEERING
              && !car.offRoad;
      car.drift = starts ? (int) Math.signum(car.controls.steer()) : 0;
      car.driftSeconds = 0;
    } else if (!car.controls.drift() || car.speed < DRIFT_UNTIL_SPEED) {
      car.drift = 0;
      car.raise(SimEvent.DRIFT_END);
    } else if (!car.offRoad) {
      car.driftSeconds += STEP;
      car.earnBoost(DRIFT_EARNS_TANKS_A_SECOND * STEP);
    }
  }

  private static void pedals(SimCar car, double grip, double gradient) {
    Controls controls = car.controls;
    car.boosting = controls.boost() && car.boost > 0 && controls.brake() == 0;
    car.boost =
        car.boosting
            ? Math.max(0, car.boost - BOOST_SPENDS_TANKS_A_SECOND * STEP)
            : Math.min(1, car.boost + DRAFT_EARNS_TANKS_A_SECOND * car.draft * STEP);
    double throttle = car.boosting ? 1 : controls.throttle();
    double forwards = throttle * (1 - controls.brake());
    car.appearance.braking =
        car.speed > REST_SPEED ? controls.brake() > 0.15 : car.speed < -REST_SPEED && throttle > 0;

    double top =
        car.performance.topSpeed()
            * (1 + DRAFT_TOP_SPEED_GAIN * car.draft + (car.boosting ? BOOST_TOP_SPEED_GAIN : 0));
    double share = Math.max(0, car.speed) / top;
    double push =
        forwards
            * (car.performance.acceleration() + (car.boosting ? BOOST_ACCELERATION : 0))
            * (1 - share * share);
    push *= car.crash.power();
    double resistance = (1 - forwards) * (ROLLING_RESISTANCE + AIR_DRAG * car.speed * car.speed);
    if (car.speed > REST_SPEED) {
      resistance += controls.brake() * BRAKING * grip;
      push -= SLOPE_GRAVITY * gradient;
    } else if (controls.brake() > throttle) {
      push = -controls.brake() * REVERSE_ACCELERATION * (1 + car.speed / REVERSE_SPEED);
      resistance = 0;
    }
    resistance += car.offRoad ? VERGE_DRAG * Math.max(0, car.speed - VERGE_SPEED) : 0;
    car.speed = approach(car.speed + push * STEP, 0, resistance * STEP);
  }

  private static void corner(SimCar car, double grip) {
    double absoluteSpeed = Math.max(MIN_SLIP_SPEED, Math.abs(car.speed));
    double slip = car.slide / absoluteSpeed;
    double hold = grip;
    double yaw =
        car.steering * fullLock(car.speed, grip) / steadyShare()
            + ALIGNING_RATE * slip * Math.signum(car.speed);
    if (car.drift != 0) {
      double into = car.steering * car.drift;
      hold = grip * lerp(WIDEST_DRIFT, TIGHTEST_DRIFT, (into + 1) / 2);
      yaw =
          car.drift * hold / absoluteSpeed
              + DRIFT_ALIGNING_RATE
                  * (slip + car.drift * (DRIFT_SLIP_RADIANS + DRIFT_SLIP_RADIANS_A_LOCK * into));
    }
    car.yawRate += (yaw - car.yawRate) * YAW_RESPONSE * STEP;

    // Rotate the velocity into the turned body's axes, then let the tyres take off some slide.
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

  private static void move(SimCar car, Road road) {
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
        clamp(
            car.heading + car.yawRate * STEP - bend * advance,
            -MAX_HEADING_RADIANS,
            MAX_HEADING_RADIANS);
  }
}
