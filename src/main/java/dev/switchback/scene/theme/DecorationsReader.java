package dev.switchback.scene.theme;

import static dev.switchback.support.Maths.clamp;
import static java.util.Objects.requireNonNull;

import dev.switchback.course.biome.Biome;
import dev.switchback.course.biome.Biome.Sides;
import dev.switchback.course.biome.Landform;
import dev.switchback.course.biome.Range;
import dev.switchback.scene.Sprite;
import dev.switchback.scene.theme.Animation.Cable;
import dev.switchback.scene.theme.Animation.Part;
import dev.switchback.scene.theme.Animation.Periods;
import dev.switchback.scene.theme.Animation.Point;
import dev.switchback.scene.theme.Animation.Window;
import dev.switchback.scene.theme.ThemeData.Mirror;
import dev.switchback.scene.theme.ThemeData.PropLook;
import dev.switchback.support.Maths;
import dev.switchback.support.TomlSection;
import dev.switchback.support.Words;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Reads a theme's landmarks, moving parts, cables and aurora. */
final class DecorationsReader {
  private static final int MAX_LANDMARKS = 16;
  private static final int MAX_PARTS = 12;
  private static final int MAX_COPIES = 16;
  private static final int MAX_ANCHORS = 4;

  private static final double MIN_PERIOD_SECONDS = 0.1;

  private static final double MAX_PERIOD_SECONDS = 3600;

  /** A point may lie this many widths or heights beyond its sprite. */
  private static final double FURTHEST_POINT = 10;

  /**
   * A part's longer side gets at least this share of its sprite's pixels, since a low part may
   * still be wide.
   */
  private static final double MIN_DETAIL = 0.6;

  private static final Point MIDDLE = new Point(0.5, 0.5);
  private static final int STEEL = 0xff2c3350;

  /** The tops of the legs in a bridge's tower. */
  private static final List<Point> TOWER_TOPS =
      List.of(new Point(0.035, 0.03), new Point(0.965, 0.03));

  private static final int TOWER_RED = 0xffd8342e;

  /** The share of its span by which a bridge's cable sags. */
  private static final double BRIDGE_SAG = 0.27;

  private static final double BRIDGE_CABLE_THICKNESS_METRES = 0.36;

  private final ThemePictures pictures;

  private final Map<Sprite, Animation> animations = new LinkedHashMap<>();

  DecorationsReader(ThemePictures pictures) {
    this.pictures = pictures;
  }

  Decorations read(TomlSection top, Map<String, PropLook> props, FurnitureSet kit, Biome biome) {
    if (top.has("sprites")) {
      TomlSection sprites = top.section("sprites");
      sprites
          .keys()
          .forEach(
              name -> animate(sprites.section(name), requireNonNull(props.get(name)).sprite()));
    }
    addBridgeCables(top, kit);
    List<Landmark> landmarks =
        top.sections("landmarks", MAX_LANDMARKS).stream()
            .map(table -> landmark(table, biome))
            .toList();

    return new Decorations(
        landmarks,
        Collections.unmodifiableMap(animations),
        top.has("sky") ? aurora(top.section("sky")) : null);
  }

  private @Nullable Sprite aurora(TomlSection sky) {
    return sky.has("aurora") && !Boolean.FALSE.equals(sky.value("aurora"))
        ? AuroraCurtain.of(ThemeValues.pair(sky, "aurora", sky.value("aurora")))
        : null;
  }

  private Landmark landmark(TomlSection table, Biome biome) {
    table.allow(
        "file", "size", "count", "chance", "side", "offset", "lift", "on", "land", "mirror",
        "parts");
    Range size = Range.read(table, "size", 0.1, 300);
    Sprite sprite = pictures.read(table, "file", table.text("file"), ThemeReader.sideFor(size));
    animate(table, sprite);
    return new Landmark(
        sprite,
        size,
        (int) Math.round(table.number("count", 1, 30, 1)),
        table.number("chance", 0, 1, 1),
        table.choice("side", Sides.EITHER),
        table.has("offset") ? Range.read(table, "offset", 0, 400) : new Range(10, 60),
        table.has("lift") ? Range.read(table, "lift", 0, 300) : new Range(0, 0),
        table.choice("on", Landmark.Site.GROUND),
        table.has("land")
            ? table.nonEmptyList("land").stream()
                .map(item -> landNamed(table, item, biome))
                .toList()
            : List.of(),
        table.choice("mirror", Mirror.NEVER));
  }

  private static String landNamed(TomlSection table, Object item, Biome biome) {
    String name = TomlSection.normalisedKey(item.toString());
    Landform form = biome.land().get(name);
    if (form == null) {
      throw table.error(
          "land",
          "names "
              + Words.quote(name)
              + ", which is not under [land]; the nearest is "
              + Words.nearest(name, new TreeSet<>(biome.land().keySet())));
    }
    return form.name();
  }

