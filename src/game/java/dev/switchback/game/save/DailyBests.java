package dev.switchback.game.save;

import dev.switchback.sim.rules.Rules;
import dev.switchback.support.TomlSection;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;

/** The best score on each day's road. Immutable. */
public record DailyBests(Map<Day, Long> points) {
  public static final DailyBests NONE = new DailyBests(Map.of());

  /** A date's road under one edition of the rules, which may be a later release's. */
  public record Day(LocalDate date, int rules) {}

  /** Under the current rules; 0 if that road has not been driven. */
  public long on(LocalDate date) {
    return points.getOrDefault(new Day(date, Rules.CURRENT.number), 0L);
  }

  public DailyBests with(LocalDate date, long score) {
    Map<Day, Long> changed = new HashMap<>(points);
    changed.merge(new Day(date, Rules.CURRENT.number), score, Math::max);
    return new DailyBests(Map.copyOf(changed));
  }

  /** {@code daily.toml}. */
  static final class Codec implements SaveFormat<DailyBests> {
    private static final int MAX_DAYS = 100_000;

    @Override
    public int version() {
      return 1;
    }

    @Override
    public DailyBests read(TomlSection top) {
      Map<Day, Long> points = new HashMap<>();
      for (TomlSection day : top.allow("version", "days").sections("days", MAX_DAYS)) {
        day.allow("date", RulesKey.NAME, "points");
        points.merge(
            new Day(date(day), RulesKey.read(day)),
            (long) day.number("points", 0, 1e15),
            Math::max);
      }
      return new DailyBests(Map.copyOf(points));
    }

    private static LocalDate date(TomlSection day) {
      try {
        return LocalDate.parse(day.value("date").toString());
      } catch (DateTimeParseException e) {
        throw day.error("date", "must be a date such as 2030-12-31");
      }
    }

    @Override
    public String write(DailyBests bests) {
      return bests.points.keySet().stream()
          .sorted(Comparator.comparing(Day::date).thenComparingInt(Day::rules))
          .map(
              day ->
                  "\n[[days]]\ndate = "
                      + day.date
                      + "\n"
                      + RulesKey.line(day.rules)
                      + "points = "
                      + bests.points.get(day)
                      + "\n")
          .collect(Collectors.joining());
    }
  }
}
