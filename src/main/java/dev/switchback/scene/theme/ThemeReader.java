package dev.switchback.scene.theme;

import static dev.switchback.scene.theme.ThemeValues.colourOr;
import static dev.switchback.scene.theme.ThemeValues.coloursOr;
import static dev.switchback.scene.theme.ThemeValues.pair;
import static dev.switchback.scene.theme.ThemeValues.pairOr;
import static dev.switchback.scene.theme.ThemeValues.pairs;
import static dev.switchback.support.Maths.clamp;

import dev.switchback.BadInputException;
import dev.switchback.course.biome.Biome;
import dev.switchback.course.biome.BiomeReader;
import dev.switchback.course.biome.Range;
import dev.switchback.road.built.PavingKeys;
import dev.switchback.scene.Sprite;
import dev.switchback.scene.Theme;
import dev.switchback.scene.theme.ThemeData.Ground;
import dev.switchback.scene.theme.ThemeData.Layer;
import dev.switchback.scene.theme.ThemeData.Mirror;
import dev.switchback.scene.theme.ThemeData.Outer;
import dev.switchback.scene.theme.ThemeData.Pair;
import dev.switchback.scene.theme.ThemeData.PropLook;
import dev.switchback.scene.theme.ThemeData.Sky;
import dev.switchback.scene.theme.ThemeData.Surface;
import dev.switchback.support.Assets;
import dev.switchback.support.Check;
import dev.switchback.support.Colours;
import dev.switchback.support.InputFile;
import dev.switchback.support.LandscapeKind;
import dev.switchback.support.TomlSection;
import dev.switchback.support.Words;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Reads a theme: a built-in one, a user's folder, or a host's text. */
public final class ThemeReader {
  private static final int VERSION = 3;

  /** The version that brought landmarks, moving parts and cables. */
  private static final int DECORATIONS_VERSION = 3;

  private static final String FILE = "theme.toml";

  private static final int MAX_LAYERS = 4;
  private static final int MAX_PROPS = 64;

  /** Pixels round the whole horizon in a 720p view. */
  private static final int PANORAMA = 4000;

  private static final int MAX_LAYER_PIXELS = 2048;

  /** The longer side, in pixels, of a prop 1 m high. It grows as the square root of the height. */
  private static final int METRE_PROP_PIXELS = 150;

  private static final int MIN_PROP_PIXELS = 176;
  private static final int MAX_PROP_PIXELS = 1200;

  /** The defaults of a sky. Its noon colours are placeholders, since a theme must give them. */
  private static final Sky USUAL_SKY =
      new Sky(
          new Pair(0, 0), new Pair(0xff5a3f9e, 0xffffa05a), new Pair(0xff060a24, 0xff1c2a5e), 0.5);

  /** The defaults of a road. Its bands are placeholders, since a theme must give them. */
  private static final Surface USUAL_ROAD =
      new Surface(
          new Pair(0, 0),
          Colours.WHITE,
          0xffffc21a,
          0,
          new Pair(0xffe8323c, Colours.WHITE),
          new Pair(0xffc09662, 0xff7c5838),
          new Pair(0xffa09a9c, 0xff4c4858),
          null);

  /** Gives the biome of a theme whose pictures have been read. */
  private interface BiomeSource {
    Biome read(String name, Map<String, PropLook> props, FurnitureSet kit);
  }

  private final ThemePictures pictures;

  /** The keys from which landmarks, parts, cables and the aurora are read. */
  private final TomlSection decorationKeys;

  private final Map<String, PropLook> props = new LinkedHashMap<>();

  private ThemeReader(ThemePictures pictures, TomlSection decorationKeys) {
    this.pictures = pictures;
    this.decorationKeys = decorationKeys;
  }

  public static ThemeData builtIn(String name) {
    String plain = name.toLowerCase(Locale.ROOT);
    if (!Theme.ALL.contains(plain)) {
      throw new BadInputException(
          "there is no theme "
              + Words.quote(name)
              + "; the built-in ones are "
              + String.join(", ", Theme.ALL));
    }
    TomlSection art = builtInFile(plain);
    TomlSection biome = biomeUnder(art);
    return new ThemeReader(ThemePictures.builtIn(plain), art)
        .read(art.over(biome), plain, (title, props, kit) -> BiomeReader.builtIn(biome));
  }

