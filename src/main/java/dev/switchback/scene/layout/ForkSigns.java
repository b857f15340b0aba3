package dev.switchback.scene.layout;

import dev.switchback.course.Barriers;
import dev.switchback.road.Road;
import dev.switchback.road.Side;
import dev.switchback.scene.Placements;
import dev.switchback.scene.Sprite;
import dev.switchback.scene.theme.Fixture;
import dev.switchback.scene.theme.Kit;
import dev.switchback.scene.theme.PlainSprites;

/**
 * Sets out the gantries that say where each branch of a fork leads, and the buffer between the two.
 */
final class ForkSigns {
  /** Metres before the fork. */
  private static final double FIRST_GANTRY = 190, LAST_GANTRY = 60;

  /**
   * Metres: the height of a board's lower edge, a board's own height, and the thickness of the
   * frame.
   */
  private static final double CLEARANCE = 6.4, BOARD = 2.7, FRAME = 0.36;

  private static final double NOSE_HEIGHT = 4, NOSE_SOLID = 0.55;
  private static final int STEEL = 0xff98a2be;

  private final Road road;
  private final ThemeChain themes;

  ForkSigns(Road road, ThemeChain themes) {
    this.road = road;
    this.themes = themes;
  }

  /** Adds what stands in the segment that begins at {@code start}. */
  void furnish(double start, Placements into) {
    double fork = road.nextFork(start);
    double ahead = fork - start;
    Kit kit = themes.prevailing(start).kit();
    Sprite nose = kit.get(Fixture.FORK_NOSE);
    Sprite arrow = kit.get(Fixture.FORK_ARROW);
    if (nose != null && holds(ahead, 0)) {
      into.add(nose, fork, 0, NOSE_HEIGHT).solid(NOSE_SOLID).glowing(true);
    } else if (arrow != null && (holds(ahead, FIRST_GANTRY) || holds(ahead, LAST_GANTRY))) {
      gantry(start, fork, arrow, into);
    }
  }

  private boolean holds(double ahead, double before) {
    return ahead >= before && ahead < before + road.segmentLength();
  }

  private void gantry(double distance, double fork, Sprite arrow, Placements into) {
    double reach = road.edge(distance, Side.LEFT) + Barriers.SHOULDER + 1;
    into.add(PlainSprites.FLAT, distance, 0, FRAME)
        .width(2 * reach)
        .lift(CLEARANCE + BOARD / 2)
        .tint(STEEL);
    for (int sign = -1; sign <= 1; sign += 2) {
      into.add(PlainSprites.FLAT, distance, sign * reach, CLEARANCE + BOARD)
          .width(FRAME)
          .solid(FRAME)
          .tint(STEEL);
      double width =
          into.add(
                  themes.beyond(fork, Side.of(sign)).sign(),
                  distance,
                  sign * (0.3 + 1.5 * BOARD),
                  BOARD)
              .lift(CLEARANCE)
              .glowing(true)
              .width();
      into.add(arrow, distance, sign * (0.4 + width + BOARD / 2), BOARD)
          .lift(CLEARANCE)
          .mirrored(sign < 0)
          .glowing(true);
    }
  }
}
