package dev.switchback.sim.driver;

import dev.switchback.sim.Car;
import dev.switchback.sim.Controls;
import dev.switchback.sim.Driver;
import dev.switchback.sim.Handling;
import dev.switchback.sim.World;
import org.jspecify.annotations.Nullable;

/**
 * A stand-in for a player at a keyboard. Each key is on or off, and goes down 200 ms after the
 * driver has seen the need. Like a player, it allows for the keys that it is about to press. It
 * neither drifts nor boosts.
 */
public final class KeyDriver implements Driver {
  /** Steps from seeing to pressing, and steps for which a key stays up or down at the least. */
  static final int DELAY = World.STEPS_A_SECOND / 5, TAP = World.STEPS_A_SECOND / 15;

  /** The share of the grip that it plans to use. */
  private static final double GRIP = 0.72;

  /** It coasts within so many metres a second of the speed that it wants. */
  private static final double COASTING = 1;

  private final Route route;
  private final boolean brakes;

  /** The controls of the coming steps, in a ring, and those that it is choosing now. */
  private final int[] coming = new int[DELAY];

  private final Controls chosen = new Controls(), replayed = new Controls();
  private long steps;

  private KeyDriver(@Nullable RacingLine line, boolean brakes) {
    route = new Route(line);
    this.brakes = brakes;
  }

  /** One who brakes for corners and cars. */
  public static KeyDriver braking(@Nullable RacingLine line) {
    return new KeyDriver(line, true);
  }

  /** The same, but that it never lifts or brakes. */
  public static KeyDriver flatOut(@Nullable RacingLine line) {
    return new KeyDriver(line, false);
  }

  @Override
  public void drive(World world, Car car) {
    double grip = car.performance().grip() * world.grip;
    route.update(world, car, GRIP * grip);
    if (steps % TAP == 0) {
      choose(world, car, grip);
    }
    int slot = (int) (steps++ % DELAY);
    car.controls.setBits(coming[slot]);
    coming[slot] = chosen.bits();
  }

  /** Foresees roughly where the car will be when a key goes down, and chooses for there. */
  private void choose(World world, Car car, double grip) {
    double forwards = Math.max(3, car.speed());
    double fullLock = Handling.fullLock(forwards, grip);
    double bend = world.road.curvature(car.distance() + forwards * DELAY * World.STEP / 2);
    double outwards = forwards * forwards * bend / Math.max(0.25, 1 - bend * car.offset());
    double steering = car.steering();
    double offset = car.offset();
    double across = car.across();
    double speed = car.speed();
    for (int step = 0; step < DELAY; step++) {
      replayed.setBits(coming[(int) ((steps + step) % DELAY)]);
      steering = Handling.ease(steering, replayed.steer());
      across += (steering * fullLock * forwards - outwards) * World.STEP;
      offset += across * World.STEP;
      speed -= replayed.brake() * Handling.BRAKING * grip * World.STEP;
    }
    double distance = car.distance() + car.along() * DELAY * World.STEP;
    double key =
        nearestKey(steering, route.yaw(world.road, car, distance, offset, across) / fullLock);
    double spare = brakes ? route.speed(car, distance, GRIP * grip) - speed : Route.FLAT_OUT;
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
    for (int step = 0; step < TAP; step++) {
      eased = Handling.ease(eased, key);
    }
    return eased;
  }
}
