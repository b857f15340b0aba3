package dev.switchback.sim;

import static dev.switchback.support.Maths.clamp;

/**
 * What a player or a driver asks of a car in one step. It is held in three bytes, so a replay is
 * exact.
 */
public final class Controls {
  private static final int STEER_STEPS = 127;
  private static final int PEDAL_STEPS = 63;
  private static final int DRIFT_BIT = 1 << 20;
  private static final int BOOST_BIT = 1 << 21;

  /** From the lowest bit: 8 of steering, 6 of throttle, 6 of brake, then drift and boost. */
  private int bits;

  /**
   * Sets all the controls.
   *
   * @param steer -1 for full left to 1 for full right
   * @param throttle 0 to 1
   * @param brake 0 to 1; at rest it reverses
   */
  public void set(double steer, double throttle, double brake, boolean drift, boolean boost) {
    bits =
        ((int) Math.rint(clamp(steer, -1, 1) * STEER_STEPS) & 255)
            | pedal(throttle) << 8
            | pedal(brake) << 14
            | (drift ? DRIFT_BIT : 0)
            | (boost ? BOOST_BIT : 0);
  }

  /** Sets the steering, and both pedals from one number: forwards if it is positive. */
  public void set(double steer, double pedals) {
    set(steer, pedals, -pedals, false, false);
  }

  private static int pedal(double share) {
    return (int) Math.rint(clamp(share, 0, 1) * PEDAL_STEPS);
  }

  public double steer() {
    return (byte) bits / (double) STEER_STEPS;
  }

  public double throttle() {
    return (bits >> 8 & PEDAL_STEPS) / (double) PEDAL_STEPS;
  }

  public double brake() {
    return (bits >> 14 & PEDAL_STEPS) / (double) PEDAL_STEPS;
  }

  public boolean drift() {
    return (bits & DRIFT_BIT) != 0;
  }

  public boolean boost() {
    return (bits & BOOST_BIT) != 0;
  }

  public int bits() {
    return bits;
  }

  public void setBits(int packed) {
    bits = packed;
  }
}
