package dev.switchback.course.layout;

import static dev.switchback.support.Maths.lerp;
import static dev.switchback.support.Maths.smoothstep;

import dev.switchback.course.Barriers;
import dev.switchback.course.biome.Biome;
import dev.switchback.course.biome.Biome.Place;
import dev.switchback.course.biome.Biome.Prop;
import dev.switchback.course.biome.Biome.Row;
import dev.switchback.course.biome.Succession;
import dev.switchback.course.land.PlaceChain;
import dev.switchback.course.land.Profile;
import dev.switchback.course.land.Shore;
import dev.switchback.road.Road;
import dev.switchback.road.Side;
import dev.switchback.road.Structure;
import dev.switchback.road.fork.Forks;
import dev.switchback.support.Hash;
import java.util.List;

/**
 * Sets out a biome's props, zone by zone and row by row. Each position is decided by a hash alone.
 */
final class Planting {
  private static final double ZONE_LENGTH = PlaceChain.CELL;

  /** The wavelength in metres of the noise that gathers props into clumps. */
  private static final double CLUMP_LENGTH = 45;

  /** The share of its slot over which a scattered prop may shift. */
  private static final double JITTER = 0.8;

  /** Metres of ground that are kept free before and after a bridge or a tunnel. */
  private static final double APPROACH = 14;

  /** A car knocks down a prop whose solid radius is at most this many metres, if it is also low. */
  private static final double LOOSE_RADIUS = 0.25;

  /** Such a prop is lower than this, in metres. */
  private static final double LOOSE_HEIGHT = 7;

  /** The fewest metres from a barrier, or from the edge if there is none, to a prop. */
  private static final double BARRIER_GAP = 0.6;

  private final Road road;
  private final Succession<Biome> biomes;
  private final PlaceChain places;
  private final Shore shore;
  private final Barriers barriers;
  private final RoadFurniture furniture;
  private final long seed;
  private final double zoneLength;

  Planting(
      Road road,
      Succession<Biome> biomes,
      PlaceChain places,
      Shore shore,
      Barriers barriers,
      RoadFurniture furniture,
      long seed) {
    this.road = road;
    this.biomes = biomes;
    this.places = places;
    this.shore = shore;
    this.barriers = barriers;
    this.furniture = furniture;
    this.seed = Hash.of(seed, Hash.SCENERY);
    zoneLength =
        road.closed() ? road.length() / Math.ceil(road.length() / ZONE_LENGTH) : ZONE_LENGTH;
  }

  /** Adds what stands from {@code start} up to {@code end}, which are one segment apart. */
  void plant(double start, double end, Profile left, Profile right, ObstacleList into) {
    long zone = (long) Math.floor(start / zoneLength);
    Place place = left.relief > 0 ? places.place(zone) : null;
    if (place != null) {
      int first = into.size();
      long zoneSeed = Hash.of(seed, zone);
      if (!place.zones().isEmpty()) {
        plantRows(
            Biome.pick(place.zones(), Hash.unit(zoneSeed, -1)),
            zoneSeed,
            false,
            1,
            start,
            end,
            left,
            right,
            into);
      }
      plantRows(
          place.rows(), ~zoneSeed, places.isSwapped(zone, place), 1, start, end, left, right, into);
      assign(into, first, biomes.numberPrevailing(places.middle(zone)));
      return;
    }
    if (isByStructure(start)) {
      return;
    }
    // In a blend both biomes plant, the one thinning out as the other thickens.
    double blend = biomes.blend(start);
    plantZone(biomes.numberFrom(start), zone, 1 - blend, start, end, left, right, into);
    if (blend > 0) {
      plantZone(biomes.numberTo(start), zone, blend, start, end, left, right, into);
    }
  }

  private boolean isByStructure(double distance) {
    return road.structure(distance - APPROACH) != Structure.NONE
        || road.structure(distance) != Structure.NONE
        || road.structure(distance + APPROACH) != Structure.NONE;
  }

  private void plantZone(
      int landscape,
      long zone,
      double density,
      double start,
      double end,
      Profile left,
      Profile right,
      ObstacleList into) {
    Biome biome = biomes.at(landscape);
    int first = into.size();
    long zoneSeed = Hash.of(seed, biome.name().hashCode(), zone);
    plantRows(
        Biome.pick(biome.zones(), Hash.unit(zoneSeed, -1)),
        zoneSeed,
        false,
        density,
        start,
        end,
        left,
        right,
        into);
    assign(into, first, landscape);
  }

  /** Sets the landscape of the obstacles from index {@code first} on. */
  private static void assign(ObstacleList things, int first, int landscape) {
    for (int i = first; i < things.size(); i++) {
      things.get(i).landscape = landscape;
    }
  }

