package dev.switchback.scene.theme;

import static java.util.Objects.requireNonNull;

import dev.switchback.course.biome.Biome;
import dev.switchback.course.biome.Biome.Place;
import dev.switchback.course.biome.Biome.Prop;
import dev.switchback.course.biome.Biome.Row;
import dev.switchback.course.biome.Landform;
import dev.switchback.road.Paving;
import dev.switchback.road.Side;
import dev.switchback.scene.Sprite;
import dev.switchback.scene.Theme;
import dev.switchback.support.Hash;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A biome, and the pictures and colours that dress it. Colours are ARGB and lengths are metres;
 * docs/themes.md explains each.
 *
 * @param props the look of each of the biome's props, by name
 * @param verges the colours of the verge in each of the biome's places
 * @param land the look of each of the biome's landforms, by name
 * @param flat the look of ground outside the biome's places
 */
public record ThemeData(
    String name,
    Sprite sign,
    Sky sky,
    Surface road,
    Ground ground,
    List<Layer> layers,
    Map<String, PropLook> props,
    List<Pair> verges,
    Map<String, LandLook> land,
    LandLook flat,
    FurnitureSet furniture,
    Decorations decorations,
    Biome biome)
    implements Theme {

  /** Two colours: a pair of bands, or a sky's zenith and horizon. */
  public record Pair(int first, int second) {}

  /** The sky at three times of day. */
  public record Sky(Pair noon, Pair sunset, Pair night, double clouds) {}

  /**
   * The road's own colours.
   *
   * @param glow how far its lines shine at night, from 0 to 1
   * @param dirt the colour of dirt, and of its ruts and stones
   * @param cobbles the colour of cobbles, and of their joints
   * @param paving null unless the theme asks for one
   */
  public record Surface(
      Pair bands,
      int line,
      int centreLine,
      double glow,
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
  }

  /** Sea or fields further out. */
  public record Outer(List<Pair> bands, int rim, double rimWidth) {}

  /** A strip of the backdrop. */
  public record Layer(Sprite sprite, int repeats, double haze) {}

  /** When a prop is drawn mirrored. */
  public enum Mirror {
    NEVER,
    RANDOM,
    LEFT;

    /** Whether to mirror one copy of a prop, given its side of the road and its random bits. */
    public boolean applies(Side side, long hash) {
      return switch (this) {
        case NEVER -> false;
        case LEFT -> side == Side.LEFT;
        case RANDOM -> Hash.unit(hash, 5) < 0.5;
      };
    }
  }

  /** How a prop is drawn; {@code pool} is the radius that it lights on the ground. */
  public record PropLook(Sprite sprite, Mirror mirror, List<Integer> tints, double pool) {}

  @Override
  public String toString() {
    return "Theme " + name;
  }

  /** The sprites that can stand by the road, in a scene with land or without. */
  public List<Sprite> sprites(boolean withLand) {
    List<Place> shown = withLand ? biome.places() : List.of();
    Stream<Row> rows =
        shown.isEmpty()
            ? biome.zones().stream().flatMap(zone -> zone.rows().stream())
            : shown.stream()
                .flatMap(
                    place ->
                        Stream.concat(
                            place.rows().stream(),
                            place.zones().stream().flatMap(zone -> zone.rows().stream())));
    Stream<Sprite> fronts =
        shown.stream()
            .flatMap(place -> Stream.of(place.left(), place.right()))
            .flatMap(form -> look(form).fronts().stream())
            .flatMap(
                front ->
                    Stream.of(
                        front.full().picture(), front.narrow().picture(), front.narrow().lights()))
            .filter(Objects::nonNull);
    return Stream.concat(
            rows.flatMap(row -> row.props().stream()).map(prop -> look(prop).sprite()), fronts)
        .distinct()
        .toList();
  }

  /** The look of one of its biome's landforms; flat ground has only the ground's colours. */
  public LandLook look(Landform form) {
    return land.getOrDefault(form.name(), flat);
  }

  /** The look of one of its biome's props. */
  public PropLook look(Prop prop) {
    return requireNonNull(props.get(prop.name()));
  }
}
