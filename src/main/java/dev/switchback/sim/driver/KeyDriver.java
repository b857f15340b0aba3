package dev.switchback.sim.driver;

import dev.switchback.sim.Controls;
import dev.switchback.sim.Driver;
import dev.switchback.sim.Handling;
import dev.switchback.sim.SimCar;
import dev.switchback.sim.World;
import org.jspecify.annotations.Nullable;

/**
 * A stand-in for a player at a keyboard. Each key is on or off, and goes down 200 ms after the
 * driver has seen the need. Like a player, it allows for the keys that it is about to press. It
 * neither drifts nor boosts.
 */
public final class KeyDriver implements Driver {
  static final int REACTION_STEPS = World.STEPS_A_SECOND / 5;

  /** A key stays up or down for at least this long. */
  static final int TAP_STEPS = World.STEPS_A_SECOND / 15;

  /** The share of the grip that it plans to use. */
  private static final double GRIP_SHARE = 0.72;

  /** It coasts within this many metres a second of the speed that it wants. */
  private static final double COASTING = 1;

  private final PathPlanner planner;
  private final boolean brakes;

  /** A ring buffer of the controls that have been chosen for the coming steps. */
  private final int[] coming = new int[REACTION_STEPS];

  private final Controls chosen = new Controls();
  private final Controls replayed = new Controls();
  private long steps;

  private KeyDriver(@Nullable RacingLine line, boolean brakes) {
    planner = new PathPlanner(line);
    this.brakes = brakes;
  }

  /** A driver who brakes for corners and cars. */
  public static KeyDriver braking(@Nullable RacingLine line) {
    return new KeyDriver(line, true);
  }

  /** A driver who never lifts or brakes. */
  public static KeyDriver flatOut(@Nullable RacingLine line) {
    return new KeyDriver(line, false);
  }

  @Override
  public void drive(World world, SimCar car) {
    double grip = car.performance().grip() * world.grip;
    planner.update(world, car, GRIP_SHARE * grip);
    if (steps % TAP_STEPS == 0) {
      choose(world, car, grip);
    }
    int slot = (int) (steps++ % REACTION_STEPS);
    car.controls.setBits(coming[slot]);
    coming[slot] = chosen.bits();
  }

  /**
   * Predicts roughly where the car will be when a key goes down, and chooses the keys for there.
   */
  private void choose(World world, SimCar car, double grip) {
    double forwards = PathPlanner.steeringSpeed(car);
    double fullLock = Handling.fullLock(forwards, grip);
    double bend = world.road.curvature(car.distance() + forwards * REACTION_STEPS * World.STEP / 2);
    double outwards = forwards * forwards * bend / PathPlanner.stretch(bend, car.offset());
    double steering = car.steering();
    double offset = car.offset();
    double across = car.across();
    double speed = car.speed();
    for (int step = 0; step < REACTION_STEPS; step++) {
      replayed.setBits(coming[(int) ((steps + step) % REACTION_STEPS)]);
      steering = Handling.ease(steering, replayed.steer());
      across += (steering * fullLock * forwards - outwards) * World.STEP;
      offset += across * World.STEP;
      speed -= replayed.brake() * Handling.BRAKING * grip * World.STEP;
    }
    double distance = car.distance() + car.along() * REACTION_STEPS * World.STEP;
    double key =
        nearestKey(steering, planner.yaw(world.road, car, distance, offset, across) / fullLock);
    double spare =
        brakes ? planner.speed(car, distance, GRIP_SHARE * grip) - speed : PathPlanner.FLAT_OUT;
    chosen.set(key, spare > 0 ? 1 : spare < -COASTING && speed > 2 ? -1 : 0);
  }

  /** The key, or none, that leaves the steering nearest to what is wanted after one tap. */
  private static int nearestKey(double steering, double wanted) {
    int best = 0;
    for (int key = -1; key <= 1; key += 2) {
      if (Math.abs(afterTap(steering, key) - wanted)
          < Math.abs(afterTap(steering, best) - wanted)) {
        best = key;
      }
    }
    return best;
  }

  private static double afterTap(double steering, int key) {
    double eased = steering;
    for (int step = 0; step < TAP_STEPS; step++) {
      eased = Handling.ease(eased, key);
    }
    return eased;
  }
}
