package dev.switchback.game.save;

import dev.switchback.road.io.Recipe;
import dev.switchback.sim.rules.Rules;
import java.util.List;

/**
 * The endless roads that the menus offer. Each has its own scores, which are stored by its name.
 */
public enum RunRoad {
  GRAND,
  TOUR,
  CLASSIC;

  /** In the order of the menu, the usual one first. */
  public static final List<RunRoad> ALL = List.of(values());

  public Recipe recipe(long seed) {
    Recipe preset =
        switch (this) {
          case GRAND -> Recipe.grand();
          case TOUR -> Recipe.tour();
          case CLASSIC -> Recipe.endless();
        };
    return preset.withSeed(seed);
  }

  /** The rules under which its scores compete. */
  public Rules rules() {
    return this == GRAND ? Rules.THREE : Rules.CURRENT;
  }

  /** The one that an endless road's recipe is, or is a variation of. */
  public static RunRoad of(Recipe endless) {
    if (endless.equals(endless.with("grand", true))) {
      return GRAND;
    }
    boolean followsLandscapes = endless.equals(endless.with("landscapes", true));
    return followsLandscapes ? TOUR : CLASSIC;
  }
}
