package dev.switchback.game.replays;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.switchback.Processes;
import dev.switchback.cli.Commands;
import dev.switchback.game.Setups;
import dev.switchback.game.circuits.Catalogue;
import dev.switchback.game.free.CruiseMode;
import dev.switchback.game.free.JourneyMode;
import dev.switchback.game.free.TimeTrialMode;
import dev.switchback.game.mode.Code;
import dev.switchback.game.mode.Departure;
import dev.switchback.game.mode.Mode;
import dev.switchback.game.mode.Setup;
import dev.switchback.game.play.Circuit;
import dev.switchback.game.play.Course;
import dev.switchback.game.play.EndlessCourse;
import dev.switchback.game.play.GameDrive;
import dev.switchback.game.play.Look;
import dev.switchback.game.play.Resources;
import dev.switchback.game.race.RaceMode;
import dev.switchback.game.save.RunRoad;
import dev.switchback.game.save.Setting;
import dev.switchback.road.Side;
import dev.switchback.road.built.Fingerprint;
import dev.switchback.road.io.Recipe;
import dev.switchback.scene.Weather;
import dev.switchback.sim.session.Race;
import dev.switchback.sim.session.Run;
import dev.switchback.sim.session.Timing;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Drives are played at uneven frame rates, saved, and then checked by the command. */
class ReplayTest {
  private static final Recipe RING = Recipe.hull().withSeed(2).with("length", 1000);

  @TempDir Path home;
  private Resources resources;

  @BeforeEach
  void open() {
    resources = Resources.open(home, notice -> {});
    resources
        .saves()
        .settings
        .update(old -> old.with(Setting.CAR, 2).with(Setting.RIVALS, 3).with(Setting.SKILL, 0));
  }

  @AfterEach
  void close() {
    resources.saves().close();
  }

  /** Wild controls for some seconds, and then the autopilot until it is over or time is up. */
  private Mode play(Setup setup, double seconds) {
    Mode mode = setup.start(resources);
    GameDrive drive = mode.drive();
    Random random = new Random(1);
    while (!drive.session.isOver() && drive.session.clock() < seconds) {
      for (int player = 0; player < drive.players(); player++) {
        drive
            .car(player)
            .controls
            .set(random.nextDouble(-1, 1), 1, 0, random.nextInt(4) == 0, true);
        if (drive.session.clock() > 6 && !drive.car(player).hasDriver()) {
          mode.autopilot(player);
        }
      }
      drive.advance(random.nextInt(200_000_000), () -> {}, () -> {});
    }
    drive.advance(500_000_000, () -> {}, () -> {});
    return mode;
  }

  private Path save(Mode mode) throws IOException {
    return Files.writeString(
        home.resolve("drive.replay"), ReplayWriter.write(mode.replay(), resources.themes()));
  }

  private static JsonObject check(Path file, String... more) {
    String[] words =
        Stream.concat(Stream.of("replay", file.toString(), "--json"), Stream.of(more))
            .toArray(String[]::new);
    return JsonParser.parseString(Commands.output(words)).getAsJsonObject();
  }

  private static Path edited(Path file, String pattern, String replacement) throws IOException {
    String text = Files.readString(file);
    assertThat(text).containsPattern(pattern);
    return Files.writeString(
        file.resolveSibling("edited.replay"), text.replaceFirst(pattern, replacement));
  }

  private static void assertRefused(Path file, String clue) {
    Processes.Outcome outcome = Commands.run("replay", file.toString());
    assertThat(outcome.status()).isEqualTo(2);
    assertThat(outcome.err()).hasLineCount(1).contains(file.toString()).contains(clue);
  }

  @Test
  void aFileOfVersionOneStillGivesItsTime() {
    JsonObject report = check(Path.of("src/test/resources/v2/race.replay"));
    assertThat(report.get("seconds").getAsDouble()).isEqualTo(57.214560059047855);
    assertThat(report.get("matches").getAsBoolean()).isTrue();
  }

  @Test
  void aWetRaceOfTwoPlayersAndTheirRivalsGivesItsTimeToTheLastDigit() throws IOException {
    Mode mode =
        play(
            RaceMode.on(Circuit.of(RING, RING.build()), new Look(null, null, Weather.RAIN), 1, 2),
            200);
    Path file = save(mode);
    List<Timing> grid = ((Race) mode.drive().session).entrants();
    JsonObject report = check(file);
    assertThat(report.get("seconds").getAsDouble())
        .isEqualTo(Math.max(grid.get(3).finishTime(), grid.get(4).finishTime()));
    assertThat(report.get("matches").getAsBoolean()).isTrue();
    assertThat(Files.size(file)).isLessThan(16_000);
    assertThat(check(edited(file, "rain", "clear")).get("matches").getAsBoolean()).isFalse();
  }

  @Test
  void aRunOnTheGrandRoadReplaysUnderRulesThree() throws IOException {
    Path file = save(play(Setups.arcade(RunRoad.GRAND, 5), 8));
    assertThat(Files.readString(file)).contains("rules = 3");
    assertThat(check(file).get("matches").getAsBoolean()).isTrue();
  }

  @Test
  void aGrandTourReplaysOnlyOnTheGrandRoad() throws IOException {
    Path file = save(play(Setups.arcade(RunRoad.TOUR, 5), 1));
    assertRefused(edited(file, "arcade", "grand_tour"), "its mode cannot be played on its road");
  }

