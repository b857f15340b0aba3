package dev.switchback.scene.layout;

import dev.switchback.course.CentreLine;
import dev.switchback.course.layout.RoadFurniture;
import dev.switchback.road.Road;
import dev.switchback.road.Side;
import dev.switchback.scene.Placements;
import dev.switchback.scene.theme.Fixture;

/** Paints the start of a two-way stretch: arrows in the lanes that end, and a hatched run-in. */
final class TwoWayMarks {
  /** Metres. The road is marked in blocks of this length. */
  private static final double BLOCK = RoadFurniture.TWO_WAY_BLOCK;

  /** Blocks from the first arrows to the stretch. */
  private static final int ARROW_BLOCKS = 9;

  /** Blocks from one arrow to the next. */
  private static final int ARROW_SPACING = 2;

  private static final double ARROW_LENGTH_METRES = 14;
  private static final double ARROW_WIDTH_LANES = 0.6;

  /** Hatching keeps this many metres inside the lines. */
  private static final double MARGIN = 0.55;

  private final Road road;
  private final RoadFurniture signs;
  private final CosmeticFurniture furniture;

  TwoWayMarks(Road road, RoadFurniture signs, CosmeticFurniture furniture) {
    this.signs = signs;
    this.road = road;
    this.furniture = furniture;
  }

  /** Adds what belongs to the segment that begins at {@code start}. */
  void mark(double start, Placements into) {
    if (!signs.falls(start, BLOCK)) {
      return;
    }
    int blocks = signs.blocksToTwoWay(start);
    if (blocks == 0 && !CentreLine.isPastRunIn(road, start + BLOCK)) {
      addHatching(start, into);
    }
    if (blocks > 0 && blocks <= ARROW_BLOCKS && blocks % ARROW_SPACING == 1) {
      addArrows(start, road.oncomingLanes(start + blocks * BLOCK), into);
    }
  }

  private void addHatching(double start, Placements into) {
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

  private void addArrows(double distance, int endingLanes, Placements into) {
    double laneWidth = road.width(distance) / road.lanes(distance);
    for (int lane = 0; lane < endingLanes; lane++) {
      double offset = (lane + 0.5) * laneWidth - road.edge(distance, Side.LEFT);
      furniture
          .add(Fixture.KEEP_RIGHT, distance, offset, ARROW_LENGTH_METRES, into)
          .width(ARROW_WIDTH_LANES * laneWidth)
          .lying(true);
    }
  }
}
