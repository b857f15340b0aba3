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
final class Surface {
  private static final double WEAR_WAVE = 26, LEAST_WEAR = 0.35;

  /**
   * A racing line lies inside the turning of the next few metres each way, and outside that of the
   * wider stretch. The last figure is the furthest that it strays, as a share of the width.
   */
  private static final double APEX = 24,
      APPROACH = 90,
      APEX_PULL = 4.4,
      APPROACH_PULL = 1.5,
      STRAY = 0.3;

  /** Metres of road to each repair, and the range of their lengths. */
  private static final double REPAIR_SPACING = 46, SHORTEST_REPAIR = 6, LONGEST_REPAIR = 12;

  /** Cars brake this far before a bend of this radius, and leave a mark in so many metres. */
  private static final double BRAKING = 50, SKID_RADIUS = 95, SKID_SPACING = 22, SKID_LENGTH = 24;

  private static final int FADED = 0xb8ffffff;
  private static final List<Fixture> REPAIRS =
      List.of(Fixture.PATCH_1, Fixture.PATCH_2, Fixture.CRACKS);
  private static final List<Fixture> SKIDS = List.of(Fixture.SKID_1, Fixture.SKID_2);

  /** A mark keeps this far inside the edges. */
  private static final double MARGIN = 2.2;

  /** A place on the grid is painted so long, and so far ahead of its car's middle. */
  private static final double GRID_BOX = 2.5, GRID_AHEAD = 1.9;

  private final Road road;
  private final Succession<ThemeData> themes;
  private final DoubleFunction<@Nullable Paving> pavings;
  private final long seed;
  private final boolean raced;
  private final Noise wear;

  Surface(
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
    wear = new Noise(road, this.seed, WEAR_WAVE);
  }

  private boolean isCircuit() {
    return raced && road.closed();
  }

  void describe(double distance, Section section) {
    section.wear = lerp(LEAST_WEAR, 1, wear.at(distance, 0));
    section.wearShift = isCircuit() ? racingLine(distance) : 0;
    if (isCircuit()) {
      section.lanes = section.paving == null ? 1 : section.lanes;
    } else {
      section.left.kerb = 0;
      section.right.kerb = 0;
    }
  }

  private double racingLine(double distance) {
    double pull = APEX_PULL * turn(distance, APEX) - APPROACH_PULL * turn(distance, APPROACH);
    return STRAY * pull / Math.sqrt(1 + pull * pull);
  }

  /** Summed in halves, since a hairpin's whole turn could be taken for one the other way. */
  private double turn(double distance, double reach) {
    double here = road.heading(distance);
    return wrapAngle(here - road.heading(distance - reach))
        + wrapAngle(road.heading(distance + reach) - here);
  }

  /** Adds what lies in the segment that begins at {@code start}. */
  void mark(long segment, double start, Placements into) {
    long roll = Hash.of(seed, segment);
    double step = road.segmentLength();
    double room =
        Math.max(0, Math.min(road.edge(start, Side.LEFT), road.edge(start, Side.RIGHT)) - MARGIN);
    double offset = room * (2 * Hash.unit(roll, 1) - 1);
    if (room > 0 && Hash.unit(roll, 0) < step / REPAIR_SPACING) {
      Fixture repair = REPAIRS.get(Hash.below(roll, 2, REPAIRS.size()));
      lay(
          repair,
          start,
          offset,
          lerp(SHORTEST_REPAIR, LONGEST_REPAIR, Hash.unit(roll, 3)),
          offset < 0,
          into);
    } else if (room > 0 && Hash.unit(roll, 0) > 1 - step / SKID_SPACING && isBrakingZone(start)) {
      Fixture skid = SKIDS.get(Hash.below(roll, 2, SKIDS.size()));
      lay(skid, start, offset, SKID_LENGTH, Hash.unit(roll, 3) < 0.5, into);
    }
    if (raced && Double.isFinite(road.length())) {
      paintGrid(start, into);
    }
  }

  private void lay(
      Fixture mark,
      double distance,
      double offset,
      double length,
      boolean mirrored,
      Placements into) {
    Sprite sprite = themes.prevailing(distance).kit().get(mark);
    if (sprite != null && isTarmac(distance - length / 2) && isTarmac(distance + length / 2)) {
      into.add(sprite, distance, offset, length).lying(true).tint(FADED).mirrored(mirrored);
    }
  }

  private boolean isTarmac(double distance) {
    Paving paving = pavings.apply(road.closed() ? wrap(distance, road.length()) : distance);
    return paving == null || paving.surface() == Paving.Surface.TARMAC;
  }

  private boolean isBrakingZone(double distance) {
    double ahead = Math.abs(road.curvature(distance + BRAKING));
    return ahead > 1 / SKID_RADIUS && ahead > 2 * Math.abs(road.curvature(distance));
  }

  private void paintGrid(double start, Placements into) {
    Sprite box = themes.prevailing(start).kit().get(Fixture.GRID);
    for (int place = 0; box != null && place < Gates.GRID_PLACES; place++) {
      double distance = Gates.gridDistance(place) + GRID_AHEAD;
      double at = road.closed() ? wrap(distance, road.length()) : distance;
      if (at >= start && at < start + road.segmentLength() && isTarmac(at)) {
        into.add(box, at, Gates.gridOffset(road, place), GRID_BOX).lying(true);
      }
    }
  }
}