  @Test
  void anArcadeScoreComesFromDrivingAndNotFromTheFile() throws IOException {
    Mode mode = play(Setups.arcade(RunRoad.TOUR, 5), 15);
    long score = ((Run) mode.drive().session).score();
    Path file = save(mode);
    assertThat(Commands.output("replay", file.toString()))
        .contains(score + " points, which matches");
    JsonObject boast = check(edited(file, "score = ", "score = 9"));
    assertThat(boast.get("score").getAsLong()).isEqualTo(score).isPositive();
    assertThat(boast.get("matches").getAsBoolean()).isFalse();
  }

  @Test
  void aJourneyToTheEndOfARoadFromAFileReplaysOnThatFileWithItsOwnSeed() throws IOException {
    Path road = Files.writeString(home.resolve("lane.csv"), "0,0\n0,200\n100,350\n");
    Recipe recipe = Recipe.load(road).withSeed(9);
    Mode mode = play(JourneyMode.on(Circuit.of(recipe, recipe.build()), Look.USUAL), 100);
    assertThat(mode.drive().session.isOver()).isTrue();
    Path file = save(mode);
    assertRefused(file, "give that file");
    assertThat(check(file, road.toString()).get("matches").getAsBoolean()).isTrue();
  }

  @Test
  void aPublicRoadIsCruisedAtItsLikelyWidthAndRacedAsBeforeAndBothReplay() throws IOException {
    Path road =
        Files.copy(
            Path.of("src/test/resources/v1/roads/climb.gpx"),
            Files.createDirectories(resources.saves().tracks()).resolve("climb.gpx"));
    Recipe recipe = Recipe.load(road);
    Circuit circuit = Circuit.of(recipe, recipe.build());
    Mode cruise = play(JourneyMode.on(circuit, Look.USUAL), 10);
    Mode race = play(RaceMode.on(circuit, Look.USUAL, 1, 1), 5);
    assertThat(cruise.course().road().width(20)).isLessThan(9);
    assertThat(Fingerprint.of(race.course().road())).isEqualTo("ba27b2511cdf70bc");
    assertThat(Code.of(cruise)).isEqualTo(Code.of(race));
    try (Catalogue catalogue = new Catalogue(resources.saves(), notice -> {})) {
      for (Mode mode : List.of(cruise, race)) {
        assertThat(check(save(mode), road.toString()).get("matches").getAsBoolean()).isTrue();
        assertThat(
                Fingerprint.of(
                    ReplayFile.load(save(mode))
                        .resolve(catalogue, resources.themes())
                        .course()
                        .road()))
            .isEqualTo(Fingerprint.of(mode.course().road()));
      }
    }
  }

  @Test
  void aCruiseThatWasReloadedOnTheWayReplaysFromThereWithItsOwnTheme() throws IOException {
    Look own = Look.USUAL.withThemeIn(Path.of("assets/themes/desert"), note -> {});
    Mode before = play(CruiseMode.on(EndlessCourse.of(Recipe.endless().withSeed(1)), own), 9);
    Setup revised = before.revised(EndlessCourse.of(Recipe.endless().withSeed(2)), own);
    assertThat(revised.start(resources).drive().car(0).distance())
        .isEqualTo(before.drive().car(0).distance());
    Path file = save(play(revised, 3));
    assertRefused(file, "--theme");
    assertThat(check(file, "--theme", "assets/themes/desert").get("matches").getAsBoolean())
        .isTrue();
  }

  @Test
  void aRightTurnAtAForkIsTakenAgainByAReplayAndKeptByAReload() throws IOException {
    Course course = EndlessCourse.of(Recipe.tour().withSeed(1));
    double fork = course.road().nextFork(0);
    Mode mode =
        new CruiseMode.Cruise(new Departure(fork - 6, 4, 20, 12))
            .on(course, Look.USUAL, 1)
            .start(resources);
    mode.autopilot(0);
    mode.drive().advance(20_000_000_000L, () -> {}, () -> {});
    assertThat(mode.drive().scene.road().branch(fork))
        .isEqualTo(Side.RIGHT)
        .isNotEqualTo(course.road().branch(fork));
    assertThat(check(save(mode)).get("matches").getAsBoolean()).isTrue();
    assertThat(mode.revised(course, Look.USUAL).start(resources).drive().scene.road().branch(fork))
        .isEqualTo(Side.RIGHT);
  }

  @Test
  void aDamagedFileGetsOneLineThatNamesTheCause() throws IOException {
    Path file =
        save(play(TimeTrialMode.on(Circuit.of(RING, RING.build()), Look.USUAL, 1, null), 2));
    assertThat(check(file).get("matches").getAsBoolean()).isTrue();
    for (List<String> damage :
        List.of(
            List.of("version = 1", "version = 2", "newer Switchback"),
            List.of("rules = \\d", "rules = 99", "newer Switchback"),
            List.of("('''\n.{9})..", "$1++", "controls is damaged"),
            List.of("(?s)\\[\\[players.*", "", "cut short"),
            List.of("(?s).{20}$", "", "not valid TOML"),
            List.of("(?s).*", "", "is not a replay"),
            List.of("brute", "tank", "car is \"tank\""),
            List.of("\"race\"", "\"arcade\"", "cannot be played on its road"),
            List.of("seed = 2", "seed = 3", "not of the road"),
            List.of("rivals = 0", "rivals = 500", "rivals is 500"))) {
      assertRefused(edited(file, damage.get(0), damage.get(1)), damage.get(2));
    }
    assertRefused(Files.write(file, new byte[17 << 20]), "limit of 16 MB");
  }
}
