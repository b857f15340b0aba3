package dev.switchback.scene.layout;

import static dev.switchback.scene.theme.FurnitureSet.TUNNEL_HEIGHT;

import dev.switchback.course.Barriers;
import dev.switchback.course.biome.Succession;
import dev.switchback.course.layout.CourseLayout;
import dev.switchback.course.layout.RoadFurniture;
import dev.switchback.road.Road;
import dev.switchback.road.Side;
import dev.switchback.scene.Placement;
import dev.switchback.scene.Placements;
import dev.switchback.scene.Sprite;
import dev.switchback.scene.theme.Fixture;
import dev.switchback.scene.theme.PlainSprites;
import dev.switchback.scene.theme.Strip;
import dev.switchback.scene.theme.ThemeData;
import org.jspecify.annotations.Nullable;

/** Sets out the furniture that no car can reach: the rails' posts, piers and tunnels' lamps. */
public final class CosmeticFurniture {
  /** Metres. */
  public static final double DECK_THICKNESS = 1.8;

  /** Metres of road from one pier to the next. */
  private static final double PIER_SPACING = 32;

  /** A pier's height over the deck's height above the ground. */
  private static final double PIER_HEIGHT_FACTOR = 1.2;

  /** Metres of road from one pair of lamps to the next. */
  private static final double LAMP_SPACING = 12;

  /** Metres of road from one pillar of a gallery to the next. */
  private static final double PILLAR_SPACING = 8;

  /** Metres from the rail to the middle of a pillar. */
  private static final double PILLAR_BEHIND_RAIL = 0.45;

  /** Metres of road from one post of a guard rail to the next. */
  private static final double POST_SPACING = 6;

  /** Metres by which posts come before each multiple of that spacing. */
  private static final double POST_PHASE = 4;

  private static final double POST_BEHIND_RAIL_METRES = 0.12;
  private static final double POST_HEIGHT_METRES = 0.95;
  private static final double LAMP_HEIGHT_METRES = 1.2;

  /** Metres from a tunnel's roof down to the bottom of a lamp's picture. */
  private static final double LAMP_DROP = 0.9;

  private final Road road;
  private final Succession<ThemeData> themes;
  private final Barriers barriers;
  private final RoadFurniture courseFurniture;

  /** With land, lamps move this many metres along a tunnel, to hang between its signs. */
  private final double lampShift;

  /** Stands in for a fixture that the theme leaves out, so that callers can still chain setters. */
  private final Placement discarded = new Placements().add(PlainSprites.FLAT, 0, 0, 0);

  CosmeticFurniture(CourseLayout course, Succession<ThemeData> themes) {
    this.themes = themes;
    road = course.built;
    barriers = course.barriers;
    courseFurniture = course.furniture;
    lampShift = course.options.shaped() ? LAMP_SPACING / 2 : 0;
  }

  /** Adds what belongs to the segment that begins at {@code start}. */
  void furnish(double start, Section section, @Nullable Strip barrier, Placements into) {
    if (road.structure(start).covered()) {
      if (courseFurniture.falls(start + lampShift, LAMP_SPACING)
          && road.structure(start - road.segmentLength()).covered()) {
        lamps(start, into);
      }
      if (section.openSide != null && courseFurniture.falls(start, PILLAR_SPACING)) {
        pillar(start, section.openSide, into);
      }
      return;
    }
    if (section.isRaised() && courseFurniture.falls(start, PIER_SPACING)) {
      pier(start, section, into);
    }
    if (courseFurniture.falls(start + POST_PHASE, POST_SPACING)
        && barrier != null
        && barrier.equals(themes.prevailing(start).furniture().rail())) {
      post(start, Side.LEFT, into);
      post(start, Side.RIGHT, into);
    }
  }

  /** Adds a fixture. If the theme has left it out, the placement belongs to no list. */
  Placement add(Fixture fixture, double distance, double offset, double height, Placements into) {
    Sprite sprite = themes.prevailing(distance).furniture().get(fixture);
    return sprite == null ? discarded : into.add(sprite, distance, offset, height);
  }

  private void post(double distance, Side side, Placements into) {
    double rail = barriers.offset(distance, side);
    if (Double.isFinite(rail)) {
      add(
          Fixture.POST,
          distance,
          side.sign() * (rail + POST_BEHIND_RAIL_METRES),
          POST_HEIGHT_METRES,
          into);
    }
  }

  private void pillar(double distance, Side side, Placements into) {
    double offset = side.sign() * (courseFurniture.foot(distance, side) + PILLAR_BEHIND_RAIL);
    add(Fixture.PILLAR, distance, offset, TUNNEL_HEIGHT, into).mirrored(side == Side.LEFT);
  }

  private void lamps(double distance, Placements into) {
    double left = courseFurniture.foot(distance, Side.LEFT);
    double right = courseFurniture.foot(distance, Side.RIGHT);
    for (int sign = -1; sign <= 1; sign += 2) {
      add(
              Fixture.LAMP,
              distance,
              (right - left) / 2 + sign * (left + right) / 4,
              LAMP_HEIGHT_METRES,
              into)
          .lift(TUNNEL_HEIGHT - LAMP_DROP)
          .glowing(true);
    }
  }

  /** Stands a pier under the deck. It is too tall, and the ground in front hides the excess. */
  private void pier(double distance, Section section, Placements into) {
    double left = courseFurniture.foot(distance, Side.LEFT);
    double right = courseFurniture.foot(distance, Side.RIGHT);
    double height = -section.left.profile.height[0] * PIER_HEIGHT_FACTOR;
    if (height > DECK_THICKNESS) {
      add(Fixture.PIER, distance, (right - left) / 2, height, into)
          .width(left + right)
          .lift(-height - DECK_THICKNESS);
    }
  }
}
