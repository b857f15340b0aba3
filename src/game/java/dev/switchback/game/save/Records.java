package dev.switchback.game.save;

import dev.switchback.support.TomlSection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the player has achieved and kept. Immutable. Each change may be applied twice with the same
 * result, which is what lets a {@link Store} merge it into another copy's file.
 *
 * @param laps the best lap in seconds, by the road's fingerprint
 * @param scores the best arcade runs, best first
 * @param favourites circuits, by the road's fingerprint
 */
public record Records(
    Map<String, Double> laps, List<Score> scores, Map<String, Favourite> favourites) {
  public static final Records NONE = new Records(Map.of(), List.of(), Map.of());

  private static final int KEPT_SCORES = 10;

  /** An arcade run. */
  public record Score(long points, long metres, long seed) {}

  /** A circuit as its recipe's text, with its theme and its time of day. */
  public record Favourite(String recipe, String theme, double hour) {}

  /** Infinite if there is none. */
  public double bestLap(String road) {
    return laps.getOrDefault(road, Double.POSITIVE_INFINITY);
  }

  public Records withLap(String road, double seconds) {
    Map<String, Double> changed = new TreeMap<>(laps);
    changed.merge(road, seconds, Math::min);
    return new Records(Collections.unmodifiableMap(changed), scores, favourites);
  }

  public Records withScore(Score score) {
    return new Records(
        laps,
        Stream.concat(scores.stream(), Stream.of(score))
            .distinct()
            .sorted(Comparator.comparingLong(Score::points).reversed())
            .limit(KEPT_SCORES)
            .toList(),
        favourites);
  }

  /** Keeps a favourite, or with null drops it. */
  public Records withFavourite(String road, @Nullable Favourite favourite) {
    Map<String, Favourite> changed = new LinkedHashMap<>(favourites);
    changed.compute(road, (key, old) -> favourite);
    return new Records(laps, scores, Collections.unmodifiableMap(changed));
  }

  /** {@code records.toml}. */
  static final class Codec implements Format<Records> {
    private static final int MOST_ENTRIES = 100_000;

    @Override
    public Records read(TomlSection top) {
      top.allow("version", "laps", "scores", "favourites");
      Map<String, Double> laps = new TreeMap<>();
      top.sections("laps", MOST_ENTRIES)
          .forEach(lap -> laps.merge(lap.text("road"), lap.number("seconds", 0, 1e9), Math::min));
      Map<String, Favourite> favourites = new LinkedHashMap<>();
      top.sections("favourites", MOST_ENTRIES)
          .forEach(
              kept ->
                  favourites.put(
                      kept.text("road"),
                      new Favourite(
                          kept.text("recipe"), kept.text("theme"), kept.number("hour", 0, 24))));
      List<Score> scores =
          top.sections("scores", MOST_ENTRIES).stream()
              .map(run -> new Score(run.whole("points"), run.whole("metres"), run.whole("seed")))
              .toList();
      return new Records(
          Collections.unmodifiableMap(laps), scores, Collections.unmodifiableMap(favourites));
    }

    @Override
    public String write(Records records) {
      StringBuilder toml = new StringBuilder();
      records.laps.forEach(
          (road, seconds) ->
              toml.append(
                  "\n[[laps]]\nroad = "
                      + TomlSection.literal(road)
                      + "\nseconds = "
                      + seconds
                      + "\n"));
      records.scores.forEach(
          score ->
              toml.append(
                  "\n[[scores]]\npoints = "
                      + score.points
                      + "\nmetres = "
                      + score.metres
                      + "\nseed = "
                      + score.seed
                      + "\n"));
      records.favourites.forEach(
          (road, kept) ->
              toml.append(
                  "\n[[favourites]]\nroad = "
                      + TomlSection.literal(road)
                      + "\ntheme = "
                      + TomlSection.literal(kept.theme)
                      + "\nhour = "
                      + kept.hour
                      + "\nrecipe = "
                      + TomlSection.literal(kept.recipe)
                      + "\n"));
      return toml.toString();
    }
  }
}
