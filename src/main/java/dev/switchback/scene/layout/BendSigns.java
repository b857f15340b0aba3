package dev.switchback.scene.layout;

import dev.switchback.course.Forks;
import dev.switchback.road.Road;
import dev.switchback.road.Side;
import dev.switchback.scene.Placements;
import dev.switchback.scene.theme.Fixture;

/** Sets out the boards that warn of a bend, and the chevrons round its outside. */
final class BendSigns {
  private static final double CHEVRON_RADIUS = 150, WARNING_RADIUS = 100, HAIRPIN_RADIUS = 32;
  private static final double WARNING_BLOCK = 48;

  /** A hairpin's first boards stand so many blocks before it, and are so many metres high. */
  private static final double EARLY_BLOCKS = 4, EARLY_BOARD = 5.6;

  private static final double CHEVRON_SPACING = 14;

  private final Road road;
  private final Furniture furniture;

  BendSigns(Road road, Furniture furniture) {
    this.road = road;
    this.furniture = furniture;
  }

  /** Adds those that stand in the segment that begins at {@code start}. */
  void mark(double start, Placements into) {
    if (road.structure(start).covered()) {
      return;
    }
    if (furniture.falls(start, CHEVRON_SPACING)) {
      chevron(start, into);
    }
    if (furniture.falls(start, WARNING_BLOCK)) {
      warning(start, into);
    }
  }

  /** Gives a hairpin an early, larger warning, in time to brake from any speed. */
  void warnEarly(double distance, Placements into) {
    if (!furniture.falls(distance, WARNING_BLOCK)) {
      return;
    }
    double bend = sharpest(distance + EARLY_BLOCKS * WARNING_BLOCK);
    if (Math.abs(bend) > 1 / HAIRPIN_RADIUS
        && Math.abs(sharpest(distance + (EARLY_BLOCKS - 1) * WARNING_BLOCK))
            <= 1 / HAIRPIN_RADIUS) {
      for (int sign = -1; sign <= 1; sign += 2) {
        if (road.structure(distance).covered()) {
          // It is fixed to the wall, and lit.
          furniture
              .add(
                  Fixture.HAIRPIN,
                  distance,
                  sign * (furniture.foot(distance, Side.of(sign)) - 0.2),
                  EARLY_BOARD,
                  into)
              .mirrored(bend < 0)
              .glowing(true);
        } else {
          furniture.beside(
              Fixture.HAIRPIN, distance, Side.of(sign), 1.4, EARLY_BOARD, bend < 0, into);
        }
      }
    }
  }

  private void chevron(double distance, Placements into) {
    double bend = road.curvature(distance);
    if (Math.abs(bend) > 1 / CHEVRON_RADIUS && !Forks.isNear(road, distance)) {
      furniture.beside(Fixture.CHEVRON, distance, Side.of(-bend), 1.3, 2.9, bend < 0, into);
    }
  }

  private void warning(double distance, Placements into) {
    double bend = sharpest(distance + 2 * WARNING_BLOCK);
    if (Math.abs(bend) > 1 / WARNING_RADIUS
        && Math.abs(sharpest(distance + WARNING_BLOCK)) <= 1 / WARNING_RADIUS
        && Math.abs(sharpest(distance)) <= 1 / WARNING_RADIUS) {
      double worst =
          Math.max(Math.abs(bend), Math.signum(bend) * sharpest(distance + 3 * WARNING_BLOCK));
      Fixture board = worst > 1 / HAIRPIN_RADIUS ? Fixture.HAIRPIN : Fixture.BEND;
      furniture.beside(board, distance, Side.LEFT, 1.4, 4.4, bend < 0, into);
      furniture.beside(board, distance, Side.RIGHT, 1.4, 4.4, bend < 0, into);
    }
  }

  private double sharpest(double blockStart) {
    double sharpest = 0;
    for (double along = 0; along < WARNING_BLOCK; along += 12) {
      double bend = road.curvature(blockStart + along);
      sharpest = Math.abs(bend) > Math.abs(sharpest) ? bend : sharpest;
    }
    return sharpest;
  }
}
