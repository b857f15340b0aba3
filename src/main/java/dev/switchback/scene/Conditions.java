package dev.switchback.scene;

import static dev.switchback.support.Maths.smoothstep;
import static dev.switchback.support.Maths.wrap;
import static java.util.Objects.requireNonNull;

import dev.switchback.support.Check;

/**
 * The time and the weather. The engine reads no clock: all that moves follows from the values here.
 * The default is a clear noon. Setters return this object, and refuse NaN.
 *
 * @since 1.0.0
 */
public final class Conditions {
  /** The {@link #darkness} at which the headlights start to come on. */
  private static final double HEADLIGHTS_START_DARKNESS = 0.25;

  /** The darkness at which they reach full strength. */
  private static final double HEADLIGHTS_FULL_DARKNESS = 0.85;

  private static final double DAWN_START_HOUR = 4.8;
  private static final double DAWN_END_HOUR = 6.6;
  private static final double DUSK_START_HOUR = 18.0;
  private static final double DUSK_END_HOUR = 20.0;

  private double hour = 12;
  private Weather weather = Weather.CLEAR;
  private double strength = 1;
  private double seconds;
  private double haze = 1;

  /** NaN while the headlights follow the darkness. */
  private double headlights = Double.NaN;

  /** Makes a clear noon. */
  public Conditions() {}

  /** The time of day, from 0 up to 24. */
  public double hour() {
    return hour;
  }

  /**
   * Sets the time of day in hours, wrapped to 24. Dawn is near 6, sunset near 18.5, night from
   * 20.5.
   *
   * @throws dev.switchback.BadInputException if it is not finite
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
   *
   * @throws dev.switchback.BadInputException if a figure is out of range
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
    return hour < 12
        ? smoothstep(DAWN_END_HOUR, DAWN_START_HOUR, hour)
        : smoothstep(DUSK_START_HOUR, DUSK_END_HOUR, hour);
  }

  /** The multiplier of the haze that the weather gives. */
  public double haze() {
    return haze;
  }

  /**
   * Multiplies the thickness of haze and fog, by 0 for none up to 20; 1 by default.
   *
   * @throws dev.switchback.BadInputException unless it is from 0 to 20
   * @since 1.1.0
   */
  public Conditions haze(double thickness) {
    haze = Check.range("the haze's thickness", thickness, 0, 20);
    return this;
  }

  /**
   * The strength of the headlights' beam, from 0 to 1.
   *
   * @since 1.1.0
   */
  public double headlights() {
    return Double.isNaN(headlights)
        ? smoothstep(HEADLIGHTS_START_DARKNESS, HEADLIGHTS_FULL_DARKNESS, darkness())
        : headlights;
  }

  /**
   * Holds the headlights at a strength from 0 to 1. Until this is called they come on at dusk.
   *
   * @throws dev.switchback.BadInputException unless it is from 0 to 1
   * @since 1.1.0
   */
  public Conditions headlights(double share) {
    headlights = Check.range("the headlights' strength", share, 0, 1);
    return this;
  }

  /** The animation clock in seconds. */
  public double seconds() {
    return seconds;
  }

  /**
   * Sets the clock that moves rain, snow, clouds and surf; 0 by default.
   *
   * @throws dev.switchback.BadInputException if it is not finite
   */
  public Conditions seconds(double time) {
    seconds = Check.finite("the time in seconds", time);
    return this;
  }
}
