package dev.switchback.pins;

import static org.assertj.core.api.Assertions.assertThat;

import dev.switchback.game.save.Saves;
import dev.switchback.game.save.TourRecords;
import dev.switchback.game.save.TourRecords.Score;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** What the Grand Tour first stored: two replays, which meet every manner of rival, and a table. */
class TourPinsTest {
  @TestFactory
  Stream<DynamicTest> everyReplayEndsAsItClaims() throws IOException {
    return PinTable.tests(
        PinTable.RULES_THREE + "tour-replays.txt",
        name ->
            ReplayPinsTest.outcomeOf(
                PinTable.SAMPLES_THREE.resolve("replays/" + name + ".replay")));
  }

  @Test
  void theTableOpensWhole(@TempDir Path home) throws IOException {
    Files.copy(PinTable.SAMPLES_THREE.resolve("grand-tour.toml"), home.resolve("grand-tour.toml"));
    List<String> notices = new ArrayList<>();
    try (Saves saves = new Saves(home, notices::add)) {
      assertThat(saves.tours.get())
          .isEqualTo(
              new TourRecords(
                  "A.1",
                  Set.of("", "L", "RR"),
                  Set.of("LLR", "RRL"),
                  List.of(
                      new Score("A.1", 3, 71_250, 256.125, "LLR", 4, 4217, false),
                      new Score("---", 3, 98_000, 301.5, "RRL", 2, -1, true))));
    }
    assertThat(notices).isEmpty();
  }
}
