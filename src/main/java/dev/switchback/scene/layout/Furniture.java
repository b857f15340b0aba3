package dev.switchback.scene.layout;

import dev.switchback.course.Barriers;
import dev.switchback.course.Forks;
import dev.switchback.course.Gates;
import dev.switchback.course.Trackside;
import dev.switchback.road.Road;
import dev.switchback.road.Side;
import dev.switchback.road.Structure;
import dev.switchback.scene.Placements;
import dev.switchback.scene.Sprite;
import java.util.List;

/**
 * Sets out what tells a driver about the road: signs, gantries, grandstands, and the parts of
 * structures.
 */
public final class Furniture {

  public static final double TUNNEL_HEIGHT = 6.5, DECK_THICKNESS = 1.8;
  private static final double CHEVRON_RADIUS = 150, WARNING_RADIUS = 100, HAIRPIN_RADIUS = 32;
  private static final double WARNING_BLOCK = 48;

  /** A hairpin's first boards stand so many blocks before it, and are so many metres high. */
  private static final double EARLY_BLOCKS = 4, EARLY_BOARD = 5.6;

  private static final double PIER_SPACING = 32, PIER_EXCESS = 1.2;
  private static final double STANDS_DEPTH = 42;
  private static final List<Integer> FLAG_COLOURS =
      List.of(0xffff3d5a, 0xffffd23c, 0xff27b6ff, 0xffffffff);

  private final Road road;
  private final ThemeChain themes;
  private final Barriers barriers;
  private final double step;

  /** Whether there are gantries, lines and grandstands. */
  private final boolean raced;

  private final boolean shaped;

  Furniture(Road road, ThemeChain themes, Barriers barriers, boolean raced, boolean shaped) {
    this.shaped = shaped;
    this.raced = raced;
    this.road = road;
    this.themes = themes;
    this.barriers = barriers;
    step = road.segmentLength();
  }

  /** Adds what stands in the segment that begins at {@code start}. */
  void furnish(double start, Section section, Placements into) {
    Structure structure = road.structure(start);
    if (shaped && falls(start, WARNING_BLOCK)) {
      warnEarly(start, structure.covered(), into);
    }
    if (structure.covered()) {
      boolean mouth = !road.structure(start - step).covered();
      furnishTunnel(start, structure, section.relief == 0, mouth, into);
      return;
    }
    if (structure != Structure.NONE && falls(start, structure == Structure.BRIDGE ? 64 : 30)) {
      span(CommonSprites.PYLON, start, 24, 1.17, into);
    }
    if (section.isRaised() && falls(start, PIER_SPACING)) {
      pier(start, section, into);
    }
    if (raced) {
      gantry(start, into);
    }

    for (int sign = -1; sign <= 1; sign += 2) {
      Side side = Side.of(sign);
      if (falls(start + 4, 6) && !section.walled && Double.isFinite(barriers.offset(start, side))) {
        into.add(CommonSprites.POST, start, sign * (barriers.offset(start, side) + 0.12), 0.95);
      }
      if (structure == Structure.NONE && nearLine(start)) {
        paddock(start, side, into);
      }
    }
    if (falls(start, 14)) {
      chevron(start, into);
    }
    if (falls(start, WARNING_BLOCK)) {
      warning(start, into);
    }
  }

  /** Whether the grandstands need this ground. */
  boolean reserves(double distance, double offset) {
    return offset < STANDS_DEPTH && nearLine(distance);
  }

  private boolean nearLine(double distance) {
    return raced && Trackside.toStands(road, distance) < 0;
  }

  /** Whether a multiple of {@code spacing} belongs to the segment that begins at {@code start}. */
  boolean falls(double start, double spacing) {
    return Math.floor((start + step * 0.49) / spacing)
        != Math.floor((start - step * 0.51) / spacing);
  }

  private void gantry(double start, Placements into) {
    double length = road.length();
    if (Math.abs(start) < step / 2) {
      line(CommonSprites.START, start, into);
    } else if (Math.abs(start - length) < step / 2) {
      line(CommonSprites.FINISH, start, into);
    } else if (start > 0 && start < length && falls(start, Gates.spacing(road))) {
      span(CommonSprites.CHECKPOINT, start, 9, 1.12, into);
    }
  }

  /** A gantry over three ranks of chequers. */
  private void line(Sprite gantry, double distance, Placements into) {
    span(gantry, distance, 9, 1.12, into);
    double left = road.edge(distance, Side.LEFT);
    double right = road.edge(distance, Side.RIGHT);
    for (int rank = 0; rank < 3; rank++) {
      into.add(CommonSprites.CHEQUERS, distance + 0.5 + rank, (right - left) / 2, 1)
          .width(left + right)
          .lying(true)
          .mirrored(rank == 1);
    }
  }

  /** Stands a sprite astride the road; {@code spread} is its width over that of its opening. */
  private void span(Sprite sprite, double distance, double height, double spread, Placements into) {
    double left = foot(distance, Side.LEFT);
    double right = foot(distance, Side.RIGHT);
    double width = (left + right) * spread;
    into.add(sprite, distance, (right - left) / 2, Math.max(height, 0.8 * width / sprite.aspect()))
        .width(width);
  }

  /** From the centre line to the nearest place where furniture may stand. */
  private double foot(double distance, Side side) {
    double barrier = barriers.offset(distance, side);
    return Double.isFinite(barrier) ? barrier : road.edge(distance, side) + Barriers.SHOULDER;
  }

