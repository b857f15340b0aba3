package dev.switchback.game.sound;

import dev.switchback.sim.SimCar;

/**
 * The gear and revs that a speed implies. They are only for the sound and the dial: the handling
 * has no gears.
 */
public final class Gearbox {
  public static final double IDLE_RPM = 1100;

  public static final double RED_LINE_RPM = 7800;

  private static final int GEARS = 6;

  /** The sound changes down at this share of the speed at which it changes up. */
  private static final double CHANGE_DOWN = 0.94;

  /** Revs for each metre a second of traffic, which stays in top gear. */
  private static final double TRAFFIC_REVS = 70;

  /** Revs above idle at full throttle and a standstill. */
  private static final double CLUTCH_SLIP_REVS = 3400;

  /** Metres a second below which reverse is shown. */
  private static final double REVERSE_SPEED = -0.3;

  private Gearbox() {}

  /** The share of top speed at which a gear reaches the red line. */
  private static double redLineShare(int gear) {
    return gear * (0.2 - 0.004 * gear);
  }

  /** From 1; 0 is reverse. */
  public static int gear(SimCar car) {
    int gear = 1;
    while (gear < GEARS && car.speed() > redLineShare(gear) * car.type.topSpeed) {
      gear++;
    }
    return car.speed() < REVERSE_SPEED ? 0 : gear;
  }

  /**
   * The gear with hysteresis: the one that was held is kept a little longer, so it does not hunt.
   */
  static int gear(SimCar car, int held) {
    int gear = gear(car);
    return gear > 0
            && gear == held - 1
            && car.speed() > CHANGE_DOWN * redLineShare(gear) * car.type.topSpeed
        ? held
        : gear;
  }

  public static double revs(SimCar car) {
    return revs(car, gear(car));
  }

  static double revs(SimCar car, int gear) {
    if (car.kind() != null) {
      return IDLE_RPM + TRAFFIC_REVS * Math.abs(car.speed());
    }
    double geared =
        RED_LINE_RPM
            * Math.abs(car.speed())
            / (redLineShare(Math.max(1, gear)) * car.type.topSpeed);
    // The clutch slips at low speed, so the throttle is heard on the grid.
    return Math.max(
        geared, IDLE_RPM + (gear == 1 ? CLUTCH_SLIP_REVS * car.controls.throttle() : 0));
  }
}
