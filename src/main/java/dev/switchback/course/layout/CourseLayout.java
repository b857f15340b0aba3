package dev.switchback.course.layout;

import static dev.switchback.support.Maths.lerp;

import dev.switchback.course.Barriers;
import dev.switchback.course.biome.BarrierKind;
import dev.switchback.course.biome.Biome;
import dev.switchback.course.biome.Succession;
import dev.switchback.course.land.Land;
import dev.switchback.course.land.PlaceChain;
import dev.switchback.course.land.Profile;
import dev.switchback.course.land.Shore;
import dev.switchback.road.Road;
import dev.switchback.road.Side;
import dev.switchback.road.Structure;
import dev.switchback.support.Check;
import org.jspecify.annotations.Nullable;

/**
 * All that a car can meet along one road: a pure function of the road, its biomes and a seed. The
 * simulation obeys it and a scene dresses it. Any thread may use it.
 */
public final class CourseLayout {
  /** A scene implements this, so that a game can get the course that it shows. */
  public interface Dressed {
    CourseLayout course();
  }

  /** The road as it was given, which is the one that cars drive on. */
  public final Road road;

  public final BuiltRoad built;
  public final CourseOptions options;
  public final PlaceChain places;
  public final Shore shore;
  public final Barriers barriers;
  public final RoadFurniture furniture;

  private final Succession<Biome> biomes;
  private final Land land;
  private final BendSigns bendSigns;
  private final Planting planting;
  private final double step;
  private final long lapSegments;

  /** Scratch space for queries. Hold its lock to use it or {@link #spareRight}. */
  private final Profile spareLeft = new Profile();

  private final Profile spareRight = new Profile();

  public CourseLayout(Road road, Succession<Biome> biomes, long seed, CourseOptions options) {
    Check.range(
        road.closed() ? "a closed road's length" : "the road's length",
        road.length(),
        road.closed() ? 20 : 1,
        road.closed() ? 1e7 : Double.POSITIVE_INFINITY);
    step = Check.range("the road's segment length", road.segmentLength(), 0.5, 8);
    lapSegments = road.closed() ? Math.round(road.length() / step) : 0;
    this.road = road;
    this.biomes = biomes;
    this.options = options;
    built = new BuiltRoad(road, biomes, options);
    places = new PlaceChain(built, biomes, seed);
    land = new Land(built, places, seed, !options.bare());
    shore = new Shore(built, biomes, seed);
    barriers =
        new Barriers(
            built,
            built::hasRails,
            (at, side) -> built.isTight(at) || (options.shaped() && land.needsRail(at, side)));
    furniture = new RoadFurniture(built, biomes, barriers, options.raced());
    bendSigns = new BendSigns(built, furniture);
    planting = new Planting(built, biomes, places, shore, barriers, furniture, seed);
  }

  /** From the centre line to where a wall, a rail, a cliff or water stops a car. */
  public double limit(double distance, Side side) {
    boolean flat = !options.shaped() || land.relief(distance) == 0;
    return Math.min(
        flat ? shore.waterline(distance, side) : land.limit(distance, side),
        barriers.limit(distance, side));
  }

  /** From the centre line to the wall or rail that stands there; infinite where none does. */
  public double barrier(double distance, Side side) {
    return barrierKind(distance) == null
        ? Double.POSITIVE_INFINITY
        : barriers.offset(distance, side);
  }

  /** What a barrier at a distance would be; null where the course has none of that kind. */
  public @Nullable BarrierKind barrierKind(double distance) {
    if (isBareAt(distance)) {
      return null;
    }
    BarrierKind kind = barrierOn(built.structure(distance));
    return biomes.prevailing(distance).has(kind) ? kind : null;
  }

  private BarrierKind barrierOn(Structure structure) {
    boolean circuit = options.raced() && road.closed();
    if (structure == Structure.NONE) {
      return circuit ? BarrierKind.WALL : BarrierKind.RAIL;
    }
    if (structure.covered()) {
      return BarrierKind.TUNNEL;
    }
    // With land a bridge has rails, through which the water shows.
    if (options.shaped() && !circuit) {
      return BarrierKind.BRIDGE_RAIL;
    }
    return structure == Structure.OVERPASS && options.raced()
        ? BarrierKind.WALL
        : BarrierKind.PARAPET;
  }

  /** In a gallery, the side that is open to the valley; null anywhere else. */
  public @Nullable Side openSide(double distance) {
    return options.shaped()
            && places.hasGalleries(distance)
            && built.structure(distance) == Structure.TUNNEL
        ? land.lowerSide(distance)
        : null;
  }

  /** How often each kind of weather comes at a distance. The rules say what grip that leaves. */
  public Biome.Climate climateAt(double distance) {
    return biomes.prevailing(distance).climate();
  }

  /**
   * The height of the ground or the water at a place, from the same zero as {@link Road#height}.
   */
  public double height(double distance, double offset) {
    if (Math.abs(offset) - built.edge(distance, Side.of(offset)) <= Barriers.SHOULDER
        || !options.shaped()) {
      return road.height(distance);
    }
    double place = distance / step;
    double segment = Math.floor(place);
    return road.height(distance)
        + lerp(above((long) segment, offset), above((long) segment + 1, offset), place - segment);
  }

  private double above(long segment, double offset) {
    double barrier = barrier((double) onFirstLap(segment) * step, Side.of(offset));
    if (Double.isFinite(barrier) && Math.abs(offset) <= barrier) {
      return 0;
    }
    synchronized (spareLeft) {
      shape(onFirstLap(segment), spareLeft, spareRight);
      return (Side.of(offset) == Side.LEFT ? spareLeft : spareRight).heightAt(Math.abs(offset));
    }
  }

  /**
   * Adds what stands in the segments that start from {@code from} up to but not at {@code to}. On a
   * later lap, their distances include the laps before.
   */
  public void obstacles(double from, double to, ObstacleList into) {
    for (long segment = (long) Math.ceil(from / step); (double) segment * step < to; segment++) {
      int first = into.size();
      synchronized (spareLeft) {
        shape(onFirstLap(segment), spareLeft, spareRight);
        populate(onFirstLap(segment), spareLeft, spareRight, into);
      }
      for (int i = first; i < into.size(); i++) {
        into.get(i).distance += lapsBefore(segment);
      }
    }
  }

  /** Fills in the land on both sides of a segment of the first lap, if the course has land. */
  public void shape(long segment, Profile left, Profile right) {
    if (options.shaped()) {
      land.describe(segment, left, right);
    }
  }

  /** Adds what stands in a segment of the first lap, whose land has been filled in. */
  public void populate(long segment, Profile left, Profile right, ObstacleList into) {
    double start = (double) segment * step;
    if (isBareAt(start)) {
      return;
    }
    furniture.furnishFork(start, into);
    if (options.shaped()) {
      bendSigns.warnEarly(start, into);
    }
    furniture.furnish(start, left.relief == 0, into);
    bendSigns.mark(start, into);
    furniture.warnOfTwoWay(start, into);
    planting.plant(start, (double) (segment + 1) * step, left, right, into);
  }

  /** Whether the host has asked for nothing to stand at a distance. */
  public boolean isBareAt(double distance) {
    return options.bare() || built.isCleared(distance);
  }

  public long onFirstLap(long segment) {
    return lapSegments == 0 ? segment : Math.floorMod(segment, lapSegments);
  }

  /** The metres of the whole laps that come before a segment. */
  public double lapsBefore(long segment) {
    return (double) (segment - onFirstLap(segment)) * step;
  }
}
