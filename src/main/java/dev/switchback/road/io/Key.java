package dev.switchback.road.io;

import dev.switchback.BadInputException;
import dev.switchback.road.read.FormatReader;
import dev.switchback.road.shape.Fitting;
import dev.switchback.support.InputFile;
import dev.switchback.support.LandscapeKind;
import dev.switchback.support.Numbers;
import dev.switchback.support.TomlSection;
import dev.switchback.support.Words;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Every recipe key: its kind, its range, its default and the methods that take it. docs/roads.md
 * explains each.
 */
record Key(
    String name,
    Kind kind,
    double low,
    double high,
    @Nullable Object defaultValue,
    Set<Method> methods) {
  /** The kinds of value. Numbers are held as doubles, and lists as lists of them. */
  enum Kind {
    SEED,
    NUMBER,
    WHOLE,
    FLAG,
    TEXT,
    DIRECTION,
    ROUTE,
    THEME,
    PAIR,
    TRIPLE,
    PIECES
  }

  private static final Set<Method> ANY = Set.of(Method.values());
  private static final Set<Method> GENERATED = Set.of(Method.ENDLESS, Method.HULL, Method.RADIAL);
  private static final Set<Method> CIRCUITS = Set.of(Method.HULL, Method.RADIAL);
  private static final Set<Method> ENDLESS = Set.of(Method.ENDLESS);
  private static final Set<Method> HULL = Set.of(Method.HULL);
  private static final Set<Method> RADIAL = Set.of(Method.RADIAL);
  private static final Set<Method> PIECES = Set.of(Method.PIECES);
  private static final Set<Method> FILE = Set.of(Method.FILE);
  private static final int MAX_TEXT_CHARS = 1000;

  static final List<Key> ALL =
      List.of(
          new Key("title", Kind.TEXT, null, ANY),
          new Key("seed", Kind.SEED, null, ANY),
          new Key("length", Kind.NUMBER, 1000, 100_000, 4500.0, CIRCUITS),
          new Key("length", Kind.NUMBER, 2 * Fitting.SHORTEST, Fitting.LONGEST, null, FILE),
          new Key("width", Kind.NUMBER, 6, 40, 12.0, GENERATED),
          new Key("width", Kind.NUMBER, 6, 40, null, FILE),
          new Key("min_radius", Kind.NUMBER, 8, 500, 15.0, CIRCUITS),
          new Key("difficulty", Kind.NUMBER, 0, 1, 0.5, GENERATED),
          new Key("hills", Kind.NUMBER, 0, 1, 0.6, GENERATED),
          new Key("structures", Kind.FLAG, true, GENERATED),
          new Key("ramp", Kind.NUMBER, 0, 1e7, 0.0, ENDLESS),
          new Key("landscapes", Kind.FLAG, null, ENDLESS),
          new Key("passes", Kind.FLAG, null, ENDLESS),
          new Key("forks", Kind.FLAG, null, ENDLESS),
          new Key("route", Kind.ROUTE, null, ENDLESS),
          new Key("two_way", Kind.FLAG, null, ENDLESS),
          new Key("grand", Kind.FLAG, null, ENDLESS),
          new Key("traffic_seed", Kind.SEED, null, ENDLESS),
          new Key("direction", Kind.DIRECTION, "random", CIRCUITS),
          new Key("crossings", Kind.WHOLE, 0, 1, 0.0, CIRCUITS),
          new Key("reverse", Kind.FLAG, false, Set.of(Method.HULL, Method.RADIAL, Method.FILE)),
          new Key(
              "theme",
              Kind.THEME,
              null,
              Set.of(Method.HULL, Method.RADIAL, Method.PIECES, Method.FILE)),
          new Key("sectors", Kind.WHOLE, 1, 1000, 3.0, Set.of(Method.HULL, Method.FILE)),
          new Key("min_points", Kind.WHOLE, 5, 200, 10.0, HULL),
          new Key("max_points", Kind.WHOLE, 5, 200, 20.0, HULL),
          new Key("separation", Kind.NUMBER, 5, 60, 15.0, HULL),
          new Key("displacement", Kind.NUMBER, 0, 100, 20.0, HULL),
          new Key("max_turn", Kind.NUMBER, 60, 170, 100.0, HULL),
          new Key("folds", Kind.WHOLE, 0, 8, 3.0, HULL),
          new Key("convex", Kind.FLAG, false, HULL),
          new Key("track_size", Kind.WHOLE, 12, 2000, 360.0, RADIAL),
          new Key("down_step", Kind.WHOLE, 1, 600, 20.0, RADIAL),
          new Key("sector_step", Kind.WHOLE, 1, 2000, 120.0, RADIAL),
          new Key("radius_curvature", Kind.PAIR, -100_000, 100_000, List.of(-55.0, 55.0), RADIAL),
          new Key("radius_offset_curvature", Kind.NUMBER, 1, 100_000, 300.0, RADIAL),
          new Key(
              "hard_curvature_probability",
              Kind.TRIPLE,
              -1000,
              1000,
              List.of(0.0, 3.0, 2.0),
              RADIAL),
          new Key("hard_curvature_value", Kind.NUMBER, -100_000, 100_000, 85.0, RADIAL),
          new Key("smooth_iterations", Kind.WHOLE, 0, 2000, 20.0, RADIAL),
          new Key("warp", Kind.NUMBER, 0, 1, 0.6, RADIAL),
          new Key("file", Kind.TEXT, null, FILE),
          new Key("line", Kind.WHOLE, 1, FormatReader.MAX_LINES, null, FILE),
          new Key("layout", Kind.TEXT, null, FILE),
          new Key("lifelike", Kind.FLAG, null, FILE),
          new Key("closed", Kind.FLAG, null, FILE),
          new Key("width", Kind.NUMBER, 2, 40, 12.0, PIECES),
          new Key("closed", Kind.FLAG, true, PIECES),
          new Key("pieces", Kind.PIECES, null, PIECES));

  /** A key whose value has no range. */
  private Key(String name, Kind kind, @Nullable Object defaultValue, Set<Method> methods) {
    this(name, kind, 0, 0, defaultValue, methods);
  }

  static List<Key> of(Method method) {
    return ALL.stream().filter(key -> key.methods.contains(method)).toList();
  }

  static Key named(String name, Method method) {
    List<Key> keys = of(method);
    return keys.stream()
        .filter(key -> key.name.equals(name))
        .findFirst()
        .orElseThrow(
            () -> {
              String nearest = Words.nearest(name, keys.stream().map(Key::name).toList());
              return new BadInputException(
                  Words.quote(name)
                      + " is not a key of "
                      + Words.lower(method)
                      + " roads; the nearest is "
                      + nearest
                      + " ("
                      + named(nearest, method).expectation()
                      + ")");
            });
  }

  /** Checks a value from TOML, or text from a command line, and returns it in its standard form. */
  Object accept(Object given) {
    String text =
        (given instanceof double[] numbers ? Arrays.toString(numbers) : given.toString())
            .strip()
            .toLowerCase(Locale.ROOT);
    Object value =
        switch (kind) {
          case SEED -> seed(text);
          case NUMBER, WHOLE -> number(text);
          case FLAG -> (text.equals("true") || text.equals("false")) ? Boolean.valueOf(text) : null;
          case TEXT -> given instanceof String && text.length() <= MAX_TEXT_CHARS ? given : null;
          case DIRECTION ->
              Set.of("random", "clockwise", "anticlockwise").contains(text)
                  ? text
                  : text.equals("counterclockwise") ? "anticlockwise" : null;
          case ROUTE ->
              text.length() <= MAX_TEXT_CHARS && text.matches("[lr]*")
                  ? text.toUpperCase(Locale.ROOT)
                  : null;
          case THEME -> LandscapeKind.themes().contains(text) ? text : null;
          case PAIR, TRIPLE -> numbers(text);
          case PIECES -> pieces(given);
        };
    if (value == null) {
      String shown = text.matches("[-+.0-9e]{1,30}") ? text : Words.quote(given.toString());
      throw new BadInputException(name + " is " + shown + "; it must be " + expectation());
    }
    return value;
  }

  /** Pieces come as a recipe file's own table, or as the text of an array. */
  private static @Nullable List<RecipePiece> pieces(Object given) {
    if (given instanceof String text && text.length() <= InputFile.MEGABYTE) {
      return RecipePiece.readAll(TomlSection.parse("pieces", "pieces = " + text).allow("pieces"));
    }
    return given instanceof TomlSection top ? RecipePiece.readAll(top) : null;
  }

  private static @Nullable Long seed(String text) {
    try {
      return Long.valueOf(text);
    } catch (NumberFormatException e) {
      return null;
    }
  }

  private @Nullable Double number(String text) {
    double value = Numbers.parse(text);
    boolean mustBeWhole = kind == Kind.WHOLE || kind == Kind.TRIPLE;
    boolean fits = value >= low && value <= high && (value == Math.rint(value) || !mustBeWhole);
    return fits ? Double.valueOf(value) : null;
  }

  private @Nullable List<Double> numbers(String text) {
    String[] items = text.replaceAll("^\\[|]$", "").split(",", -1);
    List<Double> numbers = Arrays.stream(items).map(this::number).filter(Objects::nonNull).toList();
    boolean complete =
        numbers.size() == items.length && items.length == (kind == Kind.PAIR ? 2 : 3);
    return complete && numbers.get(0) <= numbers.get(1) - (kind == Kind.PAIR ? 0 : 1)
        ? numbers
        : null;
  }

  private String expectation() {
    return switch (kind) {
      case SEED -> "a whole number of up to 18 digits";
      case NUMBER -> Words.range(low, high);
      case WHOLE -> "a whole number " + Words.range(low, high);
      case FLAG -> "true or false";
      case TEXT -> "text of up to " + MAX_TEXT_CHARS + " characters";
      case DIRECTION -> "random, clockwise or anticlockwise";
      case ROUTE -> "up to " + MAX_TEXT_CHARS + " of the letters L and R, one for each fork";
      case THEME -> "one of " + String.join(", ", LandscapeKind.themes());
      case PIECES -> "a list such as [{straight = 200}, {right = 90, radius = 60}]";
      case PAIR -> "[low, high], each " + Words.range(low, high);
      case TRIPLE ->
          "[from, to, threshold]: whole numbers "
              + Words.range(low, high)
              + ", with from less than to";
    };
  }

  /** A value in its standard form, as TOML. */
  static String toToml(Object value) {
    if (value instanceof List<?> list && list.get(0) instanceof RecipePiece) {
      return list.stream()
          .map(piece -> "  " + ((RecipePiece) piece).toml() + ",\n")
          .collect(Collectors.joining("", "[\n", "]"));
    }
    if (value instanceof List<?> list) {
      return list.stream().map(Key::toToml).collect(Collectors.joining(", ", "[", "]"));
    }
    return value instanceof String text
        ? TomlSection.literal(text)
        : value instanceof Double number ? Words.number(number) : value.toString();
  }
}
