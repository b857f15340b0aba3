package dev.switchback.game.save;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.switchback.BadInputException;
import dev.switchback.game.save.TourRecords.Score;
import dev.switchback.sim.rules.Rules;
import dev.switchback.support.TomlSection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TourRecordsTest {
  private final TourFormat format = new TourFormat();

  private static Score score(int rules, long points, boolean rewound) {
    return new Score("A.?", rules, points, 250.125, "LRL", 3, -5, rewound);
  }

  @Test
  void aRewoundScoreDisplacesNoneThatIsNotAndOtherRulesKeepTheirOwn() {
    TourRecords records = TourRecords.NONE.with(score(9, 1, false)).with(score(3, 999, true));
    for (int points = 1; points <= 9; points++) {
      records = records.with(score(3, points, false));
    }
    assertThat(records.table(Rules.THREE)).last().isEqualTo(score(3, 999, true));
    records = records.with(score(3, 10, false)).with(score(3, 5000, true));
    assertThat(records.table(Rules.THREE))
        .extracting(Score::points)
        .containsExactly(10L, 9L, 8L, 7L, 6L, 5L, 4L, 3L, 2L, 1L);
    assertThat(records.scores()).contains(score(9, 1, false));
    assertThat(format.read(TomlSection.parse("file", format.write(records)))).isEqualTo(records);
  }

  @ParameterizedTest
  @CsvSource({"A.?,ABCD,initials", "A.?,abc,initials", "LRL,LRLR,driven", "LRL,LR,finished"})
  void whatNoGameWritesIsRefusedByItsKey(String good, String bad, String key) {
    String text = format.write(TourRecords.NONE.withDriven("LRL").with(score(3, 1, false)));
    assertThatThrownBy(() -> format.read(TomlSection.parse("file", text.replace(good, bad))))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(key);
  }
}
