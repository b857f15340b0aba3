package dev.switchback.scene.land;

import static dev.switchback.scene.land.CrossSection.FOOT;
import static dev.switchback.scene.land.CrossSection.POINTS;
import static dev.switchback.support.Maths.lerp;
import static dev.switchback.support.Maths.smoothstep;

import dev.switchback.road.Road;
import dev.switchback.road.Side;
import dev.switchback.road.Structure;
import dev.switchback.scene.theme.ThemeData;
import dev.switchback.support.Maths;

/** Heaps a hill over each tunnel, and digs a gorge under each bridge. */
final class Earthworks {
  /** Structures are looked for this many metres each way, in strides of so many segments. */
  private static final double REACH = 96;

  private static final int STRIDE = 4;

  /** A hill begins this many metres before its tunnel. */
  private static final double APPROACH = 72;

  /**
   * The ground over a tunnel's mouth: its height, and its width over the tunnel's. It lies behind
   * the portal's frame.
   */
  private static final double LINTEL = 8, JAMB = 1.1;

  /**
   * The hill's height at the mouth and at its top, and the metres over which it rises most of the
   * way.
   */
  private static final double MOUTH_HILL = 14, HILL = 62, HILL_RISE = 62;

  /** The gradient of the cutting that leads in, and the metres aside at which the hill ends. */
  private static final double CUTTING_SLOPE = 1.5, HILL_SHOULDER = 26, HILL_WIDTH = 125;

  /** The gradient of the face above the mouth. */
  private static final double FACE_SLOPE = 2;

  /** The share by which the hill's height varies, and the metres from one knoll to the next. */
  private static final double HILL_ROUGHNESS = 0.5, KNOLL = 19;

  /**
   * A gorge's depth, and the metres of road over which its walls fall, by the road and far from it.
   */
  private static final double GORGE = 30, GORGE_WALL = 36, FAR_GORGE_WALL = 80, FAR_ASIDE = 200;

  /** The same for the ground under an overpass, and how far aside it stays low. */
  private static final double CROSSING = 9.5, CROSSING_WALL = 20, CROSSING_WIDTH = 150;

  /** The share of the way down a gorge at which its water starts. */
  private static final double FLOODED = 0.96;

  private final Road road;
  private final PlaceChain places;
  private final Noise knolls;

  Earthworks(Road road, PlaceChain places, long seed) {
    this.road = road;
    this.places = places;
    knolls = new Noise(road, seed, KNOLL);
  }

  void dig(double distance, Side side, double barrier, CrossSection profile) {
    ThemeData theme = places.theme(places.cellAt(distance));
    if (theme.places().isEmpty()) {
      return;
    }
    Structure here = road.structure(distance);
    if (here == Structure.BRIDGE || here == Structure.OVERPASS) {
      sink(toChange(distance, here), here == Structure.BRIDGE, theme.ground(), profile);
      return;
    }
    double toMouth = toChange(distance, Structure.TUNNEL);
    if (here == Structure.TUNNEL || toMouth < APPROACH) {
      heap(
          distance,
          side,
          here == Structure.TUNNEL ? toMouth : -toMouth,
          barrier,
          theme.ground(),
          profile);
    }
  }

  /** How much of a tunnel's hill stands at a distance, from 0 to 1. */
  double hill(double distance) {
    return road.structure(distance) == Structure.TUNNEL
        ? 1
        : smoothstep(APPROACH, 0, toChange(distance, Structure.TUNNEL));
  }

  /** Where the level ground ends, given where it would without that much of a hill. */
  static double foot(double usual, double barrier, double hill) {
    return lerp(usual, JAMB * barrier, hill);
  }

  /** Metres to the nearest place where a kind of structure starts or ends, up to the reach. */
  private double toChange(double distance, Structure kind) {
    boolean inside = road.structure(distance) == kind;
    double step = road.segmentLength();
    for (double far = STRIDE * step; far < REACH + STRIDE * step; far += STRIDE * step) {
      if (differs(distance, far, kind, inside)) {
        double near = far - (STRIDE - 1) * step;
        while (near < far && !differs(distance, near, kind, inside)) {
          near += step;
        }
        return Math.min(REACH, near - step);
      }
    }
    return REACH;
  }

  private boolean differs(double distance, double apart, Structure kind, boolean inside) {
    return (road.structure(distance - apart) == kind) != inside
        || (road.structure(distance + apart) == kind) != inside;
  }

  /** Raises the hill, so many metres into a tunnel; before its mouth they are negative. */
  private void heap(
      double distance,
      Side side,
      double into,
      double barrier,
      ThemeData.Ground ground,
      CrossSection profile) {
    boolean inside = road.structure(distance) == Structure.TUNNEL;
    double share = hill(distance);
    double top =
        MOUTH_HILL + (HILL - MOUTH_HILL) * Math.max(0, into) / Maths.length(into, HILL_RISE);
    double foot = foot(profile.offset[FOOT], barrier, share);
    double narrowing = profile.offset[FOOT] - foot;
    for (int point = inside ? 0 : FOOT; point < POINTS; point++) {
      profile.offset[point] = (float) (point == 0 ? foot / 3 : profile.offset[point] - narrowing);
      double aside = profile.offset[point] - foot;
      double rough =
          1
              + HILL_ROUGHNESS
                  * (knolls.between(distance, POINTS + side.sign() * profile.offset[point] / KNOLL)
                      - 0.5);
      double floor = inside ? LINTEL + FACE_SLOPE * into : 0;
      double hill = Math.min(floor + CUTTING_SLOPE * Math.max(0, aside), top * rough);
      double weight = share * smoothstep(HILL_WIDTH, HILL_SHOULDER, aside);
      if (hill > profile.height[point] && weight > 0) {
        profile.height[point] = (float) lerp(profile.height[point], hill, weight);
        profile.level[point] *= (float) (1 - weight);
        if (weight > 0.1 && (profile.wet >> point & 1) != 0) {
          profile.wet &= ~(1 << point);
          profile.cover[point] = ground.bands().second();
          profile.rock[point] = ground.rock();
        }
      }
    }
  }

  /** Lowers the ground, so many metres from the nearer end of a bridge or an overpass. */
  private static void sink(
      double into, boolean bridge, ThemeData.Ground ground, CrossSection profile) {
    double depth = bridge ? Math.max(GORGE, profile.farDepth) : CROSSING;
    for (int point = 0; point < POINTS; point++) {
      double aside = profile.offset[point];
      double share =
          bridge
              ? smoothstep(
                  0, lerp(GORGE_WALL, FAR_GORGE_WALL, smoothstep(0, FAR_ASIDE, aside)), into)
              : smoothstep(0, CROSSING_WALL, into) * smoothstep(CROSSING_WIDTH, 0, aside);
      profile.height[point] =
          (float) lerp(profile.height[point], Math.min(-depth, profile.height[point]), share);
      if (bridge) {
        profile.level[point] = (float) lerp(profile.level[point], 1, share);
      }
      if (bridge && share > FLOODED) {
        profile.wet |= 1 << point;
        profile.cover[point] = ground.water();
        profile.rock[point] = ground.rock();
      }
    }
    profile.browHeight *= 1 - smoothstep(0, GORGE_WALL, into);
  }
}
