package dev.switchback.scene.theme;

import static dev.switchback.scene.theme.ThemeValues.colourOr;
import static dev.switchback.scene.theme.ThemeValues.coloursOr;
import static dev.switchback.scene.theme.ThemeValues.named;
import static dev.switchback.scene.theme.ThemeValues.pairOr;
import static dev.switchback.scene.theme.ThemeValues.pairs;
import static dev.switchback.scene.theme.ThemeValues.range;
import static dev.switchback.scene.theme.ThemeValues.some;

import dev.switchback.road.shape.LandShape;
import dev.switchback.scene.theme.Landform.Front;
import dev.switchback.scene.theme.ThemeData.Ground;
import dev.switchback.scene.theme.ThemeData.Pair;
import dev.switchback.scene.theme.ThemeData.Place;
import dev.switchback.scene.theme.ThemeData.Range;
import dev.switchback.scene.theme.ThemeData.Zone;
import dev.switchback.support.TomlSection;
import dev.switchback.support.Words;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads a theme's {@code [land]} and {@code [[places]]}. */
final class PlaceReader {
  private static final int MOST_LANDFORMS = 32, MOST_PLACES = 32, MOST_FRONTS = 16;

  /** Pixels along a front's longer side, in a 720p view. */
  private static final int FRONT_SIDE = 640;

  private static final Range USUAL_HEIGHT = new Range(12, 20), USUAL_FROM = new Range(4, 7);

  private static final Range BEACH_HEIGHT = new Range(1.5, 2);
  private static final Pair SAND = new Pair(0xffffe9ad, 0xfff6dc9c);

  private final TomlSection top;
  private final Ground ground;
  private final ThemeReader theme;
  private final ThemePictures pictures;
  private final Map<String, Zone> zones = new LinkedHashMap<>();
  private final Map<String, Landform> landforms = new LinkedHashMap<>();
  private final Map<String, Front> fronts = new HashMap<>();

  PlaceReader(
      TomlSection top,
      Ground ground,
      List<Zone> themeZones,
      ThemeReader theme,
      ThemePictures pictures) {
    this.pictures = pictures;
    this.top = top;
    this.ground = ground;
    this.theme = theme;
    themeZones.stream()
        .filter(zone -> !zone.name().isEmpty())
        .forEach(zone -> zones.putIfAbsent(zone.name(), zone));
  }

  List<Place> places() {
    if (top.has("land")) {
      TomlSection land = top.section("land");
      if (land.keys().size() > MOST_LANDFORMS) {
        throw top.complaint("land", "has more entries than the limit of " + MOST_LANDFORMS);
      }
      land.keys().forEach(name -> landforms.put(name, landform(land.section(name))));
    }
    return top.sections("places", MOST_PLACES).stream().map(this::place).toList();
  }

  /**
   * What a road may name: each {@code [land]} table, and each shape. A shape looks like the first
   * table that has it and no buildings.
   */
  Map<String, Landform> named() {
    Map<String, Landform> named = new HashMap<>(landforms);
    for (LandShape shape : LandShape.values()) {
      named.putIfAbsent(
          Words.lower(shape),
          landforms.values().stream()
              .filter(form -> form.shape() == shape && form.fronts().isEmpty())
              .findFirst()
              .orElse(plainly(shape)));
    }
    return Map.copyOf(named);
  }

  private Landform plainly(LandShape shape) {
    boolean beach = shape == LandShape.BEACH;
    return new Landform(
        shape,
        beach ? BEACH_HEIGHT : USUAL_HEIGHT,
        USUAL_FROM,
        beach ? SAND : ground.bands(),
        List.of(beach ? SAND.second() : ground.rock()),
        List.of(),
        beach || shape == LandShape.DROP || shape == LandShape.GORGE
            ? Integer.valueOf(ground.water())
            : null,
        List.of());
  }

  private Landform landform(TomlSection land) {
    land.allow("shape", "height", "from", "cover", "rock", "fields", "water", "fronts");
    return new Landform(
        land.choice("shape", LandShape.PLAIN),
        land.has("height") ? range(land, "height", 0, 200) : USUAL_HEIGHT,
        land.has("from") ? range(land, "from", 0, 30) : USUAL_FROM,
        pairOr(land, "cover", ground.bands()),
        coloursOr(land, "rock", ground.rock()),
        land.has("fields") ? pairs(land, "fields") : List.of(),
        water(land),
        land.has("fronts")
            ? some(land, "fronts").stream().map(file -> front(land, file.toString())).toList()
            : List.of());
  }

  private @Nullable Integer water(TomlSection land) {
    if (!land.has("water") || land.value("water") instanceof Boolean) {
      return land.flag("water", false) ? Integer.valueOf(ground.water()) : null;
    }
    return colourOr(land, "water", ground.water());
  }

  private Front front(TomlSection land, String file) {
    if (fronts.size() == MOST_FRONTS && !fronts.containsKey(file)) {
      throw land.complaint(
          "fronts", "takes the theme over its limit of " + MOST_FRONTS + " fronts");
    }
    return fronts.computeIfAbsent(
        file, name -> Front.of(pictures.read(land, "fronts", name, FRONT_SIDE)));
  }

  private Place place(TomlSection place) {
    place.allow("name", "weight", "left", "right", "verge", "either", "climb", "zones", "rows");
    return new Place(
        ThemeReader.weight(place),
        ThemeValues.named(place, "left", place.text("left"), landforms, "[land]"),
        ThemeValues.named(place, "right", place.text("right"), landforms, "[land]"),
        pairOr(place, "verge", ground.verge()),
        place.flag("either", false),
        place.flag("climb", false),
        place.has("zones")
            ? some(place, "zones").stream()
                .map(item -> ThemeValues.named(place, "zones", item, zones, "[[zones]]"))
                .toList()
            : List.of(),
        theme.rows(place));
  }
}