  private void animate(TomlSection owner, Sprite sprite) {
    List<Part> parts =
        owner.sections("parts", MAX_PARTS).stream().map(part -> part(part, sprite)).toList();
    Cable cable =
        owner.has("cable") && !Boolean.FALSE.equals(owner.value("cable"))
            ? cable(owner.section("cable"))
            : null;
    if (!parts.isEmpty() || cable != null) {
      double reach = parts.stream().mapToDouble(part -> reach(part, sprite)).max().orElse(0);
      animations.put(sprite, new Animation(parts, cable, reach));
    }
  }

  private static double reach(Part part, Sprite whole) {
    double aside = Math.max(Math.abs(part.at().x() - 0.5), Math.abs(part.to().x() - 0.5));
    return Math.max(
        0,
        (aside - 0.5) * whole.aspect()
            + part.radius()
            + part.size() * Maths.length(1, part.picture().aspect()) / 2);
  }

  private Part part(TomlSection table, Sprite whole) {
    table.allow(
        "file", "at", "size", "turn", "sway", "spin", "flap", "slide", "to", "window", "circle",
        "radius", "copies");
    double size = table.number("size", 0.01, FURTHEST_POINT, 1);
    double side = Math.max(whole.width(), whole.height()) * clamp(size, MIN_DETAIL, 1);
    Point at = table.has("at") ? point(table, "at", table.value("at")) : MIDDLE;
    return new Part(
        table.has("file")
            ? pictures.read(table, "file", table.text("file"), (int) Math.ceil(side))
            : whole,
        at,
        table.has("slide") ? point(table, "to", table.value("to")) : at,
        size,
        new Periods(
            period(table, "turn"),
            period(table, "sway"),
            period(table, "spin"),
            period(table, "flap"),
            period(table, "slide"),
            period(table, "circle")),
        table.has("circle") || table.has("radius") ? table.number("radius", 0, 100) : 0,
        (int) Math.round(table.number("copies", 1, MAX_COPIES, 1)),
        table.has("window") ? window(table) : null);
  }

  /** A negative period runs the motion backwards. */
  private static double period(TomlSection table, String key) {
    double seconds = table.number(key, -MAX_PERIOD_SECONDS, MAX_PERIOD_SECONDS, 0);
    if (table.has(key) && Math.abs(seconds) < MIN_PERIOD_SECONDS) {
      throw table.error(key, "must take at least " + MIN_PERIOD_SECONDS + " seconds");
    }
    return seconds;
  }

  private static Window window(TomlSection table) {
    List<Point> corners = points(table, "window");
    if (corners.size() != 2
        || corners.get(0).x() >= corners.get(1).x()
        || corners.get(0).y() >= corners.get(1).y()) {
      throw table.error("window", "must be [[left, top], [right, bottom]]");
    }
    return new Window(corners.get(0), corners.get(1));
  }

  private Cable cable(TomlSection table) {
    table.allow("at", "sag", "thickness", "colour", "car", "car_size");
    List<Point> anchors = points(table, "at");
    if (anchors.size() > MAX_ANCHORS) {
      throw table.error("at", "has more points than the limit of " + MAX_ANCHORS);
    }
    double carHeight = table.number("car_size", 0.1, 50, 5);
    int side = ThemeReader.sideFor(new Range(carHeight, carHeight));
    return new Cable(
        anchors,
        table.number("sag", 0, 0.5, 0.03),
        table.number("thickness", 0.01, 2, 0.1),
        ThemeValues.colourOr(table, "colour", STEEL),
        table.has("car") ? pictures.read(table, "car", table.text("car"), side) : null,
        carHeight,
        false);
  }

  /**
   * Gives a bridge's tower its cables. The engine's own has them by default, and a theme's only if
   * {@code cables} asks for them.
   */
  private void addBridgeCables(TomlSection top, FurnitureSet kit) {
    Sprite tower = kit.get(Fixture.PYLON);
    if (tower == null) {
      return;
    }
    boolean wanted = tower.equals(FurnitureSet.USUAL.get(Fixture.PYLON));
    int colour = TOWER_RED;
    if (top.has("furniture") && top.section("furniture").has("cables")) {
      TomlSection furniture = top.section("furniture");
      Object given = furniture.value("cables");
      wanted = !Boolean.FALSE.equals(given);
      colour = given instanceof Boolean ? colour : ThemeValues.colour(furniture, "cables", given);
    }
    if (wanted) {
      Cable cable =
          new Cable(TOWER_TOPS, BRIDGE_SAG, BRIDGE_CABLE_THICKNESS_METRES, colour, null, 0, true);
      animations.put(tower, new Animation(List.of(), cable, 0));
    }
  }

  private static List<Point> points(TomlSection table, String key) {
    return table.nonEmptyList(key).stream().map(item -> point(table, key, item)).toList();
  }

  private static Point point(TomlSection table, String key, Object value) {
    if (!(value instanceof List<?> shares) || shares.size() != 2) {
      throw table.error(key, "has " + Words.quote(value.toString()) + "; a point is [x, y]");
    }
    return new Point(
        table.bounded(key, shares.get(0), -FURTHEST_POINT, FURTHEST_POINT),
        table.bounded(key, shares.get(1), -FURTHEST_POINT, FURTHEST_POINT));
  }
}
