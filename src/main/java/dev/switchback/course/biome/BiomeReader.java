package dev.switchback.course.biome;

import dev.switchback.course.biome.Biome.Climate;
import dev.switchback.course.biome.Biome.Furnishings;
import dev.switchback.course.biome.Biome.Outer;
import dev.switchback.course.biome.Biome.Place;
import dev.switchback.course.biome.Biome.Prop;
import dev.switchback.course.biome.Biome.Row;
import dev.switchback.course.biome.Biome.Sides;
import dev.switchback.course.biome.Biome.Zone;
import dev.switchback.road.built.LandShape;
import dev.switchback.support.Assets;
import dev.switchback.support.TomlSection;
import dev.switchback.support.Words;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads a biome: a built-in one from its own file, or a user's from the keys of their theme. */
public final class BiomeReader {
  public static final int MAX_ZONES = 32;
  private static final int MAX_ROWS = 12;
  private static final int MAX_LANDFORMS = 32;
  public static final int MAX_PLACES = 32;

  /** A prop with a wider solid part than this many metres is taken for a building. */
  private static final double BUILDING = 2.5;

  /** The steepest gradient on which a building stands, unless it says otherwise. */
  private static final double BUILDING_SLOPE = 0.25;

  /** The same for any other prop. */
  private static final double PLANT_SLOPE = 1;

  private static final Climate USUAL_CLIMATE = new Climate(0.7, 0.2, 0, 0.1);

  /** Metres that a landform rises or falls, unless it says otherwise. */
  private static final Range USUAL_HEIGHT = new Range(12, 20);

  /** The same for a beach that a road names. */
  private static final Range BEACH_HEIGHT = new Range(1.5, 2);

  /** Metres of level ground before a landform, unless it says otherwise. */
  private static final Range USUAL_FROM = new Range(4, 7);

  private final Map<String, Prop> props = new LinkedHashMap<>();
  private final Map<String, Zone> namedZones = new LinkedHashMap<>();
  private final Map<String, Landform> landforms = new LinkedHashMap<>();

  private BiomeReader() {}

  public static TomlSection builtInFile(String name) {
    String file = "assets/biomes/" + name + ".toml";
    return TomlSection.parse(file, Assets.text(file));
  }

  /** A built-in biome. Its sizes come from its file, and never from a picture. */
  public static Biome builtIn(TomlSection file) {
    return read(file, file.text("name"), prop -> aspectIn(file, prop), Furnishings.USUAL);
  }

  /** The width over the height of a prop in a built-in file. */
  public static double aspectIn(TomlSection file, String prop) {
    return file.section("sprites").section(prop).number("aspect", 0, Double.MAX_VALUE);
  }

  /** Reads a biome; {@code aspects} gives each prop's width over its height, by its name. */
  public static Biome read(
      TomlSection top, String name, ToDoubleFunction<String> aspects, Furnishings furnishings) {
    BiomeReader reader = new BiomeReader();
    reader.readProps(top, aspects);
    List<Zone> zones = reader.readZones(top);
    reader.readLand(top);
    List<TomlSection> tables = top.sections("places", MAX_PLACES);
    List<Place> places =
        IntStream.range(0, tables.size()).mapToObj(i -> reader.place(i, tables.get(i))).toList();
    return new Biome(
        name,
        climate(top),
        outer(top.section("ground"), "left"),
        outer(top.section("ground"), "right"),
        zones,
        places,
        gallery(places, tables),
        reader.landByName(),
        furnishings);
  }

  private static @Nullable Place gallery(List<Place> places, List<TomlSection> tables) {
    List<Place> marked =
        places.stream().filter(place -> tables.get(place.number()).flag("gallery", false)).toList();
    if (marked.size() > 1) {
      throw tables.get(marked.get(1).number()).error("gallery", "is set in an earlier place too");
    }
    return marked.isEmpty() ? null : marked.get(0);
  }

  private static Climate climate(TomlSection top) {
    if (!top.has("weather")) {
      return USUAL_CLIMATE;
    }
    TomlSection weather = top.section("weather").allow("rain", "snow", "fog");
    double rain = weather.number("rain", 0, 1, 0);
    double snow = weather.number("snow", 0, 1, 0);
    double fog = weather.number("fog", 0, 1, 0);
    if (rain + snow + fog > 1 + 1e-9) {
      throw top.error("weather", "has shares that add up to more than 1");
    }
    return new Climate(Math.max(0, 1 - rain - snow - fog), rain, snow, fog);
  }

  private static @Nullable Outer outer(TomlSection ground, String side) {
    if (!ground.has(side)) {
      return null;
    }
    TomlSection outer = ground.section(side);
    return new Outer(Range.read(outer, "from", 0, 1000), outer.flag("water", false));
  }

