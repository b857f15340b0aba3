package dev.switchback.scene;

import static dev.switchback.support.Maths.smoothstep;
import static dev.switchback.support.Maths.wrap;
import static java.util.Objects.requireNonNull;

import dev.switchback.support.Check;

/**
 * The time and the weather. The engine reads no clock: all that moves follows from the values here.
 * The default is a clear noon. Setters return this object, and refuse NaN.
 */
public final class Conditions {
  private double hour = 12;
  private Weather weather = Weather.CLEAR;
  private double strength = 1;
  private double seconds;

  /** Makes a clear noon. */
  public Conditions() {}

  /** The time of day, from 0 up to 24. */
  public double hour() {
    return hour;
  }

  /**
   * Sets the time of day in hours, wrapped to 24. Dawn is near 6, sunset near 18.5, night from
   * 20.5.
   */
  public Conditions hour(double hours) {
    hour = wrap(Check.finite("the hour", hours), 24);
    return this;
  }

  /** The weather. */
  public Weather weather() {
    return weather;
  }

  /**
   * Sets the weather, at a strength from 0, which looks clear, to 1. Ramp it to change without a
   * jump.
   */
  public Conditions weather(Weather kind, double share) {
    strength = Check.range("the weather's strength", share, 0, 1);
    weather = requireNonNull(kind, "weather");
    return this;
  }

  /** How much of one kind of weather there is, from 0 to 1. */
  public double amount(Weather kind) {
    return kind == weather ? strength : 0;
  }

  /** How dark it is, from 0 by day to 1 at night. Lights come on as it rises. */
  public double darkness() {
    return hour < 12 ? smoothstep(6.6, 4.8, hour) : smoothstep(18.0, 20.0, hour);
  }

  /** The animation clock in seconds. */
  public double seconds() {
    return seconds;
  }

  /** Sets the clock that moves rain, snow, clouds and surf; 0 by default. */
  public Conditions seconds(double time) {
    seconds = Check.finite("the time in seconds", time);
    return this;
  }
}
