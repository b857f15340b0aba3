package dev.switchback.game.sound;

import dev.switchback.sim.Car;

/**
 * The gear and revs that a speed implies. They are for the ear and the dial: the handling has no
 * gears.
 */
public final class Gearbox {
  public static final double IDLE = 1100, RED_LINE = 7800;

  private static final int GEARS = 6;

  /** The share of the speed of a change up at which the ear hears the change down. */
  private static final double CHANGE_DOWN = 0.94;

  /** Traffic stays in top gear, with so many revs for each metre a second. */
  private static final double TRAFFIC_REVS = 70;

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

  /** The gear after one that was held, which is kept a little longer so that it does not hunt. */
  static int gear(Car car, int held) {
    int gear = gear(car);
    return gear > 0 && gear == held - 1 && car.speed() > CHANGE_DOWN * top(gear) * car.type.topSpeed
        ? held
        : gear;
  }

  public static double revs(Car car) {
    return revs(car, gear(car));
  }

  static double revs(Car car, int gear) {
    if (car.kind() != null) {
      return IDLE + TRAFFIC_REVS * Math.abs(car.speed());
    }
    double geared = RED_LINE * Math.abs(car.speed()) / (top(Math.max(1, gear)) * car.type.topSpeed);
    // The clutch slips at low speed, so the throttle is heard on the grid.
    return Math.max(geared, IDLE + (gear == 1 ? 3400 * car.controls.throttle() : 0));
  }
}
