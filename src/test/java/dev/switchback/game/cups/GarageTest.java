package dev.switchback.game.cups;

import static org.assertj.core.api.Assertions.assertThat;

import dev.switchback.game.play.Garage;
import dev.switchback.game.save.Saves;
import dev.switchback.game.view.Liveries;
import dev.switchback.game.view.Paint;
import dev.switchback.sim.SimCar;
import dev.switchback.sim.rules.CarType;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class GarageTest {
  @TempDir Path home;

  @Test
  void aCarIsWonByFirstPlaceAloneAndTheReleasedOnesAreNeverLocked() throws IOException {
    Files.writeString(home.resolve("settings.toml"), "version = 1\ncar = 2\n");
    try (Saves saves = new Saves(home, notice -> {})) {
      Garage garage = new Garage(saves);
      saves.progress.update(old -> old.withFinish("sunrise", 2).withWonCar(0, "zenith"));
      garage.choose(0, CarType.DINGO);
      assertThat(garage.owned()).containsExactly(CarType.COMET, CarType.VIXEN, CarType.BRUTE);
      assertThat(garage.car(0)).isEqualTo(CarType.BRUTE);

      saves.progress.update(old -> old.withFinish("sunrise", 1));
      garage.choose(0, CarType.DINGO);
      garage.repaint(CarType.DINGO, Paint.LAGOON);
    }
    assertThat(home.resolve("settings.toml")).as("1.0.0 can read it").content().contains("car = 2");
    try (Saves saves = new Saves(home, notice -> {})) {
      Garage garage = new Garage(saves);
      assertThat(List.of(garage.car(0), garage.car(1)))
          .containsExactly(CarType.DINGO, CarType.VIXEN);
      assertThat(garage.paint(CarType.DINGO)).isEqualTo(Paint.LAGOON);
      assertThat(garage.paint(CarType.COMET)).isEqualTo(Paint.FACTORY);
      garage.choose(0, CarType.COMET);
      assertThat(garage.car(0)).isEqualTo(CarType.COMET);
    }
  }

  @ParameterizedTest
  @CsvSource({"mirage, MIRAGE", "neon, NEON", "crown, GOLD"})
  void aPaintIsWonByFirstPlaceEvenInAnEarlierRelease(String cup, Paint paint) throws IOException {
    for (int best = 2; best >= 1; best--) {
      Files.writeString(
          home.resolve("progress.toml"),
          "version = 1\n[[cups]]\nname = '%s'\nbest = %d\nraces = []\n".formatted(cup, best));
      try (Saves saves = new Saves(home, notice -> {})) {
        Garage garage = new Garage(saves);
        garage.repaint(CarType.VIXEN, paint);
        assertThat(garage.paint(CarType.VIXEN)).isEqualTo(best == 1 ? paint : Paint.FACTORY);
        assertThat(Paint.ALL.stream().filter(garage::owns)).hasSize(best == 1 ? 13 : 12);
      }
    }
  }

  @Test
  void everyBuiltInCupWinsSomething() {
    assertThat(Cups.BUILT_IN).allMatch(cup -> cup.prizeName().isPresent());
  }

  @ParameterizedTest
  @EnumSource
  void aPaintsLiveryNumberGivesItsColour(Paint paint) {
    SimCar car = new SimCar(CarType.GECKO, Liveries.firstPlayerIn(paint));
    assertThat(Liveries.of(car)).isEqualTo(paint.on(CarType.GECKO).body());
    assertThat(Liveries.isRival(car)).isFalse();
  }
}
