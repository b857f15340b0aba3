package dev.switchback.game;

import static org.assertj.core.api.Assertions.assertThat;

import dev.switchback.game.free.TimeTrialMode;
import dev.switchback.game.mode.Setup;
import dev.switchback.game.play.Circuit;
import dev.switchback.game.play.GameDrive;
import dev.switchback.game.play.Look;
import dev.switchback.game.play.Medal;
import dev.switchback.game.play.Medals;
import dev.switchback.game.race.RaceMode;
import dev.switchback.game.save.RunRoad;
import dev.switchback.game.sound.radio.Radio;
import dev.switchback.game.view.CameraMount;
import dev.switchback.projection.Quads;
import dev.switchback.road.io.Recipe;
import dev.switchback.scene.Sprite;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Drives each mode in every shape of window and every view, with more messages than have room. */
class HudTest extends GameTestBase {
  private static final int[][] WINDOWS = {
    {640, 360}, {480, 360}, {840, 360}, {400, 400}, {360, 640}
  };

  /** {@code -Dswitchback.hudSweep=6} takes so many seeds, and drives each for longer. */
  private static final int SEEDS = Integer.getInteger("switchback.hudSweep", 1);

  private static final int FRAMES = SEEDS == 1 ? 90 : 900;

  private static Setup setup(String mode, long seed) {
    if (mode.equals("arcade") || mode.equals("cruise")) {
      return mode.equals("arcade")
          ? Setups.arcade(RunRoad.TOUR, seed)
          : Setups.cruise(RunRoad.TOUR, seed);
    }
    Recipe recipe = Recipe.hull().withSeed(seed).with("length", 1500).with("hills", 1);
    Circuit circuit = Circuit.of(recipe, recipe.build());
    return mode.equals("trial")
        ? TimeTrialMode.on(circuit, Look.USUAL, 9, new Medals().ghost(circuit, Medal.BRONZE))
        : RaceMode.on(circuit, Look.USUAL, 9, mode.equals("split") ? 2 : 1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"arcade", "cruise", "trial", "race", "split"})
  void nothingCoversAnotherOrTheCarAndNoMessageTheRoadAndAllIsLegible(String mode) {
    int crowdedOut = 0;
    for (int seed = 1; seed <= SEEDS; seed++) {
      game.play(setup(mode, seed));
      GameDrive drive = game.mode().drive();
      for (int frame = 0; frame < FRAMES && !drive.session.isOver(); frame++) {
        if (frame == 20) {
          IntStream.range(0, drive.players()).forEach(game.mode()::autopilot);
        }
        game.notices.add("A notice that is long enough for several lines. ".repeat(1 + frame % 3));
        game.screen().tuned(new Radio.Station(1, 5, "A station with a very long name indeed"));
        game.screen().advance(drive, 100_000_000);
        int[] window = WINDOWS[frame % WINDOWS.length];
        CameraMount view = CameraMount.ALL.get(frame / WINDOWS.length % CameraMount.ALL.size());
        drive.viewers.forEach(viewer -> viewer.view = view);
        game.update(100_000_000, window[0], window[1]);
        HudAudit audit = new HudAudit(game);
        assertThat(audit.faults)
            .as("seed %d, frame %d, %s, %s", seed, frame, view, Arrays.toString(window))
            .isEmpty();
        crowdedOut += audit.messages > 0 || frame == 0 ? 0 : 1;
      }
    }
    assertThat(crowdedOut)
        .as("frames in which no message found a place")
        .isLessThan(SEEDS * FRAMES / 50 + 1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"arcade", "race", "split"})
  void everyGlyphAndPlateOnTheHudIsListedForPreloading(String mode) {
    game.play(setup(mode, 1));
    IntStream.range(0, game.mode().drive().players()).forEach(game.mode()::autopilot);
    Set<Sprite> shown = new HashSet<>();
    for (int frame = 0; frame < 60; frame++) {
      game.screen().advance(game.mode().drive(), 300_000_000);
      game.update(0, 640, 360);
      Quads quads = game.canvas().frame.quads();
      IntStream.range(0, quads.size())
          .mapToObj(quads::sprite)
          .filter(sprite -> !sprite.scalable())
          .forEach(shown::add);
    }
    assertThat(shown).hasSizeGreaterThan(40);
    Stream.concat(game.hudSprites().digits(), game.hudSprites().others()).forEach(shown::remove);
    assertThat(shown).isEmpty();
  }
}
