package dev.switchback.game.race;

import dev.switchback.game.hud.Announcer;
import dev.switchback.game.hud.Readouts;
import dev.switchback.game.mode.Report;
import dev.switchback.game.play.Circuit;
import dev.switchback.game.play.Medal;
import dev.switchback.game.play.MedalTimes;
import dev.switchback.game.play.Medals;
import dev.switchback.game.sound.Cue;
import dev.switchback.game.ui.NumberText;
import dev.switchback.support.Words;
import java.util.Optional;

/** Tells a player on a circuit which medal they have won, and what the next one takes. */
final class MedalTargets {
  private final Medals medals;
  private final Circuit circuit;
  private final NumberText numbers = new NumberText();

  MedalTargets(Medals medals, Circuit circuit) {
    this.medals = medals;
    this.circuit = circuit;
    medals.prepare(circuit);
  }

  /** Announces a lap's medal, if it is better than the medal that the player already had. */
  void announce(double lap, double bestBefore, Announcer announcer) {
    MedalTimes times = medals.timesOf(circuit);
    if (times != null && lap < bestBefore) {
      Medal won = times.wonBy(lap);
      if (won != null && won != times.wonBy(bestBefore)) {
        announcer.say(
            numbers.start().append(won.name()).append(" MEDAL").toString(),
            numbers.time(lap),
            won.colour,
            Cue.FANFARE);
      }
    }
  }

  /** Shows the time to try for. */
  void draw(Readouts readouts, double best) {
    MedalTimes times = medals.timesOf(circuit);
    if (times != null) {
      Medal next = times.nextAfter(best);
      readouts.right(next.name(), numbers.tenths(times.seconds(next)), next.colour);
    }
  }

  /**
   * The figure for the results: a new medal, or gold if the player holds it, or else the time that
   * the next medal needs.
   */
  Optional<Report.Figure> figure(double best, double bestBefore) {
    MedalTimes times = medals.timesOf(circuit);
    if (times == null) {
      return Optional.empty();
    }
    Medal won = times.wonBy(best);
    boolean isNew = won != times.wonBy(bestBefore);
    if (won != null && (isNew || won == Medal.GOLD)) {
      return Optional.of(
          new Report.Figure(
              isNew ? "New medal" : "Medal", NumberText.title(won.name()), won.colour));
    }
    Medal next = times.nextAfter(best);
    return Optional.of(
        new Report.Figure(
            "Lap for " + Words.lower(next),
            numbers.tenths(times.seconds(next)).toString(),
            next.colour));
  }
}
