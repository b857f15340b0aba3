package dev.switchback.game.save;

import static dev.switchback.support.TomlSection.literal;

import dev.switchback.game.save.Records.Favourite;
import dev.switchback.game.save.Records.Score;
import dev.switchback.support.TomlSection;
import dev.switchback.support.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * {@code records.toml}. From version 2, each lap and score names its rules, and each score its
 * road. Version 1 knew only the classic road, and version 2 neither the grand one nor rewinding.
 */
final class RecordsFormat implements SaveFormat<Records> {
  private static final int MAX_ENTRIES = 100_000;
  private static final String REWOUND = "rewound = true\n";

  @Override
  public int version() {
    return 3;
  }

  @Override
  public int versionFor(Records records) {
    boolean rewound = records.boards().values().stream().anyMatch(Board::hasRewound);
    return rewound || !records.scores(RunRoad.GRAND).isEmpty() ? version() : 2;
  }

  @Override
  public Records read(TomlSection top) {
    top.allow("version", "laps", "scores", "favourites");
    Map<String, Favourite> favourites = new LinkedHashMap<>();
    for (TomlSection kept : top.sections("favourites", MAX_ENTRIES)) {
      favourites.put(
          kept.text("road"),
          new Favourite(
              kept.text("recipe"),
              TomlSection.normalisedKey(kept.text("theme")),
              kept.number("hour", 0, 24)));
    }
    return new Records(readBoards(top), Collections.unmodifiableMap(favourites));
  }

  private static Map<Integer, Board> readBoards(TomlSection top) {
    Map<Integer, Map<String, Double>> laps = new TreeMap<>();
    Map<Integer, Map<String, Double>> rewound = new TreeMap<>();
    for (TomlSection lap : top.sections("laps", MAX_ENTRIES)) {
      (lap.flag("rewound", false) ? rewound : laps)
          .computeIfAbsent(RulesKey.read(lap), rules -> new TreeMap<>())
          .merge(lap.text("road"), lap.number("seconds", 0, 1e9), Math::min);
    }
    Map<Integer, List<Score>> scores = new TreeMap<>();
    for (TomlSection run : top.sections("scores", MAX_ENTRIES)) {
      scores
          .computeIfAbsent(RulesKey.read(run), rules -> new ArrayList<>())
          .add(
              new Score(
                  run.whole("points"),
                  run.whole("metres"),
                  run.choice("road", RunRoad.CLASSIC),
                  run.whole("seed"),
                  run.flag("rewound", false)));
    }
    Map<Integer, Board> boards = new TreeMap<>();
    Stream.of(laps.keySet(), rewound.keySet(), scores.keySet())
        .flatMap(Set::stream)
        .forEach(
            rules ->
                boards.put(
                    rules,
                    new Board(
                        Collections.unmodifiableMap(laps.getOrDefault(rules, Map.of())),
                        Collections.unmodifiableMap(rewound.getOrDefault(rules, Map.of())),
                        List.copyOf(scores.getOrDefault(rules, List.of())))));
    return Collections.unmodifiableMap(boards);
  }

  @Override
  public String write(Records records) {
    StringBuilder toml = new StringBuilder();
    records.boards().forEach((rules, board) -> writeBoard(rules, board, toml));
    records.favourites().forEach((road, kept) -> writeFavourite(road, kept, toml));
    return toml.toString();
  }

  private static void writeLaps(
      int rules, Map<String, Double> laps, String mark, StringBuilder toml) {
    for (Map.Entry<String, Double> lap : laps.entrySet()) {
      toml.append("\n[[laps]]\n" + RulesKey.line(rules))
          .append("road = " + literal(lap.getKey()) + "\n")
          .append("seconds = " + lap.getValue() + "\n")
          .append(mark);
    }
  }

  private static void writeBoard(int rules, Board board, StringBuilder toml) {
    writeLaps(rules, board.laps(), "", toml);
    writeLaps(rules, board.rewoundLaps(), REWOUND, toml);
    for (Score score : board.scores()) {
      toml.append("\n[[scores]]\n" + RulesKey.line(rules))
          .append("points = " + score.points() + "\n")
          .append("metres = " + score.metres() + "\n")
          .append("road = " + literal(Words.lower(score.road())) + "\n")
          .append("seed = " + score.seed() + "\n")
          .append(score.rewound() ? REWOUND : "");
    }
  }

  private static void writeFavourite(String road, Favourite kept, StringBuilder toml) {
    toml.append("\n[[favourites]]\n")
        .append("road = " + literal(road) + "\n")
        .append("theme = " + literal(kept.theme()) + "\n")
        .append("hour = " + kept.hour() + "\n")
        .append("recipe = " + literal(kept.recipe()) + "\n");
  }
}
