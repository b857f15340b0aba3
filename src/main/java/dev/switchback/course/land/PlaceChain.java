package dev.switchback.course.land;

import static dev.switchback.support.Maths.clamp;
import static dev.switchback.support.Maths.smoothstep;

import dev.switchback.course.Barriers;
import dev.switchback.course.biome.Biome;
import dev.switchback.course.biome.Biome.Place;
import dev.switchback.course.biome.Landform;
import dev.switchback.course.biome.Range;
import dev.switchback.course.biome.Succession;
import dev.switchback.road.Road;
import dev.switchback.road.Side;
import dev.switchback.road.Structure;
import dev.switchback.road.built.LandShape;
import dev.switchback.road.fork.Forks;
import dev.switchback.support.Hash;
import dev.switchback.support.LandscapeKind;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The order of a biome's places along the road.
 *
 * <p>The road is cut into <em>cells</em>. Each has one place, which is chosen by a hash and by
 * whether the road climbs there. A <em>station</em> is a distance at which the land is known, and
 * the land blends along the <em>span</em> from one station to the next. There are six stations to a
 * cell. Usually only the one in the middle is used; all are used where the road names its own land.
 */
public final class PlaceChain {

  /** The length of a cell in metres. A lap's cells are shortened to fit it. */
  public static final double CELL = 240;

  /** The stations in each cell. */
  private static final int STATIONS = 6;

  /** The share of a cell over which one place turns into the next. */
  private static final double BLEND = 0.44;

  /** The road counts as climbing where its mean gradient is over this, up or down. */
  private static final double CLIMB_GRADIENT = 0.035;

  /** Metres each way over which that gradient is measured. */
  private static final double CLIMB_REACH = 420;

  /** On a climb the hillside keeps to one side for this many cells. */
  private static final int CLIMB_CELLS = 4;

  /** How many places each way from the middle of a cell are checked for a tunnel. */
  private static final int TUNNEL_PROBES = 2;

  /** Metres between those places. */
  private static final double TUNNEL_PROBE_SPACING = 90;

  /** A golden-ratio sequence picks the places, so that all come up soon and repeats are rare. */
  private static final long GOLDEN = 0x9e3779b97f4a7c15L;

  /** What a biome without places has on both sides. No key of a file can have its name. */
  static final Landform FLAT =
      new Landform(
          "flat ground",
          LandShape.PLAIN,
          new Range(0, 0),
          new Range(Barriers.OPEN_GROUND, Barriers.OPEN_GROUND),
          false,
          false,
          false);

  private final Road road;
  private final Succession<Biome> biomes;
  private final long seed;
  private final long lapCells;
  private final double length;

  public PlaceChain(Road road, Succession<Biome> biomes, long seed) {
    this.road = road;
    this.biomes = biomes;
    this.seed = Hash.of(seed, Hash.LAND);
    lapCells = road.closed() ? (long) Math.ceil(road.length() / CELL) : 0;
    length = road.closed() ? road.length() / (double) lapCells : CELL;
  }

  /** The cell in which a distance lies. */
  public long cellAt(double distance) {
    return (long) Math.floor(distance / length);
  }

  /**
   * The span in which a distance lies. Its number is twice that of its first station, plus 1 if it
   * ends at the very next station and not at the middle of the next cell.
   */
  public long spanAt(double distance) {
    long middle = STATIONS * cellAt(distance - length / 2);
    if (!isNamedFrom(middle)) {
      return 2 * middle;
    }
    int passed = (int) ((distance - distanceOf(middle)) / length * STATIONS);
    return 2 * (middle + clamp(passed, 0, STATIONS - 1)) + 1;
  }

  private static boolean joinsNeighbours(long span) {
    return Math.floorMod(span, 2) == 1;
  }

  /** The station whose land is giving way along a span. */
  public static long before(long span) {
    return Math.floorDiv(span, 2);
  }

  /** The station whose land takes over along a span. */
  public static long after(long span) {
    return before(span) + (joinsNeighbours(span) ? 1 : STATIONS);
  }

  /** How far the land of a span's second station has taken over at a distance, from 0 to 1. */
  public double blend(double distance, long span) {
    long before = before(span);
    return joinsNeighbours(span)
        ? smoothstep(distanceOf(before), distanceOf(after(span)), distance)
        : smoothstep(1 - BLEND / 2, 1 + BLEND / 2, distance / length - (double) cellOf(before));
  }

  public static long cellOf(long station) {
    return Math.floorDiv(station + STATIONS / 2, STATIONS);
  }

  private double distanceOf(long station) {
    return ((double) station + STATIONS / 2.0) * (length / STATIONS);
  }

  /** Whether the road names its land anywhere from the middle of a cell to that of the next. */
  private boolean isNamedFrom(long middle) {
    for (long station = middle; station <= middle + STATIONS; station++) {
      if (isNamed(station)) {
        return true;
      }
    }
    return false;
  }

