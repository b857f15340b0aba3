package dev.switchback.scene.theme;

import static java.util.Objects.requireNonNull;

import dev.switchback.course.biome.BarrierKind;
import dev.switchback.course.biome.Biome;
import dev.switchback.course.biome.BiomeReader;
import dev.switchback.course.biome.Furnishing;
import dev.switchback.scene.Sprite;
import dev.switchback.scene.theme.ThemeData.PropLook;
import dev.switchback.support.TomlSection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The biome of a user's theme. An obstacle with a picture of the user's takes its aspect from that
 * picture. One with a built-in picture takes it from the rules, so that redrawing the art changes
 * no collision.
 *
 * @param inherited the width over the height of each prop whose picture comes from the base theme
 */
record UserBiome(TomlSection keys, Map<String, Double> inherited) {
  /** The aspect of each prop whose picture comes from the base theme, and not from the user. */
  static Map<String, Double> inheritedAspects(
      TomlSection merged, TomlSection baseArt, TomlSection baseBiome, ThemePictures own) {
    Map<String, Double> byFile = new HashMap<>();
    for (String prop : baseBiome.section("sprites").keys()) {
      String file = baseArt.section("sprites").section(prop).text("file");
      if (!own.has(file)) {
        byFile.put(file, BiomeReader.aspectIn(baseBiome, prop));
      }
    }
    Map<String, Double> byProp = new HashMap<>();
    for (String prop : merged.section("sprites").keys()) {
      Double aspect = byFile.get(merged.section("sprites").section(prop).text("file", ""));
      if (aspect != null) {
        byProp.put(prop, aspect);
      }
    }
    return byProp;
  }

  Biome read(String name, Map<String, PropLook> props, FurnitureSet furniture) {
    return BiomeReader.read(
        keys,
        name,
        prop -> inherited.getOrDefault(prop, requireNonNull(props.get(prop)).sprite().aspect()),
        furnishings(furniture));
  }

  private static Biome.Furnishings furnishings(FurnitureSet furniture) {
    Map<Furnishing, Double> aspects = new EnumMap<>(Furnishing.class);
    for (Furnishing piece : Furnishing.values()) {
      Sprite sprite = furniture.get(Fixture.of(piece));
      if (sprite != null) {
        aspects.put(
            piece,
            sprite.equals(FurnitureSet.USUAL.get(Fixture.of(piece)))
                ? piece.aspect
                : sprite.aspect());
      }
    }
    return new Biome.Furnishings(
        aspects,
        Stream.of(BarrierKind.values())
            .filter(kind -> furniture.strip(kind) != null)
            .collect(Collectors.toUnmodifiableSet()));
  }
}
