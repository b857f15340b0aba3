package dev.switchback.game.save;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How far the player has come in the cups, and what they have chosen in the garage. Immutable. As
 * with {@link Records}, each change may be applied twice with the same result.
 *
 * @param cups by each cup's key, in the order in which they were last raced
 * @param paints the name of the paint on each car, by the car's name
 * @param wonCars for each player, from 0, the won car that they drive in place of that in the
 *     settings. It is kept here because release 1.0.0 would treat such settings as damaged.
 */
public record Progress(
    Map<String, CupRecord> cups, Map<String, String> paints, Map<Integer, String> wonCars) {
  public static final Progress NONE = new Progress(Map.of(), Map.of(), Map.of());

  /** The races in every cup. */
  public static final int RACES = 4;

  /** The cars in every cup. The player is entrant 0. */
  public static final int ENTRANTS = 10;

  /**
   * What has been done in one cup.
   *
   * @param best the best place in which the whole cup has been finished; 0 if it never has
   * @param races those of the latest attempt, each as every entrant's place, from 1
   */
  public record CupRecord(int best, List<List<Integer>> races) {
    static final CupRecord NONE = new CupRecord(0, List.of());
  }

  public CupRecord cup(String key) {
    return cups.getOrDefault(key, CupRecord.NONE);
  }

  /** Replaces a cup's latest attempt. */
  public Progress withRaces(String key, List<List<Integer>> races) {
    return with(key, new CupRecord(cup(key).best, List.copyOf(races)));
  }

  /** Keeps a final place, unless there is a better. */
  public Progress withFinish(String key, int place) {
    CupRecord old = cup(key);
    return with(key, new CupRecord(old.best == 0 ? place : Math.min(old.best, place), old.races));
  }

  /** Takes back a final place that proved wrong, in favour of the best that there was before it. */
  public Progress withoutFinish(String key, int place, int bestBefore) {
    CupRecord old = cup(key);
    return old.best == place ? with(key, new CupRecord(bestBefore, old.races)) : this;
  }

  private Progress with(String key, CupRecord record) {
    return new Progress(
        changed(cups, key, record.equals(CupRecord.NONE) ? null : record), paints, wonCars);
  }

  public Progress withPaint(String car, String paint) {
    return new Progress(cups, changed(paints, car, paint), wonCars);
  }

  /** With null, the player goes back to the car in the settings. */
  public Progress withWonCar(int player, @Nullable String car) {
    return new Progress(cups, paints, changed(wonCars, player, car));
  }

  /** A copy with a key moved to the end, or for a null value left out. */
  private static <K, V> Map<K, V> changed(Map<K, V> map, K key, @Nullable V value) {
    Map<K, V> copy = new LinkedHashMap<>(map);
    copy.remove(key);
    if (value != null) {
      copy.put(key, value);
    }
    return Collections.unmodifiableMap(copy);
  }
}
