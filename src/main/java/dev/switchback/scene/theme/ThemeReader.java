package dev.switchback.scene.theme;

import static dev.switchback.scene.theme.ThemeValues.colour;
import static dev.switchback.scene.theme.ThemeValues.colourOr;
import static dev.switchback.scene.theme.ThemeValues.coloursOr;
import static dev.switchback.scene.theme.ThemeValues.named;
import static dev.switchback.scene.theme.ThemeValues.pair;
import static dev.switchback.scene.theme.ThemeValues.pairOr;
import static dev.switchback.scene.theme.ThemeValues.pairs;
import static dev.switchback.scene.theme.ThemeValues.range;
import static dev.switchback.scene.theme.ThemeValues.some;
import static dev.switchback.support.Maths.clamp;

import dev.switchback.BadInputException;
import dev.switchback.road.shape.PavingKeys;
import dev.switchback.scene.Sprite;
import dev.switchback.scene.Theme;
import dev.switchback.scene.Weather;
import dev.switchback.scene.theme.ThemeData.Ground;
import dev.switchback.scene.theme.ThemeData.Layer;
import dev.switchback.scene.theme.ThemeData.Mirror;
import dev.switchback.scene.theme.ThemeData.Outer;
import dev.switchback.scene.theme.ThemeData.Pair;
import dev.switchback.scene.theme.ThemeData.Prop;
import dev.switchback.scene.theme.ThemeData.Range;
import dev.switchback.scene.theme.ThemeData.Row;
import dev.switchback.scene.theme.ThemeData.Sides;
import dev.switchback.scene.theme.ThemeData.Sky;
import dev.switchback.scene.theme.ThemeData.Surface;
import dev.switchback.scene.theme.ThemeData.Zone;
import dev.switchback.support.Assets;
import dev.switchback.support.Check;
import dev.switchback.support.Colours;
import dev.switchback.support.InputFile;
import dev.switchback.support.TomlSection;
import dev.switchback.support.Words;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;

/** Reads a theme: a built-in one, a user's folder, or a host's text. */
public final class ThemeReader {
  private static final int VERSION = 2;
  private static final String FILE = "theme.toml";

  private static final int MOST_LAYERS = 4, MOST_PROPS = 64, MOST_ZONES = 32, MOST_ROWS = 12;

  /**
   * Anything with a wider solid part than this is taken for a building, which needs level ground.
   */
  private static final double BUILDING = 2.5, BUILDING_SLOPE = 0.25, PLANT_SLOPE = 1;

  private static final Map<Weather, Double> USUAL_WEATHER =
      Map.of(Weather.CLEAR, 0.7, Weather.RAIN, 0.2, Weather.FOG, 0.1);

  /** Pixels round the whole horizon in a 720p view. */
  private static final int PANORAMA = 4000;

  private static final Pair KERB = new Pair(0xffe8323c, Colours.WHITE);
  private static final Pair DIRT = new Pair(0xffc09662, 0xff7c5838),
      COBBLES = new Pair(0xffa09a9c, 0xff4c4858);
  private static final int CENTRE_LINE = 0xffffc21a;

  private final ThemePictures pictures;
  private final Map<String, Prop> props = new LinkedHashMap<>();

  private ThemeReader(ThemePictures pictures) {
    this.pictures = pictures;
  }

  public static ThemeData builtIn(String name) {
    String plain = name.toLowerCase(Locale.ROOT);
    if (!Theme.BUILT_IN.contains(plain)) {
      throw new BadInputException(
          "there is no theme "
              + Words.quote(name)
              + "; the built-in ones are "
              + String.join(", ", Theme.BUILT_IN));
    }
    return new ThemeReader(ThemePictures.builtIn(plain)).read(builtInFile(plain), plain);
  }

  private static TomlSection builtInFile(String name) {
    String file = ThemePictures.folderOf(name) + FILE;
    return TomlSection.parse(file, Assets.text(file));
  }

  public static ThemeData fromFolder(Path folder, Consumer<String> notes) {
    Path file = folder.resolve(FILE);
    return read(
        TomlSection.parse(file.toString(), InputFile.text(file, 1)),
        String.valueOf(folder.toAbsolutePath().normalize().getFileName()),
        ThemePictures.inFolder(folder, notes));
  }

  public static ThemeData fromText(String toml, Map<String, Sprite> pictures) {
    Check.range("the length of a theme's text", toml.length(), 0, InputFile.MEGABYTE);
    return read(TomlSection.parse("theme", toml), "theme", ThemePictures.among(pictures));
  }

  private static ThemeData read(TomlSection top, String fallbackName, ThemePictures pictures) {
    if (top.whole("version") < 1 || top.whole("version") > VERSION) {
      throw top.complaint(
          "version",
          "is " + top.whole("version") + "; this release reads versions 1 to " + VERSION);
    }
    if (!top.has("base")) {
      return new ThemeReader(pictures).read(top, fallbackName);
    }
    String base = TomlSection.plain(top.text("base"));
    if (!Theme.BUILT_IN.contains(base)) {
      throw top.complaint(
          "base",
          "is " + Words.quote(base) + "; it must be one of " + String.join(", ", Theme.BUILT_IN));
    }
    return new ThemeReader(pictures.over(base)).read(top.over(builtInFile(base)), fallbackName);
  }