  private boolean isNamed(long station) {
    double distance = distanceOf(station);
    return (road.land(distance, Side.LEFT) != null || road.land(distance, Side.RIGHT) != null)
        && !Forks.isNear(road, middle(cellOf(station)));
  }

  /** Whether a station has land with a shape. */
  boolean isShaped(long station) {
    return hasPlace(cellOf(station)) || isNamed(station);
  }

  private boolean hasPlace(long cell) {
    return !biome(cell).places().isEmpty() && !Forks.isNear(road, middle(cell));
  }

  private Biome biome(long cell) {
    return biomes.prevailing(middle(cell));
  }

  public double middle(long cell) {
    return ((double) onFirstLap(cell) + 0.5) * length;
  }

  private long onFirstLap(long cell) {
    return lapCells == 0 ? cell : Math.floorMod(cell, lapCells);
  }

  /**
   * Numbers the runs of cells that share a place. They are two cells and one cell long alternately.
   */
  private long runOf(long cell) {
    return Math.floorDiv(2 * onFirstLap(cell), 3);
  }

  /** A cell's place; null if its biome has none, or the cell is the flat ground round a fork. */
  public @Nullable Place place(long cell) {
    if (!hasPlace(cell)) {
      return null;
    }
    List<Place> places = biomes.places(biome(cell), middle(cell));
    if (lapCells > 0 && (onFirstLap(cell) == 0 || onFirstLap(cell) == lapCells - 1)) {
      // The grandstands need open ground.
      return places.get(0);
    }
    Place gallery = biome(cell).gallery();
    if (gallery != null && isByTunnel(cell)) {
      return gallery;
    }
    double along = biomes.shareOfLeg(middle(cell));
    boolean climbing = climbs(cell) && weight(places, true, along) > 0;
    double rest =
        ((seed + runOf(cell) * GOLDEN) >>> 11) * 0x1p-53 * weight(places, climbing, along);
    Place chosen = places.get(0);
    for (int i = 0; i < places.size() && rest >= 0; i++) {
      if (suits(places.get(i), climbing, along)) {
        chosen = places.get(i);
        rest -= chosen.weight();
      }
    }
    return chosen;
  }

  /** Whether a cell's land reaches a tunnel. */
  private boolean isByTunnel(long cell) {
    double middle = middle(cell);
    for (int probe = -TUNNEL_PROBES; probe <= TUNNEL_PROBES; probe++) {
      if (road.structure(middle + probe * TUNNEL_PROBE_SPACING) == Structure.TUNNEL) {
        return true;
      }
    }
    return false;
  }

  /** Whether a tunnel at a distance would be a gallery, which has no hill over it. */
  public boolean hasGalleries(double distance) {
    return biomes.prevailing(distance).gallery() != null;
  }

  /** Whether a place may come up, a share of the way along its leg of the road. */
  private static boolean suits(Place place, boolean climbing, double along) {
    return (place.climb() || !climbing)
        && !(along < place.within().low() || along > place.within().high());
  }

  private static double weight(List<Place> places, boolean climbing, double along) {
    double total = 0;
    for (int i = 0; i < places.size(); i++) {
      total += suits(places.get(i), climbing, along) ? places.get(i).weight() : 0;
    }
    return total;
  }

  private boolean climbs(long cell) {
    double middle = middle(cell);
    return Math.abs(road.height(middle + CLIMB_REACH) - road.height(middle - CLIMB_REACH))
        > 2 * CLIMB_REACH * CLIMB_GRADIENT;
  }

  /** Whether a cell has its place's left on the right. */
  public boolean isSwapped(long cell, Place place) {
    Place gallery = biome(cell).gallery();
    if (gallery != null && gallery.number() == place.number()) {
      // The valley must not change sides within a gallery, so it keeps to one for a whole leg.
      return place.either()
          && Hash.unit(seed, (long) Math.floor(middle(cell) / LandscapeKind.LEG_METRES)) < 0.5;
    }
    return place.either()
        && Hash.unit(
                seed, place.climb() ? Math.floorDiv(onFirstLap(cell), CLIMB_CELLS) : runOf(cell))
            < 0.5;
  }

  public Landform landform(long station, Side side) {
    long cell = cellOf(station);
    String name = isNamed(station) ? road.land(distanceOf(station), side) : null;
    if (name != null) {
      return biome(cell).landNamed(name);
    }
    Place place = place(cell);
    return place == null
        ? FLAT
        : (side == Side.LEFT) != isSwapped(cell, place) ? place.left() : place.right();
  }

  /** The station that has the greater share of the blend at a distance. */
  public long stationAt(double distance) {
    long span = spanAt(distance);
    return blend(distance, span) < 0.5 ? before(span) : after(span);
  }

  /** The middle of a station's cell. The landscape there is the station's own. */
  public double middleOf(long station) {
    return middle(cellOf(station));
  }
}
