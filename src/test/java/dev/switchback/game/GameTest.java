package dev.switchback.game;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.lwjgl.glfw.GLFW.*;

import com.sun.management.ThreadMXBean;
import dev.switchback.Pictures;
import dev.switchback.game.circuits.Catalogue;
import dev.switchback.game.cups.Cups;
import dev.switchback.game.cups.Standings;
import dev.switchback.game.free.CruiseMode;
import dev.switchback.game.free.TimeTrialMode;
import dev.switchback.game.input.Action;
import dev.switchback.game.input.PadControl;
import dev.switchback.game.mode.Setup;
import dev.switchback.game.platform.Picture;
import dev.switchback.game.play.Circuit;
import dev.switchback.game.play.EndlessCourse;
import dev.switchback.game.play.Look;
import dev.switchback.game.race.RaceMode;
import dev.switchback.game.save.GhostFile;
import dev.switchback.game.save.Progress;
import dev.switchback.game.save.Records;
import dev.switchback.game.save.RunRoad;
import dev.switchback.game.save.Setting;
import dev.switchback.road.io.Recipe;
import dev.switchback.scene.Placements;
import dev.switchback.sim.driver.RacingLine;
import dev.switchback.sim.session.Ghost;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The game through its screens, with a GL context and no window. */
class GameTest extends GameTestBase {
  /** It comes after the one that a trial has asked for, so this also waits for that. */
  private Ghost keptGhost(Circuit circuit) {
    return game.saves.ghost(circuit.fingerprint, circuit.track).join().orElseThrow().ghost;
  }

  private void finish() {
    IntStream.range(0, game.mode().drive().players()).forEach(game.mode()::autopilot);
    for (int second = 0; second < 400 && game.screen().isDriving(); second++) {
      seconds(1);
    }
    assertThat(screen()).isEqualTo("ResultsScreen");
    frames(20);
  }

  /** From the title. Random input cannot finish a cup, so one is finished for it. */
  private void goToAPodium() {
    List<Integer> race = IntStream.rangeClosed(1, Progress.ENTRANTS).boxed().toList();
    Standings won = new Standings(Collections.nCopies(Progress.RACES, race));
    game.saves.progress.update(old -> won.savedIn(old, Cups.BUILT_IN.get(0)));
    frames(20);
    press(GLFW_KEY_ESCAPE, GLFW_KEY_UP, GLFW_KEY_ENTER);
    game.input.point(100, 100);
    game.input.click();
    frames(3);
    press(GLFW_KEY_ENTER);
    assertThat(screen()).isEqualTo("PodiumScreen");
  }

  @Test
  void tenThousandRandomInputsCauseNoCrashAndNoDeadEnd() {
    Monkey monkey = new Monkey(game, target, 1);
    for (int input = 1; input <= 10_000; input++) {
      monkey.poke(input % 100 == 0);
      if (input % 250 == 0) {
        assertThat(monkey.goHome())
            .as("a way home from %s after input %d", screen(), input)
            .isTrue();
      }
      if (input % 2500 == 500) {
        monkey.goToMaker();
      } else if (input % 2500 == 1500) {
        game.watch(game.mode().replay());
      } else if (input % 2500 == 1000) {
        goToAPodium();
      } else if (input % 2500 == 2000) {
        press(
            GLFW_KEY_ESCAPE,
            GLFW_KEY_LEFT,
            GLFW_KEY_LEFT,
            GLFW_KEY_ENTER,
            GLFW_KEY_UP,
            GLFW_KEY_UP,
            GLFW_KEY_ENTER);
      }
    }
    assertThat(monkey.screensSeen)
        .containsExactly(
            "ControlsScreen",
            "CupScreen",
            "CupsScreen",
            "DriveScreen",
            "GarageScreen",
            "MakerScreen",
            "MoreScreen",
            "PauseScreen",
            "PodiumScreen",
            "RaceSetupScreen",
            "ReplayScreen",
            "ResultsScreen",
            "RunSetupScreen",
            "SelectScreen",
            "SettingsScreen",
            "SharingScreen",
            "TitleScreen");
  }

