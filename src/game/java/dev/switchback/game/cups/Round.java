package dev.switchback.game.cups;

import dev.switchback.game.play.Circuit;
import dev.switchback.game.play.Look;
import dev.switchback.road.io.Recipe;
import dev.switchback.scene.Weather;

/**
 * One race of a cup.
 *
 * @param note a few words on its circuit
 * @param picture the name of a picture of its landscape, hour and weather
 */
public record Round(
    Recipe recipe,
    String theme,
    double hour,
    Weather weather,
    int laps,
    String note,
    String picture) {

  /** Builds its circuit, which is too slow for the game's thread. */
  public Circuit circuit() {
    return Circuit.dressed(recipe, theme, hour, progress -> {});
  }

  public Look look() {
    return new Look(null, hour, weather);
  }
}
