package dev.switchback.support;

import java.util.Arrays;
import java.util.List;

/** The kinds of landscape. Each has a built-in theme of its name. */
public enum LandscapeKind {
  COAST,
  DESERT,
  FOREST,
  ALPINE,
  FARMLAND,
  CITY,
  HIGHLAND,
  LIMESTONE,
  TROPICS,
  FJORD;

  /** Metres of road in each landscape. */
  public static final double LEG_METRES = 3600;

  /**
   * The order in which an endless road meets them. The generator shapes the road by it and the game
   * dresses the road by it, so a new landscape must not join it.
   */
  public static final List<LandscapeKind> TOUR =
      List.of(COAST, DESERT, FOREST, ALPINE, FARMLAND, CITY);

  /**
   * The landscape at an index along a seed's road. Each is {@link #LEG_METRES} metres long, and the
   * first has index 0.
   */
  public static LandscapeKind at(long seed, long index) {
    return at(TOUR, seed, index);
  }

  /** The same, for any order of landscapes. */
  public static LandscapeKind at(List<LandscapeKind> order, long seed, long index) {
    int count = order.size();
    return order.get((Math.floorMod(seed - 1, count) + Math.floorMod(index, count)) % count);
  }

  /** The landscape to which the right branch leads, where the left leads to this one. */
  public LandscapeKind opposite() {
    return TOUR.get((TOUR.indexOf(this) + TOUR.size() / 2) % TOUR.size());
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
