package dev.switchback.pins;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_BACKSPACE;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_Z;

import dev.switchback.game.circuits.Catalogue;
import dev.switchback.game.display.RendererChoice;
import dev.switchback.game.input.Action;
import dev.switchback.game.input.PadControl;
import dev.switchback.game.mode.Replay;
import dev.switchback.game.play.Garage;
import dev.switchback.game.play.Outcome;
import dev.switchback.game.play.Playback;
import dev.switchback.game.play.Resources;
import dev.switchback.game.replays.ReplayFile;
import dev.switchback.game.save.Records;
import dev.switchback.game.save.RunRoad;
import dev.switchback.game.save.Saves;
import dev.switchback.game.save.Setting;
import dev.switchback.game.save.Settings;
import dev.switchback.game.save.TourRecords;
import dev.switchback.road.Road;
import dev.switchback.road.built.Fingerprint;
import dev.switchback.road.io.Recipe;
import dev.switchback.sim.rules.Rules;
import dev.switchback.sim.session.Ghost;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A whole player's folder, as a release wrote it, opens with nothing lost or set aside. */
class PlayerPinsTest {
  /** All the settings that release 1.1.0 had. Its folder has changed each of them. */
  private static final String SETTINGS =
      "MILES MUSIC_VOLUME EFFECTS_VOLUME FULL_SCREEN REDUCED_MOTION RENDER_PERCENT CAR SECOND_CAR LAPS"
          + " RIVALS SKILL BRAKING_ASSIST MIRROR DRIFT_PROMPTS BOOST_PROMPTS VIEW SECOND_VIEW STATION"
          + " AUTO_SCALE RETRO";

  @TempDir Path home;

  @Test
  void aReleasedFolderOpensWholeAndIsLeftAsItWas() throws IOException {
    assertOpensWhole(PinTable.LATER_SAMPLES.resolve("player"), PinTable.RULES_TWO + "player.txt");
  }

  /** Its replay is of a cruise on a real road, and its ghost's name ends in a variant's digest. */
  @Test
  void soDoesOneWithRewindsTheGrandRoadAndTheSettingsThatCameWithThem() throws IOException {
    assertOpensWhole(PinTable.SAMPLES_THREE.resolve("player"), PinTable.RULES_THREE + "player.txt");
    try (Saves saves = new Saves(home, Assertions::fail)) {
      Settings settings = saves.settings.get();
      assertThat(RendererChoice.ALL.get(settings.get(Setting.RENDERER)))
          .isEqualTo(RendererChoice.CPU);
      assertThat(settings.get(Setting.MODE)).isEqualTo(6);
      assertThat(settings.get(Setting.WINDOW_WIDTH)).isEqualTo(1500);
      assertThat(settings.get(Setting.WINDOW_HEIGHT)).isEqualTo(844);
      assertThat(settings.isOn(Setting.WINDOW_MAXIMISED)).isTrue();
      assertThat(settings.bindings().keys().row(Action.REWIND))
          .containsExactly(GLFW_KEY_Z, GLFW_KEY_BACKSPACE);
      assertThat(settings.bindings().pads().get(0).row(Action.REWIND))
          .containsExactly(PadControl.RIGHT_STICK_RIGHT, PadControl.RIGHT_STICK_LEFT);

      Records records = saves.records.get();
      assertThat(records.under(Rules.TWO).rewoundLaps())
          .isEqualTo(Map.of("a88ed6179adaa89f", 33.822369458994416));
      assertThat(records.under(Rules.THREE).scores())
          .containsExactly(
              new Records.Score(10_216, 3932, RunRoad.GRAND, 12, false),
              new Records.Score(1512, 1025, RunRoad.GRAND, 13, true));
      assertThat(saves.tours.get().scores())
          .containsExactly(new TourRecords.Score("ZED", 3, 76_187, 247.55, "LLR", 3, 7, true));
    }
  }

  private void assertOpensWhole(Path released, String table) throws IOException {
    for (Path file : files(released)) {
      Files.createDirectories(home.resolve(file).getParent());
      Files.copy(released.resolve(file), home.resolve(file));
    }
    assertThat(describe(home)).isEqualTo(PinTable.lines(table));
    assertThat(files(home)).isEqualTo(files(released));
    for (Path file : files(released)) {
      assertThat(home.resolve(file)).hasSameBinaryContentAs(released.resolve(file));
    }
  }

  private static List<Path> files(Path folder) throws IOException {
    try (Stream<Path> all = Files.walk(folder)) {
      return all.filter(Files::isRegularFile).map(folder::relativize).sorted().toList();
    }
  }

  /** A line for each thing that the game finds in a folder, and for each notice that it gives. */
  static List<String> describe(Path home) throws IOException {
    List<String> lines = Collections.synchronizedList(new ArrayList<>());
    Resources resources = Resources.open(home, notice -> lines.add("notice " + notice));
    try (Saves saves = resources.saves();
        Catalogue catalogue = new Catalogue(saves, note -> {})) {
      describe(saves.settings.get(), lines);
      describe(saves, lines);
      lines.add(
          "days "
              + new TreeSet<>(
                  saves.days.get().points().entrySet().stream()
                      .map(
                          day ->
                              day.getKey().date()
                                  + " rules "
                                  + day.getKey().rules()
                                  + " "
                                  + day.getValue())
                      .toList()));
      saves
          .progress
          .get()
          .cups()
          .forEach((key, cup) -> lines.add("cup " + key + " " + cup.best() + " " + cup.races()));
      Garage garage = new Garage(saves);
      lines.add(
          "driving "
              + garage.car(0)
              + " in "
              + garage.paint(garage.car(0))
              + " and "
              + garage.car(1));
      for (Path file : files(saves.replays())) {
        Replay replay =
            ReplayFile.load(saves.replays().resolve(file)).resolve(catalogue, resources.themes());
        Outcome outcome =
            new Playback(replay.setup().start(resources).drive(), replay.recording()).finish();
        assertThat(outcome).isEqualTo(replay.recording().outcome);
        lines.add("replay " + replay.title() + " " + outcome.seconds());
      }
    }
    return lines;
  }

  private static void describe(Settings settings, List<String> lines) {
    lines.add(
        "settings "
            + Stream.of(SETTINGS.split(" ", -1)).map(Setting::valueOf).map(settings::get).toList());
    lines.add("boost keys " + settings.bindings().keys().row(Action.BOOST));
    lines.add("boost buttons " + settings.bindings().pads().get(0).row(Action.BOOST));
  }

  private static void describe(Saves saves, List<String> lines) {
    Records records = saves.records.get();
    for (Rules rules : List.of(Rules.ONE, Rules.TWO)) {
      lines.add("laps " + rules.number + " " + records.under(rules).laps());
      for (Records.Score score : records.under(rules).scores()) {
        lines.add(
            "score "
                + rules.number
                + " "
                + List.of(score.points(), score.metres(), score.road(), score.seed()));
      }
    }
    records
        .favourites()
        .forEach(
            (road, kept) -> {
              lines.add("favourite " + road + " " + kept.theme() + " at " + kept.hour());
              Road built = Recipe.parse(kept.recipe(), saves.tracks()).build();
              assertThat(Fingerprint.of(built)).isEqualTo(road);
              Ghost ghost = saves.ghost(road, built).join().orElseThrow().ghost;
              lines.add(
                  "ghost " + ghost.type + " rules " + ghost.rules.number + " " + ghost.seconds);
            });
  }
}