  @Test
  void aTimeTrialLeavesAGhostThatRunsInTheNext() {
    press(GLFW_KEY_DOWN, GLFW_KEY_DOWN, GLFW_KEY_DOWN, GLFW_KEY_ENTER);
    frames(1);
    chooseCard();
    press(GLFW_KEY_F, GLFW_KEY_DOWN, GLFW_KEY_RIGHT, GLFW_KEY_UP, GLFW_KEY_ENTER);
    Circuit circuit = (Circuit) game.mode().course();
    circuit.line();
    finish();
    assertThat(keptGhost(circuit).seconds)
        .isEqualTo(game.saves.records.get().bestLap(circuit.fingerprint));
    assertThat(game.catalogue.isFavourite(circuit)).isTrue();
    press(GLFW_KEY_ENTER);
    keptGhost(circuit);
    game.mode().autopilot(0);
    frames(70);
    assertThat(game.mode().drive().ghostName()).isEqualTo("Your best");
    assertThat(game.mode().drive().ghost().distance())
        .as("it pulls away from the grid with the player")
        .isCloseTo(game.mode().drive().car(0).distance(), within(0.5));
  }

  @Test
  void aDroppedOpenRoadIsKeptAndRacedAsASprintByTwoPlayers() throws IOException {
    game.input.drop(
        Files.writeString(
                Files.createDirectory(home.resolve("elsewhere")).resolve("hill.csv"),
                "0,0\n0,300\n200,500\n")
            .toString());
    frames(2);
    chooseCard();
    press(GLFW_KEY_DOWN, GLFW_KEY_LEFT, GLFW_KEY_UP, GLFW_KEY_ENTER);
    game.input.key(GLFW_KEY_UP, true);
    frames(90);
    game.draw(target.resize(640, 360).framebuffer());
    assertThat(game.mode().drive().viewers.stream().map(viewer -> viewer.car.speed() > 5))
        .containsExactly(false, true);
    finish();
    assertThat(game.mode().report().table())
        .filteredOn(row -> row.name().startsWith("Player"))
        .as("both have a lap and a finishing time")
        .hasSize(2)
        .allMatch(row -> row.first().matches("[\\d:.]+") && row.second().matches("[+\\d:.]+"));
    assertThat(home.resolve("tracks/hill.csv")).exists();
  }

  @Test
  void aDroppedRideShowsItsNotesAndIsCruisedAmongTrafficToItsEnd() {
    game.input.drop("src/test/resources/road-files/far-fixes.gpx");
    frames(2);
    assertThat(notices).singleElement().asString().startsWith("far-fixes.gpx: dropped 2 fixes");
    chooseCard();
    press(GLFW_KEY_UP, GLFW_KEY_UP, GLFW_KEY_UP, GLFW_KEY_ENTER);
    assertThat(screen()).isEqualTo("NotesScreen");
    press(
        GLFW_KEY_ESCAPE, GLFW_KEY_DOWN, GLFW_KEY_DOWN, GLFW_KEY_DOWN, GLFW_KEY_ENTER, GLFW_KEY_TAB);
    assertThat(game.mode()).isInstanceOf(TimeTrialMode.class);
    int racing = standingAtTheStart();
    press(GLFW_KEY_TAB);
    assertThat(game.mode().drive().hasTraffic).isTrue();
    assertThat(standingAtTheStart()).as("no gantry or grandstand").isLessThan(racing);
    finish();
    assertThat(game.mode().report().title()).isEqualTo("Made-up ride");
    assertThat(game.mode().report().table()).noneMatch(row -> row.first().equals("-"));
  }

  private int standingAtTheStart() {
    Placements standing = new Placements();
    game.mode().drive().scene.roadside(-2, 2, standing);
    return standing.size();
  }

  @Test
  void myTracksAsksForTheFileDialog() {
    press(GLFW_KEY_DOWN, GLFW_KEY_DOWN, GLFW_KEY_DOWN, GLFW_KEY_ENTER);
    frames(1);
    game.input.point(407, 21);
    game.input.click();
    frames(3);
    assertThat(game.input.takeFileRequest()).isFalse();
    game.input.point(320, 320);
    game.input.click();
    frames(3);
    assertThat(game.input.takeFileRequest()).isTrue();
  }

