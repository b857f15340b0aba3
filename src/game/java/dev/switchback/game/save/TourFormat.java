package dev.switchback.game.save;

import dev.switchback.game.save.TourRecords.Score;
import dev.switchback.sim.session.GrandTour;
import dev.switchback.support.TomlSection;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** {@code grand-tour.toml}. */
final class TourFormat implements SaveFormat<TourRecords> {
  private static final int FORKS = GrandTour.STAGES - 1;
  private static final int MAX_SCORES = 10_000;
  private static final double MAX_POINTS = 1e15;
  private static final double MAX_SECONDS = 1e6;

  @Override
  public int version() {
    return 1;
  }

  @Override
  public TourRecords read(TomlSection top) {
    top.allow("version", "initials", "driven", "finished", "scores");
    TourRecords records =
        new TourRecords(
            initials(top), routes(top, "driven", 0), routes(top, "finished", FORKS), List.of());
    for (TomlSection score : top.sections("scores", MAX_SCORES)) {
      records = records.with(score(score));
    }
    return records;
  }

  private static Score score(TomlSection table) {
    table.allow(
        "initials", RulesKey.NAME, "points", "seconds", "route", "rivals", "seed", "rewound");
    return new Score(
        initials(table),
        RulesKey.read(table),
        (long) table.number("points", 0, MAX_POINTS),
        table.number("seconds", 0, MAX_SECONDS),
        route(table, "route", table.text("route"), FORKS),
        (int) table.number("rivals", 0, GrandTour.STAGES),
        table.whole("seed"),
        table.flag("rewound", false));
  }

  private static String initials(TomlSection table) {
    String initials = table.text("initials");
    if (initials.length() != TourRecords.UNSIGNED.length()
        || !initials.chars().allMatch(letter -> TourRecords.LETTERS.indexOf(letter) >= 0)) {
      throw table.error("initials", "must be three of " + TourRecords.LETTERS);
    }
    return initials;
  }

  private static Set<String> routes(TomlSection table, String key, int fewestForks) {
    return table.list(key).stream()
        .map(item -> route(table, key, item.toString(), fewestForks))
        .collect(Collectors.toUnmodifiableSet());
  }

  private static String route(TomlSection table, String key, String route, int fewestForks) {
    if (!route.matches("[LR]{" + fewestForks + "," + FORKS + "}")) {
      throw table.error(key, "must have an L or an R for each fork, of which there are " + FORKS);
    }
    return route;
  }

  @Override
  public String write(TourRecords records) {
    StringBuilder toml = new StringBuilder();
    toml.append("initials = ").append(TomlSection.literal(records.initials()));
    toml.append("\ndriven = ").append(list(records.driven()));
    toml.append("\nfinished = ").append(list(records.finished())).append('\n');
    for (Score score : records.scores()) {
      toml.append("\n[[scores]]\ninitials = ").append(TomlSection.literal(score.initials()));
      toml.append('\n').append(RulesKey.line(score.rules()));
      toml.append("points = ").append(score.points());
      toml.append("\nseconds = ").append(score.seconds());
      toml.append("\nroute = ").append(TomlSection.literal(score.route()));
      toml.append("\nrivals = ").append(score.rivals());
      toml.append("\nseed = ").append(score.seed());
      toml.append("\nrewound = ").append(score.rewound()).append('\n');
    }
    return toml.toString();
  }

  private static List<String> list(Set<String> routes) {
    return routes.stream().sorted().map(TomlSection::literal).toList();
  }
}
