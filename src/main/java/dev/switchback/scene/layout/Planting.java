package dev.switchback.scene.layout;

import static dev.switchback.support.Maths.lerp;
import static dev.switchback.support.Maths.smoothstep;

import dev.switchback.course.Barriers;
import dev.switchback.course.Forks;
import dev.switchback.road.Road;
import dev.switchback.road.Side;
import dev.switchback.road.Structure;
import dev.switchback.scene.Placements;
import dev.switchback.scene.land.CrossSection;
import dev.switchback.scene.land.PlaceChain;
import dev.switchback.scene.theme.PlainSprites;
import dev.switchback.scene.theme.ThemeData;
import dev.switchback.scene.theme.ThemeData.Place;
import dev.switchback.scene.theme.ThemeData.Prop;
import dev.switchback.scene.theme.ThemeData.Row;
import dev.switchback.support.Hash;
import java.util.List;

/** Sets out a theme's props, zone by zone and row by row. Each place is decided by a hash alone. */
final class Planting {
  private static final double ZONE_LENGTH = PlaceChain.CELL;
  private static final double CLUMP_LENGTH = 45;

  /** The share of its slot over which a scattered prop may shift. */
  private static final double JITTER = 0.8;

  /** Ground kept free before and after a bridge or a tunnel. */
  private static final double APPROACH = 14;

  private static final double MOST_BEDDING = 0.15;

  /** What is no thicker and no taller than this, in metres, is a bush or a sign. */
  private static final double LOOSE_RADIUS = 0.25, LOOSE_HEIGHT = 7;

  private final Road road;
  private final ThemeChain themes;
  private final PlaceChain places;
  private final Terrain terrain;
  private final Barriers barriers;
  private final Furniture furniture;
  private final long seed;
  private final double zoneLength;

  Planting(
      Road road,
      ThemeChain themes,
      PlaceChain places,
      Terrain terrain,
      Barriers barriers,
      Furniture furniture,
      long seed) {
    this.road = road;
    this.themes = themes;
    this.places = places;
    this.terrain = terrain;
    this.barriers = barriers;
    this.furniture = furniture;
    this.seed = Hash.of(seed, Hash.SCENERY);
    zoneLength =
        road.closed() ? road.length() / Math.ceil(road.length() / ZONE_LENGTH) : ZONE_LENGTH;
  }

  /** Adds what stands from {@code start} up to {@code end}, which are one segment apart. */
  void plant(double start, double end, Section section, Placements into) {
    long zone = (long) Math.floor(start / zoneLength);
    Place place = section.relief > 0 ? places.place(zone) : null;
    if (place != null) {
      long zoneSeed = Hash.of(seed, zone);
      if (!place.zones().isEmpty()) {
        plantRows(
            ThemeData.pick(place.zones(), Hash.unit(zoneSeed, -1)),
            zoneSeed,
            false,
            1,
            start,
            end,
            section,
            into);
      }
      plantRows(
          place.rows(), ~zoneSeed, places.isSwapped(zone, place), 1, start, end, section, into);
      return;
    }
    if (isByStructure(start)) {
      return;
    }
    // In a blend both themes plant, the one thinning out as the other thickens.
    double blend = themes.blend(start);
    plantZone(themes.from(start), zone, 1 - blend, start, end, section, into);
    if (blend > 0) {
      plantZone(themes.to(start), zone, blend, start, end, section, into);
    }
  }

  private boolean isByStructure(double distance) {
    return road.structure(distance - APPROACH) != Structure.NONE
        || road.structure(distance) != Structure.NONE
        || road.structure(distance + APPROACH) != Structure.NONE;
  }

  private void plantZone(
      ThemeData theme,
      long zone,
      double density,
      double start,
      double end,
      Section section,
      Placements into) {
    long zoneSeed = Hash.of(seed, theme.name().hashCode(), zone);
    plantRows(
        ThemeData.pick(theme.zones(), Hash.unit(zoneSeed, -1)),
        zoneSeed,
        false,
        density,
        start,
        end,
        section,
        into);
  }

