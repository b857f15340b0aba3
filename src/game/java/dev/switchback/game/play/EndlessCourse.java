package dev.switchback.game.play;

import dev.switchback.game.save.RunRoad;
import dev.switchback.game.ui.NumberText;
import dev.switchback.road.Road;
import dev.switchback.road.io.Recipe;
import org.jspecify.annotations.Nullable;

/** A road with no end, on which landscapes, hours and weather come and go. */
public record EndlessCourse(Recipe recipe, Road road, @Nullable RecipeSource source)
    implements Course {
  public static EndlessCourse of(Recipe recipe) {
    return new EndlessCourse(recipe, recipe.build(), null);
  }

  @Override
  public String caption() {
    return NumberText.title(RunRoad.of(recipe).name()) + ", seed " + recipe.seed();
  }

  @Override
  public Look complete(Look asked, Themes themes) {
    return asked;
  }

  @Override
  public EndlessCourse reseeded(long seed) {
    return of(recipe.withSeed(seed).with("title", ""));
  }
}
