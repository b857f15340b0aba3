package dev.switchback.sim.driver;

import static dev.switchback.support.Maths.clamp;

import dev.switchback.sim.Controls;
import dev.switchback.sim.SimCar;
import dev.switchback.sim.World;

/**
 * Brakes for corners on a player's behalf. It only works the controls, so a ghost needs no more.
 */
public final class BrakingAssist {
  /**
   * It slows the car until a corner, along the middle of the road, needs this share of the grip.
   */
  private static final double GRIP_SHARE = 0.8;

  /** It starts to lift this many metres a second under the limit, and brakes fully as far over. */
  private static final double EASING = 1.5;

  private BrakingAssist() {}

  /** Amends the controls that a player has set. It does nothing during a drift. */
  public static void apply(World world, SimCar car) {
    double grip = GRIP_SHARE * car.performance().grip() * world.grip;
    double over = (car.speed() - PathPlanner.speedInLane(world.road, car, 0, grip)) / EASING;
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
