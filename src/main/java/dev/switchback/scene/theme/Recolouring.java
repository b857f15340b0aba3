package dev.switchback.scene.theme;

import static dev.switchback.scene.theme.ThemeValues.colourOr;
import static dev.switchback.scene.theme.ThemeValues.coloursOr;
import static dev.switchback.scene.theme.ThemeValues.pairOr;
import static dev.switchback.scene.theme.ThemeValues.pairs;

import dev.switchback.road.Paving;
import dev.switchback.scene.theme.ThemeData.Ground;
import dev.switchback.scene.theme.ThemeData.Outer;
import dev.switchback.scene.theme.ThemeData.Pair;
import dev.switchback.scene.theme.ThemeData.PropLook;
import dev.switchback.scene.theme.ThemeData.Sky;
import dev.switchback.scene.theme.ThemeData.Surface;
import dev.switchback.support.TomlSection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Replaces a theme's colours with those in a TOML text. Its sprites and its biome stay. */
final class Recolouring {
  /** The keys that {@link #sky} reads. */
  static final List<String> SKY_KEYS = List.of("zenith", "horizon", "sunset", "night", "clouds");

  /** The keys that {@link #road} reads. */
  static final List<String> ROAD_KEYS =
      List.of("colours", "line", "centre_line", "glow", "kerb", "dirt", "cobbles");

  private Recolouring() {}

  static ThemeData theme(TomlSection top, ThemeData old) {
    allow(top, "sky", "road", "ground", "land", "sprites");
    Ground was = old.ground();
    Ground ground = top.has("ground") ? ground(top.section("ground"), was) : was;
    Map<String, LandLook> land = new HashMap<>(old.land());
    land.replaceAll((name, look) -> inherit(look, was, ground));
    return new ThemeData(
        old.name(),
        old.sign(),
        top.has("sky") ? sky(allow(top.section("sky"), SKY_KEYS), old.sky()) : old.sky(),
        top.has("road")
            ? road(allow(top.section("road"), ROAD_KEYS), old.road(), old.road().paving())
            : old.road(),
        ground,
        old.layers(),
        each(top, "sprites", old.props(), Recolouring::prop),
        old.verges().stream().map(verge -> inherit(verge, was.verge(), ground.verge())).toList(),
        each(top, "land", land, Recolouring::land),
        inherit(old.flat(), was, ground),
        old.furniture(),
        old.decorations(),
        old.biome());
  }

  private static TomlSection allow(TomlSection table, String... colours) {
    return allow(table, List.of(colours));
  }

  private static TomlSection allow(TomlSection table, List<String> colours) {
    for (String key : table.keys()) {
      if (!colours.contains(key)) {
        throw table.error(
            key, "cannot be recoloured; the keys here are " + String.join(", ", colours));
      }
    }
    return table;
  }

  static Sky sky(TomlSection sky, Sky old) {
    return new Sky(
        new Pair(
            colourOr(sky, "zenith", old.noon().first()),
            colourOr(sky, "horizon", old.noon().second())),
        pairOr(sky, "sunset", old.sunset()),
        pairOr(sky, "night", old.night()),
        sky.number("clouds", 0, 1, old.clouds()));
  }

  static Surface road(TomlSection road, Surface old, @Nullable Paving paving) {
    return new Surface(
        pairOr(road, "colours", old.bands()),
        colourOr(road, "line", old.line()),
        colourOr(road, "centre_line", old.centreLine()),
        road.number("glow", 0, 1, old.glow()),
        pairOr(road, "kerb", old.kerb()),
        pairOr(road, "dirt", old.dirt()),
        pairOr(road, "cobbles", old.cobbles()),
        paving);
  }

  private static Ground ground(TomlSection ground, Ground old) {
    allow(ground, "colours", "verge", "rock", "water", "left", "right");
    Pair bands = pairOr(ground, "colours", old.bands());
    return new Ground(
        bands,
        pairOr(ground, "verge", inherit(old.verge(), old.bands(), bands)),
        old.vergeWidth(),
        colourOr(ground, "rock", old.rock()),
        colourOr(ground, "water", old.water()),
        old.sand(),
        outer(ground, "left", old.left()),
        outer(ground, "right", old.right()));
  }

  private static @Nullable Outer outer(TomlSection ground, String side, @Nullable Outer old) {
    if (!ground.has(side)) {
      return old;
    }
    if (old == null) {
      throw ground.error(side, "is not in the theme, so it cannot be recoloured");
    }
    TomlSection outer = allow(ground.section(side), "colours", "rim");
    return new Outer(
        outer.has("colours") ? pairs(outer, "colours") : old.bands(),
        colourOr(outer, "rim", old.rim()),
        old.rimWidth());
  }

  /** Recolours each named look that has a table of its name under a key. */
  private static <T> Map<String, T> each(
      TomlSection top, String key, Map<String, T> old, BiFunction<TomlSection, T, T> recolour) {
    Map<String, T> looks = new HashMap<>(old);
    if (top.has(key)) {
      TomlSection tables =
          allow(top.section(key), old.keySet().stream().sorted().toArray(String[]::new));
      looks.replaceAll(
          (name, look) -> tables.has(name) ? recolour.apply(tables.section(name), look) : look);
    }
    return Map.copyOf(looks);
  }

  private static PropLook prop(TomlSection prop, PropLook old) {
    allow(prop, "tints");
    return prop.has("tints")
        ? new PropLook(old.sprite(), old.mirror(), coloursOr(prop, "tints", 0), old.pool())
        : old;
  }

  private static LandLook land(TomlSection land, LandLook old) {
    allow(land, "cover", "rock", "fields", "water");
    return new LandLook(
        pairOr(land, "cover", old.cover()),
        land.has("rock") ? coloursOr(land, "rock", 0) : old.rock(),
        land.has("fields") ? pairs(land, "fields") : old.fields(),
        colourOr(land, "water", old.water()),
        old.fronts());
  }

  /** A landform that used the ground's old colours takes the new ones. */
  private static LandLook inherit(LandLook look, Ground was, Ground now) {
    return new LandLook(
        inherit(look.cover(), was.bands(), now.bands()),
        inherit(look.rock(), List.of(was.rock()), List.of(now.rock())),
        look.fields(),
        inherit(look.water(), was.water(), now.water()),
        look.fronts());
  }

  private static <T> T inherit(T own, T was, T now) {
    return own.equals(was) ? now : own;
  }
}
