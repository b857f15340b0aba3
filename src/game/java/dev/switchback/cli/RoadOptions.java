package dev.switchback.cli;

import dev.switchback.BadInputException;
import dev.switchback.game.play.Seeds;
import dev.switchback.road.io.Recipe;
import dev.switchback.support.InputFile;
import dev.switchback.support.Words;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** ROAD, with the seed and settings that go wherever it does. */
final class RoadOptions {
  @Parameters(
      arity = "0..1",
      paramLabel = "ROAD",
      description =
          "endless (the default), tour, hull, radial, or a TOML, CSV, GPX or GeoJSON file.")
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
    if (!recipe.hasSeed() && !recipe.method().equals("file")) {
      recipe = recipe.withSeed(Seeds.draw());
      console.note("seed " + recipe.seed());
    }
    return recipe;
  }

  /** The recipe for just what was typed, with no seed drawn. */
  static Recipe asGiven(String road, @Nullable String seed, List<String> settings) {
    Recipe recipe =
        switch (road.toLowerCase(Locale.ROOT)) {
          case "endless" -> Recipe.endless();
          case "tour" -> Recipe.tour();
          case "hull" -> Recipe.hull();
          case "radial" -> Recipe.radial();
          default -> Recipe.load(file(road));
        };
    for (String setting : settings) {
      int equals = setting.indexOf('=');
      if (equals < 0) {
        throw new BadInputException("--set is " + Words.quote(setting) + "; it must be key=value");
      }
      recipe = recipe.with(setting.substring(0, equals), setting.substring(equals + 1));
    }
    return seed == null ? recipe : recipe.with("seed", seed);
  }

  private static Path file(String road) {
    Path file = InputFile.path(road);
    if (!Files.exists(file) && InputFile.extension(file).isEmpty()) {
      throw new BadInputException(
          "there is no road " + Words.quote(road) + "; give endless, tour, hull, radial or a file");
    }
    return file;
  }
}
