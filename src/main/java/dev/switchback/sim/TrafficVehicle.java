package dev.switchback.sim;

import static dev.switchback.sim.World.STEP;
import static dev.switchback.support.Maths.approach;

import dev.switchback.road.Road;
import dev.switchback.sim.rules.CarType;
import dev.switchback.sim.rules.TrafficKind;
import dev.switchback.support.SeededRandom;

/** A vehicle of the traffic, in either direction. It plans now and then, and moves itself. */
public abstract class TrafficVehicle {
  /** Metres a second squared. */
  private static final double ACCELERATION = 2.5;

  /** Metres a second squared. */
  private static final double BRAKING = 9;

  /** How it moves across the road, in metres a second squared. */
  private static final double SIDEWAYS_GRIP = 6;

  /** Its brake lights show when it wants to be this many metres a second slower. */
  private static final double BRAKE_LIGHTS = 1.5;

  /** Its heading is worked out for at least this many metres a second, so it never turns far. */
  private static final double STEERING_SPEED = 10;

  /** It looks this many metres ahead for a bend. */
  private static final double BEND_SIGHT = 25;

  private static final int STEPS_A_PLAN = 12;
  private static final int LIVERIES = 1000;

  public final SimCar car = new SimCar(CarType.COMET);

  /** 1 if it goes along the road, and -1 if it comes the other way. */
  private final int direction;

  protected TrafficVehicle(boolean oncoming) {
    car.oncoming = oncoming;
    direction = oncoming ? -1 : 1;
  }

  /** Makes it a new vehicle, of a kind and a colour at random, and returns the kind. */
  protected final TrafficKind renew(SeededRandom random) {
    TrafficKind kind = TrafficKind.draw(random);
    car.become(kind);
    car.appearance.livery = random.below(LIVERIES);
    car.appearance.signal = 0;
    car.appearance.flashing = false;
    return kind;
  }

  /** Moves it by one step, before the world's own. */
  @SimulationOnly
  public abstract void step(World world);

  /** Vehicles take turns to plan. */
  protected final boolean isTimeToPlan(World world) {
    return (world.steps() + car.appearance.livery) % STEPS_A_PLAN == 0;
  }

  /** The speed for the bend ahead of a distance, at a sideways acceleration. */
  protected final double bendSpeed(Road road, double distance, double cornering) {
    return Math.sqrt(
        cornering / (Math.abs(road.curvature(distance + direction * BEND_SIGHT)) + 1e-6));
  }

  /** Its speed in its own direction. */
  protected final double speed() {
    return direction * car.along;
  }

  /**
   * Moves by one step, easing towards one speed in its own direction and another across the road.
   */
  protected final void move(double wanted, boolean braking, double wantedAcross) {
    car.appearance.braking = wanted < speed() - BRAKE_LIGHTS;
    car.along = direction * approach(speed(), wanted, (braking ? BRAKING : ACCELERATION) * STEP);
    car.across = approach(car.across, wantedAcross, SIDEWAYS_GRIP * STEP);
    car.speed = car.along;
    car.heading = car.across / (direction * Math.max(STEERING_SPEED, speed()));
    car.distance += car.along * STEP;
    car.offset += car.across * STEP;
  }

  /** Signals to a side, or with 0 to neither. */
  protected final void signal(int side) {
    car.appearance.signal = side;
  }

  protected final void flash(boolean on) {
    car.appearance.flashing = on;
  }

  /** Undoes whatever has pushed it to the right of an offset. */
  protected final void keepLeftOf(double offset) {
    if (car.offset > offset) {
      car.offset = offset;
      car.across = Math.min(0, car.across);
    }
  }
}