  /** Adds the mouth of a tunnel that ends with this segment, which only a view backwards sees. */
  void furnishExit(double start, Section section, Placements into) {
    if (section.structure.covered() && !road.structure(start + step).covered()) {
      furnishTunnel(start, section.structure, section.relief == 0, true, into);
    }
  }

  private void furnishTunnel(
      double start, Structure structure, boolean flat, boolean mouth, Placements into) {
    double left = foot(start, Side.LEFT);
    double right = foot(start, Side.RIGHT);
    double middle = (right - left) / 2;
    if (mouth) {
      // The sizes fit each picture's opening to the tunnel.
      if (structure == Structure.TUNNEL) {
        if (flat) {
          into.add(CommonSprites.HILL, start, middle, TUNNEL_HEIGHT * 6.6)
              .width((left + right) * 8.2)
              .tint(themes.prevailing(start).ground().rock());
        }
        into.add(CommonSprites.PORTAL, start, middle, TUNNEL_HEIGHT * 1.36)
            .width((left + right) * 1.19);
      } else {
        into.add(CommonSprites.DECK, start, middle, TUNNEL_HEIGHT * 1.68)
            .width((left + right) * 7.8);
      }
    } else if (falls(start, 12)) {
      for (int sign = -1; sign <= 1; sign += 2) {
        into.add(CommonSprites.LAMP, start, middle + sign * (left + right) / 4, 1.2)
            .lift(TUNNEL_HEIGHT - 0.9)
            .glowing(true);
      }
    }
  }

  /** Stands a pier under the deck. The ground in front hides what it has too much of. */
  private void pier(double distance, Section section, Placements into) {
    double left = foot(distance, Side.LEFT);
    double right = foot(distance, Side.RIGHT);
    double height = -section.left.profile.height[0] * PIER_EXCESS;
    if (height > DECK_THICKNESS) {
      into.add(CommonSprites.PIER, distance, (right - left) / 2, height)
          .width(left + right)
          .lift(-height - DECK_THICKNESS);
    }
  }

  /** Gives a hairpin an early, larger warning, in time to brake from any speed. */
  private void warnEarly(double distance, boolean covered, Placements into) {
    double bend = sharpest(distance + EARLY_BLOCKS * WARNING_BLOCK);
    if (Math.abs(bend) > 1 / HAIRPIN_RADIUS
        && Math.abs(sharpest(distance + (EARLY_BLOCKS - 1) * WARNING_BLOCK))
            <= 1 / HAIRPIN_RADIUS) {
      for (int sign = -1; sign <= 1; sign += 2) {
        if (covered) {
          // It is fixed to the wall, and lit.
          into.add(
                  CommonSprites.HAIRPIN,
                  distance,
                  sign * (foot(distance, Side.of(sign)) - 0.2),
                  EARLY_BOARD)
              .mirrored(bend < 0)
              .glowing(true);
        } else {
          beside(CommonSprites.HAIRPIN, distance, Side.of(sign), 1.4, EARLY_BOARD, bend < 0, into);
        }
      }
    }
  }

  private void chevron(double distance, Placements into) {
    double bend = road.curvature(distance);
    if (Math.abs(bend) > 1 / CHEVRON_RADIUS && !Forks.isNear(road, distance)) {
      beside(CommonSprites.CHEVRON, distance, Side.of(-bend), 1.3, 2.9, bend < 0, into);
    }
  }

  private void warning(double distance, Placements into) {
    double bend = sharpest(distance + 2 * WARNING_BLOCK);
    if (Math.abs(bend) > 1 / WARNING_RADIUS
        && Math.abs(sharpest(distance + WARNING_BLOCK)) <= 1 / WARNING_RADIUS
        && Math.abs(sharpest(distance)) <= 1 / WARNING_RADIUS) {
      double worst =
          Math.max(Math.abs(bend), Math.signum(bend) * sharpest(distance + 3 * WARNING_BLOCK));
      Sprite board = worst > 1 / HAIRPIN_RADIUS ? CommonSprites.HAIRPIN : CommonSprites.BEND;
      beside(board, distance, Side.LEFT, 1.4, 4.4, bend < 0, into);
      beside(board, distance, Side.RIGHT, 1.4, 4.4, bend < 0, into);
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

  private void paddock(double distance, Side side, Placements into) {
    if (falls(distance, 36) && !themes.prevailing(distance).ground().hasSea(side)) {
      beside(CommonSprites.GRANDSTAND, distance, side, 14, 12, side == Side.LEFT, into);
    }
    if (falls(distance + 18, 72)) {
      beside(CommonSprites.FLOODLIGHT, distance, side, 2.6, 16, side == Side.LEFT, into);
    }
    if (falls(distance + 6, 12)) {
      int colour = FLAG_COLOURS.get(Math.floorMod((long) (distance / 12), FLAG_COLOURS.size()));
      into.add(CommonSprites.FLAG, distance, side.sign() * (foot(distance, side) + 1), 5.5)
          .mirrored(side == Side.LEFT)
          .tint(colour);
    }
  }

  void beside(
      Sprite sprite,
      double distance,
      Side side,
      double gap,
      double height,
      boolean mirrored,
      Placements into) {
    double offset = side.sign() * (foot(distance, side) + gap);
    if (road.isClear(distance, offset)) {
      into.add(sprite, distance, offset, height)
          .mirrored(mirrored)
          .solid(0.3 * height * sprite.aspect())
          .loose(height <= EARLY_BOARD);
    }
  }
}
