package dev.switchback.game.play;

import dev.switchback.road.io.Recipe;
import dev.switchback.support.Hash;
import java.util.List;

/** Invents a name for a circuit that has none. */
final class CircuitNames {
  private static final List<String> PLACES =
      List.of(
          "Kestrel", "Amber", "Granite", "Willow", "Cinder", "Harrier", "Juniper", "Cobalt",
          "Thistle", "Falcon", "Marble", "Saffron", "Heron", "Copper", "Bramble", "Zephyr",
          "Lantern", "Otter", "Indigo", "Sorrel", "Meteor", "Raven", "Clover", "Ember");
  private static final List<String> KINDS =
      List.of(
          "Ring", "Park", "Loop", "Raceway", "Heights", "Circuit", "Vale", "Point", "Ridge",
          "Bends", "Reach", "Hollow");

  private CircuitNames() {}

  /** Places go in turn, so that no two circuits on a page of consecutive seeds share a name. */
  static String of(Recipe recipe) {
    int place = Math.floorMod(recipe.seed() + recipe.method().length(), PLACES.size());
    int kind = Hash.below(Hash.of(recipe.seed(), recipe.method().hashCode()), 3, KINDS.size());
    return PLACES.get(place) + " " + KINDS.get(kind);
  }
}