  private static TomlSection builtInFile(String name) {
    String file = ThemePictures.folderOf(name) + FILE;
    return TomlSection.parse(file, Assets.text(file));
  }

  private static TomlSection biomeUnder(TomlSection builtIn) {
    return BiomeReader.builtInFile(builtIn.text("base"));
  }

  public static ThemeData fromFolder(Path folder, Consumer<String> notes) {
    Path file = folder.resolve(FILE);
    return read(
        TomlSection.parse(file.toString(), InputFile.text(file, 1)),
        String.valueOf(folder.toAbsolutePath().normalize().getFileName()),
        ThemePictures.inFolder(folder, notes));
  }

  public static ThemeData fromText(String toml, Map<String, Sprite> pictures) {
    return read(parse(toml), "theme", ThemePictures.among(pictures));
  }

  /** A theme with the colours that a text gives. */
  public static ThemeData recoloured(ThemeData theme, String toml) {
    return Recolouring.theme(parse(toml), theme);
  }

  private static TomlSection parse(String toml) {
    Check.range("the length of a theme's text", toml.length(), 0, InputFile.MEGABYTE);
    return TomlSection.parse("theme", toml);
  }

  private static ThemeData read(TomlSection top, String fallbackName, ThemePictures pictures) {
    if (top.whole("version") < 1 || top.whole("version") > VERSION) {
      throw top.error(
          "version",
          "is " + top.whole("version") + "; this release reads versions 1 to " + VERSION);
    }
    if (!top.has("base")) {
      return new ThemeReader(pictures, top)
          .read(top, fallbackName, new UserBiome(top, Map.of())::read);
    }
    String base = TomlSection.normalisedKey(top.text("base"));
    if (!Theme.ALL.contains(base)) {
      throw top.error(
          "base",
          "is " + Words.quote(base) + "; it must be one of " + String.join(", ", Theme.ALL));
    }
    TomlSection art = builtInFile(base);
    TomlSection biome = biomeUnder(art);
    checkZones(top, biome, base);
    TomlSection merged = top.over(art.over(biome));
    UserBiome own =
        new UserBiome(top.over(biome), UserBiome.inheritedAspects(merged, art, biome, pictures));
    // The six original bases had no moving parts when an older theme was written, and those that
    // they have now may not fit that theme's pictures.
    boolean inheritsDecorations =
        top.whole("version") >= DECORATIONS_VERSION
            || LandscapeKind.TOUR.stream().map(Words::lower).noneMatch(base::equals);
    return new ThemeReader(pictures.over(base), inheritsDecorations ? merged : top)
        .read(merged, fallbackName, own::read);
  }

  /**
   * A base's places refer to its zones by name, so a theme that replaces the zones must keep those
   * names, or replace the places too.
   */
  private static void checkZones(TomlSection top, TomlSection baseBiome, String base) {
    if (!top.owns("zones") || top.owns("places")) {
      return;
    }
    List<String> own =
        top.sections("zones", BiomeReader.MAX_ZONES).stream()
            .map(zone -> TomlSection.normalisedKey(zone.text("name", "")))
            .toList();
    for (TomlSection place : baseBiome.sections("places", BiomeReader.MAX_PLACES)) {
      for (Object zone : place.has("zones") ? place.list("zones") : List.of()) {
        if (!own.contains(TomlSection.normalisedKey(zone.toString()))) {
          throw top.error(
              "zones",
              "lacks "
                  + Words.quote(zone.toString())
                  + ", which the places of "
                  + base
                  + " plant; put places = [] under base for flat ground, or give [[places]] of your own");
        }
      }
    }
  }