  private ThemeData read(TomlSection top, String fallbackName) {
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
        "places");
    if (top.has("sprites")) {
      TomlSection sprites = top.section("sprites");
      if (sprites.keys().size() > MOST_PROPS) {
        throw top.complaint("sprites", "has more entries than the limit of " + MOST_PROPS);
      }
      sprites.keys().forEach(key -> props.put(key, prop(sprites.section(key))));
    }
    List<Zone> zones = top.sections("zones", MOST_ZONES).stream().map(this::zone).toList();

    Ground ground = ground(top.section("ground"));
    String name = top.text("name", fallbackName);
    PlaceReader land = new PlaceReader(top, ground, zones, this, pictures);
    return new ThemeData(
        name,
        NameBoard.of(name),
        sky(top.section("sky")),
        weather(top),
        surface(top.section("road")),
        ground,
        top.sections("layers", MOST_LAYERS).stream().map(this::layer).toList(),
        List.copyOf(props.values()),
        zones,
        land.places(),
        land.named(),
        KitReader.read(top, pictures));
  }

  private static Sky sky(TomlSection sky) {
    sky.allow("zenith", "horizon", "sunset", "night", "clouds");
    return new Sky(
        new Pair(
            colour(sky, "zenith", sky.value("zenith")),
            colour(sky, "horizon", sky.value("horizon"))),
        pairOr(sky, "sunset", new Pair(0xff5a3f9e, 0xffffa05a)),
        pairOr(sky, "night", new Pair(0xff060a24, 0xff1c2a5e)),
        sky.number("clouds", 0, 1, 0.5));
  }

  private static Map<Weather, Double> weather(TomlSection top) {
    if (!top.has("weather")) {
      return USUAL_WEATHER;
    }
    TomlSection weather = top.section("weather").allow("rain", "snow", "fog");
    double rain = weather.number("rain", 0, 1, 0);
    double snow = weather.number("snow", 0, 1, 0);
    double fog = weather.number("fog", 0, 1, 0);
    if (rain + snow + fog > 1 + 1e-9) {
      throw top.complaint("weather", "has shares that add up to more than 1");
    }
    return Map.of(
        Weather.RAIN,
        rain,
        Weather.SNOW,
        snow,
        Weather.FOG,
        fog,
        Weather.CLEAR,
        Math.max(0, 1 - rain - snow - fog));
  }

  private static Surface surface(TomlSection road) {
    road.allow(
        "colours", "line", "centre_line", "kerb", "dirt", "cobbles", "surface", "lines", "edges");

    return new Surface(
        pair(road, "colours", road.value("colours")),
        colourOr(road, "line", Colours.WHITE),
        colourOr(road, "centre_line", CENTRE_LINE),
        pairOr(road, "kerb", KERB),
        pairOr(road, "dirt", DIRT),
        pairOr(road, "cobbles", COBBLES),
        PavingKeys.read(road, null));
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
        range(outer, "from", 0, 1000),
        pairs(outer, "colours"),
        colourOr(outer, "rim", ground.first()),
        outer.number("rim_width", 0, 100, 0),
        outer.flag("water", false));
  }

  private Layer layer(TomlSection layer) {
    layer.allow("file", "repeats", "haze");
    int repeats = (int) Math.round(layer.number("repeats", 1, 24, 3));
    return new Layer(
        picture(layer, Math.min(2048, PANORAMA / repeats)),
        repeats,
        layer.number("haze", 0, 1, 0.2));
  }

  private Prop prop(TomlSection prop) {
    prop.allow("file", "height", "solid", "mirror", "tints", "afloat", "pool", "slope");
    Range height = range(prop, "height", 0.1, 300);
    double solid = prop.number("solid", 0, 200, 0);
    // Small things come nearer to the camera than large ones, so they get more pixels a metre.
    int side = (int) clamp(150 * Math.sqrt(height.high()), 176, 1200);
    return new Prop(
        picture(prop, side),
        height,
        solid,
        prop.choice("mirror", Mirror.NEVER),
        coloursOr(prop, "tints", Colours.WHITE),
        prop.flag("afloat", false),
        prop.number("pool", 0, 20, 0),
        prop.number("slope", 0, 100, solid > BUILDING ? BUILDING_SLOPE : PLANT_SLOPE));
  }

  private Sprite picture(TomlSection owner, int side) {
    return pictures.read(owner, "file", owner.text("file"), side);
  }

  private Zone zone(TomlSection zone) {
    zone.allow("name", "weight", "rows");
    return new Zone(
        zone.has("name") ? TomlSection.plain(zone.value("name").toString()) : "",
        weight(zone),
        rows(zone));
  }

  static double weight(TomlSection section) {
    return section.number("weight", 0.01, 1000, 1);
  }

  List<Row> rows(TomlSection owner) {
    return owner.sections("rows", MOST_ROWS).stream().map(this::row).toList();
  }

  private Row row(TomlSection row) {
    row.allow("sprites", "side", "every", "phase", "once", "offset", "chance", "clump");
    return new Row(
        some(row, "sprites").stream()
            .map(item -> named(row, "sprites", item, props, "[sprites]"))
            .toList(),
        row.choice("side", Sides.BOTH),
        row.number("every", 2, 240, 20),
        row.number("phase", -240, 240, 0),
        row.flag("once", false),
        row.has("offset") ? range(row, "offset", 0, 300) : new Range(3, 10),
        row.number("chance", 0, 1, 1),
        row.number("clump", 0, 1, 0));
  }
}
