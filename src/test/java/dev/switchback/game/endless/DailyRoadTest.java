package dev.switchback.game.endless;

import static org.assertj.core.api.Assertions.assertThat;

import dev.switchback.game.save.RunRoad;
import dev.switchback.game.save.Saves;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DailyRoadTest {
  @Test
  void theRoadChangesAtMidnightUtcAndAtNoOtherTime() {
    DailyRoad day = DailyRoad.at(Instant.parse("2028-02-29T00:00:00Z"));
    assertThat(day.recipe()).isEqualTo(ArcadeMode.recipe(RunRoad.TOUR, 20_280_229));
    assertThat(DailyRoad.at(Instant.parse("2028-03-01T12:59:59+13:00"))).isEqualTo(day);
    assertThat(DailyRoad.at(day.end()).recipe().seed()).isEqualTo(20_280_301);
    assertThat(DailyRoad.at(day.end().minusNanos(1))).isEqualTo(day);
  }

  @Test
  void onlyADaysOwnRoadCountsForIt() {
    assertThat(DailyRoad.of(ArcadeMode.recipe(RunRoad.TOUR, 20_280_229)))
        .contains(new DailyRoad(LocalDate.of(2028, 2, 29)));
    assertThat(DailyRoad.of(ArcadeMode.recipe(RunRoad.TOUR, 20_270_229))).isEmpty();
    assertThat(DailyRoad.of(ArcadeMode.recipe(RunRoad.CLASSIC, 20_280_229))).isEmpty();
  }

  @Test
  void eachDaysBestIsKeptFromOneSittingToTheNext(@TempDir Path home) {
    LocalDate date = LocalDate.of(2028, 2, 29);
    for (long points : List.of(500L, 900L, 700L)) {
      try (Saves saves = new Saves(home, notice -> {})) {
        saves.days.update(days -> days.with(date, points).with(date.plusDays(1), 1000 - points));
      }
    }
    try (Saves saves = new Saves(home, notice -> {})) {
      assertThat(date.datesUntil(date.plusDays(3)).map(saves.days.get()::on))
          .containsExactly(900L, 500L, 0L);
    }
  }
}
