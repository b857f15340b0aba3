package dev.switchback.game.screen;

import static org.lwjgl.glfw.GLFW.*;

import dev.switchback.game.Game;
import dev.switchback.game.input.Gesture;
import dev.switchback.game.play.Circuit;
import dev.switchback.game.play.Outing;
import dev.switchback.game.play.Stage;
import dev.switchback.game.save.GhostFile;
import dev.switchback.game.save.Records;
import dev.switchback.game.ui.Widgets;
import dev.switchback.sim.Car;
import dev.switchback.sim.Event;
import dev.switchback.sim.Ghost;
import dev.switchback.sim.Run;
import java.util.List;
import java.util.stream.IntStream;

/** Driving: takes the players' controls, keeps their records, and shows each a HUD. */
public final class DriveScreen implements Screen {
  private static final double SECONDS_TO_RESULTS = 3;

  private final Stage stage;
  private final List<Hud> huds;
  private final List<Commentary> commentaries;
  private final Runnable beforeStep;
  private final Runnable afterStep;

  /** The best lap on this road before this drive. */
  private final double oldBest;

  private double sinceOver;

  public DriveScreen(Game game, Stage stage) {
    this.stage = stage;
    Circuit circuit = stage.outing.circuit();
    oldBest = circuit == null ? Double.NaN : game.saves.records.get().bestLap(circuit.fingerprint);
    commentaries =
        IntStream.range(0, stage.viewers.size())
            .mapToObj(player -> new Commentary(stage, player, game.mixer, oldBest))
            .toList();
    huds =
        IntStream.range(0, stage.viewers.size())
            .mapToObj(player -> new Hud(game, stage, player, commentaries.get(player), oldBest))
            .toList();
    beforeStep = () -> readControls(game);
    afterStep = () -> followEvents(game);
  }

  @Override
  public boolean isDriving() {
    return true;
  }

  @Override
  public void advance(Game game, long nanos) {
    stage.advance(nanos, beforeStep, afterStep);
    for (int player = 0; player < huds.size(); player++) {
      game.mixer.cars.get(player).follow(stage.viewers.get(player).car);
    }
    sinceOver += stage.session.isOver() ? nanos * 1e-9 : 0;
    if (sinceOver > SECONDS_TO_RESULTS) {
      game.show(results(game));
    }
  }

  private void readControls(Game game) {
    for (int player = 0; player < huds.size(); player++) {
      Car car = stage.viewers.get(player).car;
      if (!car.hasDriver()) {
        game.input.drive(car.controls, game.settings().bindings(), player, huds.size());
      }
    }
    game.input.forgetTaps();
  }

  private void followEvents(Game game) {
    for (int player = 0; player < huds.size(); player++) {
      commentaries.get(player).follow();
      Car car = stage.viewers.get(player).car;
      Circuit circuit = stage.outing.circuit();
      if (circuit != null && car.did(Event.LAP)) {
        keepLap(game, circuit, stage.timings.get(player).lastSplit());
      }
      if (circuit != null && car.did(Event.FINISH)) {
        stage.autopilot(player);
      }
      if (stage.session instanceof Run run && car.did(Event.FINISH)) {
        keepScore(game, run);
      }
    }
  }

  private void keepLap(Game game, Circuit circuit, double seconds) {
    game.saves.records.update(records -> records.withLap(circuit.fingerprint, seconds));
    Ghost best = stage.trial != null && stage.trial.improved() ? stage.trial.best() : null;
    if (best != null) {
      game.saves.offer(
          new GhostFile(
              circuit.fingerprint,
              circuit.isFromFile() ? "" : circuit.recipe.toToml(game.saves.home()),
              best));
    }
  }

  private void keepScore(Game game, Run run) {
    Records.Score score = ResultsScreen.scoreOf(stage, run);
    if (run.isArcade() && score.points() > 0) {
      game.saves.records.update(records -> records.withScore(score));
    }
  }

  /** Ends the drive where it is. */
  Screen results(Game game) {
    if (stage.session instanceof Run run) {
      run.end();
      keepScore(game, run);
    }
    for (int player = 0; player < stage.timings.size(); player++) {
      stage.timings.get(player).retire();
      stage.autopilot(player);
    }
    return new ResultsScreen(stage, oldBest);
  }

  @Override
  public void show(Game game, Widgets ui) {
    for (int player = 0; player < huds.size(); player++) {
      game.focusCanvasOn(player);
      huds.get(player).draw(ui.canvas);
    }
    Gesture gesture = ui.gesture();
    boolean free = stage.outing.isFree();
    if (ui.take(Gesture.Kind.BACK)
        || ui.take(Gesture.Kind.PAUSE)
        || ui.take(Gesture.Kind.LOST_FOCUS)) {
      game.show(new PauseScreen(this));
    } else if (free && gesture.key() == GLFW_KEY_TAB) {
      game.play(stage.outing.swapped());
    } else if (free && gesture.key() == GLFW_KEY_N) {
      game.play(stage.outing.reseeded(Outing.drawSeed()));
    }
  }
}
