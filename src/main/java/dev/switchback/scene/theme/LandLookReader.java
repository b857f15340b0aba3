package dev.switchback.scene.theme;

import static dev.switchback.scene.theme.ThemeValues.colourOr;
import static dev.switchback.scene.theme.ThemeValues.coloursOr;
import static dev.switchback.scene.theme.ThemeValues.pairOr;
import static dev.switchback.scene.theme.ThemeValues.pairs;

import dev.switchback.road.built.LandShape;
import dev.switchback.scene.theme.LandLook.Front;
import dev.switchback.scene.theme.ThemeData.Ground;
import dev.switchback.scene.theme.ThemeData.Pair;
import dev.switchback.support.TomlSection;
import dev.switchback.support.Words;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads the colours and the buildings of a theme's {@code [land]}. */
final class LandLookReader {
  private static final int MAX_FRONTS = 16;

  /** Pixels along a front's longer side, in a 720p view. */
  private static final int FRONT_SIDE = 640;

  private static final Pair SAND = new Pair(0xffffe9ad, 0xfff6dc9c);

  private final Ground ground;
  private final ThemePictures pictures;
  private final Map<String, Front> fronts = new HashMap<>();

  LandLookReader(Ground ground, ThemePictures pictures) {
    this.ground = ground;
    this.pictures = pictures;
  }

  /**
   * The looks by name: one for each table under {@code [land]}, and a default for each shape that
   * has no table.
   */
  Map<String, LandLook> read(TomlSection top) {
    Map<String, LandLook> looks = new HashMap<>();
    for (LandShape shape : LandShape.values()) {
      looks.put(
          Words.lower(shape),
          shape == LandShape.BEACH
              ? plain(SAND, SAND.second())
              : plain(ground.bands(), ground.rock()));
    }
    if (top.has("land")) {
      TomlSection land = top.section("land");
      land.keys().forEach(name -> looks.put(name, look(land.section(name))));
    }
    return Map.copyOf(looks);
  }

  /**
   * The look of flat ground, outside the biome's places. It is never steep, so it has no rock
   * colour.
   */
  LandLook flat() {
    return plain(ground.bands(), 0);
  }

  private LandLook plain(Pair cover, int rock) {
    return new LandLook(cover, List.of(rock), List.of(), ground.water(), List.of());
  }

  private LandLook look(TomlSection land) {
    boolean ownWater = land.has("water") && !(land.value("water") instanceof Boolean);
    return new LandLook(
        pairOr(land, "cover", ground.bands()),
        coloursOr(land, "rock", ground.rock()),
        land.has("fields") ? pairs(land, "fields") : List.of(),
        ownWater ? colourOr(land, "water", ground.water()) : ground.water(),
        land.has("fronts")
            ? land.nonEmptyList("fronts").stream()
                .map(file -> front(land, file.toString()))
                .toList()
            : List.of());
  }

  private Front front(TomlSection land, String file) {
    if (fronts.size() == MAX_FRONTS && !fronts.containsKey(file)) {
      throw land.error("fronts", "takes the theme over its limit of " + MAX_FRONTS + " fronts");
    }
    return fronts.computeIfAbsent(
        file, name -> Front.of(pictures.read(land, "fronts", name, FRONT_SIDE)));
  }
}
