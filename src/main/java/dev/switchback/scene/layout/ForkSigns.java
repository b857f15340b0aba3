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
  /** The space beside each board. */
  private static final double GAP_METRES = 0.15;

  private static final int STEEL = 0xff98a2be;

  private final Road road;
  private final Succession<ThemeData> themes;

  ForkSigns(Road road, Succession<ThemeData> themes) {
    this.road = road;
    this.themes = themes;
  }

  /**
   * Dresses one post of a gantry, with the boards on its side. The beam is added with the left
   * post. The boards hang below the beam and between the posts, so the order of drawing does not
   * matter.
   */
  void hang(Obstacle post, Sprite arrow, Placements into) {
    double distance = post.distance();
    Side side = Side.of(post.offset());
    double reach = Math.abs(post.offset());
    if (side == Side.LEFT) {
      into.add(PlainSprites.FLAT, distance, 0, post.width())
          .width(2 * reach + post.width())
          .lift(post.height())
          .tint(STEEL);
    }
    into.add(PlainSprites.FLAT, distance, post.offset(), post.height())
        .width(post.width())
        .solid(post.solid())
        .tint(STEEL);
    Sprite name = themes.beyond(road.nextFork(distance), side).sign();
    double room = reach - post.width() / 2 - 3 * GAP_METRES;
    double height = Math.min(RoadFurniture.FORK_BOARD, room / (name.aspect() + arrow.aspect()));
    double nameWidth = height * name.aspect();
    into.add(name, distance, side.sign() * (GAP_METRES + nameWidth / 2), height)
        .lift(post.height() - height)
        .glowing(true);
    into.add(
            arrow,
            distance,
            side.sign() * (2 * GAP_METRES + nameWidth + height * arrow.aspect() / 2),
            height)
        .lift(post.height() - height)
        .mirrored(side == Side.LEFT)
        .glowing(true);
  }
}
