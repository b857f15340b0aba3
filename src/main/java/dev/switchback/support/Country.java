package dev.switchback.support;

import java.util.Arrays;
import java.util.List;

/**
 * The kinds of landscape, in the order in which an endless road meets them. The generator shapes
 * the road by this order and the game dresses it by the same, so that the two agree.
 */
public enum Country {
  COAST,
  DESERT,
  FOREST,
  ALPINE,
  FARMLAND,
  CITY;

  /** Metres of road in each landscape. */
  public static final double TURN = 3600;

  private static final List<Country> ALL = List.of(values());

  /** The landscape of a seed's road from {@code turn * TURN} metres on. */
  public static Country at(long seed, long turn) {
    int count = ALL.size();
    return ALL.get((Math.floorMod(seed - 1, count) + Math.floorMod(turn, count)) % count);
  }

  /** The landscape to which the right branch leads, where the left leads to this one. */
  public Country opposite() {
    return ALL.get((ALL.indexOf(this) + ALL.size() / 2) % ALL.size());
  }

  /** Whether its road has more and tighter bends than that of its opposite. */
  public boolean isHarder() {
    return this == FOREST || this == ALPINE || this == FARMLAND;
  }

  /** The names of the built-in themes that show them. */
  public static List<String> themes() {
    return Arrays.stream(values()).map(Words::lower).toList();
  }
}
