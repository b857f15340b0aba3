package dev.switchback.game.play;

import static dev.switchback.support.Maths.smoothstep;
import static dev.switchback.support.Maths.wrap;

import dev.switchback.course.biome.Biome;
import dev.switchback.course.layout.CourseLayout;
import dev.switchback.scene.Conditions;
import dev.switchback.scene.Weather;
import dev.switchback.support.Hash;

/**
 * The time of day and the weather of a drive, as a function of its seed, the place and the clock.
 */
public final class Climate {
  /** Seconds of driving in which an hour of daytime passes. */
  private static final double SECONDS_PER_HOUR = 26;

  private static final double NIGHTFALL_HOUR = 21;
  private static final double NIGHT_HOURS = 7.5;

  /** The night passes this many times as fast as the day. */
  private static final double NIGHT_SPEED_UP = 3;

  /** The length of road that has one spell of weather. */
  private static final double SPELL_METRES = 3600;

  /** A spell is clear for this far at each end, and fades in or out over as far again. */
  private static final double FADE_METRES = 500;

  private final CourseLayout course;
  private final Look look;
  private final long seed;
  private final double firstHour;

  Climate(CourseLayout course, Look look, long seed, double firstHour) {
    this.course = course;
    this.look = look;
    this.seed = seed;
    this.firstHour = firstHour;
  }

  void set(Conditions conditions, double distance, double seconds) {
    conditions.hour(look.hour() != null ? look.hour() : passingHour(seconds));
    if (look.weather() != null) {
      conditions.weather(look.weather(), 1);
      return;
    }
    long spell = (long) Math.floor(distance / SPELL_METRES);
    double along = distance - (double) spell * SPELL_METRES;
    double roll = spell < 1 ? 1 : Hash.unit(Hash.of(seed, Hash.THEMES), spell);
    Weather weather = pick(course.climateAt(((double) spell + 0.5) * SPELL_METRES), roll);
    conditions.weather(
        weather,
        weather == Weather.CLEAR
            ? 1
            : smoothstep(FADE_METRES, 2 * FADE_METRES, Math.min(along, SPELL_METRES - along)));
  }

  /** The kind of weather that a roll from 0 to 1 brings to a landscape. */
  private static Weather pick(Biome.Climate shares, double roll) {
    if (roll < shares.snow()) {
      return Weather.SNOW;
    }
    double wet = shares.snow() + shares.rain();
    return roll < wet ? Weather.RAIN : roll < wet + shares.fog() ? Weather.FOG : Weather.CLEAR;
  }

  private double passingHour(double seconds) {
    double night = NIGHT_HOURS / NIGHT_SPEED_UP;
    double sinceNightfall =
        wrap(firstHour - NIGHTFALL_HOUR + seconds / SECONDS_PER_HOUR, 24 - NIGHT_HOURS + night);
    return NIGHTFALL_HOUR
        + (sinceNightfall < night
            ? sinceNightfall * NIGHT_SPEED_UP
            : sinceNightfall - night + NIGHT_HOURS);
  }
}
