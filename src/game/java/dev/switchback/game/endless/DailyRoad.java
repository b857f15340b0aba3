package dev.switchback.game.endless;

import dev.switchback.game.save.RunRoad;
import dev.switchback.road.io.Recipe;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Optional;

/**
 * The Arcade road of one date in UTC. Its seed is that date's digits, so it is the same for
 * everyone and needs no network.
 */
public record DailyRoad(LocalDate date) {
  public static final String NAME = "Today's road";

  static DailyRoad today() {
    return at(Instant.now());
  }

  static DailyRoad at(Instant instant) {
    return new DailyRoad(LocalDate.ofInstant(instant, ZoneOffset.UTC));
  }

  /** The day whose road a recipe is, if there is one. */
  static Optional<DailyRoad> of(Recipe recipe) {
    try {
      LocalDate date =
          LocalDate.parse(Long.toString(recipe.seed()), DateTimeFormatter.BASIC_ISO_DATE);
      return Optional.of(new DailyRoad(date)).filter(day -> day.recipe().equals(recipe));
    } catch (DateTimeException noDate) {
      return Optional.empty();
    }
  }

  public Recipe recipe() {
    return ArcadeMode.recipe(
        RunRoad.TOUR, Long.parseLong(date.format(DateTimeFormatter.BASIC_ISO_DATE)));
  }

  /** When the next day's road replaces it. */
  public Instant end() {
    return date.plusDays(1).atStartOfDay(ZoneOffset.UTC).toInstant();
  }
}
