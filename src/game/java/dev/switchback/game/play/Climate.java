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
  /** On an endless road an hour passes in this many seconds, and the night faster still. */
  private static final double SECONDS_AN_HOUR = 26,
      NIGHT_FROM = 21,
      NIGHT_HOURS = 7.5,
      NIGHT_PACE = 3;

  /**
   * A spell of weather has this many metres to itself, and takes the second figure to come and to
   * go.
   */
  private static final double SPELL = 3600, ONSET = 500;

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
    long spell = (long) Math.floor(distance / SPELL);
    double along = distance - (double) spell * SPELL;
    double roll = spell < 1 ? 1 : Hash.unit(Hash.of(seed, Hash.THEMES), spell);
    Weather weather = pick(course.climateAt(((double) spell + 0.5) * SPELL), roll);
    conditions.weather(
        weather,
        weather == Weather.CLEAR
            ? 1
            : smoothstep(ONSET, 2 * ONSET, Math.min(along, SPELL - along)));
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
    double night = NIGHT_HOURS / NIGHT_PACE;
    double sinceNightfall =
        wrap(firstHour - NIGHT_FROM + seconds / SECONDS_AN_HOUR, 24 - NIGHT_HOURS + night);
    return NIGHT_FROM
        + (sinceNightfall < night
            ? sinceNightfall * NIGHT_PACE
            : sinceNightfall - night + NIGHT_HOURS);
  }
}
