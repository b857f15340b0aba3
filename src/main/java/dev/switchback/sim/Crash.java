package dev.switchback.sim;

import static dev.switchback.sim.World.STEP;
import static dev.switchback.support.Maths.TAU;
import static dev.switchback.support.Maths.approach;
import static dev.switchback.support.Maths.clamp;
import static dev.switchback.support.Maths.smoothstep;

import dev.switchback.road.Road;
import dev.switchback.road.Side;
import dev.switchback.sim.rules.Rules.Feature;
import dev.switchback.support.Maths;
import java.util.List;

/**
 * A car out of its driver's hands. A hard hit spins it, and a harder one tumbles it. If it stops
 * off the road, or is ever stuck, it fades out and is put back. It always sets off again with some
 * speed. After a hit its engine is weak for a while.
 */
public final class Crash {
  /** The stage of a crash. Ghosts store a phase by its index, so the order must not change. */
  public enum Phase {
    NONE(0),
    SPIN(1.8),
    TUMBLE(2),
    RETURN(0.9);

    static final List<Phase> ALL = List.of(values());

    final double seconds;

    Phase(double seconds) {
      this.seconds = seconds;
    }
  }

  /** The sudden change of speed, in metres a second, that spins a car. */
  static final double SPIN_THRESHOLD = 16;

  /** The sudden change of speed, in metres a second, that tumbles a car. */
  static final double TUMBLE_THRESHOLD = 32;

  /** The rate, per second, at which a crashing car's speed decays. */
  private static final double SLOWING_RATE = 2.8;

  /** The least speed, in metres a second, at which it sets off again. */
  private static final double RESTART_SPEED = 5;

  /** The greatest speed, in metres a second, at which it slides back to the road. */
  private static final double MAX_HOMING_SPEED = 7;

  private static final double HOME_INSIDE_EDGE_METRES = 1.6;

  /** A car that is being put back fades out for this long, and later fades in for as long. */
  private static final double FADE_SECONDS = 0.2;

  /** The share of the engine's power that a crash takes away. */
  private static final double POWER_LOST = 0.65;

  private static final double POWER_RECOVERY_SECONDS = 4;

  /** A car under throttle that stays slower than this, in metres a second, is stuck. */
  private static final double STUCK_SPEED = 2;

  private static final double STUCK_AFTER_SECONDS = 1.2;

  /** A tumble is a leap of this height, in which the car rolls over once, and then a bounce. */
  private static final double LEAP_METRES = 1.5;

  private static final double LEAP_TIME_SHARE = 0.62;
  private static final double BOUNCE_METRES = 0.3;
  private static final double BOUNCE_TIME_SHARE = 0.25;

  private static final double TUMBLE_YAW_RADIANS = 0.6;
  private static final double BOUNCE_ROLL_RADIANS = 0.2;

  Phase phase = Phase.NONE;

  /** The way that it turns: 1 to the right, or -1. */
  int side = 1;

  /** The time spent in the present phase. */
  double seconds;

  double stuckSeconds;

  /** The engine's damage: 1 during a spin or a tumble, and then falling to 0. */
  double damage;

  Crash() {}

  public Phase phase() {
    return phase;
  }

  public boolean isUnderWay() {
    return phase != Phase.NONE;
  }

  /** How much the engine is still suffering from a crash, from 0 to 1. */
  public double damage() {
    return damage;
  }

  /** The share of its power that the engine has. */
  double power() {
    return 1 - POWER_LOST * damage;
  }

  /** Radians that the body has turned from its heading, at a share of the way through the step. */
  public double yawAt(double between) {
    double left = 1 - progress(between);
    return switch (phase) {
      case SPIN -> side * TAU * (1 - left * left);
      case TUMBLE -> side * TUMBLE_YAW_RADIANS * Maths.sin(Math.PI * left * left);
      case NONE, RETURN -> 0;
    };
  }

  /** Radians that it has rolled, clockwise from behind. */
  public double rollAt(double between) {
    if (phase != Phase.TUMBLE) {
      return 0;
    }
    double done = progress(between);
    return side
        * (done < LEAP_TIME_SHARE
            ? TAU * done / LEAP_TIME_SHARE
            : BOUNCE_ROLL_RADIANS * arc(bounce(done)));
  }

  /** Metres that it has been thrown up. */
  public double liftAt(double between) {
    double done = progress(between);
    return phase == Phase.TUMBLE
        ? LEAP_METRES * arc(done / LEAP_TIME_SHARE) + BOUNCE_METRES * arc(bounce(done))
        : 0;
  }