  /** The fingerprint is the one that 1.0.0 gave this file, with its far fixes in it. */
  @Test
  void aCorrectedRoadLeavesItsOldRecordGhostAndFavourite() throws IOException {
    String old = "a8619c16569b5c1a";
    Path file = Files.createDirectories(home.resolve("tracks")).resolve("ride.gpx");
    Recipe recipe =
        Recipe.load(Files.copy(Path.of("src/test/resources/road-files/far-fixes.gpx"), file));
    Path ghost = Files.createDirectories(home.resolve("ghosts")).resolve(old + ".ghost");
    Files.copy(Path.of("src/test/resources/v1/climb.ghost"), ghost);
    Records.Favourite kept = new Records.Favourite(recipe.toToml(file.getParent()), "city", 12);
    game.saves.records.update(records -> records.withLap(old, 400).withFavourite(old, kept));
    Catalogue.Entry favourite = game.catalogue.favourites().get(0);
    while (favourite.circuit() == null && favourite.problem().isEmpty()) {
      LockSupport.parkNanos(2_000_000);
    }
    Circuit corrected = favourite.circuit();
    assertThat(corrected.fingerprint).isNotEqualTo(old);
    game.play(TimeTrialMode.on(corrected, Look.USUAL, 1, null));
    frames(1);
    finish();
    assertThat(keptGhost(corrected).seconds).isLessThan(400);
    assertThat(game.saves.records.get().bestLap(old)).isEqualTo(400);
    assertThat(ghost).hasSameBinaryContentAs(Path.of("src/test/resources/v1/climb.ghost"));
    assertThat(game.catalogue.isFavourite(corrected)).isTrue();
    game.catalogue.toggleFavourite(corrected);
    assertThat(game.catalogue.favourites()).isEmpty();
  }

  @Test
  void aDroppedGhostBringsItsCircuit() {
    game.input.drop("src/test/resources/v1/lap.ghost");
    frames(2);
    press(GLFW_KEY_ENTER);
    game.mode().autopilot(0);
    frames(120);
    assertThat(game.mode().drive().ghost()).isNotNull();
  }

  /**
   * The bytes that this thread, which is the game's, allocates in doing something. Building a road
   * or its racing line takes megabytes, so this shows on which thread that was done without a
   * clock.
   */
  private static long allocatedBy(Runnable work) {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    work.run();
    return threads.getCurrentThreadAllocatedBytes() - before;
  }

  private static Circuit longCircuit() {
    Recipe recipe = Recipe.hull().withSeed(1).with("length", 20_000);
    return Circuit.of(recipe, recipe.build());
  }

  @Test
  void theRoadOfADroppedGhostIsBuiltOffTheGamesThread() {
    game.play(Setups.cruise(RunRoad.TOUR, 1));
    Path ghost = Path.of("src/test/resources/v1/lap.ghost");
    Runnable drop =
        () -> {
          game.input.drop(ghost.toString());
          frames(1);
        };
    drop.run();
    Recipe recipe = Recipe.parse(GhostFile.load(ghost).recipe());
    assertThat(allocatedBy(drop)).isLessThan(allocatedBy(recipe::build) / 4);
    assertThat(notices).hasSize(2).allMatch(notice -> notice.startsWith("Leave this drive"));
  }

  @Test
  void theEndOfATimeTrialDoesNotSolveTheRacingLineOnTheGamesThread() {
    Circuit circuit = longCircuit();
    game.play(TimeTrialMode.on(circuit, Look.USUAL, 1, null));
    frames(1);
    press(GLFW_KEY_ESCAPE, GLFW_KEY_DOWN, GLFW_KEY_DOWN, GLFW_KEY_DOWN);
    assertThat(allocatedBy(() -> press(GLFW_KEY_ENTER)))
        .isLessThan(
            allocatedBy(() -> new RacingLine(circuit.track, RacingLine.DRIVING_MARGIN)) / 2);
    assertThat(screen()).isEqualTo("ResultsScreen");
  }

  @ParameterizedTest
  @CsvSource({
    "broken.gpx, <gpx><trk, broken.gpx",
    "empty.csv, '', empty.csv",
    "far.toml, method = \"endless\", cannot be raced"
  })
  void aDroppedFileThatMakesNoCircuitIsRefusedAndNotKept(String name, String text, String message)
      throws IOException {
    game.input.drop(Files.writeString(home.resolve(name), text).toString());
    frames(2);
    assertThat(home.resolve("tracks").resolve(name)).doesNotExist();
    assertThat(game.catalogue.files()).isEmpty();
    assertThat(screen()).isEqualTo("TitleScreen");
    assertThat(notices).singleElement().asString().contains(message);
  }

