package dev.switchback.vehicle;

import dev.switchback.support.Check;

/** A vehicle's metres from tail to nose, from side to side without mirrors, and above the road. */
public record VehicleSize(double length, double width, double height) {
  /** The least metres in any direction. */
  static final double LEAST = 0.3;

  /** Metres. A longer vehicle would reach the eye from which it is painted. */
  static final double LONGEST = 14;

  /** Metres. */
  static final double WIDEST = 4;

  /** Metres. */
  static final double TALLEST = 5;

  /** Metres. Anything narrower than this is a two-wheeler. */
  private static final double NARROWEST_CAR = 1.2;

  public VehicleSize {
    Check.range("a vehicle's length", length, LEAST, LONGEST);
    Check.range("a vehicle's width", width, LEAST, WIDEST);
    Check.range("a vehicle's height", height, LEAST, TALLEST);
  }

  public boolean isTwoWheeler() {
    return width < NARROWEST_CAR;
  }
}
