package dev.switchback.road.io;

import dev.switchback.BadInputException;
import dev.switchback.support.InputFile;
import dev.switchback.support.TextDecoder;
import dev.switchback.support.TomlSection;
import dev.switchback.support.Words;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Recipes as TOML: our own form, and the Carvatar project's. */
final class RecipeFile {
  private static final int VERSION = 1;
  private static final String CARVATAR = "tracksettings";

  /** Carvatar's keys that describe its own game's units, walls and colours. */
  private static final Set<String> IGNORED_KEYS =
      Set.of(
          "track_width",
          "physics_wall_size_inner",
          "physics_wall_size_outer",
          "color_sectors",
          "color_wall");

  /** What {@code method} may name: a method, or a preset of one. */
  private enum Preset {
    ENDLESS,
    TOUR,
    GRAND,
    HULL,
    RADIAL,
    PIECES,
    FILE;

    Values startingValues() {
      return switch (this) {
        case TOUR -> Values.TOUR;
        case GRAND -> Values.GRAND;
        default -> new Values(Method.valueOf(name()), Map.of());
      };
    }
  }

  private RecipeFile() {}

  /** Loads a recipe. If its encoding had to be guessed, a note says so, and so does any error. */
  static Recipe load(Path file) {
    List<String> guesses = new ArrayList<>();
    String text = TextDecoder.decode(InputFile.bytes(file, 1), guesses::add);
    try {
      return read(file.toString(), text, file.toAbsolutePath().resolveSibling(""))
          .withNotes(guesses.stream().map(guess -> file + ": " + guess).toList());
    } catch (BadInputException e) {
      throw guesses.isEmpty()
          ? e
          : new BadInputException(
              e.getMessage()
                  + "; the file is not UTF-8, which may be the cause, so save it as that",
              e);
    }
  }

  /**
   * Reads a recipe; {@code folder} is where the files that it names are, or null if it may name
   * none.
   */
  static Recipe read(String name, String text, @Nullable Path folder) {
    TomlSection top = TomlSection.parse(name, text);
    if (top.has("version") && top.whole("version") != VERSION) {
      throw top.error(
          "version", "is " + top.whole("version") + "; this release reads version " + VERSION);
    }
    if (top.has(CARVATAR)) {
      return readCarvatar(name, top);
    }
    if (!top.has("method") && !top.has("file") && !top.has("pieces")) {
      throw top.error(
          "method",
          "is missing; it must be endless, tour, grand, hull, radial, pieces or file"
              + (top.keys().isEmpty()
                  ? ""
                  : " (the nearest key here is "
                      + Words.quote(Words.nearest("method", top.keys()))
                      + ")"));
    }
    Values start =
        top.choice("method", top.has("pieces") ? Preset.PIECES : Preset.FILE).startingValues();
    if (start.method() == Method.PIECES) {
      // Pieces are given the whole table, so that an error in one can name its line.
      return new Recipe(
          readKeys(top, start, Set.of("version", "method", "pieces")).with("pieces", top),
          List.of());
    }
    Values values = readKeys(top, start, Set.of("version", "method"));
    if (values.method() == Method.FILE) {
      if (folder == null || !values.has("file")) {
        throw top.error(
            "file",
            folder == null ? "cannot be used in a recipe that is not a file itself" : "is missing");
      }
      values = values.with("file", folder.resolve(RealRoads.fileOf(values)).normalize().toString());
    }
    return new Recipe(values, List.of());
  }

  private static Recipe readCarvatar(String name, TomlSection top) {
    TomlSection settings = top.section(CARVATAR);
    Set<String> passedOver = new HashSet<>(IGNORED_KEYS);
    passedOver.addAll(List.of("version", CARVATAR));
    Values values =
        readKeys(
            settings,
            readKeys(top, new Values(Method.RADIAL, Map.of("warp", 0.0)), passedOver),
            IGNORED_KEYS);
    List<String> ignored =
        Stream.concat(settings.keys().stream(), top.keys().stream())
            .filter(IGNORED_KEYS::contains)
            .toList();
    return new Recipe(
        values,
        ignored.isEmpty()
            ? List.of()
            : List.of(
                name
                    + ": these keys have no effect: "
                    + String.join(", ", ignored)
                    + ". The layout is scaled to the keys length and width, in metres."));
  }

  private static Values readKeys(TomlSection section, Values start, Set<String> passedOver) {
    Values values = start;
    for (String key : section.keys()) {
      try {
        values = passedOver.contains(key) ? values : values.with(key, section.value(key));
      } catch (BadInputException e) {
        throw new BadInputException(section.place(key) + ": " + e.getMessage(), e);
      }
    }
    return values;
  }

  /** Writes every key, defaults too, so that the file shows what can be changed. */
  static String write(Values values, Path folder) {
    StringBuilder toml =
        new StringBuilder(
            "version = "
                + VERSION
                + "\nmethod = "
                + TomlSection.literal(Words.lower(values.method()))
                + "\n");
    Map<String, Object> given = new HashMap<>(values.given());
    given.put("seed", values.seed());
    if (values.has("file")) {
      given.put("file", relative(RealRoads.fileOf(values), folder));
    }
    // If only one of these is given the other adapts to it, so writing its default could clash.
    boolean pointsGiven = values.has("min_points") || values.has("max_points");
    for (Key key : Key.of(values.method())) {
      Object value =
          given.containsKey(key.name()) || (pointsGiven && key.name().endsWith("_points"))
              ? given.get(key.name())
              : key.defaultValue();
      if (value != null) {
        toml.append(key.name()).append(" = ").append(Key.toToml(value)).append('\n');
      }
    }
    return toml.toString();
  }

  private static String relative(Path file, Path folder) {
    Path from = folder.toAbsolutePath().normalize();
    Path to = file.toAbsolutePath().normalize();
    return (Objects.equals(from.getRoot(), to.getRoot()) ? from.relativize(to) : to)
        .toString()
        .replace(File.separatorChar, '/');
  }
}