  @Test
  void aRaceIsMadeReadyOffTheGamesThreadAndThenStarts() {
    press(GLFW_KEY_DOWN, GLFW_KEY_DOWN, GLFW_KEY_DOWN, GLFW_KEY_ENTER);
    frames(1);
    chooseCard();
    game.input.key(GLFW_KEY_ENTER, true);
    game.update(0, 640, 360);
    assertThat(game.isLoading()).isTrue();
    assertThat(screen()).isEqualTo("RaceSetupScreen");
    frames(1);
    assertThat(game.mode()).isInstanceOf(RaceMode.class);
  }

  @Test
  void aFileThatIsDroppedTwiceIsKeptOnceAndAnotherOfItsNameIsKeptBesideIt() throws IOException {
    for (int length : List.of(300, 300, 400)) {
      game.input.drop(
          Files.writeString(home.resolve("hill.csv"), "0,0\n0," + length + "\n").toString());
      frames(1);
    }
    assertThat(home.resolve("tracks").toFile().list())
        .containsExactlyInAnyOrder("hill.csv", "hill-2.csv");
    assertThat(home.resolve("tracks/hill.csv")).content().contains("300");
  }

  @Test
  void myTracksListsEveryKindOfFileThatTheEngineReads() throws IOException {
    Path folder = Files.createDirectories(home.resolve("tracks"));
    Files.writeString(folder.resolve("hill.tsv"), "0\t0\n0\t300\n200\t500\n");
    Files.writeString(folder.resolve("mistake.toml"), "method = ");
    Files.createDirectory(folder.resolve("old.csv"));
    Files.writeString(folder.resolve("readme.txt"), "These are my tracks.");
    Files.copy(Path.of("src/test/resources/road-files/fit.fit"), folder.resolve("ride.FIT"));
    Files.copy(Path.of("src/test/resources/road-files/nmea.nmea"), folder.resolve("trip.001"));
    assertThat(game.catalogue.files())
        .extracting(entry -> entry.label)
        .containsExactly("hill.tsv", "mistake.toml", "ride.FIT", "trip.001");
  }

  @ParameterizedTest
  @EnumSource
  void anArcadeRunOnATypedSeedEndsInTheBestScoresOfItsRoad(RunRoad road) {
    press(GLFW_KEY_DOWN, GLFW_KEY_ENTER, GLFW_KEY_DOWN, GLFW_KEY_DOWN);
    "42".chars().forEach(game.input::type);
    frames(2);
    for (int i = 0; i < RunRoad.ALL.indexOf(road); i++) {
      press(GLFW_KEY_DOWN, GLFW_KEY_RIGHT, GLFW_KEY_UP);
    }
    press(GLFW_KEY_UP, GLFW_KEY_UP, GLFW_KEY_ENTER);
    Recipe plain =
        road == RunRoad.GRAND
            ? Recipe.grand()
            : road == RunRoad.TOUR ? Recipe.tour() : Recipe.endless();
    assertThat(game.mode().course().recipe())
        .isEqualTo(plain.withSeed(42).with("difficulty", 0.2).with("ramp", 18_000));
    game.input.key(GLFW_KEY_W, true);
    frames(200);
    game.input.key(GLFW_KEY_W, false);
    seconds(65);
    assertThat(screen()).isEqualTo("ResultsScreen");
    assertThat(game.saves.records.get().under(road.rules()).scores())
        .singleElement()
        .matches(score -> score.road() == road && score.seed() == 42 && score.metres() > 150);
  }

  @ParameterizedTest
  @EnumSource
  void tabSwapsTheKindOfRoadNTakesANewSeedAndLosingFocusPauses(RunRoad road) {
    game.play(Setups.cruise(road, 0));
    frames(1);
    press(GLFW_KEY_TAB);
    assertThat(game.mode().drive().scene.road().closed()).isTrue();
    press(GLFW_KEY_TAB, GLFW_KEY_N);
    assertThat(game.mode().drive().scene.road().closed()).isFalse();
    assertThat(game.mode().course().recipe().seed()).isPositive();
    assertThat(RunRoad.of(game.mode().course().recipe())).isEqualTo(road);
    game.input.loseFocus();
    frames(1);
    long steps = game.mode().drive().session.world().steps();
    frames(10);
    assertThat(game.mode().drive().session.world().steps()).isEqualTo(steps);
  }

  @Test
  void aPadAndTheMouseWorkTheMenusAndAKeyCanBeRebound() {
    tap(0, GLFW_GAMEPAD_BUTTON_DPAD_UP, GLFW_GAMEPAD_BUTTON_A, GLFW_GAMEPAD_BUTTON_DPAD_RIGHT);
    assertThat(game.settings().isOn(Setting.MILES)).isTrue();
    game.input.point(320, 330);
    game.input.click();
    frames(3);
    press(GLFW_KEY_ENTER, GLFW_KEY_I);
    assertThat(game.settings().bindings().key(0, Action.ACCELERATE)).isEqualTo(GLFW_KEY_I);
  }

