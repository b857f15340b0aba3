package dev.switchback.game.save;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * The best laps and scores under one edition of the rules. Immutable.
 *
 * @param laps the best lap in seconds, by the road's fingerprint
 * @param rewoundLaps the same, of laps that used a rewind
 * @param scores the best arcade runs on each road. Those that used a rewind come after the rest.
 */
public record Board(
    Map<String, Double> laps, Map<String, Double> rewoundLaps, List<Records.Score> scores) {
  static final Board EMPTY = new Board(Map.of(), List.of());

  private static final int KEPT_SCORES = 10;

  /** One with no rewound lap. */
  public Board(Map<String, Double> laps, List<Records.Score> scores) {
    this(laps, Map.of(), scores);
  }

  /** Infinite if there is none. */
  public double bestRewoundLap(String road) {
    return rewoundLaps.getOrDefault(road, Double.POSITIVE_INFINITY);
  }

  /** Infinite if there is none. */
  public double bestLap(String road) {
    return laps.getOrDefault(road, Double.POSITIVE_INFINITY);
  }

  /** Best first. */
  public List<Records.Score> scores(RunRoad road) {
    return scores.stream().filter(score -> score.road() == road).toList();
  }

  Board withLap(String road, double seconds) {
    return new Board(merged(laps, road, seconds), rewoundLaps, scores);
  }

  Board withRewoundLap(String road, double seconds) {
    return new Board(laps, merged(rewoundLaps, road, seconds), scores);
  }

  private static Map<String, Double> merged(Map<String, Double> best, String road, double seconds) {
    Map<String, Double> changed = new TreeMap<>(best);
    changed.merge(road, seconds, Math::min);
    return Collections.unmodifiableMap(changed);
  }

  boolean hasRewound() {
    return !rewoundLaps.isEmpty() || scores.stream().anyMatch(Records.Score::rewound);
  }

  Board withScore(Records.Score score) {
    Stream<Records.Score> elsewhere = scores.stream().filter(old -> old.road() != score.road());
    Stream<Records.Score> best =
        Stream.concat(scores(score.road()).stream(), Stream.of(score))
            .distinct()
            .sorted(
                Comparator.comparing(Records.Score::rewound)
                    .thenComparing(Records.Score::points, Comparator.reverseOrder()))
            .limit(KEPT_SCORES);
    return new Board(laps, rewoundLaps, Stream.concat(elsewhere, best).toList());
  }
}
