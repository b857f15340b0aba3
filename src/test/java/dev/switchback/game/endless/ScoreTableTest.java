package dev.switchback.game.endless;

import static org.assertj.core.api.Assertions.assertThat;

import dev.switchback.game.mode.Report;
import dev.switchback.game.save.Board;
import dev.switchback.game.save.Records;
import dev.switchback.game.save.Records.Score;
import dev.switchback.game.save.RunRoad;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ScoreTableTest {
  private static Score score(int points) {
    return new Score(points, 1000, RunRoad.CLASSIC, 1);
  }

  @Test
  void anOldScoreStaysOnShowMarkedAndTakesNoPlaceHoweverManyNewOnesThereAre() {
    Records records = new Records(Map.of(1, new Board(Map.of(), List.of(score(900)))), Map.of());
    for (int count = 1; count <= Report.MAX_ROWS; count++) {
      records = records.withScore(score(count));
      ScoreTable table = new ScoreTable(records, RunRoad.CLASSIC, false);
      assertThat(table.rows(score(count), false).get(1).name()).isEqualTo("" + count);
      assertThat(table.needsPageForOldScores()).isEqualTo(count == Report.MAX_ROWS);
      assertThat(table.rows(score(count), table.needsPageForOldScores()))
          .hasSize(1 + Report.MAX_ROWS)
          .anyMatch(row -> row.name().equals("900  (rules 1)") && row.place().isEmpty());
    }
  }
}
