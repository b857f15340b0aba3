package dev.switchback.game.screen;

import static dev.switchback.support.Maths.clamp;

import dev.switchback.game.play.Stage;
import dev.switchback.game.sound.Cue;
import dev.switchback.game.sound.Mixer;
import dev.switchback.game.ui.Figures;
import dev.switchback.game.ui.Ink;
import dev.switchback.sim.Car;
import dev.switchback.sim.Event;
import dev.switchback.sim.Race;
import dev.switchback.sim.Run;
import dev.switchback.sim.Timing;

/** Turns one player's events into sounds, and into the words that flash up on their HUD. */
final class Commentary {
  private static final double SECONDS_SHOWN = 1.9;

  final StringBuilder headline = new StringBuilder(32);
  final StringBuilder detail = new StringBuilder(32);
  int detailColour;

  /** Whether the headline is the countdown's, which is larger. */
  boolean counting;

  private final Stage stage;
  private final int player;
  private final Car car;
  private final Mixer mixer;
  private final Figures figures = new Figures();
  private double best;
  private double shownUntil = Double.NEGATIVE_INFINITY;

  Commentary(Stage stage, int player, Mixer mixer, double best) {
    this.stage = stage;
    this.player = player;
    this.mixer = mixer;
    this.best = best;
    car = stage.viewers.get(player).car;
  }

  /** How strongly the words show, from 0 to 1. */
  double opacity() {
    return clamp((shownUntil - stage.session.clock()) * 4, 0, 1);
  }

  /** Follows one step. */
  void follow() {
    if (car.impact() > 1) {
      mixer.play(Cue.IMPACT, Math.min(1, 0.2 + car.impact() / 20), 0);
    }
    Car passed = stage.session.world().ahead(car, car, Double.POSITIVE_INFINITY);
    if (car.did(Event.PASS) && passed != null) {
      mixer.play(
          Cue.PASS,
          car.did(Event.CLOSE_PASS) ? 1 : 0.5,
          clamp((passed.offset() - car.offset()) / 4, -0.8, 0.8));
    }
    if (car.did(Event.COUNT) || car.did(Event.GO)) {
      say(
          car.did(Event.GO) ? "GO!" : figures.start().append(Math.round(-stage.session.clock())),
          "",
          Ink.WHITE,
          car.did(Event.GO) ? Cue.GO : Cue.COUNT);
      counting = true;
      shownUntil = stage.session.clock() + 0.9;
    }
    if (stage.session instanceof Run run) {
      followRun(run);
    } else if (stage.session instanceof Race race) {
      followRace(race, stage.timings.get(player));
    }
  }

  private void followRun(Run run) {
    boolean drifted = car.did(Event.DRIFT_END) && Run.isScoringDrift(car);
    if (car.did(Event.FINISH)) {
      say("TIME UP", "", Ink.WHITE, Cue.FANFARE);
    } else if (car.did(Event.CHECKPOINT)) {
      say(
          "CHECKPOINT",
          figures.start().append('+').append(run.lastAward()).append(" seconds"),
          Ink.GREEN,
          Cue.CHIME);
    } else if (run.isArcade() && !run.isOver() && (car.did(Event.CLOSE_PASS) || drifted)) {
      StringBuilder award =
          figures
              .start()
              .append(car.did(Event.CLOSE_PASS) ? "Close pass +" : "Drift +")
              .append(run.lastAward());
      say(
          "",
          run.chain() > 1 ? award.append("  x").append(run.chain()) : award,
          Ink.GOLD,
          Cue.SCORE);
    }
  }

  private void followRace(Race race, Timing timing) {
    double gain = timing.splitGain();
    if (car.did(Event.FINISH)) {
      say(
          "FINISH",
          race.entrants().size() > 1
              ? figures.place(race.position(timing))
              : figures.time(timing.bestLap()),
          Ink.GOLD,
          Cue.FANFARE);
    } else if (car.did(Event.LAP)) {
      boolean record = timing.lastSplit() < best;
      best = Math.min(best, timing.lastSplit());
      say(
          timing.lapsDone() == race.laps() - 1 ? "FINAL LAP" : record ? "BEST LAP" : "",
          figures.time(timing.lastSplit()),
          record ? Ink.GREEN : Ink.WHITE,
          Cue.CHIME);
    } else if (car.did(Event.SPLIT)) {
      say(
          "",
          Double.isNaN(gain) ? figures.time(timing.lastSplit()) : figures.gap(gain),
          Double.isNaN(gain) ? Ink.WHITE : gain < 0 ? Ink.GREEN : Ink.RED,
          Cue.SCORE);
    }
  }

  private void say(CharSequence large, CharSequence small, int colour, Cue cue) {
    headline.setLength(0);
    headline.append(large);
    detail.setLength(0);
    detail.append(small);
    detailColour = colour;
    counting = false;
    shownUntil = stage.session.clock() + SECONDS_SHOWN;
    mixer.play(cue);
  }
}
