package dev.switchback.game;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_Q;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_W;

import dev.switchback.game.free.TimeTrialMode;
import dev.switchback.game.mode.Mode;
import dev.switchback.game.mode.Replay;
import dev.switchback.game.play.Circuit;
import dev.switchback.game.play.GameDrive;
import dev.switchback.game.play.Look;
import dev.switchback.game.play.Playback;
import dev.switchback.game.play.Resources;
import dev.switchback.game.play.Scrubber;
import dev.switchback.game.save.Records;
import dev.switchback.game.save.RunRoad;
import dev.switchback.road.io.Recipe;
import dev.switchback.sim.World;
import dev.switchback.sim.rules.Rules;
import dev.switchback.sim.session.Race;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Rewinding a drive, and seeking in its replay. */
class RewindTest extends GameTestBase {
  private static final long TENTH = 100_000_000;

  private double clock() {
    return game.mode().drive().session.clock();
  }

  /** Nothing is projected, which keeps it quick. */
  private void pass(double seconds) {
    for (int tenth = 0; tenth < 10 * seconds; tenth++) {
      game.update(TENTH, 0, 0);
    }
  }

  private void rewind(double realSeconds) {
    game.input.key(GLFW_KEY_Q, true);
    pass(realSeconds);
    frames(1);
    game.input.key(GLFW_KEY_Q, false);
    game.update(0, 0, 0);
  }

  private Mode restart(Replay replay) {
    return replay.setup().start(Resources.open(home.resolve("elsewhere"), notice -> {}));
  }

  @Test
  void aRunIsWoundBackThreeTimesByFiveSecondsAtMostAndItsReplayMatches() {
    game.play(Setups.arcade(RunRoad.TOUR, 1));
    game.input.key(GLFW_KEY_W, true);
    for (int use = 1; use <= 4; use++) {
      pass(9);
      double before = clock();
      rewind(4);
      assertThat(clock() - before).as("use %d", use).isCloseTo(use <= 3 ? -5 : 4, within(0.1));
    }
    Replay replay = game.mode().replay();
    assertThat(new Playback(restart(replay).drive(), replay.recording()).finish())
        .isEqualTo(replay.recording().outcome);

    Records.Score clean = new Records.Score(1, 1, RunRoad.TOUR, 2);
    game.saves.records.update(records -> records.withScore(clean));
    game.mode().end();
    assertThat(game.saves.records.get().scores(RunRoad.TOUR))
        .extracting(Records.Score::rewound)
        .containsExactly(false, true);
  }

  @Test
  void aRewoundLapIsKeptApartAndTheNextCountsAgain() {
    Recipe recipe = Recipe.hull().withSeed(1).with("length", 1500);
    Circuit circuit = Circuit.of(recipe, recipe.build());
    circuit.line();
    game.play(TimeTrialMode.on(circuit, Look.USUAL, 3, null));
    Race race = (Race) game.mode().drive().session;
    game.mode().autopilot(0);
    while (race.entrants().get(0).lapsDone() == 0) {
      pass(1);
    }
    double first = race.entrants().get(0).lapSeconds(0);
    pass(8);
    rewind(0.1);
    game.mode().autopilot(0);
    while (race.entrants().get(0).lapsDone() == 1) {
      pass(1);
    }
    double second = race.entrants().get(0).lapSeconds(1);
    assertThat(second).as("a flying lap").isLessThan(first);
    assertThat(game.saves.records.get().bestLap(circuit.fingerprint)).isEqualTo(first);
    assertThat(game.saves.records.get().under(Rules.CURRENT).bestRewoundLap(circuit.fingerprint))
        .isEqualTo(second);
    while (!race.isOver()) {
      pass(1);
    }
    double third = race.entrants().get(0).lapSeconds(2);
    assertThat(game.saves.records.get().bestLap(circuit.fingerprint)).isEqualTo(third);
  }

  @Test
  void aReplaySeeksBothWaysAcrossAForkToTheStatesThatPlayingGives() {
    game.play(Setups.cruise(RunRoad.TOUR, 2));
    game.mode().autopilot(0);
    pass(95);
    assertThat(game.mode().drive().car(0).distance()).isGreaterThan(3000);
    Replay replay = game.mode().replay();

    GameDrive played = restart(replay).drive();
    Map<Long, String> states = new HashMap<>();
    World truth = played.session.world();
    new Playback(played, replay.recording())
        .advance(950 * TENTH, () -> states.put(truth.steps(), truth.stateHash()));

    GameDrive drive = restart(replay).drive();
    Scrubber scrubber = new Scrubber(drive, new Playback(drive, replay.recording()));
    for (double seconds : new double[] {90, 7, 64.5, 41, 94}) {
      scrubber.seek(seconds);
      while (scrubber.skip()) {
        assertThat(scrubber.seconds()).isCloseTo(seconds, within(0.02));
      }
      World world = drive.session.world();
      assertThat(drive.session.clock()).isCloseTo(seconds, within(0.03));
      assertThat(world.stateHash()).isEqualTo(states.get(world.steps()));
    }
  }
}
