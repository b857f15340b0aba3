package dev.switchback.game.play;

import dev.switchback.road.Road;
import dev.switchback.road.Track;
import dev.switchback.road.io.Recipe;
import org.jspecify.annotations.Nullable;

/** A road that has been built, with the recipe that made it and the look that it usually has. */
public interface Course {
  /** A circuit, unless the road is endless. */
  static Course of(Recipe recipe, Road road, @Nullable RecipeSource source) {
    return road instanceof Track
        ? Circuit.of(recipe, road, source)
        : new EndlessCourse(recipe, road, source);
  }

  /** Null unless it was read from a file. */
  @Nullable RecipeSource source();

  Recipe recipe();

  Road road();

  /** What to tell a friend who wants to drive it. */
  String caption();

  /** Fills in what the player has not asked for with whatever this course fixes. */
  Look complete(Look asked, Themes themes);

  /** The same kind of course from another seed. It may be slow to build. */
  Course reseeded(long seed);
}
