package dev.switchback.game.sound;

import dev.switchback.sim.Car;

/**
 * The gear and revs that a speed implies. They are for the ear and the dial: the handling has no
 * gears.
 */
public final class Gearbox {
  public static final double IDLE = 1100, RED_LINE = 7800;

  private static final int GEARS = 6;

  private Gearbox() {}

  /** The share of top speed at which a gear reaches the red line. */
  private static double top(int gear) {
    return gear * (0.2 - 0.004 * gear);
  }

  /** From 1; 0 is reverse. */
  public static int gear(Car car) {
    int gear = 1;
    while (gear < GEARS && car.speed() > top(gear) * car.type.topSpeed) {
      gear++;
    }
    return car.speed() < -0.3 ? 0 : gear;
  }

  public static double revs(Car car) {
    double geared =
        RED_LINE * Math.abs(car.speed()) / (top(Math.max(1, gear(car))) * car.type.topSpeed);
    // The clutch slips at low speed, so the throttle is heard on the grid.
    return Math.max(geared, IDLE + (gear(car) == 1 ? 3400 * car.controls.throttle() : 0));
  }
}
