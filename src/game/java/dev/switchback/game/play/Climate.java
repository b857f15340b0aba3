package dev.switchback.game.play;

import static dev.switchback.support.Maths.smoothstep;
import static dev.switchback.support.Maths.wrap;

import dev.switchback.scene.Conditions;
import dev.switchback.scene.Scene;
import dev.switchback.scene.Weather;
import dev.switchback.support.Hash;
import java.util.Objects;

/**
 * The time of day and the weather of an outing, as a function of its seed, the place and the clock.
 */
final class Climate {
  /** On an endless road an hour passes in this many seconds, and the night faster still. */
  private static final double SECONDS_AN_HOUR = 26,
      FIRST_HOUR = 11,
      NIGHT_FROM = 21,
      NIGHT_HOURS = 7.5,
      NIGHT_PACE = 3;

  /**
   * A spell of weather has this many metres to itself, and takes the second figure to come and to
   * go.
   */
  private static final double SPELL = 3600, ONSET = 500;

  private final Outing outing;
  private final Scene scene;

  Climate(Outing outing, Scene scene) {
    this.outing = outing;
    this.scene = scene;
  }

  void set(Conditions conditions, double distance, double seconds) {
    Look look = outing.look();
    Circuit circuit = outing.circuit();
    conditions.hour(
        look.hour() != null ? look.hour() : circuit != null ? circuit.hour : passingHour(seconds));
    if (look.weather() != null || circuit != null) {
      conditions.weather(Objects.requireNonNullElse(look.weather(), Weather.CLEAR), 1);
      return;
    }
    long spell = (long) Math.floor(distance / SPELL);
    double along = distance - (double) spell * SPELL;
    double roll = spell < 1 ? 1 : Hash.unit(Hash.of(outing.recipe().seed(), Hash.THEMES), spell);
    String theme = scene.themeAt(((double) spell + 0.5) * SPELL).name();
    Weather weather =
        theme.equals("alpine")
            ? (roll < 0.6 ? Weather.SNOW : Weather.CLEAR)
            : theme.equals("desert") || roll > 0.3
                ? Weather.CLEAR
                : roll < 0.2 ? Weather.RAIN : Weather.FOG;
    conditions.weather(
        weather,
        weather == Weather.CLEAR
            ? 1
            : smoothstep(ONSET, 2 * ONSET, Math.min(along, SPELL - along)));
  }

  private double passingHour(double seconds) {
    double night = NIGHT_HOURS / NIGHT_PACE;
    double first = outing.mode() == Mode.DEMO ? 15.5 : FIRST_HOUR;
    double sinceNightfall =
        wrap(first - NIGHT_FROM + seconds / SECONDS_AN_HOUR, 24 - NIGHT_HOURS + night);
    return NIGHT_FROM
        + (sinceNightfall < night
            ? sinceNightfall * NIGHT_PACE
            : sinceNightfall - night + NIGHT_HOURS);
  }
}
