package dev.switchback.sim.driver;

import static dev.switchback.support.Maths.clamp;

import dev.switchback.sim.Car;
import dev.switchback.sim.Controls;
import dev.switchback.sim.World;

/**
 * Brakes for corners on a player's behalf. It only works the controls, so a ghost needs no more.
 */
public final class BrakingAssist {
  /** The share of the grip that it leaves a corner needing, along the middle of the road. */
  private static final double GRIP = 0.8;

  /** It lifts within so many metres a second of the limit, and brakes fully as far over. */
  private static final double EASING = 1.5;

  private BrakingAssist() {}

  /** Amends the controls that a player has set. One who is drifting is left to it. */
  public static void apply(World world, Car car) {
    double grip = GRIP * car.performance().grip() * world.grip;
    double over = (car.speed() - Route.speedInLane(world.road, car, 0, grip)) / EASING;
    Controls asked = car.controls;
    if (over > -1 && car.drift() == 0) {
      asked.set(
          asked.steer(),
          Math.min(asked.throttle(), clamp(-over, 0, 1)),
          Math.max(asked.brake(), over),
          asked.drift(),
          false);
    }
  }
}