  @Test
  void aKeyOrAPadChangesTheStationOnlyOnTheRoad() {
    press(GLFW_KEY_R, GLFW_KEY_R);
    press(GLFW_KEY_DOWN, GLFW_KEY_ENTER, GLFW_KEY_ENTER);
    assertThat(screen()).isEqualTo("DriveScreen");
    press(GLFW_KEY_M);
    tap(1, GLFW_GAMEPAD_BUTTON_BACK);
    while (game.isTuning()) {
      LockSupport.parkNanos(1_000_000);
      game.update(1, 640, 360);
    }
    assertThat(game.settings().get(Setting.STATION)).isEqualTo(3);
  }

  @Test
  void aPadIsReboundWithItselfAndThenDrivesItsOwnHalfOfASplitScreen() {
    int up = GLFW_GAMEPAD_BUTTON_DPAD_UP, down = GLFW_GAMEPAD_BUTTON_DPAD_DOWN;
    int left = GLFW_GAMEPAD_BUTTON_DPAD_LEFT,
        right = GLFW_GAMEPAD_BUTTON_DPAD_RIGHT,
        a = GLFW_GAMEPAD_BUTTON_A,
        b = GLFW_GAMEPAD_BUTTON_B;
    tap(0, up, a);
    tap(1, up, a, up, right, right, a, down, left, left, a, b);
    assertThat(screen()).isEqualTo("ControlsScreen");
    assertThat(game.settings().bindings().pads().get(1).row(Action.ACCELERATE))
        .contains(PadControl.B);

    Recipe recipe = Recipe.hull().withSeed(1);
    game.play(RaceMode.on(Circuit.of(recipe, recipe.build()), Look.USUAL, 0, 2));
    game.input.pad(0).set(0, 0, -1, -1, (1 << a) | (1 << b));
    game.input.pad(1).set(0, 0, -1, -1, 1 << b);
    frames(120);
    assertThat(game.mode().drive().car(0).speed()).isZero();
    assertThat(game.mode().drive().car(1).speed()).isGreaterThan(10);
    tap(1, GLFW_GAMEPAD_BUTTON_START);
    assertThat(screen()).isEqualTo("PauseScreen");
  }

  private int percentAfterLateFrames() {
    for (int i = 0; i < 30; i++) {
      frames(1);
      game.pace(50_000_000, 60);
    }
    frames(1);
    return game.renderPercent();
  }

  @Test
  void lateFramesLowerTheRenderScaleFromThePlayersOwnUnlessToldNotTo() {
    frames(30);
    assertThat(game.renderPercent()).as("with no word of real time").isEqualTo(100);
    assertThat(percentAfterLateFrames()).isEqualTo(80);
    game.saves.settings.update(settings -> settings.with(Setting.RENDER_PERCENT, 70));
    assertThat(percentAfterLateFrames()).isEqualTo(56);
    game.saves.settings.update(settings -> settings.with(Setting.AUTO_SCALE, 0));
    assertThat(percentAfterLateFrames()).isEqualTo(70);
  }

  /** Split screen has the most parts: two views, two mirrors and the HUD. */
  @ParameterizedTest
  @CsvSource({"100, 0", "60, 0", "100, 1"})
  void changingTheRendererInTheSettingsChangesWhatDrawsButNotThePicture(int percent, int retro) {
    Recipe recipe = Recipe.hull().withSeed(1);
    game.play(RaceMode.on(Circuit.of(recipe, recipe.build()), Look.USUAL, 3, 2));
    game.saves.settings.update(
        settings -> settings.with(Setting.RENDER_PERCENT, percent).with(Setting.RETRO, retro));
    // The mirrors come once the start is over.
    IntStream.range(0, 101).forEach(i -> game.screen().advance(game.mode().drive(), 100_000_000));
    frames(3);
    game.update(0, 641, 361);
    game.draw(target.resize(641, 361).framebuffer());
    Picture withGl = target.read();
    game.saves.settings.update(settings -> settings.with(Setting.RENDERER, 2));
    clear(641, 361, 0);
    game.draw(target.framebuffer());
    assertThat(game.usesGl()).isFalse();
    assertThat(Pictures.difference(withGl, target.read())).isLessThan(1.5);
  }

