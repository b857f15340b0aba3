package dev.switchback.scene.layout;

import static dev.switchback.scene.theme.Kit.TUNNEL_HEIGHT;

import dev.switchback.course.Barriers;
import dev.switchback.course.Gates;
import dev.switchback.course.Trackside;
import dev.switchback.road.Side;
import dev.switchback.road.Structure;
import dev.switchback.scene.Placement;
import dev.switchback.scene.Placements;
import dev.switchback.scene.Sprite;
import dev.switchback.scene.theme.Fixture;
import dev.switchback.scene.theme.PlainSprites;
import dev.switchback.scene.theme.Strip;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Sets out gantries, grandstands, the rails' posts and the parts of structures, and stands signs by
 * the road.
 */
public final class Furniture {

  public static final double DECK_THICKNESS = 1.8;

  /** A sign that is no higher than this, in metres, gives way to a car. */
  private static final double LOOSE_HEIGHT = 5.6;

  private static final double PIER_SPACING = 32, PIER_EXCESS = 1.2;
  private static final double STANDS_DEPTH = 42;
  private static final List<Integer> FLAG_COLOURS =
      List.of(0xffff3d5a, 0xffffd23c, 0xff27b6ff, 0xffffffff);

  private final ShownRoad road;
  private final ThemeChain themes;
  private final Barriers barriers;
  private final double step;

  /** Whether there are gantries, lines and grandstands. */
  private final boolean raced;

  /** Written to, and never read. */
  private final Placement discarded = new Placements().add(PlainSprites.FLAT, 0, 0, 0);

  Furniture(ShownRoad road, ThemeChain themes, Barriers barriers, boolean raced) {

    this.raced = raced;
    this.road = road;
    this.themes = themes;
    this.barriers = barriers;
    step = road.segmentLength();
  }

  /** Adds what stands in the segment that begins at {@code start}. */
  void furnish(double start, Section section, @Nullable Strip barrier, Placements into) {
    boolean railed = barrier != null && barrier.equals(road.kit(start).rail());
    Structure structure = road.structure(start);

    if (structure.covered()) {
      boolean mouth = !road.structure(start - step).covered();
      furnishTunnel(start, structure, section.relief == 0, mouth, into);
      return;
    }
    if (structure != Structure.NONE && falls(start, structure == Structure.BRIDGE ? 64 : 30)) {
      span(Fixture.PYLON, start, 24, 1.17, into);
    }
    if (section.isRaised() && falls(start, PIER_SPACING)) {
      pier(start, section, into);
    }
    if (raced) {
      gantry(start, into);
    }

    for (int sign = -1; sign <= 1; sign += 2) {
      Side side = Side.of(sign);
      if (falls(start + 4, 6) && railed && Double.isFinite(barriers.offset(start, side))) {
        add(Fixture.POST, start, sign * (barriers.offset(start, side) + 0.12), 0.95, into);
      }
      if (structure == Structure.NONE && nearLine(start)) {
        paddock(start, side, into);
      }
    }
  }

  /** Adds a fixture. If the theme has left it out, the placement belongs to no list. */
  Placement add(Fixture fixture, double distance, double offset, double height, Placements into) {
    Sprite sprite = road.kit(distance).get(fixture);
    return sprite == null ? discarded : into.add(sprite, distance, offset, height);
  }

  /** Whether the grandstands need this ground. */
  boolean reserves(double distance, double offset) {
    return offset < STANDS_DEPTH
        && nearLine(distance)
        && road.kit(distance).get(Fixture.GRANDSTAND) != null;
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
      line(Fixture.START, start, into);
    } else if (Math.abs(start - length) < step / 2) {
      line(Fixture.FINISH, start, into);
    } else if (start > 0 && start < length && falls(start, Gates.spacing(road))) {
      span(Fixture.CHECKPOINT, start, 9, 1.12, into);
    }
  }

  /** A gantry over three ranks of chequers. */
  private void line(Fixture gantry, double distance, Placements into) {
    if (road.kit(distance).get(gantry) == null) {
      return;
    }
    span(gantry, distance, 9, 1.12, into);
    double left = road.edge(distance, Side.LEFT);
    double right = road.edge(distance, Side.RIGHT);
    for (int rank = 0; rank < 3; rank++) {
      into.add(PlainSprites.CHEQUERS, distance + 0.5 + rank, (right - left) / 2, 1)
          .width(left + right)
          .lying(true)
          .mirrored(rank == 1);
    }
  }

  /** Stands a sprite astride the road; {@code spread} is its width over that of its opening. */
  private void span(
      Fixture fixture, double distance, double height, double spread, Placements into) {
    Sprite sprite = road.kit(distance).get(fixture);
    if (sprite == null) {
      return;
    }
    double left = foot(distance, Side.LEFT);
    double right = foot(distance, Side.RIGHT);
    double width = (left + right) * spread;
    into.add(sprite, distance, (right - left) / 2, Math.max(height, 0.8 * width / sprite.aspect()))
        .width(width);
  }

  /** From the centre line to the nearest place where furniture may stand. */
  double foot(double distance, Side side) {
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
          add(Fixture.HILL, start, middle, TUNNEL_HEIGHT * 6.6, into)
              .width((left + right) * 8.2)
              .tint(themes.prevailing(start).ground().rock());
        }
        add(Fixture.PORTAL, start, middle, TUNNEL_HEIGHT * 1.36, into).width((left + right) * 1.19);
      } else {
        add(Fixture.DECK, start, middle, TUNNEL_HEIGHT * 1.68, into).width((left + right) * 7.8);
      }
    } else if (falls(start, 12)) {
      for (int sign = -1; sign <= 1; sign += 2) {
        add(Fixture.LAMP, start, middle + sign * (left + right) / 4, 1.2, into)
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
      add(Fixture.PIER, distance, (right - left) / 2, height, into)
          .width(left + right)
          .lift(-height - DECK_THICKNESS);
    }
  }

  private void paddock(double distance, Side side, Placements into) {
    if (falls(distance, 36) && !themes.prevailing(distance).ground().hasSea(side)) {
      beside(Fixture.GRANDSTAND, distance, side, 14, 12, side == Side.LEFT, into);
    }
    if (falls(distance + 18, 72)) {
      beside(Fixture.FLOODLIGHT, distance, side, 2.6, 16, side == Side.LEFT, into);
    }
    if (falls(distance + 6, 12)) {
      int colour = FLAG_COLOURS.get(Math.floorMod((long) (distance / 12), FLAG_COLOURS.size()));
      add(Fixture.FLAG, distance, side.sign() * (foot(distance, side) + 1), 5.5, into)
          .mirrored(side == Side.LEFT)
          .tint(colour);
    }
  }

  void beside(
      Fixture fixture,
      double distance,
      Side side,
      double gap,
      double height,
      boolean mirrored,
      Placements into) {
    double offset = side.sign() * (foot(distance, side) + gap);
    Sprite sprite = road.kit(distance).get(fixture);
    if (sprite != null && road.isClear(distance, offset)) {
      into.add(sprite, distance, offset, height)
          .mirrored(mirrored)
          .solid(0.3 * height * sprite.aspect())
          .loose(height <= LOOSE_HEIGHT);
    }
  }
}
