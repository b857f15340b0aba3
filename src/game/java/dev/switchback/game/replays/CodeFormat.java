package dev.switchback.game.replays;

import static java.util.Objects.requireNonNull;

import dev.switchback.BadInputException;
import dev.switchback.game.endless.ArcadeMode;
import dev.switchback.game.mode.Code;
import dev.switchback.game.save.RunRoad;
import dev.switchback.road.io.Recipe;
import dev.switchback.support.Check;
import dev.switchback.support.Numbers;
import dev.switchback.support.TomlSection;
import dev.switchback.support.Words;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;

/**
 * A code's text: a version, a well-known recipe to start from, a seed, and then each key that
 * differs from that recipe. Codes hold indices into the lists here, so a list may only grow at its
 * end.
 */
public final class CodeFormat {
  private static final int VERSION = 1;

  private enum Start {
    IMPORTED,
    HULL,
    RADIAL,
    ARCADE_TOUR,
    ARCADE_CLASSIC,
    CRUISE_TOUR,
    CRUISE_CLASSIC,
    ARCADE_GRAND,
    CRUISE_GRAND,
    GRAND_TOUR;

    static final List<Start> ALL = List.of(values());

    Code with(long seed) {
      return switch (this) {
        case IMPORTED -> new Code.Imported(HexFormat.of().toHexDigits(seed, Code.Imported.DIGITS));
        case HULL -> new Code.Generated(Recipe.hull().withSeed(seed), null);
        case RADIAL -> new Code.Generated(Recipe.radial().withSeed(seed), null);
        case ARCADE_TOUR -> new Code.Run(true, ArcadeMode.recipe(RunRoad.TOUR, seed));
        case ARCADE_CLASSIC -> new Code.Run(true, ArcadeMode.recipe(RunRoad.CLASSIC, seed));
        case CRUISE_TOUR -> new Code.Run(false, RunRoad.TOUR.recipe(seed));
        case CRUISE_CLASSIC -> new Code.Run(false, RunRoad.CLASSIC.recipe(seed));
        case ARCADE_GRAND -> new Code.Run(true, ArcadeMode.recipe(RunRoad.GRAND, seed));
        case GRAND_TOUR -> new Code.Tour(seed);
        case CRUISE_GRAND -> new Code.Run(false, RunRoad.GRAND.recipe(seed));
      };
    }
  }

  /** The key for a circuit's time of day, which is not a key of its recipe. */
  private static final String HOUR = "hour";

  /**
   * The keys that are written as an index, the commonest first. Any other is written as index 0 and
   * then its name.
   */
  private static final List<String> KEYS =
      List.of(
          "",
          "length",
          "difficulty",
          "hills",
          "crossings",
          "theme",
          HOUR,
          "width",
          "direction",
          "reverse",
          "structures",
          "min_radius",
          "folds",
          "warp",
          "ramp",
          "sectors");

  /** The values that are written as an index. */
  private static final List<String> WORDS =
      List.of(
          "false",
          "true",
          "coast",
          "desert",
          "forest",
          "alpine",
          "farmland",
          "city",
          "clockwise",
          "anticlockwise",
          "random",
          "highland",
          "limestone",
          "tropics",
          "fjord");

  /** The form of a value whose number counts hundredths. */
  private static final int HUNDREDTHS = 0;

  /** The form of a value whose number counts hundreds. */
  private static final int HUNDREDS = 1;

  /** The form of a value whose number is an index into {@link #WORDS}. */
  private static final int WORD = 2;

  /** The form of a value whose text follows. */
  private static final int SPELLED = 3;

  /** A value is written as {@code number * FORMS + form}. */
  private static final int FORMS = 4;

  private CodeFormat() {}

  /** The shortest text for a code. A recipe's title is left out. */
  public static String write(Code code) {
    if (code instanceof Code.Imported imported) {
      return begin(Start.IMPORTED, HexFormat.fromHexDigitsToLong(imported.fingerprint()))
          .toString();
    }
    if (code instanceof Code.Tour tour) {
      return begin(Start.GRAND_TOUR, tour.seed()).toString();
    }
    Map<String, String> keys = keysOf(code);
    long seed = Long.parseLong(requireNonNull(keys.get("seed")));
    return Start.ALL.stream()
        .filter(start -> start != Start.IMPORTED && start != Start.GRAND_TOUR)
        .flatMap(start -> write(start, seed, keys).stream())
        .min(Comparator.comparingInt(String::length))
        .orElseThrow();
  }

