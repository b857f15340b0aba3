package dev.switchback.scene.layout;

import dev.switchback.course.Barriers;
import dev.switchback.course.biome.Biome.Prop;
import dev.switchback.course.biome.Furnishing;
import dev.switchback.course.biome.Succession;
import dev.switchback.course.layout.Obstacle;
import dev.switchback.course.layout.ObstacleList;
import dev.switchback.course.layout.RoadFurniture;
import dev.switchback.road.Road;
import dev.switchback.road.Side;
import dev.switchback.scene.Placement;
import dev.switchback.scene.Placements;
import dev.switchback.scene.Sprite;
import dev.switchback.scene.theme.Fixture;
import dev.switchback.scene.theme.PlainSprites;
import dev.switchback.scene.theme.ThemeData;
import dev.switchback.scene.theme.ThemeData.PropLook;
import dev.switchback.support.Hash;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gives each of the course's obstacles its picture. */
final class Dressing {
  /** The most that a prop is sunk into a slope, as a share of its height. */
  private static final double MOST_BEDDING = 0.15;

  /** A gantry is at least this share as high as its picture's shape would make it. */
  private static final double LEAST_SQUASH = 0.8;

  /** Metres from a tunnel's roof to the bottom of a board that hangs there. */
  private static final double BOARD_HEIGHT = 2.5;

  /** Metres that it keeps from the wall, so that the wall does not hide it in a bend. */
  private static final double BOARD_GAP = 0.6;

  private static final List<Integer> FLAG_COLOURS =
      List.of(0xffff3d5a, 0xffffd23c, 0xff27b6ff, 0xffffffff);

  private final Road road;
  private final Succession<ThemeData> themes;
  private final ForkSigns forkSigns;

  Dressing(Road road, Succession<ThemeData> themes) {
    this.road = road;
    this.themes = themes;
    forkSigns = new ForkSigns(road, themes);
  }

  /** Dresses those of a segment's obstacles that stand astride the road, or else the others. */
  void dress(ObstacleList things, boolean astride, Placements into) {
    for (int i = 0; i < things.size(); i++) {
      Obstacle thing = things.get(i);
      Furnishing piece = thing.furnishing();
      Prop prop = thing.prop();
      if (piece != null && piece.isAstride() == astride) {
        furnish(thing, piece, into);
      } else if (prop != null && !astride) {
        plant(thing, themes.at(thing.landscape()).look(prop), into);
      }
    }
  }

  private static Placement place(Obstacle thing, Sprite sprite, double height, Placements into) {
    return into.add(sprite, thing.distance(), thing.offset(), height)
        .solid(thing.solid())
        .loose(thing.loose())
        .mirrored(thing.pointsLeft());
  }

  private static void plant(Obstacle thing, PropLook look, Placements into) {
    Side side = Side.of(thing.offset());

    Placement placed = place(thing, look.sprite(), thing.height(), into);
    // It is sunk into a slope, so that its lower side does not hang in the air.
    double bedding = Math.min(MOST_BEDDING * thing.height(), thing.slope() * placed.width() / 4);
    placed
        .lift(-bedding)
        .mirrored(look.mirror().applies(side, thing.roll()))
        .tint(look.tints().get(Hash.below(thing.roll(), 6, look.tints().size())));
    if (look.pool() > 0) {
      into.add(
              PlainSprites.POOL,
              thing.distance(),
              thing.offset() - side.sign() * 0.4 * look.pool(),
              2 * look.pool())
          .lying(true);
    }
  }

  private void furnish(Obstacle thing, Furnishing piece, Placements into) {
    ThemeData theme = themes.prevailing(thing.distance());
    Sprite sprite = theme.kit().get(Fixture.of(piece));
    if (sprite == null) {
      return;
    }
    double height = thing.height();
    switch (piece) {
      case CHEVRON, BEND, HAIRPIN, TWO_WAY, GRANDSTAND, FLOODLIGHT -> {
        if (road.structure(thing.distance()).covered()) {
          hangBoard(thing, theme.kit().get(Fixture.HAIRPIN_BOARD), into);
        } else {
          place(thing, sprite, height, into);
        }
      }
      case FLAG -> place(thing, sprite, height, into).tint(flagColour(thing.distance()));
      case CHECKPOINT, PYLON -> span(thing, sprite, into);
      case START, FINISH -> {
        span(thing, sprite, into);
        chequers(thing.distance(), into);
      }
      case PORTAL, DECK -> place(thing, sprite, height, into).width(thing.width());
      case HILL ->
          place(thing, sprite, height, into).width(thing.width()).tint(theme.ground().rock());
      case FORK_NOSE -> place(thing, sprite, height, into).glowing(true);
      case FORK_POST -> forkSigns.hang(thing, sprite, into);
    }
  }

  /**
   * The one sign in a tunnel is a hairpin's. It hangs from the roof, clear of the wall, and is lit.
   */
  private static void hangBoard(Obstacle thing, @Nullable Sprite board, Placements into) {
    if (board != null) {
      double inward =
          Math.min(BOARD_HEIGHT * board.aspect() / 2 + BOARD_GAP, Math.abs(thing.offset()));
      into.add(
              board,
              thing.distance(),
              thing.offset() - Math.copySign(inward, thing.offset()),
              BOARD_HEIGHT)
          .lift(Barriers.TUNNEL_HEIGHT - BOARD_HEIGHT)
          .mirrored(thing.pointsLeft())
          .glowing(true);
    }
  }

  private static int flagColour(double distance) {
    return FLAG_COLOURS.get(
        Math.floorMod((long) (distance / RoadFurniture.FLAG_SPACING), FLAG_COLOURS.size()));
  }

  private static void span(Obstacle thing, Sprite sprite, Placements into) {
    place(
            thing,
            sprite,
            Math.max(thing.height(), LEAST_SQUASH * thing.width() / sprite.aspect()),
            into)
        .width(thing.width());
  }

  /** Paints three ranks of chequers under a gantry. */
  private void chequers(double distance, Placements into) {
    double left = road.edge(distance, Side.LEFT);
    double right = road.edge(distance, Side.RIGHT);
    for (int rank = 0; rank < 3; rank++) {
      into.add(PlainSprites.CHEQUERS, distance + 0.5 + rank, (right - left) / 2, 1)
          .width(left + right)
          .lying(true)
          .mirrored(rank == 1);
    }
  }
}
