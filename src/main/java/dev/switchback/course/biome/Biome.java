package dev.switchback.course.biome;

import dev.switchback.BadInputException;
import dev.switchback.road.Side;
import dev.switchback.support.TomlSection;
import dev.switchback.support.Words;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * All of a landscape that a car can meet. A theme gives it pictures and colours. Lengths are
 * metres; docs/themes.md explains each value.
 *
 * @param name is hashed to choose the zones on flat ground
 * @param gallery the place that is used round every tunnel, which is then a gallery with one open
 *     side; null if tunnels run through hills
 * @param land what a road may name: each table of {@code [land]}, and each shape
 */
public record Biome(
    String name,
    Climate climate,
    @Nullable Outer left,
    @Nullable Outer right,
    List<Zone> zones,
    List<Place> places,
    @Nullable Place gallery,
    Map<String, Landform> land,
    Furnishings furnishings) {

  /** The shares of the time for which it has each kind of weather. */
  public record Climate(double clear, double rain, double snow, double fog) {}

  /** Sea or fields further out, where the ground is flat. */
  public record Outer(Range from, boolean water) {}

  /**
   * The furniture that it has.
   *
   * @param aspects each piece's width over its height
   */
  public record Furnishings(Map<Furnishing, Double> aspects, Set<BarrierKind> barriers) {
    static final Furnishings USUAL =
        new Furnishings(
            Stream.of(Furnishing.values())
                .collect(Collectors.toUnmodifiableMap(piece -> piece, piece -> piece.aspect)),
            Set.of(BarrierKind.values()));
  }

  /**
   * Something that stands by the road.
   *
   * @param aspect its width over its height
   * @param solid the radius that a car hits, at its mean height
   * @param slope the steepest land that it stands on
   */
  public record Prop(
      String name, Range height, double aspect, double solid, boolean afloat, double slope) {}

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
   * @param number its index in the list of places
   * @param either whether its sides may be swapped, and its own rows with them
   * @param climb whether it suits a long climb or descent
   * @param within the shares of a leg of the road between which it comes up
   * @param zones one of these is planted as well as its own rows; may be empty
   */
  public record Place(
      int number,
      double weight,
      Landform left,
      Landform right,
      boolean either,
      boolean climb,
      Range within,
      List<Zone> zones,
      List<Row> rows) {}

  public @Nullable Outer outer(Side side) {
    return side == Side.LEFT ? left : right;
  }

  public boolean hasSea(Side side) {
    Outer outer = outer(side);
    return outer != null && outer.water();
  }

  public boolean has(BarrierKind barrier) {
    return furnishings.barriers().contains(barrier);
  }

  public boolean has(Furnishing piece) {
    return furnishings.aspects().containsKey(piece);
  }

  /** The land that a road asks for by name. */
  public Landform landNamed(String wanted) {
    Landform exact = land.get(wanted);
    Landform form = exact != null ? exact : land.get(TomlSection.normalisedKey(wanted));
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

  /** Picks a zone by weight, with a random number in [0, 1), and returns its rows. */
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