  /** Its opacity, from 0 while it is being carried back, to 1. */
  public double presenceAt(double between) {
    double done = progress(between);
    return phase == Phase.RETURN
        ? smoothstep(FADE_SECONDS, 0, Math.min(done, 1 - done) * phase.seconds)
        : 1;
  }

  private double progress(double between) {
    return phase == Phase.NONE ? 0 : clamp((seconds - (1 - between) * STEP) / phase.seconds, 0, 1);
  }

  private static double bounce(double done) {
    return (done - LEAP_TIME_SHARE) / BOUNCE_TIME_SHARE;
  }

  private static double arc(double share) {
    return Math.max(0, 4 * share * (1 - share));
  }

  /** Starts a crash if a hit was hard enough. The sign of {@code towards} is the way it turns. */
  void onHit(SimCar car, double speedChange, double towards) {
    if (speedChange >= SPIN_THRESHOLD
        && car.rules.has(Feature.CRASHES)
        && car.kind == null
        && phase == Phase.NONE) {
      begin(car, speedChange < TUMBLE_THRESHOLD ? Phase.SPIN : Phase.TUMBLE);
      side = towards < 0 ? -1 : 1;
      damage = 1;
      car.tally.crashes++;
      car.raise(SimEvent.CRASH);
    }
  }

  /** Runs after each step: mends the engine, and puts a stuck car back on the road. */
  void afterStep(SimCar car) {
    damage = phase == Phase.NONE ? Math.max(0, damage - STEP / POWER_RECOVERY_SECONDS) : damage;
    boolean trying = car.controls.throttle() > 0.5 && car.controls.brake() == 0;
    boolean moving = Math.abs(car.distance - car.lastDistance) > STUCK_SPEED * STEP;
    stuckSeconds = trying && !moving && phase == Phase.NONE ? stuckSeconds + STEP : 0;
    if (stuckSeconds > STUCK_AFTER_SECONDS) {
      begin(car, Phase.RETURN);
    }
  }

  void begin(SimCar car, Phase next) {
    phase = next;
    seconds = 0;
    car.drift = 0;
    car.driftSeconds = 0;
    car.boosting = false;
    car.steering = 0;
    car.yawRate = 0;
  }

  /** Moves the car in place of its {@link Handling}. */
  void step(SimCar car, Road road) {
    seconds += STEP;
    Side near = Side.of(car.offset);
    double outside = Math.abs(car.offset) - road.edge(car.distance, near);
    double toHome =
        -near.sign() * clamp(outside + HOME_INSIDE_EDGE_METRES, 0, Math.abs(car.offset));
    car.heading = approach(car.heading, 0, 2 * STEP);
    if (phase == Phase.RETURN) {
      carry(car, toHome);
    } else {
      slide(car, toHome);
    }
    car.distance += car.along * STEP;
    car.offset += car.across * STEP;
    if (seconds >= phase.seconds) {
      boolean astray = phase != Phase.RETURN && (outside > -car.width / 2 || car.along < -0.01);
      begin(car, astray ? Phase.RETURN : Phase.NONE);
      car.setVelocity(astray ? 0 : Math.max(RESTART_SPEED, car.along), 0);
    }
  }

  private void slide(SimCar car, double toHome) {
    car.setVelocity(
        car.along * (1 - SLOWING_RATE * STEP),
        car.across
            + (clamp(4 * toHome, -MAX_HOMING_SPEED, MAX_HOMING_SPEED) - car.across)
                * 2
                * SLOWING_RATE
                * STEP);
    boolean wasUp = liftAt(0) > 0 && progress(0) < LEAP_TIME_SHARE;
    if (wasUp && progress(1) >= LEAP_TIME_SHARE) {
      car.landing = 4 * LEAP_METRES / (LEAP_TIME_SHARE * phase.seconds);
      car.raise(SimEvent.LAND);
    }
    car.appearance.skid = liftAt(1) > 0 ? 0 : 1;
    car.appearance.braking = true;
  }

  /** It moves only while it cannot be seen, so it is never seen to pass through anything. */
  private void carry(SimCar car, double toHome) {
    double left = phase.seconds - FADE_SECONDS - seconds;
    if (seconds > FADE_SECONDS && left > 0) {
      car.offset += toHome * Math.min(1, 2 * STEP / left);
    }
    car.setVelocity(left > 0 ? 0 : RESTART_SPEED, 0);
    car.appearance.skid = 0;
    car.appearance.braking = false;
  }
}
