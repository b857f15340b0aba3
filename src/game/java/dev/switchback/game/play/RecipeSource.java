package dev.switchback.game.play;

import dev.switchback.road.io.Recipe;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/**
 * The file that a course was read from.
 *
 * @param asked what the player asked for over and above the file, such as a seed
 */
public record RecipeSource(FileStamp file, UnaryOperator<Recipe> asked) {
  /** Reads the file as it is now, and builds its road. This may be slow. */
  public static Course load(Path file, UnaryOperator<Recipe> asked, Consumer<String> notes) {
    RecipeSource source = new RecipeSource(FileStamp.now(file), asked);
    Recipe recipe = asked.apply(Recipe.load(file));
    return Course.of(recipe, recipe.build(notes), source);
  }
}
