package dev.switchback.course.layout;

import dev.switchback.course.biome.Furnishing;
import dev.switchback.course.layout.RoadFurniture.Roadside;
import dev.switchback.road.Road;
import dev.switchback.road.Side;
import dev.switchback.road.fork.Forks;

/** Sets out the boards that warn of a bend, and the chevrons round its outside. */
final class BendSigns {

  /** A bend that is tighter than this, in metres, has chevrons. */
  private static final double CHEVRON_RADIUS = 150;

  /** One that is tighter than this has warning boards too. */
  private static final double WARNING_RADIUS = 100;

  /** One that is tighter than this is signed as a hairpin. */
  private static final double HAIRPIN_RADIUS = 32;

  /** The road ahead is searched for bends in blocks of this many metres. */
  private static final double WARNING_BLOCK = 48;

  /** A hairpin's first boards stand this many blocks before it. */
  private static final double EARLY_BLOCKS = 4;

  private static final Roadside EARLY_BOARD = new Roadside(1.4, 5.6);
  private static final Roadside BOARD = new Roadside(1.4, 4.4);
  private static final Roadside CHEVRON = new Roadside(1.3, 2.9);

  private static final double CHEVRON_SPACING_METRES = 14;

  /** Metres between the places in a block at which its curvature is read. */
  private static final double PROBE_SPACING = 12;

  private final Road road;
  private final RoadFurniture furniture;

  BendSigns(Road road, RoadFurniture furniture) {
    this.road = road;
    this.furniture = furniture;
  }

  /** Adds the signs that stand in the segment that begins at {@code start}. */
  void mark(double start, ObstacleList into) {
    if (road.structure(start).covered()) {
      return;
    }
    if (furniture.falls(start, CHEVRON_SPACING_METRES)) {
      chevron(start, into);
    }
    if (furniture.falls(start, WARNING_BLOCK)) {
      warning(start, into);
    }
  }

  /** Gives a hairpin an early, larger warning, in time to brake from any speed. */
  void warnEarly(double distance, ObstacleList into) {
    if (!furniture.falls(distance, WARNING_BLOCK)) {
      return;
    }
    double bend = sharpest(distance + EARLY_BLOCKS * WARNING_BLOCK);
    if (Math.abs(bend) > 1 / HAIRPIN_RADIUS
        && Math.abs(sharpest(distance + (EARLY_BLOCKS - 1) * WARNING_BLOCK))
            <= 1 / HAIRPIN_RADIUS) {
      for (int sign = -1; sign <= 1; sign += 2) {
        if (road.structure(distance).covered()) {
          furniture.onWall(
              Furnishing.HAIRPIN, distance, Side.of(sign), EARLY_BOARD.height(), bend < 0, into);
        } else {
          furniture.beside(
              Furnishing.HAIRPIN, distance, Side.of(sign), EARLY_BOARD, bend < 0, into);
        }
      }
    }
  }

  private void chevron(double distance, ObstacleList into) {
    double bend = road.curvature(distance);
    if (Math.abs(bend) > 1 / CHEVRON_RADIUS && !Forks.isNear(road, distance)) {
      furniture.beside(Furnishing.CHEVRON, distance, Side.of(-bend), CHEVRON, bend < 0, into);
    }
  }

  private void warning(double distance, ObstacleList into) {
    double bend = sharpest(distance + 2 * WARNING_BLOCK);
    if (Math.abs(bend) > 1 / WARNING_RADIUS
        && Math.abs(sharpest(distance + WARNING_BLOCK)) <= 1 / WARNING_RADIUS
        && Math.abs(sharpest(distance)) <= 1 / WARNING_RADIUS) {
      double worst =
          Math.max(Math.abs(bend), Math.signum(bend) * sharpest(distance + 3 * WARNING_BLOCK));
      Furnishing board = worst > 1 / HAIRPIN_RADIUS ? Furnishing.HAIRPIN : Furnishing.BEND;
      furniture.beside(board, distance, Side.LEFT, BOARD, bend < 0, into);
      furniture.beside(board, distance, Side.RIGHT, BOARD, bend < 0, into);
    }
  }

  /** The greatest curvature in a block, with its sign. */
  private double sharpest(double blockStart) {
    double sharpest = 0;
    for (double along = 0; along < WARNING_BLOCK; along += PROBE_SPACING) {
      double bend = road.curvature(blockStart + along);
      sharpest = Math.abs(bend) > Math.abs(sharpest) ? bend : sharpest;
    }
    return sharpest;
  }
}
