package dev.switchback.game.save;

import dev.switchback.sim.rules.Rules;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What the player has achieved and kept. Immutable. Each change may be applied twice with the same
 * result, which is what lets a {@link Store} merge it into another copy's file. Laps and scores are
 * those of the current rules, unless others are asked for.
 *
 * @param boards laps and scores, by the number of their rules, which may be a later release's
 * @param favourites circuits, by the road's fingerprint
 */
public record Records(Map<Integer, Board> boards, Map<String, Favourite> favourites) {
  public static final Records NONE = new Records(Map.of(), Map.of());

  /** An arcade run. */
  public record Score(long points, long metres, RunRoad road, long seed, boolean rewound) {
    /** One that used no rewind. */
    public Score(long points, long metres, RunRoad road, long seed) {
      this(points, metres, road, seed, false);
    }
  }

  /** A circuit as its recipe's text, with its theme and its time of day. */
  public record Favourite(String recipe, String theme, double hour) {}

  public Board under(Rules rules) {
    return boards.getOrDefault(rules.number, Board.EMPTY);
  }

  /** Infinite if there is none. */
  public double bestLap(String road) {
    return under(Rules.CURRENT).bestLap(road);
  }

  /** The best arcade runs on a road, best first. */
  public List<Score> scores(RunRoad road) {
    return under(road.rules()).scores(road);
  }

  public Records withLap(String road, double seconds) {
    return with(Rules.CURRENT, under(Rules.CURRENT).withLap(road, seconds));
  }

  /** Keeps a lap that used a rewind, apart from those that did not. */
  public Records withRewoundLap(String road, double seconds) {
    return with(Rules.CURRENT, under(Rules.CURRENT).withRewoundLap(road, seconds));
  }

  public Records withScore(Score score) {
    Rules rules = score.road().rules();
    return with(rules, under(rules).withScore(score));
  }

  private Records with(Rules rules, Board board) {
    Map<Integer, Board> changed = new TreeMap<>(boards);
    changed.put(rules.number, board);
    return new Records(Collections.unmodifiableMap(changed), favourites);
  }

  /** Keeps a favourite, or with null drops it. */
  public Records withFavourite(String road, @Nullable Favourite favourite) {
    Map<String, Favourite> changed = new LinkedHashMap<>(favourites);
    changed.compute(road, (key, old) -> favourite);
    return new Records(boards, Collections.unmodifiableMap(changed));
  }
}
