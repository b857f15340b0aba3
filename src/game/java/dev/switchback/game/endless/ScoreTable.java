package dev.switchback.game.endless;

import dev.switchback.game.mode.Report;
import dev.switchback.game.save.Records;
import dev.switchback.game.save.Records.Score;
import dev.switchback.game.save.RunRoad;
import dev.switchback.game.ui.NumberText;
import dev.switchback.game.ui.UiColours;
import dev.switchback.sim.rules.Rules;
import java.util.ArrayList;
import java.util.List;

/** The best arcade scores on a road. Those under rules 1 follow them, marked and with no place. */
final class ScoreTable {
  private final RunRoad road;
  private final boolean miles;
  private final List<Score> current;
  private final List<Score> old;
  private final NumberText numbers = new NumberText();

  ScoreTable(Records records, RunRoad road, boolean miles) {
    this.road = road;
    this.miles = miles;
    current = records.scores(road);
    old = records.under(Rules.ONE).scores(road);
  }

  /** Whether the current scores and those under rules 1 are too many for one page. */
  boolean needsPageForOldScores() {
    return current.size() + old.size() > Report.MAX_ROWS;
  }

  /** The headings and a page of rows, with the run that has just ended picked out. */
  List<Report.Row> rows(Score own, boolean onlyOld) {
    List<Report.Row> rows = new ArrayList<>();
    rows.add(
        Report.Row.headings(
            "Best arcade scores: " + NumberText.title(road.name()), "Driven", "Seed"));
    for (Score score : onlyOld ? List.<Score>of() : current) {
      rows.add(
          row(
              score.equals(own) ? UiColours.GOLD : UiColours.WHITE,
              Integer.toString(rows.size()),
              score,
              score.rewound() ? Report.REWOUND : ""));
    }
    old.forEach(score -> rows.add(row(UiColours.MUTED, "", score, "  (rules 1)")));
    while (rows.size() <= Report.MAX_ROWS) {
      rows.add(
          new Report.Row(
              UiColours.FAINT, old.isEmpty() ? Integer.toString(rows.size()) : "", "-", "-", "-"));
    }
    return rows.subList(0, 1 + Report.MAX_ROWS);
  }

  private Report.Row row(int colour, String place, Score score, String mark) {
    return new Report.Row(
        colour,
        place,
        numbers.points(score.points()) + mark,
        numbers.distance((double) score.metres(), miles).toString(),
        Long.toString(score.seed()));
  }
}
