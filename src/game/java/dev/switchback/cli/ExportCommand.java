package dev.switchback.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.switchback.BadInputException;
import dev.switchback.road.Road;
import dev.switchback.road.Track;
import dev.switchback.road.io.Recipe;
import dev.switchback.road.io.TrackFormat;
import dev.switchback.support.Check;
import dev.switchback.support.InputFile;
import dev.switchback.support.Words;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code switchback export}. */
@Command(
    name = "export",
    description = "Writes a road as a CSV centre line, an SVG map, an OBJ mesh or a TOML recipe.")
final class ExportCommand implements Task {
  private static final int MAX_ROADS = 1_000_000;
  private static final double DEFAULT_STRETCH_METRES = 5000;

  @Mixin RoadOptions road = new RoadOptions();

  @Option(
      names = "--out",
      required = true,
      paramLabel = "F.csv|svg|obj|toml",
      description = "The file to write; its ending picks the form.")
  String out = "";

  @Option(
      names = "--from",
      paramLabel = "METRES",
      description = "Where the stretch of an endless road starts; 0 by default.")
  @Nullable Double from;

  @Option(
      names = "--length",
      paramLabel = "METRES",
      description = "The length of that stretch; 5000 by default.")
  @Nullable Double length;

  @Option(
      names = "--count",
      paramLabel = "N",
      description = "Writes seeds S to S+N-1, as F-<seed>.csv.")
  @Nullable Integer count;

  @Override
  public void run(Console console) throws IOException {
    Path file = InputFile.path(out);
    String form = InputFile.extension(file);
    if (!List.of("csv", "svg", "obj", "toml").contains(form)) {
      throw new BadInputException(
          "--out is " + Words.quote(out) + "; its name must end in .csv, .svg, .obj or .toml");
    }
    int roads = count == null ? 1 : (int) Check.range("--count", count, 1, MAX_ROADS);
    Recipe first = road.recipe(console);
    if ((from != null || length != null)
        && (!first.method().equals("endless") || form.equals("toml"))) {
      throw new BadInputException(
          "--from and --length pick the stretch of an endless road for a CSV, SVG or OBJ; to size a circuit, use --set length=METRES");
    }
    if (first.seed() > Long.MAX_VALUE - (roads - 1)) {
      throw new BadInputException("--count runs past the greatest seed");
    }
    for (int i = 0; i < roads; i++) {
      Recipe recipe = count == null ? first : first.withSeed(first.seed() + i);
      Road built = RoadOptions.build(recipe, i == 0 ? console::note : note -> {}, console);
      console.write(
          count == null ? file : Console.tagged(file, Long.toString(recipe.seed())),
          stream -> {
            Writer text = new BufferedWriter(new OutputStreamWriter(stream, UTF_8));
            if (form.equals("toml")) {
              text.write(recipe.toToml(file.toAbsolutePath().resolveSibling("")));
            } else {
              String title = RoadOptions.nameOf(recipe, built);
              TrackFormat.valueOf(form.toUpperCase(Locale.ROOT)).write(finite(built), title, text);
            }
            text.flush();
          });
      console.progress("exporting", i + 1, roads);
    }
  }

  private Track finite(Road built) {
    return built instanceof Track track
        ? track
        : Track.stretch(
            built, from == null ? 0 : from, length == null ? DEFAULT_STRETCH_METRES : length);
  }
}
