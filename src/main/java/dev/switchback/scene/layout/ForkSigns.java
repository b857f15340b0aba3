package dev.switchback.scene.layout;

import dev.switchback.course.biome.Succession;
import dev.switchback.course.layout.Obstacle;
import dev.switchback.course.layout.RoadFurniture;
import dev.switchback.road.Road;
import dev.switchback.road.Side;
import dev.switchback.scene.Placements;
import dev.switchback.scene.Sprite;
import dev.switchback.scene.theme.PlainSprites;
import dev.switchback.scene.theme.ThemeData;

/** Hangs the boards that say where each branch of a fork leads. */
final class ForkSigns {
  private static final double CLEARANCE = RoadFurniture.FORK_CLEARANCE;
  private static final double BOARD = RoadFurniture.FORK_BOARD;
  private static final int STEEL = 0xff98a2be;

  private final Road road;
  private final Succession<ThemeData> themes;

  ForkSigns(Road road, Succession<ThemeData> themes) {
    this.road = road;
    this.themes = themes;
  }

  /** Dresses one post of a gantry, with the board on its side. The left one brings the beam. */
  void hang(Obstacle post, Sprite arrow, Placements into) {
    double distance = post.distance();
    Side side = Side.of(post.offset());
    if (side == Side.LEFT) {
      into.add(PlainSprites.FLAT, distance, 0, post.width())
          .width(2 * -post.offset())
          .lift(CLEARANCE + BOARD / 2)
          .tint(STEEL);
    }
    into.add(PlainSprites.FLAT, distance, post.offset(), post.height())
        .width(post.width())
        .solid(post.solid())
        .tint(STEEL);
    Sprite board = themes.beyond(road.nextFork(distance), side).sign();
    double width =
        into.add(board, distance, side.sign() * (0.3 + 1.5 * BOARD), BOARD)
            .lift(CLEARANCE)
            .glowing(true)
            .width();
    into.add(arrow, distance, side.sign() * (0.4 + width + BOARD / 2), BOARD)
        .lift(CLEARANCE)
        .mirrored(side == Side.LEFT)
        .glowing(true);
  }
}
