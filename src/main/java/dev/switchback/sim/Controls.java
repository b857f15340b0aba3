package dev.switchback.sim;

import static dev.switchback.support.Maths.clamp;

/**
 * What a player or a driver asks of a car in one step. It is held in three bytes, so a replay is
 * exact.
 */
public final class Controls {
  private static final int STEER_STEPS = 127, PEDAL_STEPS = 63;
  private static final int DRIFT = 1 << 20, BOOST = 1 << 21;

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
            | (drift ? DRIFT : 0)
            | (boost ? BOOST : 0);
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
    return (bits & DRIFT) != 0;
  }

  public boolean boost() {
    return (bits & BOOST) != 0;
  }

  public int bits() {
    return bits;
  }

  public void setBits(int packed) {
    bits = packed;
  }
}
