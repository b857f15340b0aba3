package dev.switchback.game.save;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProgressTest {
  private static final List<Integer> RACE = List.of(3, 1, 2, 4, 5, 6, 7, 8, 10, 9);

  private final List<String> notices = Collections.synchronizedList(new ArrayList<>());
  @TempDir Path home;

  private Progress reopened() {
    try (Saves saves = new Saves(home, notices::add)) {
      return saves.progress.get();
    }
  }

  @Test
  void twoCopiesOfTheGameKeepEachOthersCupsAndTheBetterFinish() {
    try (Saves first = new Saves(home, notices::add);
        Saves second = new Saves(home, notices::add)) {
      first.progress.update(old -> old.withFinish("neon", 1).withPaint("comet", "pearl"));
      second.progress.update(old -> old.withFinish("neon", 4).withRaces("seed_7", List.of(RACE)));
      second.progress.update(old -> old.withWonCar(1, "dingo"));
    }
    assertThat(reopened())
        .isEqualTo(
            new Progress(
                Map.of(
                    "neon", new Progress.CupRecord(1, List.of()),
                    "seed_7", new Progress.CupRecord(0, List.of(RACE))),
                Map.of("comet", "pearl"),
                Map.of(1, "dingo")));
    assertThat(home.resolve("progress.toml")).content().startsWith("version = 1\n");
    assertThat(notices).isEmpty();
  }

  @Test
  void namesThatThisReleaseDoesNotKnowSurviveASaveAsText() throws IOException {
    Files.writeString(
        home.resolve("progress.toml"),
        "Version = 1\r\n[Paints]\r\n'a\"b.c' = 'Teal'\r\n[[cups]]\r\nname = 'x\"]'\r\nbest = 2\r\n");
    try (Saves saves = new Saves(home, notices::add)) {
      saves.progress.update(old -> old.withFinish("neon", 3));
    }
    assertThat(reopened().paints()).containsExactly(Map.entry("a\"b.c", "teal"));
    assertThat(reopened().cup("x\"]").best()).isEqualTo(2);
    assertThat(notices).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "best = 11 | from 1 to 10",
        "best = 1.5 | whole number",
        "races = [[1, 2, 3]] | once each",
        "races = [[1, 1, 3, 4, 5, 6, 7, 8, 9, 10]] | once each",
        "races = [[], [], [], [], []] | a cup has 4",
        "bets = 1 | the nearest is best"
      })
  void aDamagedFileIsSetAsideWholeWithItsCause(String line, String cause) throws IOException {
    String text = "version = 1\n[[cups]]\nname = \"neon\"\n" + line + "\n";
    Files.writeString(home.resolve("progress.toml"), text);
    assertThat(reopened()).isEqualTo(Progress.NONE);
    assertThat(notices).singleElement().asString().contains("line 4", cause);
    assertThat(home.resolve("progress.toml.damaged")).hasContent(text);
  }

  @Test
  void aNewerReleasesFileIsLeftAlone() throws IOException {
    Path file = Files.writeString(home.resolve("progress.toml"), "version = 2\nleagues = 3\n");
    try (Saves saves = new Saves(home, notices::add)) {
      saves.progress.update(old -> old.withFinish("neon", 1));
    }
    assertThat(file).hasContent("version = 2\nleagues = 3\n");
    assertThat(notices).singleElement().asString().contains("newer");
  }
}
