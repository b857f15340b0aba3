package dev.switchback.game.replays;

import dev.switchback.BadInputException;
import dev.switchback.game.play.Course;
import dev.switchback.road.built.Fingerprint;
import dev.switchback.road.io.Recipe;

/** The recipe inside a ghost or a replay. */
public final class EmbeddedRecipe {
  private EmbeddedRecipe() {}

  /** Builds its road, which must have the fingerprint that the file gives. This may be slow. */
  public static Course build(String file, String text, String fingerprint) {
    Course course;
    try {
      Recipe recipe = Recipe.parse(text);
      course = Course.of(recipe, recipe.build(), null);
    } catch (BadInputException e) {
      throw new BadInputException(file + ": " + e.getMessage(), e);
    }
    if (!Fingerprint.of(course.road()).equals(fingerprint)) {
      throw new BadInputException(file + ": its recipe is not of the road that it was driven on");
    }
    return course;
  }
}
