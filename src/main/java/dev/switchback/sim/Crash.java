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
 * off the road, or is ever stuck, it fades out and is put back. Either way it ends up rolling, with
 * its engine weak for a little while after a hit.
 */
public final class Crash {
  /** What is happening. Ghosts keep one by its place here. */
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

  /** The sudden changes of speed, in metres a second, that spin a car and that tumble it. */
  static final double SPINS = 16, TUMBLES = 32;

  /**
   * A wreck slows towards rest at this rate a second, and sets off at the second figure's speed.
   */
  private static final double SLOWING = 2.8, ROLLING = 5;

  /** It slides back to the road at up to this speed, and to the second figure's metres inside. */
  private static final double HOMING = 7, INSIDE_EDGE = 1.6;

  /** The seconds of a return that go on fading out, and again on fading in. */
  private static final double FADE = 0.2;

  /** A crash takes this share of the engine's power, which comes back over so many seconds. */
  private static final double POWER_LOST = 0.65, MENDING_SECONDS = 4;

  /** A car that is slower than this under throttle, for the second figure's seconds, is stuck. */
  private static final double CRAWL = 2, PATIENCE = 1.2;

  /** A tumble is a leap of so many metres, in which it rolls over once, and then a small bounce. */
  private static final double LEAP = 1.5, LEAP_SHARE = 0.62, BOUNCE = 0.3, BOUNCE_SHARE = 0.25;

  /** Radians by which a tumbling car slews, and by which it rocks on the bounce. */
  private static final double SLEW = 0.6, ROCK = 0.2;

  Phase phase = Phase.NONE;

  /** The way that it turns: 1 to the right, or -1. */
  int side = 1;

  double seconds, stuckSeconds;

  /** From 1 as it sets off after a spin or a tumble, down to 0. */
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
      case TUMBLE -> side * SLEW * Maths.sin(Math.PI * left * left);
      case NONE, RETURN -> 0;
    };
  }

  /** Radians that it has rolled, clockwise from behind. */
  public double rollAt(double between) {
    if (phase != Phase.TUMBLE) {
      return 0;
    }
    double done = progress(between);
    return side * (done < LEAP_SHARE ? TAU * done / LEAP_SHARE : ROCK * arc(bounce(done)));
  }

  /** Metres that it has been thrown up. */
  public double liftAt(double between) {
    double done = progress(between);
    return phase == Phase.TUMBLE ? LEAP * arc(done / LEAP_SHARE) + BOUNCE * arc(bounce(done)) : 0;
  }

  /** How much of it is there to see, from 0 while it is being carried back, to 1. */
  public double presenceAt(double between) {
    double done = progress(between);
    return phase == Phase.RETURN
        ? smoothstep(FADE, 0, Math.min(done, 1 - done) * phase.seconds)
        : 1;
  }

  private double progress(double between) {
    return phase == Phase.NONE ? 0 : clamp((seconds - (1 - between) * STEP) / phase.seconds, 0, 1);
  }

  private static double bounce(double done) {
    return (done - LEAP_SHARE) / BOUNCE_SHARE;
  }

  private static double arc(double share) {
    return Math.max(0, 4 * share * (1 - share));
  }

  /** Answers a hit that changed a car's speed by so much, and turned it towards a side. */
  void take(Car car, double blow, double towards) {
    if (blow >= SPINS
        && car.rules.has(Feature.CRASHES)
        && car.kind == null
        && phase == Phase.NONE) {
      begin(car, blow < TUMBLES ? Phase.SPIN : Phase.TUMBLE);
      side = towards < 0 ? -1 : 1;
      damage = 1;
      car.tally.crashes++;
      car.raise(Event.CRASH);
    }
  }

  /** Follows a step, and sets the car free if it is getting nowhere. */
  void watch(Car car) {
    damage = phase == Phase.NONE ? Math.max(0, damage - STEP / MENDING_SECONDS) : damage;
    boolean trying = car.controls.throttle() > 0.5 && car.controls.brake() == 0;
    boolean moving = Math.abs(car.distance - car.lastDistance) > CRAWL * STEP;
    stuckSeconds = trying && !moving && phase == Phase.NONE ? stuckSeconds + STEP : 0;
    if (stuckSeconds > PATIENCE) {
      begin(car, Phase.RETURN);
    }
  }

  void begin(Car car, Phase next) {
    phase = next;
    seconds = 0;
    car.drift = 0;
    car.driftSeconds = 0;
    car.boosting = false;
    car.steering = 0;
    car.yawRate = 0;
  }

  /** Moves the car in place of its {@link Handling}. */
  void step(Car car, Road road) {
    seconds += STEP;
    Side near = Side.of(car.offset);
    double outside = Math.abs(car.offset) - road.edge(car.distance, near);
    double toHome = -near.sign() * clamp(outside + INSIDE_EDGE, 0, Math.abs(car.offset));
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
      car.setVelocity(astray ? 0 : Math.max(ROLLING, car.along), 0);
    }
  }

  private void slide(Car car, double toHome) {
    car.setVelocity(
        car.along * (1 - SLOWING * STEP),
        car.across + (clamp(4 * toHome, -HOMING, HOMING) - car.across) * 2 * SLOWING * STEP);
    boolean wasUp = liftAt(0) > 0 && progress(0) < LEAP_SHARE;
    if (wasUp && progress(1) >= LEAP_SHARE) {
      car.landing = 4 * LEAP / (LEAP_SHARE * phase.seconds);
      car.raise(Event.LAND);
    }
    car.appearance.skid = liftAt(1) > 0 ? 0 : 1;
    car.appearance.braking = true;
  }

  /** It moves only while it cannot be seen, so it is never seen to pass through anything. */
  private void carry(Car car, double toHome) {
    double left = phase.seconds - FADE - seconds;
    if (seconds > FADE && left > 0) {
      car.offset += toHome * Math.min(1, 2 * STEP / left);
    }
    car.setVelocity(left > 0 ? 0 : ROLLING, 0);
    car.appearance.skid = 0;
    car.appearance.braking = false;
  }
}
