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
 * @param scores the best arcade runs on each road
 */
public record Board(Map<String, Double> laps, List<Records.Score> scores) {
  static final Board EMPTY = new Board(Map.of(), List.of());

  private static final int KEPT_SCORES = 10;

  /** Infinite if there is none. */
  public double bestLap(String road) {
    return laps.getOrDefault(road, Double.POSITIVE_INFINITY);
  }

  /** Best first. */
  public List<Records.Score> scores(RunRoad road) {
    return scores.stream().filter(score -> score.road() == road).toList();
  }

  Board withLap(String road, double seconds) {
    Map<String, Double> changed = new TreeMap<>(laps);
    changed.merge(road, seconds, Math::min);
    return new Board(Collections.unmodifiableMap(changed), scores);
  }

  Board withScore(Records.Score score) {
    Stream<Records.Score> elsewhere = scores.stream().filter(old -> old.road() != score.road());
    Stream<Records.Score> best =
        Stream.concat(scores(score.road()).stream(), Stream.of(score))
            .distinct()
            .sorted(Comparator.comparingLong(Records.Score::points).reversed())
            .limit(KEPT_SCORES);
    return new Board(laps, Stream.concat(elsewhere, best).toList());
  }
}