  private void readProps(TomlSection top, ToDoubleFunction<String> aspects) {
    for (String name : top.has("sprites") ? top.section("sprites").keys() : Set.<String>of()) {
      TomlSection prop = top.section("sprites").section(name);
      double solid = prop.number("solid", 0, 200, 0);
      props.put(
          name,
          new Prop(
              name,
              heightOf(prop),
              aspects.applyAsDouble(name),
              solid,
              prop.flag("afloat", false),
              prop.number("slope", 0, 100, solid > BUILDING ? BUILDING_SLOPE : PLANT_SLOPE)));
    }
  }

  public static Range heightOf(TomlSection prop) {
    return Range.read(prop, "height", 0.1, 300);
  }

  private List<Zone> readZones(TomlSection top) {
    List<Zone> zones = top.sections("zones", MAX_ZONES).stream().map(this::zone).toList();
    zones.stream()
        .filter(zone -> !zone.name().isEmpty())
        .forEach(zone -> namedZones.putIfAbsent(zone.name(), zone));
    return zones;
  }

  private Zone zone(TomlSection zone) {
    zone.allow("name", "weight", "rows");
    return new Zone(
        zone.has("name") ? TomlSection.normalisedKey(zone.value("name").toString()) : "",
        weight(zone),
        rows(zone));
  }

  private static double weight(TomlSection section) {
    return section.number("weight", 0.01, 1000, 1);
  }

  private List<Row> rows(TomlSection owner) {
    return owner.sections("rows", MAX_ROWS).stream().map(this::row).toList();
  }

  private Row row(TomlSection row) {
    row.allow("sprites", "side", "every", "phase", "once", "offset", "chance", "clump");
    return new Row(
        row.nonEmptyList("sprites").stream()
            .map(item -> named(row, "sprites", item, props, "[sprites]"))
            .toList(),
        row.choice("side", Sides.BOTH),
        row.number("every", 2, 240, 20),
        row.number("phase", -240, 240, 0),
        row.flag("once", false),
        row.has("offset") ? Range.read(row, "offset", 0, 300) : new Range(3, 10),
        row.number("chance", 0, 1, 1),
        row.number("clump", 0, 1, 0));
  }

  private void readLand(TomlSection top) {
    if (top.has("land")) {
      TomlSection land = top.section("land");
      if (land.keys().size() > MAX_LANDFORMS) {
        throw top.error("land", "has more entries than the limit of " + MAX_LANDFORMS);
      }
      land.keys().forEach(name -> landforms.put(name, landform(name, land.section(name))));
    }
  }

  private static Landform landform(String name, TomlSection land) {
    land.allow("shape", "height", "from", "cover", "rock", "fields", "water", "fronts", "walled");
    return new Landform(
        name,
        land.choice("shape", LandShape.PLAIN),
        land.has("height") ? Range.read(land, "height", 0, 200) : USUAL_HEIGHT,
        land.has("from") ? Range.read(land, "from", 0, 30) : USUAL_FROM,
        land.has("water") && !Boolean.FALSE.equals(land.value("water")),
        land.has("fronts"),
        land.flag("walled", false));
  }

  /**
   * All the land that a road may name. A shape's name stands for the first table that has that
   * shape and no buildings, or else for a default.
   */
  private Map<String, Landform> landByName() {
    Map<String, Landform> byName = new HashMap<>(landforms);
    for (LandShape shape : LandShape.values()) {
      byName.putIfAbsent(
          Words.lower(shape),
          landforms.values().stream()
              .filter(form -> form.shape() == shape && !form.built())
              .findFirst()
              .orElse(defaultLandform(shape)));
    }
    return Map.copyOf(byName);
  }

  private static Landform defaultLandform(LandShape shape) {
    boolean beach = shape == LandShape.BEACH;
    boolean wet = beach || shape == LandShape.DROP || shape == LandShape.GORGE;
    return new Landform(
        Words.lower(shape),
        shape,
        beach ? BEACH_HEIGHT : USUAL_HEIGHT,
        USUAL_FROM,
        wet,
        false,
        false);
  }

  private Place place(int number, TomlSection place) {
    place.allow(
        "name", "weight", "left", "right", "verge", "either", "climb", "within", "gallery", "zones",
        "rows");
    return new Place(
        number,
        weight(place),
        named(place, "left", place.text("left"), landforms, "[land]"),
        named(place, "right", place.text("right"), landforms, "[land]"),
        place.flag("either", false),
        place.flag("climb", false),
        place.has("within") ? Range.read(place, "within", 0, 1) : new Range(0, 1),
        place.has("zones")
            ? place.nonEmptyList("zones").stream()
                .map(item -> named(place, "zones", item, namedZones, "[[zones]]"))
                .toList()
            : List.of(),
        rows(place));
  }

  /** What a name in a key's value stands for; {@code where} says where such things are defined. */
  private static <T> T named(
      TomlSection section, String key, Object item, Map<String, T> known, String where) {
    String name = TomlSection.normalisedKey(item.toString());
    T found = known.get(name);
    if (found == null) {
      throw section.error(
          key,
          "names "
              + Words.quote(name)
              + ", which is not under "
              + where
              + (known.isEmpty() ? "" : "; the nearest is " + Words.nearest(name, known.keySet())));
    }
    return found;
  }
}
