package dev.switchback.game.play;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.switchback.scene.Conditions;
import dev.switchback.scene.Scene;
import dev.switchback.scene.Theme;
import dev.switchback.scene.Weather;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClimateTest {
  private static final int SPELLS = 5000;

  @ParameterizedTest
  @CsvSource({"alpine, 0.6, 0, 0", "desert, 0, 0, 0", "coast, 0, 0.2, 0.1"})
  void eachLandscapeHasItsShareOfEachWeather(String theme, double snow, double rain, double fog) {
    Climate climate =
        new Climate(
            Surroundings.layoutOf(Scene.of(at -> 0, Theme.builtIn(theme), 1)), Look.USUAL, 1, 12);
    Conditions conditions = new Conditions();
    double[] shares = new double[3];
    for (int spell = 1; spell <= SPELLS; spell++) {
      climate.set(conditions, 3600 * (spell + 0.5), 0);
      shares[0] += conditions.amount(Weather.SNOW) / SPELLS;
      shares[1] += conditions.amount(Weather.RAIN) / SPELLS;
      shares[2] += conditions.amount(Weather.FOG) / SPELLS;
    }
    assertThat(shares).containsExactly(new double[] {snow, rain, fog}, within(0.02));
  }
}
