package dev.switchback.game.save;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.lwjgl.glfw.GLFW.*;

import dev.switchback.Processes;
import dev.switchback.game.input.Action;
import dev.switchback.road.built.Fingerprint;
import dev.switchback.road.io.Recipe;
import dev.switchback.sim.rules.Rules;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SavesTest {
  private static final Path SAMPLES = Path.of("src/test/resources/v1");

  private final List<String> notices = Collections.synchronizedList(new ArrayList<>());

  @TempDir Path home;

  private Saves open() {
    return new Saves(home, notices::add);
  }

  private void saveLap(String road, double seconds) {
    try (Saves saves = open()) {
      saves.records.update(records -> records.withLap(road, seconds));
      assertThat(saves.records.get().bestLap(road)).isLessThanOrEqualTo(seconds);
    }
  }

  private Records reread() {
    try (Saves saves = open()) {
      return saves.records.get();
    }
  }

  @Test
  void versionOneFilesOpenWholeAndLoseNothingWhenWrittenBack() throws IOException {
    for (String name : List.of("settings.toml", "records.toml")) {
      Files.copy(SAMPLES.resolve(name), home.resolve(name));
    }
    try (Saves saves = open()) {
      assertThat(saves.settings.get().isOn(Setting.MILES)).isTrue();
      assertThat(saves.settings.get().isOn(Setting.MIRROR)).isTrue();
      assertThat(saves.settings.get().isOn(Setting.AUTO_SCALE)).isTrue();
      assertThat(saves.settings.get().bindings().key(0, Action.BOOST)).isEqualTo(GLFW_KEY_B);
      assertThat(saves.records.get().under(Rules.ONE).laps()).hasSize(1);
      assertThat(saves.records.get().under(Rules.ONE).scores())
          .containsExactly(new Records.Score(12_345, 6789, RunRoad.CLASSIC, 42));
      saves
          .records
          .get()
          .favourites()
          .forEach(
              (road, kept) ->
                  assertThat(Fingerprint.of(Recipe.parse(kept.recipe()).build())).isEqualTo(road));
      saves.settings.update(settings -> settings);
      saves.records.update(records -> records);
    }
    assertThat(home.resolve("settings.toml"))
        .hasSameTextualContentAs(SAMPLES.resolve("settings.toml"));
    assertThat(home.resolve("records.toml"))
        .hasSameTextualContentAs(SAMPLES.resolveSibling("v2/records.toml"));
    assertThat(notices).isEmpty();
  }

  @Test
  void aVersionOneKeyKeepsItsUseThoughTheRadioWouldHaveHadIt() throws IOException {
    String old = Files.readString(SAMPLES.resolve("settings.toml"));
    Files.writeString(home.resolve("settings.toml"), old.replace("[66,", "[" + GLFW_KEY_R + ","));
    for (int station = 1; station <= 2; station++) {
      try (Saves saves = open()) {
        Settings read = saves.settings.get();
        assertThat(read.bindings().key(0, Action.BOOST)).isEqualTo(GLFW_KEY_R);
        assertThat(read.bindings().keys().row(Action.RADIO))
            .containsExactly(GLFW_KEY_LEFT_SHIFT, GLFW_KEY_M);
        assertThat(read.get(Setting.STATION)).isEqualTo(station);
        saves.settings.update(settings -> settings.with(Setting.STATION, 2));
      }
    }
    assertThat(notices).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"v1", "v2"})
  void recordsOfEachVersionHoldTheSame(String version) throws IOException {
    Files.copy(SAMPLES.resolveSibling(version + "/records.toml"), home.resolve("records.toml"));
    Board board =
        new Board(
            Map.of("ef425d0a5a904cf3", 34.12495966428671),
            List.of(new Records.Score(12_345, 6789, RunRoad.CLASSIC, 42)));
    assertThat(reread().boards()).isEqualTo(Map.of(1, board));
    assertThat(reread().favourites()).containsOnlyKeys("ef425d0a5a904cf3");
  }

  @Test
  void versionOneScoresAreClassicAndNoTourScoreDisplacesThem() throws IOException {
    Files.copy(SAMPLES.resolve("records.toml"), home.resolve("records.toml"));
    try (Saves saves = open()) {
      for (int i = 1; i <= 12; i++) {
        Records.Score score = new Records.Score(100_000 + i, 9000, RunRoad.TOUR, i);
        saves.records.update(records -> records.withScore(score));
      }
    }
    assertThat(reread().under(Rules.ONE).scores(RunRoad.CLASSIC))
        .containsExactly(new Records.Score(12_345, 6789, RunRoad.CLASSIC, 42));
    assertThat(reread().scores(RunRoad.TOUR))
        .extracting(Records.Score::seed)
        .containsExactly(12L, 11L, 10L, 9L, 8L, 7L, 6L, 5L, 4L, 3L);
    assertThat(home.resolve("records.toml")).content().startsWith("version = 2");
  }

  @Test
  void aFavouritesThemeIsReadInAnyLetterCase() throws IOException {
    Files.writeString(
        home.resolve("records.toml"),
        Files.readString(SAMPLES.resolve("records.toml")).replace("desert", "Desert "));
    assertThat(reread().favourites().values())
        .extracting(Records.Favourite::theme)
        .containsExactly("desert");
  }

  @Test
  void recordsUnderOtherRulesAreKeptAndNeverCompete() throws IOException {
    Files.writeString(
        home.resolve("records.toml"),
        """
        version = 2
        laps = [{ rules = 99, road = "road", seconds = 30.5 }]
        scores = [{ rules = 99, points = 1, metres = 2, seed = 3 }]
        """);
    try (Saves saves = open()) {
      saves.records.update(records -> records.withLap("road", 61));
      LongStream.rangeClosed(100, 111)
          .forEach(
              points ->
                  saves.records.update(
                      records -> records.withScore(new Records.Score(points, 0, RunRoad.TOUR, 0))));
    }
    Records records = reread();
    assertThat(records.bestLap("road")).isEqualTo(61);
    assertThat(records.scores(RunRoad.TOUR))
        .hasSize(10)
        .first()
        .isEqualTo(new Records.Score(111, 0, RunRoad.TOUR, 0));
    assertThat(records.boards())
        .containsEntry(
            99,
            new Board(Map.of("road", 30.5), List.of(new Records.Score(1, 2, RunRoad.CLASSIC, 3))));
    assertThat(notices).isEmpty();
  }

  /**
   * With a file, replays that ghost and prints its time. With a folder and a name, saves laps until
   * it is killed.
   */
  public static void main(String[] args) {
    if (args.length == 1) {
      GhostFile file = GhostFile.load(Path.of(args[0]));
      System.out.print(file.ghost().replay(Recipe.parse(file.recipe()).build()).bestLap());
      return;
    }
    for (int lap = 0; lap < 10_000; lap++) {
      String road = args[1] + lap;
      try (Saves saves = new Saves(Path.of(args[0]), notice -> System.err.println(notice))) {
        saves.records.update(records -> records.withLap(road, 60));
      }
      System.out.println(road);
    }
  }

  @Test
  void aVersionOneGhostGivesItsLapTimeToTheLastBitOnEachJdk() throws Exception {
    Path sample = SAMPLES.resolve("lap.ghost");
    for (String java : Processes.javas()) {
      assertThat(
              Processes.run(Map.of(), Processes.main(java, SavesTest.class, sample.toString()))
                  .out())
          .as(java)
          .isEqualTo(Double.toString(GhostFile.load(sample).ghost().seconds));
    }
    assertThat(Files.size(sample)).isLessThan(20_000);
  }

  @Test
  void twoCopiesThatAreKilledWhileSavingLoseNoRecord() throws Exception {
    List<Process> copies = new ArrayList<>();
    for (String name : List.of("a", "b")) {
      copies.add(
          new ProcessBuilder(
                  Processes.main(Processes.java(), SavesTest.class, home.toString(), name))
              .start());
    }
    List<String> saved = new ArrayList<>();
    for (Process copy : copies) {
      saved.addAll(copy.inputReader().lines().limit(40).toList());
    }
    for (Process copy : copies) {
      copy.destroyForcibly().waitFor();
    }
    assertThat(reread().under(Rules.CURRENT).laps().keySet())
        .containsAll(saved)
        .hasSizeGreaterThanOrEqualTo(80);
    assertThat(notices).isEmpty();
  }

  @Test
  void aDamagedFileIsSetAsideAndReported() throws IOException {
    Files.writeString(home.resolve("records.toml"), "version = 1\n[[laps]\n");
    saveLap("road", 61);
    assertThat(home.resolve("records.toml.damaged")).hasContent("version = 1\n[[laps]\n");
    assertThat(notices).singleElement().asString().contains("records.toml.damaged", "line 2");
    assertThat(reread().bestLap("road")).isEqualTo(61);
  }

  @Test
  void aScoreOnTheGrandRoadIsKeptUnderRulesThreeBesideThoseOfTheTour() throws IOException {
    Records.Score tour = new Records.Score(500, 900, RunRoad.TOUR, 1);
    Records.Score grand = new Records.Score(700, 900, RunRoad.GRAND, 1);
    try (Saves saves = open()) {
      saves.records.update(records -> records.withScore(tour).withScore(grand));
    }
    assertThat(reread().under(Rules.TWO).scores()).containsExactly(tour);
    assertThat(reread().under(Rules.THREE).scores()).containsExactly(grand);
    assertThat(Files.readString(home.resolve("records.toml"))).startsWith("version = 3");
  }

  @ParameterizedTest
  @CsvSource({"settings.toml, 2", "records.toml, 4"})
  void aFileFromANewerVersionOfItsOwnFormatIsLeftUntouched(String name, int version)
      throws IOException {
    String text = "version = " + version + "\nnovelty = true\n";
    Path file = Files.writeString(home.resolve(name), text);
    try (Saves saves = open()) {
      saves.settings.update(settings -> settings.with(Setting.LAPS, 5));
      saves.records.update(records -> records.withLap("road", 61));
    }
    assertThat(file).hasContent(text);
    assertThat(notices).singleElement().asString().contains("newer");
  }

  /**
   * A file stands where the folder should be, because permissions do not stop a test that runs as
   * root.
   */
  @Test
  void withAFolderThatCannotBeWrittenRecordsStillHoldInMemory() throws IOException {
    home = Files.writeString(home.resolve("blocked"), "").resolve("home");
    saveLap("road", 61);
    assertThat(notices).singleElement().asString().contains("plays on without saving");
  }

  @Test
  void aFailedWriteLeavesTheOldFileWholeAndNoLitter() throws IOException {
    Path file = Files.writeString(home.resolve("road.csv"), "old");
    assertThatThrownBy(
            () ->
                AtomicFile.write(
                    file,
                    out -> {
                      out.write(new byte[100_000]);
                      throw new IOException("disk full");
                    }))
        .hasMessage("disk full");
    assertThat(file).hasContent("old");
    assertThat(home.toFile().list()).containsExactly("road.csv");
  }

  @Test
  void theHomeIsTheSystemsUsualOneUnlessAVariableSaysOtherwise() {
    Path user = Path.of("user");
    assertThat(Saves.usualHome(Map.of(), "Linux", user))
        .isEqualTo(Path.of("user/.local/share/switchback"));
    assertThat(Saves.usualHome(Map.of(), "Mac OS X", user))
        .isEqualTo(Path.of("user/Library/Application Support/Switchback"));
    assertThat(Saves.usualHome(Map.of("APPDATA", "roaming"), "Windows 11", user))
        .isEqualTo(Path.of("roaming/Switchback"));
    assertThat(
            Saves.usualHome(
                Map.of("SWITCHBACK_HOME", "mine", "XDG_DATA_HOME", "data"), "Linux", user))
        .isEqualTo(Path.of("mine"));
  }
}
