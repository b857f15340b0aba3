package dev.switchback.game.race;

import dev.switchback.game.mode.Report;
import dev.switchback.game.ui.NumberText;
import dev.switchback.game.ui.UiColours;
import dev.switchback.game.view.Liveries;
import dev.switchback.game.view.Team;
import dev.switchback.sim.session.Race;
import dev.switchback.sim.session.Timing;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Puts a race's results into words: the standings or, for a car alone, its laps. */
final class RaceResults {
  private final Race race;
  private final List<Timing> players;

  /** Which of a lone player's laps used a rewind. */
  private final BitSet rewound;

  private final NumberText numbers = new NumberText();

  RaceResults(Race race, List<Timing> players, BitSet rewound) {
    this.rewound = rewound;
    this.race = race;
    this.players = players;
  }

  /** Who won, or {@code otherwise} if there is nothing to tell. */
  String title(String otherwise) {
    Timing first = players.stream().min(Comparator.comparingInt(race::position)).orElseThrow();
    if (race.entrants().size() == 1 || !first.isFinished()) {
      return otherwise;
    }
    return players.size() > 1
        ? nameOf(first) + " finishes first"
        : race.position(first) == 1
            ? "You win!"
            : "You finished " + numbers.place(race.position(first));
  }

  List<Report.Figure> summary(double oldBest) {
    Timing own = players.stream().min(Comparator.comparingDouble(Timing::bestLap)).orElseThrow();
    double clean =
        IntStream.range(0, own.lapsDone())
            .filter(lap -> !rewound.get(lap))
            .mapToDouble(own::lapSeconds)
            .min()
            .orElse(Double.POSITIVE_INFINITY);
    boolean record = clean < oldBest;
    return List.of(
        new Report.Figure(
            record ? "New lap record" : clean > own.bestLap() ? "Best lap, rewound" : "Best lap",
            time(record ? clean : own.bestLap()),
            record ? UiColours.GREEN : UiColours.GOLD),
        new Report.Figure(record ? "Old record" : "Your record", time(oldBest)),
        own.isFinished()
            ? new Report.Figure(
                rewound.isEmpty() ? "Total time" : "Total, rewound", time(own.finishTime()))
            : new Report.Figure("Laps done", Integer.toString(own.lapsDone())));
  }

  List<Report.Row> table() {
    return race.entrants().size() == 1 ? laps(players.get(0)) : standings();
  }

  private List<Report.Row> laps(Timing own) {
    List<Report.Row> table = new ArrayList<>(List.of(Report.Row.headings("Laps", "Time", "Gap")));
    for (int lap = Math.max(0, own.lapsDone() - Report.MAX_ROWS); lap < own.lapsDone(); lap++) {
      double gap = own.lapSeconds(lap) - own.bestLap();
      table.add(
          new Report.Row(
              gap == 0 ? UiColours.GOLD : UiColours.WHITE,
              "",
              "Lap " + (lap + 1) + (rewound.get(lap) ? Report.REWOUND : ""),
              time(own.lapSeconds(lap)),
              gap == 0 ? "" : numbers.gap(gap).toString()));
    }
    return table;
  }

  private List<Report.Row> standings() {
    // The players always have a line, however far down they came.
    List<Timing> shown =
        Stream.concat(players.stream(), race.standings().stream())
            .distinct()
            .limit(Report.MAX_ROWS)
            .sorted(Comparator.comparingInt(race::position))
            .toList();
    List<Report.Row> table =
        new ArrayList<>(List.of(Report.Row.headings("Team", "Best lap", "Time")));
    for (int i = 0; i < shown.size(); i++) {
      Timing timing = shown.get(i);
      table.add(
          new Report.Row(
              players.contains(timing) ? UiColours.GOLD : UiColours.WHITE,
              Integer.toString(race.position(timing)),
              nameOf(timing),
              time(timing.bestLap()),
              outcome(timing, shown.get(0)),
              Liveries.of(timing.car),
              i > 0 && race.position(timing) > race.position(shown.get(i - 1)) + 1));
    }
    return table;
  }

  private String outcome(Timing timing, Timing leader) {
    if (!timing.isFinished()) {
      return timing.isRetired() ? "Retired" : "Racing";
    }
    return timing.equals(leader)
        ? time(timing.finishTime())
        : numbers.gap(timing.finishTime() - leader.finishTime()).toString();
  }

  private String nameOf(Timing timing) {
    int player = players.indexOf(timing);
    if (player >= 0) {
      return players.size() == 1 ? "You" : "Player " + (player + 1);
    }
    return Team.of(timing.car).name();
  }

  private String time(double seconds) {
    return numbers.time(seconds).toString();
  }
}