  private static Symbols begin(Start start, long seed) {
    return new Symbols().add(VERSION).add(Start.ALL.indexOf(start)).add(seed);
  }

  /** The text that reaches {@code keys} from one start; empty if setting keys cannot do that. */
  private static Optional<String> write(Start start, long seed, Map<String, String> keys) {
    Map<String, String> usual = keysOf(start.with(seed));
    // A recipe that sets one of min_points and max_points omits the other, which is derived.
    boolean setsTooMuch =
        usual.keySet().stream().anyMatch(key -> !keys.containsKey(key) && !key.endsWith("_points"));
    if (setsTooMuch || !Objects.equals(usual.get("method"), keys.get("method"))) {
      return Optional.empty();
    }
    Symbols symbols = begin(start, seed);
    keys.forEach(
        (key, value) -> {
          if (!value.equals(usual.get(key))) {
            addKey(symbols, key);
            addValue(symbols, value);
          }
        });
    return Optional.of(symbols.toString());
  }

  /** Every key of a code's recipe as text. A run's {@code method} is replaced by its mode. */
  private static Map<String, String> keysOf(Code code) {
    Recipe recipe = code instanceof Code.Run run ? run.recipe() : ((Code.Generated) code).recipe();
    TomlSection toml = TomlSection.parse("recipe", recipe.toToml(Path.of("")));
    Map<String, String> keys = new TreeMap<>();
    toml.keys().forEach(key -> keys.put(key, toml.value(key).toString()));
    keys.remove("title");
    if (code instanceof Code.Run run) {
      keys.put("method", run.arcade() ? "arcade" : "cruise");
    } else if (code instanceof Code.Generated circuit && circuit.hour() != null) {
      keys.put(HOUR, Words.number(circuit.hour()));
    }
    return keys;
  }

  private static void addKey(Symbols symbols, String key) {
    symbols.add(Math.max(0, KEYS.indexOf(key)));
    if (!KEYS.contains(key)) {
      symbols.add(key);
    }
  }

  private static void addValue(Symbols symbols, String value) {
    if (WORDS.contains(value)) {
      symbols.add((long) FORMS * WORDS.indexOf(value) + WORD);
    } else if (value.matches("[1-9]\\d{0,9}00")) {
      symbols.add(FORMS * (Long.parseLong(value) / 100) + HUNDREDS);
    } else if (value.matches("(0|[1-9]\\d{0,9})(\\.\\d?[1-9])?")) {
      symbols.add(FORMS * new BigDecimal(value).movePointRight(2).longValueExact() + HUNDREDTHS);
    } else {
      symbols.add(SPELLED).add(value);
    }
  }

  /** Reads a code as it was typed or pasted. Anything wrong is a {@link BadInputException}. */
  public static Code read(String text) {
    Symbols symbols = Symbols.parse(text);
    if (symbols.number() != VERSION) {
      throw newer();
    }
    Code code = item(Start.ALL, symbols.number()).with(symbols.number());
    while (symbols.hasMore()) {
      String known = item(KEYS, symbols.number());
      String key = known.isEmpty() ? symbols.text() : known;
      String value = value(symbols);
      try {
        code = with(code, key, value);
      } catch (BadInputException e) {
        throw new BadInputException("That code cannot be used: " + e.getMessage(), e);
      }
    }
    return code;
  }

  private static String value(Symbols symbols) {
    long value = symbols.number();
    long count = Math.floorDiv(value, FORMS);
    return switch (Math.floorMod(value, FORMS)) {
      case HUNDREDTHS -> BigDecimal.valueOf(count, 2).stripTrailingZeros().toPlainString();
      case HUNDREDS -> count + "00";
      case WORD -> item(WORDS, count);
      default -> symbols.text();
    };
  }

  private static Code with(Code code, String key, String value) {
    if (code instanceof Code.Run run) {
      return new Code.Run(run.arcade(), run.recipe().with(key, value));
    }
    if (!(code instanceof Code.Generated circuit)) {
      throw new BadInputException(
          (code instanceof Code.Tour ? "the Grand Tour" : "a track from a file")
              + " takes no keys");
    }
    return key.equals(HOUR)
        ? new Code.Generated(circuit.recipe(), Check.range(HOUR, Numbers.parse(value), 0, 24))
        : new Code.Generated(circuit.recipe().with(key, value), circuit.hour());
  }

  private static <T> T item(List<T> list, long place) {
    if (place < 0 || place >= list.size()) {
      throw newer();
    }
    return list.get((int) place);
  }

  private static BadInputException newer() {
    return new BadInputException("That code is from a newer Switchback.");
  }
}
