package dev.switchback.scene.layout;

import static dev.switchback.support.Maths.lerp;
import static dev.switchback.support.Maths.wrap;
import static dev.switchback.support.Maths.wrapAngle;

import dev.switchback.course.Gates;
import dev.switchback.course.biome.Succession;
import dev.switchback.course.land.Noise;
import dev.switchback.road.Paving;
import dev.switchback.road.Road;
import dev.switchback.road.Side;
import dev.switchback.scene.Placements;
import dev.switchback.scene.Sprite;
import dev.switchback.scene.theme.Fixture;
import dev.switchback.scene.theme.ThemeData;
import dev.switchback.support.Hash;
import java.util.List;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;

/** Gives the road a used look: wheel tracks, repairs, skid marks, and a circuit's painted grid. */
final class RoadWear {
  private static final double WEAR_WAVELENGTH_METRES = 26;
  private static final double MIN_WEAR = 0.35;

  /** Metres each way over which a turn pulls the racing line to its inside. */
  private static final double APEX_REACH = 24;

  /** Metres each way over which a turn pushes the line to its outside, for the entry and exit. */
  private static final double APPROACH_REACH = 90;

  private static final double APEX_PULL_PER_RADIAN = 4.4;
  private static final double APPROACH_PUSH_PER_RADIAN = 1.5;

  /** The furthest that the racing line lies from the middle, as a share of the road's width. */
  private static final double MAX_LINE_OFFSET = 0.3;

  /** Mean metres of road from one repair to the next. */
  private static final double REPAIR_SPACING = 46;

  private static final double MIN_REPAIR_METRES = 6;
  private static final double MAX_REPAIR_METRES = 12;

  /** Metres before a tight bend at which skid marks lie. */
  private static final double BRAKING_DISTANCE = 50;

  private static final double TIGHT_BEND_RADIUS_METRES = 95;

  /** Mean metres from one skid mark to the next, in a braking zone. */
  private static final double SKID_SPACING = 22;

  private static final double SKID_LENGTH_METRES = 24;

  private static final int MARK_TINT = 0xb8ffffff;
  private static final List<Fixture> REPAIRS =
      List.of(Fixture.PATCH_1, Fixture.PATCH_2, Fixture.CRACKS);
  private static final List<Fixture> SKIDS = List.of(Fixture.SKID_1, Fixture.SKID_2);

  /** Metres that the middle of a mark keeps from the road's edges. */
  private static final double EDGE_MARGIN = 2.2;

  private static final double GRID_BOX_LENGTH_METRES = 2.5;

  /** Metres from the middle of a car on the starting grid to the middle of its painted box. */
  private static final double GRID_BOX_AHEAD = 1.9;

  private final Road road;
  private final Succession<ThemeData> themes;
  private final DoubleFunction<@Nullable Paving> pavings;
  private final long seed;
  private final boolean raced;
  private final Noise wear;

  RoadWear(
      Road road,
      Succession<ThemeData> themes,
      DoubleFunction<@Nullable Paving> pavings,
      long seed,
      boolean raced) {
    this.themes = themes;
    this.pavings = pavings;
    this.road = road;
    this.seed = Hash.of(seed, Hash.LAND, 2);
    this.raced = raced;
    wear = new Noise(road, this.seed, WEAR_WAVELENGTH_METRES);
  }

  private boolean isCircuit() {
    return raced && road.closed();
  }

  void describe(double distance, Section section) {
    section.wear = lerp(MIN_WEAR, 1, wear.at(distance, 0));
    section.wearShift = isCircuit() ? racingLine(distance) : 0;
    if (isCircuit()) {
      section.lanes = section.paving == null ? 1 : section.lanes;
    } else {
      section.left.kerb = 0;
      section.right.kerb = 0;
    }
  }

  private double racingLine(double distance) {
    double pull =
        APEX_PULL_PER_RADIAN * turn(distance, APEX_REACH)
            - APPROACH_PUSH_PER_RADIAN * turn(distance, APPROACH_REACH);
    return MAX_LINE_OFFSET * pull / Math.sqrt(1 + pull * pull);
  }

  /**
   * Radians turned within a reach each way. The halves are wrapped apart, since a hairpin's whole
   * turn may exceed pi.
   */
  private double turn(double distance, double reach) {
    double here = road.heading(distance);
    return wrapAngle(here - road.heading(distance - reach))
        + wrapAngle(road.heading(distance + reach) - here);
  }

  /** Adds what lies in the segment that begins at {@code start}. */
  void mark(long segment, double start, Placements into) {
    long hash = Hash.of(seed, segment);
    double step = road.segmentLength();
    double room =
        Math.max(
            0, Math.min(road.edge(start, Side.LEFT), road.edge(start, Side.RIGHT)) - EDGE_MARGIN);
    double offset = room * (2 * Hash.unit(hash, 1) - 1);
    if (room > 0 && Hash.unit(hash, 0) < step / REPAIR_SPACING) {
      Fixture repair = REPAIRS.get(Hash.below(hash, 2, REPAIRS.size()));
      addMark(
          repair,
          start,
          offset,
          lerp(MIN_REPAIR_METRES, MAX_REPAIR_METRES, Hash.unit(hash, 3)),
          offset < 0,
          into);
    } else if (room > 0 && Hash.unit(hash, 0) > 1 - step / SKID_SPACING && isBrakingZone(start)) {
      Fixture skid = SKIDS.get(Hash.below(hash, 2, SKIDS.size()));
      addMark(skid, start, offset, SKID_LENGTH_METRES, Hash.unit(hash, 3) < 0.5, into);
    }
    if (raced && Double.isFinite(road.length())) {
      paintGrid(start, into);
    }
  }

  private void addMark(
      Fixture mark,
      double distance,
      double offset,
      double length,
      boolean mirrored,
      Placements into) {
    Sprite sprite = themes.prevailing(distance).furniture().get(mark);
    if (sprite != null && isTarmac(distance - length / 2) && isTarmac(distance + length / 2)) {
      into.add(sprite, distance, offset, length).lying(true).tint(MARK_TINT).mirrored(mirrored);
    }
  }

  private boolean isTarmac(double distance) {
    Paving paving = pavings.apply(road.closed() ? wrap(distance, road.length()) : distance);
    return paving == null || paving.surface() == Paving.Surface.TARMAC;
  }

  private boolean isBrakingZone(double distance) {
    double ahead = Math.abs(road.curvature(distance + BRAKING_DISTANCE));
    return ahead > 1 / TIGHT_BEND_RADIUS_METRES && ahead > 2 * Math.abs(road.curvature(distance));
  }

  private void paintGrid(double start, Placements into) {
    Sprite box = themes.prevailing(start).furniture().get(Fixture.GRID);
    for (int place = 0; box != null && place < Gates.GRID_PLACES; place++) {
      double distance = Gates.gridDistance(place) + GRID_BOX_AHEAD;
      double at = road.closed() ? wrap(distance, road.length()) : distance;
      if (at >= start && at < start + road.segmentLength() && isTarmac(at)) {
        into.add(box, at, Gates.gridOffset(road, place), GRID_BOX_LENGTH_METRES).lying(true);
      }
    }
  }
}