  @Test
  void theRetroSettingDrawsTheRoadInSquarePixels() {
    game.play(CruiseMode.on(EndlessCourse.of(Recipe.tour().withSeed(1)), Look.USUAL));
    int[] unevenBlocks = new int[2];
    for (int retro = 0; retro <= 1; retro++) {
      int value = retro;
      game.saves.settings.update(settings -> settings.with(Setting.RETRO, value));
      game.update(0, 641, 361);
      game.draw(target.resize(641, 361).framebuffer());
      Picture picture = target.read();
      // The HUD leaves these rows alone.
      for (int y = 170; y < 220; y += 2) {
        for (int x = 0; x < 640; x += 2) {
          unevenBlocks[retro] += picture.at(x, y) == picture.at(x + 1, y + 1) ? 0 : 1;
        }
      }
    }
    assertThat(unevenBlocks[0]).isGreaterThan(1000);
    assertThat(unevenBlocks[1]).isZero();
  }

  @Test
  void aLargeFrameWithLandAForkAndTheMirrorTakesAtMostTenDrawCalls() {
    game.play(CruiseMode.on(EndlessCourse.of(Recipe.tour().withSeed(1)), Look.USUAL));
    game.mode().autopilot(0);
    for (double distance : new double[] {2400, 2600, 2950}) {
      while (game.mode().drive().car(0).distance() < distance) {
        game.update(100_000_000, 0, 0);
      }
      assertThat(notices).as("a window of no size is no fault").isEmpty();
      game.update(0, 854, 480);
      game.draw(target.resize(854, 480).framebuffer());
      assertThat(game.drawCalls()).isBetween(8, 10);
    }
  }

  /** The bytes allocated in each frame of the second ten seconds of a drive on autopilot. */
  private long[] bytesInEachFrame(Setup setup) {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    int framebuffer = target.resize(160, 90).framebuffer();
    game.play(setup);
    game.mode().autopilot(0);
    for (int i = 0; i < 200; i++) {
      game.update(50_000_000, 160, 90);
    }
    for (int settled = 0; settled < 5; settled = game.isPreloaded() ? settled + 1 : 0) {
      game.update(0, 160, 90);
      game.draw(framebuffer);
    }
    long[] bytes = new long[200];
    for (int i = 0; i < bytes.length; i++) {
      long before = threads.getCurrentThreadAllocatedBytes();
      game.update(50_000_000, 160, 90);
      game.draw(framebuffer);
      bytes[i] = threads.getCurrentThreadAllocatedBytes() - before;
    }
    return bytes;
  }

  /**
   * The same race is driven twice. What the game allocates in a frame, it allocates in both. What
   * happens only once is a letter being painted for the first time, or the JVM's own work.
   */
  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void noFrameOfARaceWithItsHudAllocates(boolean withGl) {
    game.saves.settings.update(settings -> settings.with(Setting.RENDERER, withGl ? 1 : 2));
    Recipe recipe = Recipe.hull().withSeed(1);
    Setup race = RaceMode.on(Circuit.of(recipe, recipe.build()), Look.USUAL, 9, 1);
    long[] first = bytesInEachFrame(race);
    long[] second = bytesInEachFrame(race);
    assertThat(IntStream.range(0, first.length).filter(i -> first[i] > 0 && second[i] > 0))
        .as("frames that allocate, of %s", Arrays.toString(second))
        .isEmpty();
    assertThat(Arrays.stream(second).sum()).as("bytes in all").isLessThan(16_384);
    assertThat(game.drawCalls()).as("with the mirror").isBetween(withGl ? 7 : 0, withGl ? 12 : 0);
    game.saves.settings.update(settings -> settings.with(Setting.MIRROR, 0));
    game.update(0, 160, 90);
    game.draw(target.framebuffer());
    assertThat(game.drawCalls()).isLessThanOrEqualTo(6);
  }

  @Test
  void aHeldLetterThatRepeatsFasterThanFramesDoesNotDelayThePause() {
    game.play(Setups.cruise(RunRoad.TOUR, 0));
    for (int frame = 0; frame < 40; frame++) {
      "www".chars().forEach(game.input::type);
      frames(1);
    }
    game.input.key(GLFW_KEY_ESCAPE, true);
    frames(2);
    assertThat(game.screen().isDriving()).isFalse();
  }
}
