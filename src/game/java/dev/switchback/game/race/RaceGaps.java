package dev.switchback.game.race;

import dev.switchback.game.hud.Readouts;
import dev.switchback.game.ui.NumberText;
import dev.switchback.game.ui.UiColours;
import dev.switchback.game.view.Liveries;
import dev.switchback.sim.session.PassingTimes;
import dev.switchback.sim.session.Race;
import dev.switchback.sim.session.Timing;
import dev.switchback.support.Rewindable;
import java.util.List;

/** Times each player's gaps to the cars that are one place ahead and one place behind. */
@Rewindable
final class RaceGaps {
  private final Race race;

  /** In the order of the grid. */
  private final List<PassingTimes> times;

  private final NumberText numbers = new NumberText();

  RaceGaps(Race race) {
    this.race = race;
    times = race.entrants().stream().map(entrant -> new PassingTimes()).toList();
  }

  /** Records where each car is after a step. */
  void follow() {
    for (int i = 0; i < times.size(); i++) {
      times.get(i).follow(race.entrants().get(i).car.distance(), race.clock());
    }
  }

  void draw(Timing own, Readouts readouts) {
    int position = race.position(own);
    if (own.isFinished() || race.clock() < 0) {
      return;
    }
    if (position > 1) {
      Timing ahead = race.standings().get(position - 2);
      draw("AHEAD", timesOf(own).behind(timesOf(ahead)), ahead, readouts);
    }
    if (position < times.size()) {
      Timing behind = race.standings().get(position);
      draw("BEHIND", timesOf(behind).behind(timesOf(own)), behind, readouts);
    }
  }

  private PassingTimes timesOf(Timing timing) {
    return times.get(race.entrants().indexOf(timing));
  }

  private void draw(String label, double seconds, Timing other, Readouts readouts) {
    readouts.gap(
        label, numbers.seconds(Math.abs(seconds)), UiColours.WHITE, Liveries.of(other.car));
  }
}
