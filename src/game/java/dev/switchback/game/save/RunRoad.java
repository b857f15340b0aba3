package dev.switchback.game.save;

import dev.switchback.road.io.Recipe;
import java.util.List;

/**
 * The endless roads that the menus offer. Each has its own scores, which are stored by its name.
 */
public enum RunRoad {
  TOUR,
  CLASSIC;

  /** In the order of the menu, the usual one first. */
  public static final List<RunRoad> ALL = List.of(values());

  public Recipe recipe(long seed) {
    return (this == TOUR ? Recipe.tour() : Recipe.endless()).withSeed(seed);
  }

  /** The one that an endless road's recipe is, or is a variation of. */
  public static RunRoad of(Recipe endless) {
    boolean followsLandscapes = endless.equals(endless.with("landscapes", true));
    return followsLandscapes ? TOUR : CLASSIC;
  }
}
