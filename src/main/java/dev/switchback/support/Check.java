package dev.switchback.support;

import dev.switchback.BadInputException;

/** Checks on arguments, whose messages name the argument, the value and the bound. */
public final class Check {
  private Check() {}

  /** Returns the value, if it lies from {@code low} to {@code high}; NaN does not. */
  public static double range(String name, double value, double low, double high) {
    if (!(value >= low && value <= high)) {
      throw new BadInputException(
          name + " is " + Words.number(value) + "; it must be " + Words.range(low, high));
    }
    return value;
  }

  /** Returns the value, if it is neither NaN nor infinite. */
  public static double finite(String name, double value) {
    if (!Double.isFinite(value)) {
      throw new BadInputException(name + " is " + value + "; it must be a finite number");
    }
    return value;
  }
}
