package dev.switchback.scene.layout;

import dev.switchback.course.CentreLine;
import dev.switchback.road.Road;
import dev.switchback.road.Side;
import dev.switchback.scene.Placements;
import dev.switchback.scene.theme.Fixture;

/** Warns of a two-way stretch: with signs, arrows in the lanes that end, and a hatched run-in. */
final class TwoWayMarks {
  /** Marks lie on multiples of this many metres. */
  private static final double BLOCK = 16;

  /** Blocks before the stretch: to the first signs, to the first arrows, and between arrows. */
  private static final int SIGN_BLOCKS = 11, ARROW_BLOCKS = 9, ARROW_SPACING = 2;

  /** Metres. */
  private static final double SIGN_HEIGHT = 5.2, SIGN_GAP = 1.4, ARROW_LENGTH = 14;

  /** Hatching keeps this many metres inside the lines. */
  private static final double MARGIN = 0.55;

  private final Road road;
  private final Furniture furniture;

  TwoWayMarks(Road road, Furniture furniture) {
    this.road = road;
    this.furniture = furniture;
  }

  /** Adds what belongs to the segment that begins at {@code start}. */
  void mark(double start, Placements into) {
    if (!furniture.falls(start, BLOCK)) {
      return;
    }
    int blocks = 0;
    while (blocks <= SIGN_BLOCKS && road.oncomingLanes(start + blocks * BLOCK) == 0) {
      blocks++;
    }
    if (blocks == 0 && !CentreLine.isPastRunIn(road, start + BLOCK)) {
      hatch(start, into);
    }
    if (blocks > 0 && blocks <= ARROW_BLOCKS && blocks % ARROW_SPACING == 1) {
      point(start, road.oncomingLanes(start + blocks * BLOCK), into);
    }
    if ((blocks == 1 || blocks == SIGN_BLOCKS) && !road.structure(start).covered()) {
      furniture.beside(Fixture.TWO_WAY, start, Side.LEFT, SIGN_GAP, SIGN_HEIGHT, false, into);
      furniture.beside(Fixture.TWO_WAY, start, Side.RIGHT, SIGN_GAP, SIGN_HEIGHT, false, into);
    }
  }

  private void hatch(double start, Placements into) {
    double width = CentreLine.oncomingWidth(road, start);
    if (road.oncomingLanes(start + BLOCK) > 0) {
      furniture
          .add(
              Fixture.HATCHING,
              start + BLOCK / 2,
              CentreLine.offset(road, start) - width / 2,
              BLOCK,
              into)
          .width(Math.max(0, width - 2 * MARGIN))
          .lying(true);
    }
  }

  private void point(double distance, int ending, Placements into) {
    double laneWidth = road.width(distance) / road.lanes(distance);
    for (int lane = 0; lane < ending; lane++) {
      double offset = (lane + 0.5) * laneWidth - road.edge(distance, Side.LEFT);
      furniture
          .add(Fixture.KEEP_RIGHT, distance, offset, ARROW_LENGTH, into)
          .width(0.6 * laneWidth)
          .lying(true);
    }
  }
}
