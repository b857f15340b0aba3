package dev.switchback.course.land;

import static dev.switchback.course.land.Profile.FOOT;
import static dev.switchback.course.land.Profile.POINTS;
import static dev.switchback.support.Maths.lerp;
import static dev.switchback.support.Maths.smoothstep;

import dev.switchback.road.Road;
import dev.switchback.road.Side;
import dev.switchback.road.Structure;
import dev.switchback.support.Maths;

/** Heaps a hill over each tunnel, and digs a gorge under each bridge. */
final class Earthworks {
  /** The ends of structures are looked for in strides of this many segments. */
  private static final int STRIDE = 8;

  /** Metres from its mouths beyond which a tunnel's hill is level. */
  private static final double TUNNEL_REACH = 110;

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
  private static final double CUTTING_SLOPE = 1.1, HILL_SHOULDER = 26, HILL_WIDTH = 125;

  /** The gradient of the face above the mouth. */
  private static final double FACE_SLOPE = 0.9;

  /** The share by which the hill's height varies, and the metres from one knoll to the next. */
  private static final double HILL_ROUGHNESS = 0.5, KNOLL = 19;

  /**
   * A gorge's depth, and the metres of road over which its walls fall, by the road and far from it.
   */
  private static final double GORGE = 24, GORGE_WALL = 30, FAR_GORGE_WALL = 90, FAR_ASIDE = 200;

  /**
   * From so many metres aside it widens by the second figure a metre, to the third beyond each end.
   */
  private static final double NECK = 30, FLARE = 1.7, LAKE_REACH = 260;

  /** The depth under an overpass, the length of its banks, and how far aside it stays low. */
  private static final double CROSSING = 9.5, CROSSING_WALL = 20, CROSSING_WIDTH = 150;

  /** The share of the way down a gorge at which its water starts. */
  private static final double FLOODED = 0.96;

  private final Road road;
  private final PlaceChain places;

  private final Noise knolls;

  Earthworks(Road road, PlaceChain places, long seed) {
    this.places = places;
    this.road = road;

    knolls = new Noise(road, seed, KNOLL);
  }

  /** Changes both sides' profiles at a distance, given how far out their barriers stand. */
  void dig(double distance, double leftBarrier, double rightBarrier, Profile left, Profile right) {
    double intoBridge = into(distance, Structure.BRIDGE, LAKE_REACH);
    if (intoBridge > -LAKE_REACH) {
      flood(intoBridge, left);
      flood(intoBridge, right);
    }
    if (road.structure(distance) == Structure.OVERPASS) {
      double intoOverpass = into(distance, Structure.OVERPASS, CROSSING_WALL);
      lower(intoOverpass, left);
      lower(intoOverpass, right);
    }
    double intoTunnel = into(distance, Structure.TUNNEL, TUNNEL_REACH);
    if (intoTunnel > -APPROACH && !places.hasGalleries(distance)) {
      heap(distance, Side.LEFT, intoTunnel, leftBarrier, left);
      heap(distance, Side.RIGHT, intoTunnel, rightBarrier, right);
    }
  }

  /** How much of a tunnel's hill stands at a distance, from 0 to 1. */
  double hill(double distance) {
    return places.hasGalleries(distance)
        ? 0
        : smoothstep(-APPROACH, 0, into(distance, Structure.TUNNEL, APPROACH));
  }

  /** Where the level ground ends, given where it would without that much of a hill. */
  static double foot(double usual, double barrier, double hill) {
    return lerp(usual, JAMB * barrier, hill);
  }

  /**
   * Metres from the nearer end of a kind of structure, up to a reach. Outside one they are
   * negative, and beside its end they are 0.
   */
  private double into(double distance, Structure kind, double reach) {
    boolean inside = road.structure(distance) == kind;
    double step = road.segmentLength();
    double apart = reach;
    for (double far = STRIDE * step; far < apart + STRIDE * step; far += STRIDE * step) {
      if (differs(distance, far, kind, inside)) {
        double near = far - (STRIDE - 1) * step;
        while (near < far && !differs(distance, near, kind, inside)) {
          near += step;
        }
        apart = Math.min(apart, near - step);
      }
    }
    return inside ? apart : -apart;
  }

  private boolean differs(double distance, double apart, Structure kind, boolean inside) {
    return (road.structure(distance - apart) == kind) != inside
        || (road.structure(distance + apart) == kind) != inside;
  }

  /** Raises the hill, so many metres into a tunnel; before its mouth they are negative. */
  private void heap(double distance, Side side, double into, double barrier, Profile profile) {
    boolean inside = road.structure(distance) == Structure.TUNNEL;
    double share = smoothstep(-APPROACH, 0, into);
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
          profile.buried |= 1 << point;
        }
      }
    }
  }

  /**
   * Digs the water under a bridge. It widens away from the road on both sides, since only there can
   * a driver see down to it.
   */
  private static void flood(double into, Profile profile) {
    double depth = Math.max(GORGE, profile.farDepth);
    for (int point = 0; point < POINTS; point++) {
      double aside = Math.max(0, profile.offset[point] - NECK);
      double wall = lerp(GORGE_WALL, FAR_GORGE_WALL, smoothstep(0, FAR_ASIDE, aside));
      double share = smoothstep(0, wall, into + Math.min(LAKE_REACH, FLARE * aside));
      profile.height[point] =
          (float) lerp(profile.height[point], Math.min(-depth, profile.height[point]), share);
      profile.level[point] = (float) lerp(profile.level[point], 1, share);
      if (share > FLOODED) {
        profile.wet |= 1 << point;
        profile.flooded |= 1 << point;
      }
    }
    profile.browHeight *= 1 - smoothstep(0, GORGE_WALL, into);
  }

  /** Lowers the ground under an overpass. */
  private static void lower(double into, Profile profile) {
    for (int point = 0; point < POINTS; point++) {
      double share =
          smoothstep(0, CROSSING_WALL, into) * smoothstep(CROSSING_WIDTH, 0, profile.offset[point]);
      profile.height[point] =
          (float) lerp(profile.height[point], Math.min(-CROSSING, profile.height[point]), share);
    }
    profile.browHeight *= 1 - smoothstep(0, CROSSING_WALL, into);
  }
}
