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
  private static final double MAX_SINK_SHARE = 0.15;

  /**
   * A wide gantry keeps at least this share of the height that its picture's aspect would give it.
   */
  private static final double MIN_GANTRY_HEIGHT_SHARE = 0.8;

  /** Metres from a tunnel's roof to the bottom of a board that hangs there. */
  private static final double BOARD_HEIGHT = 2.5;

  /** Metres between that board and the wall, so that the wall does not hide it in a bend. */
  private static final double BOARD_GAP = 0.6;

  private static final List<Integer> FLAG_COLOURS =
      List.of(0xffff3d5a, 0xffffd23c, 0xff27b6ff, 0xffffffff);

  /** A lamp's pool of light is moved towards the road by this share of its radius. */
  private static final double POOL_SHIFT_SHARE = 0.4;

  private static final int CHEQUER_ROWS = 3;

  private final Road road;
  private final Succession<ThemeData> themes;
  private final ForkSigns forkSigns;

  Dressing(Road road, Succession<ThemeData> themes) {
    this.road = road;
    this.themes = themes;
    forkSigns = new ForkSigns(road, themes);
  }

  /** Adds sprites for a segment's obstacles: either those that span the road, or all the others. */
  void dress(ObstacleList obstacles, boolean astride, Placements into) {
    for (int i = 0; i < obstacles.size(); i++) {
      Obstacle obstacle = obstacles.get(i);
      Furnishing piece = obstacle.furnishing();
      Prop prop = obstacle.prop();
      if (piece != null && piece.isAstride() == astride) {
        addFurniture(obstacle, piece, into);
      } else if (prop != null && !astride) {
        addProp(obstacle, themes.at(obstacle.landscape()).look(prop), into);
      }
    }
  }

  private static Placement place(Obstacle obstacle, Sprite sprite, double height, Placements into) {
    return into.add(sprite, obstacle.distance(), obstacle.offset(), height)
        .solid(obstacle.solid())
        .loose(obstacle.loose())
        .mirrored(obstacle.pointsLeft());
  }

  private static void addProp(Obstacle obstacle, PropLook look, Placements into) {
    Side side = Side.of(obstacle.offset());

    Placement placed = place(obstacle, look.sprite(), obstacle.height(), into);
    // It is sunk into a slope, so that its lower side does not hang in the air.
    double sink =
        Math.min(MAX_SINK_SHARE * obstacle.height(), obstacle.slope() * placed.width() / 4);
    placed
        .lift(-sink)
        .mirrored(look.mirror().applies(side, obstacle.roll()))
        .tint(look.tints().get(Hash.below(obstacle.roll(), 6, look.tints().size())));
    if (look.pool() > 0) {
      into.add(
              PlainSprites.POOL,
              obstacle.distance(),
              obstacle.offset() - side.sign() * POOL_SHIFT_SHARE * look.pool(),
              2 * look.pool())
          .lying(true);
    }
  }

  private void addFurniture(Obstacle obstacle, Furnishing piece, Placements into) {
    ThemeData theme = themes.prevailing(obstacle.distance());
    Sprite sprite = theme.furniture().get(Fixture.of(piece));
    if (sprite == null) {
      return;
    }
    double height = obstacle.height();
    switch (piece) {
      case CHEVRON, BEND, HAIRPIN, TWO_WAY, GRANDSTAND, FLOODLIGHT -> {
        if (road.structure(obstacle.distance()).covered()) {
          hangBoard(obstacle, theme.furniture().get(Fixture.HAIRPIN_BOARD), into);
        } else {
          place(obstacle, sprite, height, into);
        }
      }
      case FLAG -> place(obstacle, sprite, height, into).tint(flagColour(obstacle.distance()));
      case CHECKPOINT, PYLON -> addGantry(obstacle, sprite, into);
      case START, FINISH -> {
        addGantry(obstacle, sprite, into);
        addChequers(obstacle.distance(), into);
      }
      case PORTAL, DECK -> place(obstacle, sprite, height, into).width(obstacle.width());
      case HILL ->
          place(obstacle, sprite, height, into).width(obstacle.width()).tint(theme.ground().rock());
      case FORK_NOSE -> place(obstacle, sprite, height, into).glowing(true);
      case FORK_POST -> forkSigns.hang(obstacle, sprite, into);
    }
  }

  /**
   * The one sign in a tunnel is a hairpin's. It hangs from the roof, clear of the wall, and is lit.
   */
  private static void hangBoard(Obstacle obstacle, @Nullable Sprite board, Placements into) {
    if (board != null) {
      double inward =
          Math.min(BOARD_HEIGHT * board.aspect() / 2 + BOARD_GAP, Math.abs(obstacle.offset()));
      into.add(
              board,
              obstacle.distance(),
              obstacle.offset() - Math.copySign(inward, obstacle.offset()),
              BOARD_HEIGHT)
          .lift(Barriers.TUNNEL_HEIGHT - BOARD_HEIGHT)
          .mirrored(obstacle.pointsLeft())
          .glowing(true);
    }
  }

  private static int flagColour(double distance) {
    return FLAG_COLOURS.get(
        Math.floorMod((long) (distance / RoadFurniture.FLAG_SPACING), FLAG_COLOURS.size()));
  }

  private static void addGantry(Obstacle obstacle, Sprite sprite, Placements into) {
    place(
            obstacle,
            sprite,
            Math.max(
                obstacle.height(), MIN_GANTRY_HEIGHT_SHARE * obstacle.width() / sprite.aspect()),
            into)
        .width(obstacle.width());
  }

  /** Paints the chequered line under a gantry, in rows 1 m long. */
  private void addChequers(double distance, Placements into) {
    double left = road.edge(distance, Side.LEFT);
    double right = road.edge(distance, Side.RIGHT);
    for (int row = 0; row < CHEQUER_ROWS; row++) {
      into.add(PlainSprites.CHEQUERS, distance + 0.5 + row, (right - left) / 2, 1)
          .width(left + right)
          .lying(true)
          .mirrored(row == 1);
    }
  }
}