  private void plantRows(
      List<Row> rows,
      long zoneSeed,
      boolean swapped,
      double density,
      double start,
      double end,
      Section section,
      Placements into) {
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
            && Hash.unit(roll, 1) < density * chance(row, rowSeed, distance)) {
          place(row, pick(row, rowSeed, slot), side, distance, roll, section, into);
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
      Row row, Prop prop, Side side, double distance, long roll, Section section, Placements into) {
    double height = prop.height().at(Hash.unit(roll, 3));
    double solid = prop.solid() * height / prop.height().at(0.5);
    double gap = row.offset().at(Hash.unit(roll, 4));
    double offset =
        section.relief > 0
            ? onLand(prop, side, distance, gap, solid, height, section.flank(side).profile)
            : onFlat(prop, side, distance, gap, solid);
    if (Double.isNaN(offset)
        || furniture.reserves(distance, offset)
        || !(isOnShapedLand(section, side, offset)
            || Forks.current(road, distance) < distance + Forks.FLAT_BEFORE
            || road.isClear(distance, side.sign() * offset))) {
      return;
    }
    boolean mirrored =
        switch (prop.mirror()) {
          case NEVER -> false;
          case LEFT -> side == Side.LEFT;
          case RANDOM -> Hash.unit(roll, 5) < 0.5;
        };
    into.add(prop.sprite(), distance, side.sign() * offset, height)
        .solid(solid)
        .loose(prop.solid() <= LOOSE_RADIUS && height < LOOSE_HEIGHT)
        .lift(
            section.relief > 0
                ? -bedding(
                    section.flank(side).profile, offset, height * prop.sprite().aspect(), height)
                : 0)
        .mirrored(mirrored)
        .tint(prop.tints().get(Hash.below(roll, 6, prop.tints().size())));
    if (prop.pool() > 0) {
      into.add(
              PlainSprites.POOL,
              distance,
              side.sign() * (offset - 0.4 * prop.pool()),
              2 * prop.pool())
          .lying(true);
    }
  }

  /**
   * From the centre line to the prop, or NaN if it would be a boat on land or a tree in the sea.
   */
  private double onFlat(Prop prop, Side side, double distance, double gap, double solid) {

    double edge = road.edge(distance, side);
    double water =
        themes.prevailing(distance).ground().hasSea(side)
            ? edge + terrain.shore(distance, side)
            : Double.NaN;
    if (prop.afloat()) {
      return Forks.isNear(road, distance) ? Double.NaN : water + gap + solid;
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
      CrossSection profile) {
    if (prop.afloat()) {
      double offset = profile.shore() + gap + solid;
      return profile.isWet(offset) && road.structure(distance) != Structure.TUNNEL
          ? offset
          : Double.NaN;
    }
    double near = nearSide(side, distance, gap);
    // A row was not made for land that the road names, so there all of a prop must find ground.
    double far =
        near
            + (road.land(distance, side) == null
                ? 2 * solid
                : Math.max(2 * solid, height * prop.sprite().aspect() / 2));
    double foot = profile.offset[CrossSection.FOOT];
    boolean suits =
        !profile.isWet(near)
            && !profile.isWet(far)
            && (far < foot || profile.steepest(Math.max(near, foot), far) <= prop.slope())
            && (near > foot + APPROACH || !isByStructure(distance));
    return suits ? near + solid : Double.NaN;
  }

  /** Such land keeps clear of the road however that winds, and so does what stands on it. */
  private static boolean isOnShapedLand(Section section, Side side, double offset) {
    return section.relief > 0
        && offset > section.flank(side).profile.offset[CrossSection.FOOT] + APPROACH;
  }

  /** How far a sprite is sunk into a slope, so that its lower side does not hang in the air. */
  private static double bedding(CrossSection profile, double offset, double width, double height) {
    return offset <= profile.offset[CrossSection.FOOT]
        ? 0
        : Math.min(MOST_BEDDING * height, profile.steepest(offset, offset) * width / 4);
  }

  /** From the centre line to the near side of a prop that keeps a gap from the road. */
  private double nearSide(Side side, double distance, double gap) {
    double edge = road.edge(distance, side);
    double wall = road.wall(distance, side);
    double barrier = barriers.offset(distance, side);
    return Math.max(
        (Double.isFinite(wall) ? wall : edge) + gap,
        (Double.isFinite(barrier) ? barrier : edge) + 0.6);
  }
}
