package dev.switchback.scene.theme;

import static dev.switchback.support.Maths.lerp;

import dev.switchback.BadInputException;
import dev.switchback.road.Paving;
import dev.switchback.road.Side;
import dev.switchback.scene.Sprite;
import dev.switchback.scene.Theme;
import dev.switchback.scene.Weather;
import dev.switchback.support.TomlSection;
import dev.switchback.support.Words;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * All that a {@code theme.toml} says. Colours are ARGB and lengths are metres; docs/themes.md
 * explains each.
 */
public record ThemeData(
    String name,
    Sprite sign,
    Sky sky,
    Map<Weather, Double> weather,
    Surface road,
    Ground ground,
    List<Layer> layers,
    List<Prop> props,
    List<Zone> zones,
    List<Place> places,
    Map<String, Landform> land,
    Kit kit)
    implements Theme {

  /** Two colours: a pair of bands, or a sky's zenith and horizon. */
  public record Pair(int first, int second) {}

  /** A range from which values are drawn. */
  public record Range(double low, double high) {
    public double at(double share) {
      return lerp(low, high, share);
    }
  }

  /** The sky at three times of day. */
  public record Sky(Pair noon, Pair sunset, Pair night, double clouds) {}

  /**
   * The road's own colours.
   *
   * @param dirt its colour and that of its ruts and stones, and likewise for cobbles and their
   *     joints
   * @param paving null unless the theme asks for one
   */
  public record Surface(
      Pair bands,
      int line,
      int centreLine,
      Pair kerb,
      Pair dirt,
      Pair cobbles,
      @Nullable Paving paving) {}

  /** What lies beside the road. */
  public record Ground(
      Pair bands,
      Pair verge,
      double vergeWidth,
      int rock,
      int water,
      boolean sand,
      @Nullable Outer left,
      @Nullable Outer right) {
    public @Nullable Outer outer(Side side) {
      return side == Side.LEFT ? left : right;
    }

    public boolean hasSea(Side side) {
      Outer outer = outer(side);
      return outer != null && outer.water();
    }
  }

  /** Sea or fields further out. */
  public record Outer(Range from, List<Pair> bands, int rim, double rimWidth, boolean water) {}

  /** A strip of the backdrop. */
  public record Layer(Sprite sprite, int repeats, double haze) {}

  /** When a prop is drawn mirrored. */
  public enum Mirror {
    NEVER,
    RANDOM,
    LEFT
  }

  /** Something that stands by the road. */
  public record Prop(
      Sprite sprite,
      Range height,
      double solid,
      Mirror mirror,
      List<Integer> tints,
      boolean afloat,
      double pool,
      double slope) {}

  /** The sides on which a row stands. */
  public enum Sides {
    LEFT,
    RIGHT,
    BOTH,
    EITHER
  }

  /** Props repeated along a zone. */
  public record Row(
      List<Prop> props,
      Sides sides,
      double every,
      double phase,
      boolean once,
      Range offset,
      double chance,
      double clump) {}

  /** A composed stretch of roadside. */
  public record Zone(String name, double weight, List<Row> rows) {}

  /**
   * A stretch of land and what stands on it.
   *
   * @param either whether its sides may be swapped, and its own rows with them
   * @param climb whether it suits a long climb or descent
   * @param zones those of which one is planted, besides its own rows; may be empty
   */
  public record Place(
      double weight,
      Landform left,
      Landform right,
      Pair verge,
      boolean either,
      boolean climb,
      List<Zone> zones,
      List<Row> rows) {}

  @Override
  public String toString() {
    return "Theme " + name;
  }

  /** The sprites that can stand by the road, in a scene with land or without. */
  public List<Sprite> sprites(boolean withLand) {
    List<Place> shown = withLand ? places : List.of();
    Stream<Row> rows =
        shown.isEmpty()
            ? zones.stream().flatMap(zone -> zone.rows().stream())
            : shown.stream()
                .flatMap(
                    place ->
                        Stream.concat(
                            place.rows().stream(),
                            place.zones().stream().flatMap(zone -> zone.rows().stream())));
    Stream<Sprite> fronts =
        shown.stream()
            .flatMap(place -> Stream.of(place.left(), place.right()))
            .flatMap(form -> form.fronts().stream())
            .flatMap(
                front ->
                    Stream.of(
                        front.full().picture(), front.narrow().picture(), front.narrow().lights()))
            .filter(Objects::nonNull);
    return Stream.concat(rows.flatMap(row -> row.props().stream()).map(Prop::sprite), fronts)
        .distinct()
        .toList();
  }

  /** The land that a road asks for by name. */
  public Landform landNamed(String wanted) {
    Landform exact = land.get(wanted);
    Landform form = exact != null ? exact : land.get(TomlSection.plain(wanted));
    if (form == null) {
      throw new BadInputException(
          "the road's land is "
              + Words.quote(wanted)
              + ", which is neither a shape nor under [land] in the theme "
              + Words.quote(name)
              + "; the nearest is "
              + Words.nearest(wanted, new TreeSet<>(land.keySet())));
    }
    return form;
  }

  /** The rows of the one of some zones that a roll in [0, 1) picks, by weight. */
  public static List<Row> pick(List<Zone> zones, double roll) {
    if (zones.isEmpty()) {
      return List.of();
    }
    double total = 0;
    for (int i = 0; i < zones.size(); i++) {
      total += zones.get(i).weight();
    }
    int index = 0;
    for (double rest = roll * total;
        index < zones.size() - 1 && rest >= zones.get(index).weight();
        index++) {
      rest -= zones.get(index).weight();
    }
    return zones.get(index).rows();
  }
}
