package dev.switchback.pins;

import static org.assertj.core.api.Assertions.assertThat;

import dev.switchback.game.save.GhostFile;
import dev.switchback.game.save.Saves;
import dev.switchback.road.Road;
import dev.switchback.road.built.Fingerprint;
import dev.switchback.road.io.Recipe;
import dev.switchback.sim.rules.Rules;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Ghosts that release 1.0.0 wrote. Between them they have every car, dry, rain and snow, both
 * generators, a crossing and a reversed lap; each drifts, boosts, leaves the road and hits walls.
 */
class GhostPinsTest {
  @ParameterizedTest
  @CsvSource({
    "3f87ddec4914245f, 58.652007533627135",
    "4a429c91e5b4525e, 71.25310853214593",
    "886e30bfc0f6cd15, 78.3349951216978",
    "8f4bf82644a935d2, 67.7405217618048",
    "c04240d39800ddd8, 40.73573005208971",
    "f753868baa8bc178, 52.99222486754649"
  })
  void aReleasedGhostFindsItsRoadAndItsRecordAndGivesItsTimeToTheLastBit(
      String road, double seconds, @TempDir Path home) throws IOException {
    GhostFile file = GhostFile.load(PinTable.SAMPLES.resolve("player/ghosts/" + road + ".ghost"));
    assertThat(file.ghost().rules).isEqualTo(Rules.ONE);
    Road track = Recipe.parse(file.recipe()).build();
    assertThat(Fingerprint.of(track)).isEqualTo(road);
    assertThat(file.ghost().replay(track).bestLap()).isEqualTo(seconds);

    Files.copy(PinTable.SAMPLES.resolve("player/records.toml"), home.resolve("records.toml"));
    List<String> notices = new ArrayList<>();
    try (Saves saves = new Saves(home, notices::add)) {
      assertThat(saves.records.get().under(Rules.ONE).bestLap(road)).isEqualTo(seconds);
    }
    assertThat(notices).isEmpty();
  }
}
