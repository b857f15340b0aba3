package dev.switchback.cli;

import dev.switchback.BadInputException;
import dev.switchback.game.play.Circuit;
import dev.switchback.game.play.Course;
import dev.switchback.game.play.FileStamp;
import dev.switchback.game.play.RecipeSource;
import dev.switchback.game.play.Seeds;
import dev.switchback.game.save.RunRoad;
import dev.switchback.road.Road;
import dev.switchback.road.built.Origin;
import dev.switchback.road.files.RoadFiles;
import dev.switchback.road.io.Recipe;
import dev.switchback.support.InputFile;
import dev.switchback.support.Words;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The ROAD argument, with the {@code --seed} and {@code --set} options that go with it. */
final class RoadOptions {
  @Parameters(
      arity = "0..1",
      paramLabel = "ROAD",
      description =
          "endless (the default), tour, grand, hull, radial, a TOML recipe, or a "
              + RoadFiles.FORMATS
              + " file.")
  String road = "endless";

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The seed. Without it, one is drawn and shown.")
  @Nullable String seed;

  @Option(
      names = "--set",
      paramLabel = "key=value",
      description = "Sets a recipe key; may be repeated.")
  List<String> settings = new ArrayList<>();

  Recipe recipe(Console console) {
    Recipe recipe = asGiven(road, seed, settings);
    // A road from a file is the same for every seed, so none is drawn for it.
    if (!recipe.hasSeed() && !Circuit.isFromFile(recipe)) {
      recipe = recipe.withSeed(Seeds.draw());
      console.note("seed " + recipe.seed());
    }
    return recipe;
  }

  /** Builds the road. If it is from a file, it keeps the way to read that again. */
  Course course(Consumer<String> notes, Console console) {
    FileStamp watched = generator(road).isPresent() ? null : FileStamp.now(file(road));
    Recipe first = recipe(console);
    UnaryOperator<Recipe> asked =
        edited -> {
          Recipe recipe = changed(edited, seed, settings);
          return recipe.hasSeed() || !first.hasSeed() ? recipe : recipe.withSeed(first.seed());
        };
    return Course.of(
        first,
        build(first, notes, console),
        watched == null ? null : new RecipeSource(watched, asked));
  }

  /** The recipe for just what was typed, with no seed drawn. */
  static Recipe asGiven(String road, @Nullable String seed, List<String> settings) {
    return changed(generator(road).orElseGet(() -> Recipe.load(file(road))), seed, settings);
  }

  private static Optional<Recipe> generator(String road) {
    return switch (road.toLowerCase(Locale.ROOT)) {
      case "endless" -> Optional.of(Recipe.endless());
      case "tour" -> Optional.of(Recipe.tour());
      case "grand" -> Optional.of(Recipe.grand());
      case "hull" -> Optional.of(Recipe.hull());
      case "radial" -> Optional.of(Recipe.radial());
      default -> Optional.empty();
    };
  }

  private static Recipe changed(Recipe start, @Nullable String seed, List<String> settings) {
    Recipe recipe = start;
    for (String setting : settings) {
      int equals = setting.indexOf('=');
      if (equals < 0) {
        throw new BadInputException("--set is " + Words.quote(setting) + "; it must be key=value");
      }
      recipe = recipe.with(setting.substring(0, equals), setting.substring(equals + 1));
    }
    return seed == null ? recipe : recipe.with("seed", seed);
  }

  /** Makes a recipe's road, and shows the progress of a long file. */
  static Road build(Recipe recipe, Consumer<String> notes, Console console) {
    long[] shown = {0};
    try {
      return recipe.build(
          notes,
          share -> {
            if ((long) (100 * share) > shown[0]) {
              shown[0] = (long) (100 * share);
              console.progress("reading", shown[0], 100);
            }
          });
    } finally {
      // A message must not land on the same line.
      if (shown[0] > 0 && shown[0] < 100) {
        console.progress("reading", 100, 100);
      }
    }
  }

  /** The title, or the name that the road's file gives it, or else its method and seed. */
  static String nameOf(Recipe recipe, Road road) {
    boolean preset = recipe.method().equals("endless") && RunRoad.of(recipe) != RunRoad.CLASSIC;
    String untitled =
        (preset ? Words.lower(RunRoad.of(recipe)) : recipe.method()) + " " + recipe.seed();
    return Origin.of(road)
        .map(Origin::name)
        .orElse(recipe.title().isEmpty() ? untitled : recipe.title());
  }

  private static Path file(String road) {
    Path file = InputFile.path(road);
    if (!Files.exists(file) && InputFile.extension(file).isEmpty()) {
      throw new BadInputException(
          "there is no road "
              + Words.quote(road)
              + "; give endless, tour, grand, hull, radial or a file");
    }
    return file;
  }
}