  private ThemeData read(TomlSection top, String fallbackName, BiomeSource source) {
    top.allow(
        "version",
        "name",
        "base",
        "furniture",
        "sky",
        "weather",
        "road",
        "ground",
        "layers",
        "sprites",
        "zones",
        "land",
        "places",
        "landmarks");
    if (top.has("sprites")) {
      TomlSection sprites = top.section("sprites");
      if (sprites.keys().size() > MAX_PROPS) {
        throw top.error("sprites", "has more entries than the limit of " + MAX_PROPS);
      }
      sprites.keys().forEach(key -> props.put(key, prop(sprites.section(key))));
    }

    Ground ground = ground(top.section("ground"));
    String name = top.text("name", fallbackName);
    FurnitureSet kit = FurnitureReader.read(top, pictures);
    Biome biome = source.read(name, props, kit);
    LandLookReader land = new LandLookReader(ground, pictures);
    return new ThemeData(
        name,
        NameBoard.of(name),
        sky(top.section("sky")),
        surface(top.section("road")),
        ground,
        top.sections("layers", MAX_LAYERS).stream().map(this::layer).toList(),
        Map.copyOf(props),
        top.sections("places", BiomeReader.MAX_PLACES).stream()
            .map(place -> pairOr(place, "verge", ground.verge()))
            .toList(),
        land.read(top),
        land.flat(),
        kit,
        new DecorationsReader(pictures).read(decorationKeys, props, kit, biome),
        biome);
  }

  private static String[] keys(List<String> colours, String... others) {
    return Stream.concat(colours.stream(), Stream.of(others)).toArray(String[]::new);
  }

  private static Sky sky(TomlSection sky) {
    sky.allow(keys(Recolouring.SKY_KEYS, "aurora"));
    sky.require("zenith", "horizon");
    return Recolouring.sky(sky, USUAL_SKY);
  }

  private static Surface surface(TomlSection road) {
    road.allow(keys(Recolouring.ROAD_KEYS, "surface", "lines", "edges"));
    road.require("colours");
    return Recolouring.road(road, USUAL_ROAD, PavingKeys.read(road, null));
  }

  private static Ground ground(TomlSection ground) {
    ground.allow("colours", "verge", "verge_width", "rock", "water", "sand", "left", "right");
    Pair bands = pair(ground, "colours", ground.value("colours"));
    return new Ground(
        bands,
        pairOr(ground, "verge", bands),
        ground.number("verge_width", 0, 20, 2),
        colourOr(ground, "rock", 0xffb08a68),
        colourOr(ground, "water", 0xff1aa3d9),
        ground.flag("sand", false),
        ground.has("left") ? outer(ground.section("left"), bands) : null,
        ground.has("right") ? outer(ground.section("right"), bands) : null);
  }

  private static Outer outer(TomlSection outer, Pair ground) {
    outer.allow("from", "colours", "rim", "rim_width", "water");
    return new Outer(
        pairs(outer, "colours"),
        colourOr(outer, "rim", ground.first()),
        outer.number("rim_width", 0, 100, 0));
  }

  private Layer layer(TomlSection layer) {
    layer.allow("file", "repeats", "haze");
    int repeats = (int) Math.round(layer.number("repeats", 1, 24, 3));
    return new Layer(
        picture(layer, Math.min(MAX_LAYER_PIXELS, PANORAMA / repeats)),
        repeats,
        layer.number("haze", 0, 1, 0.2));
  }

  private PropLook prop(TomlSection prop) {
    prop.allow(
        "file", "height", "solid", "mirror", "tints", "afloat", "pool", "slope", "parts", "cable");

    return new PropLook(
        picture(prop, sideFor(BiomeReader.heightOf(prop))),
        prop.choice("mirror", Mirror.NEVER),
        coloursOr(prop, "tints", Colours.WHITE),
        prop.number("pool", 0, 20, 0));
  }

  /** The pixels along the longer side of a sprite in a 720p view, given its height in metres. */
  static int sideFor(Range height) {
    // Small things come nearer to the camera than large ones, so they get more pixels a metre.
    return (int)
        clamp(METRE_PROP_PIXELS * Math.sqrt(height.high()), MIN_PROP_PIXELS, MAX_PROP_PIXELS);
  }

  private Sprite picture(TomlSection owner, int side) {
    return pictures.read(owner, "file", owner.text("file"), side);
  }
}
