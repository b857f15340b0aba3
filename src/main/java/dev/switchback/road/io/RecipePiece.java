package dev.switchback.road.io;

import dev.switchback.road.Paving;
import dev.switchback.road.Structure;
import dev.switchback.road.built.LandShape;
import dev.switchback.road.built.PavingKeys;
import dev.switchback.road.shape.Fitting;
import dev.switchback.support.TomlSection;
import dev.switchback.support.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One straight or corner of a recipe, with the settings that it inherits from the pieces before it.
 *
 * @param turn radians to the right
 * @param width metres, or 0 for the recipe's
 * @param lanes 0 leaves them to the width
 * @param toml the keys that it was given, as an inline table
 */
record RecipePiece(
    double length,
    double turn,
    double rise,
    double width,
    int lanes,
    Structure structure,
    @Nullable Paving paving,
    @Nullable String leftLand,
    @Nullable String rightLand,
    String toml) {
  private static final int MAX_PIECES = 2000;

  private static final RecipePiece START =
      new RecipePiece(0, 0, 0, 0, 0, Structure.NONE, null, null, null, "");
  private static final String THEME = "theme";
  private static final List<String> LANDS =
      Stream.concat(Stream.of(LandShape.values()).map(Words::lower), Stream.of(THEME)).toList();

  /** Reads a table's {@code pieces}. */
  static List<RecipePiece> readAll(TomlSection top) {
    List<RecipePiece> pieces = new ArrayList<>();
    RecipePiece last = START;
    for (TomlSection table : top.sections("pieces", MAX_PIECES)) {
      last = last.next(table);
      pieces.add(last);
    }
    if (pieces.isEmpty()) {
      throw top.error("pieces", "is missing or empty; it lists the straights and corners");
    }
    return List.copyOf(pieces);
  }

  private RecipePiece next(TomlSection table) {
    table.allow(
        "straight",
        "left",
        "right",
        "radius",
        "rise",
        "width",
        "lanes",
        "structure",
        "surface",
        "lines",
        "edges",
        "land");
    List<String> kinds = Stream.of("straight", "left", "right").filter(table::has).toList();
    if (kinds.size() != 1) {
      throw table.error("straight", "or left or right must be given, and only one of them");
    }
    String kind = kinds.get(0);
    boolean straight = kind.equals("straight");
    if (straight && table.has("radius")) {
      throw table.error("radius", "is for a corner; a straight has none");
    }
    double angle = straight ? 0 : Math.toRadians(table.number(kind, 0.1, 720));
    double metres =
        straight
            ? table.number(kind, 1, Fitting.LONGEST)
            : angle * table.number("radius", 8, 10_000);
    return new RecipePiece(
        metres,
        kind.equals("left") ? -angle : angle,
        table.number("rise", -Math.floor(metres / 3), Math.floor(metres / 3), 0),
        table.number("width", 2, 40, width),
        table.has("lanes") ? (int) table.bounded("lanes", table.whole("lanes"), 1, 16) : lanes,
        table.choice("structure", Structure.NONE),
        PavingKeys.read(table, paving),
        table.has("land") ? land(table, true) : leftLand,
        table.has("land") ? land(table, false) : rightLand,
        table.keys().stream()
            .map(key -> key + " = " + written(table.value(key)))
            .collect(Collectors.joining(", ", "{ ", " }")));
  }

  private static @Nullable String land(TomlSection table, boolean onLeft) {
    List<?> names = table.list("land");
    if (names.isEmpty() || names.size() > 2) {
      throw table.error("land", "must be one shape, or [left, right]");
    }
    String name = TomlSection.normalisedKey(names.get(onLeft ? 0 : names.size() - 1).toString());
    if (!LANDS.contains(name)) {
      throw table.error(
          "land", "has " + Words.quote(name) + "; it must be one of " + String.join(", ", LANDS));
    }
    return name.equals(THEME) ? null : name;
  }

  private static String written(Object value) {
    return value instanceof List<?> list
        ? list.stream().map(RecipePiece::written).collect(Collectors.joining(", ", "[", "]"))
        : value instanceof String text ? TomlSection.literal(text) : value.toString();
  }
}