  private void plantRows(
      List<Row> rows,
      long zoneSeed,
      boolean swapped,
      double density,
      double start,
      double end,
      Profile left,
      Profile right,
      ObstacleList into) {
    double zoneStart = Math.floor(start / zoneLength) * zoneLength;
    for (int i = 0; i < 2 * rows.size(); i++) {
      Row row = rows.get(i / 2);
      Side side = i % 2 == 0 ? Side.LEFT : Side.RIGHT;
      if (!standsOn(row, swapped ? Side.of(-side.sign()) : side, zoneSeed)) {
        continue;
      }
      long rowSeed = Hash.of(zoneSeed, i);
      double every = row.once() ? zoneLength : row.every();
      double origin = zoneStart + row.phase();
      double jitter = row.once() || row.offset().low() == row.offset().high() ? 0 : JITTER;
      for (long slot = (long) Math.floor((start - origin) / every);
          origin + (double) slot * every < end;
          slot++) {
        long roll = Hash.of(rowSeed, slot);
        double distance =
            origin + ((double) slot + 0.5 + jitter * (Hash.unit(roll, 0) - 0.5)) * every;
        if (distance >= start
            && distance < end
            && Hash.unit(roll, 1) < density * chance(row, rowSeed, distance)
            && biomes.belt(distance).holds(pick(row, rowSeed, slot))) {
          place(
              row,
              pick(row, rowSeed, slot),
              side,
              distance,
              roll,
              side == Side.LEFT ? left : right,
              into);
        }
      }
    }
  }

  private static boolean standsOn(Row row, Side side, long zoneSeed) {
    return switch (row.sides()) {
      case BOTH -> true;
      case LEFT -> side == Side.LEFT;
      case RIGHT -> side == Side.RIGHT;
      case EITHER -> (Hash.unit(zoneSeed, -2) < 0.5) == (side == Side.LEFT);
    };
  }

  private static double chance(Row row, long rowSeed, double distance) {
    return row.chance()
        * lerp(
            1,
            2 * smoothstep(0.35, 0.65, Hash.noise(~rowSeed, distance / CLUMP_LENGTH)),
            row.clump());
  }

  /** Draws a prop, and takes the next instead if the slot before drew the same. */
  private static Prop pick(Row row, long rowSeed, long slot) {
    int count = row.props().size();
    int drawn = Hash.below(Hash.of(rowSeed, slot), 2, count);
    return row.props()
        .get(
            drawn == Hash.below(Hash.of(rowSeed, slot - 1), 2, count)
                ? (drawn + 1) % count
                : drawn);
  }

  private void place(
      Row row,
      Prop prop,
      Side side,
      double distance,
      long roll,
      Profile profile,
      ObstacleList into) {
    double height = prop.height().at(Hash.unit(roll, 3));
    double solid = prop.solid() * height / prop.height().at(0.5);
    double gap = row.offset().at(Hash.unit(roll, 4));
    double offset =
        profile.relief > 0
            ? onLand(prop, side, distance, gap, solid, height, profile)
            : onFlat(prop, side, distance, gap, solid);
    if (Double.isNaN(offset)
        || furniture.reserves(distance, offset)
        || !(isOnShapedLand(profile, offset)
            || Forks.isAtOrApproaching(road, distance, Forks.FLAT_BEFORE)
            || road.isClear(distance, side.sign() * offset))) {
      return;
    }
    Obstacle thing = into.add(distance, side.sign() * offset, height, height * prop.aspect());
    thing.prop = prop;
    thing.roll = roll;
    thing.solid = solid;
    thing.loose = prop.solid() <= LOOSE_RADIUS && height < LOOSE_HEIGHT;
    thing.slope =
        profile.relief > 0 && offset > profile.offset[Profile.FOOT]
            ? profile.steepest(offset, offset)
            : 0;
  }

  /**
   * From the centre line to the prop, or NaN if it would be a boat on land or a tree in the sea.
   */
  private double onFlat(Prop prop, Side side, double distance, double gap, double solid) {

    double water = shore.waterline(distance, side);
    if (prop.afloat()) {
      return Double.isInfinite(water) || Forks.isNear(road, distance)
          ? Double.NaN
          : water + gap + solid;
    }
    double near = nearSide(side, distance, gap);
    return near + 2 * solid > water ? Double.NaN : near + solid;
  }

  /** The same on shaped land, where the ground may also be too steep. */
  private double onLand(
      Prop prop,
      Side side,
      double distance,
      double gap,
      double solid,
      double height,
      Profile profile) {
    if (prop.afloat()) {
      double offset = profile.shore() + gap + solid;
      return profile.isWet(offset) && road.structure(distance) != Structure.TUNNEL
          ? offset
          : Double.NaN;
    }
    double near = nearSide(side, distance, gap);
    // Rows are not designed for land that the road names, so there more of a prop is checked.
    double far =
        near
            + (road.land(distance, side) == null
                ? 2 * solid
                : Math.max(2 * solid, height * prop.aspect() / 2));
    double foot = profile.offset[Profile.FOOT];
    boolean suits =
        !profile.isWet(near)
            && !profile.isWet(far)
            && (far < foot || profile.steepest(Math.max(near, foot), far) <= prop.slope())
            && (near > foot + APPROACH || !isByStructure(distance));
    return suits ? near + solid : Double.NaN;
  }

  /**
   * Whether an offset is well out on shaped land. Such land never overlaps the road, however that
   * winds, so what stands there needs no check.
   */
  private static boolean isOnShapedLand(Profile profile, double offset) {
    return profile.relief > 0 && offset > profile.offset[Profile.FOOT] + APPROACH;
  }

  /** From the centre line to the near side of a prop that keeps a gap from the road. */
  private double nearSide(Side side, double distance, double gap) {
    double edge = road.edge(distance, side);
    double wall = road.wall(distance, side);
    double barrier = barriers.offset(distance, side);
    return Math.max(
        (Double.isFinite(wall) ? wall : edge) + gap,
        (Double.isFinite(barrier) ? barrier : edge) + BARRIER_GAP);
  }
}
