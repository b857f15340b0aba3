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

  /** The height of the ground over a tunnel's mouth, in metres. The portal's frame hides it. */
  private static final double MOUTH_HEIGHT = 8;

  /** The width of the opening in that ground, as a multiple of the tunnel's. */
  private static final double MOUTH_WIDTH_RATIO = 1.1;

  /** The height of the hill beside the mouth, in metres. */
  private static final double HILL_HEIGHT_AT_MOUTH = 14;

  /** The height in metres that the hill approaches further in. */
  private static final double HILL_HEIGHT = 62;

  /** The metres of tunnel over which it rises most of the way. */
  private static final double HILL_RISE = 62;

  /** The gradient of the sides of the cutting that leads to the mouth. */
  private static final double CUTTING_SLOPE = 1.1;

  /** Metres to the side at which the hill starts to fall away. */
  private static final double HILL_SHOULDER = 26;

  /** Metres to the side at which it ends. */
  private static final double HILL_WIDTH = 125;

  /** The gradient of the face above the mouth. */
  private static final double FACE_SLOPE = 0.9;

  /** The share by which the hill's height varies. */
  private static final double HILL_ROUGHNESS = 0.5;

  /** Metres from one bump on the hill to the next. */
  private static final double KNOLL_SPACING = 19;

  /** The least depth of a gorge, in metres. */
  private static final double GORGE_DEPTH = 24;

  /** The metres of road over which its walls fall, next to the road. */
  private static final double GORGE_WALL = 30;

  /** The same far from the road. */
  private static final double FAR_GORGE_WALL = 90;

  /** Metres beyond {@link #WIDENS_FROM} at which the walls are that gentle. */
  private static final double FAR_WALL_OFFSET = 200;

  /** Metres from the centre line at which the water starts to widen. */
  private static final double WIDENS_FROM = 30;

  /** The metres that it gains at each end for each metre further out. */
  private static final double WIDENING_RATE = 1.7;

  /** The most metres that it reaches beyond each end of the bridge. */
  private static final double LAKE_REACH = 260;

  /** The depth of the ground under an overpass, in metres. */
  private static final double CROSSING_DEPTH = 9.5;

  /** The metres of road over which the ground falls to that depth. */
  private static final double CROSSING_WALL = 20;

  /** Metres from the centre line at which the ground is back at its usual height. */
  private static final double CROSSING_WIDTH = 150;

  /** The share of the way down a gorge at which its water starts. */
  private static final double FLOODED = 0.96;

  /** Water is covered where the hill has more than this weight in the ground's height. */
  private static final double BURIED_WEIGHT = 0.1;

  private final Road road;
  private final PlaceChain places;

  private final Noise knolls;

  Earthworks(Road road, PlaceChain places, long seed) {
    this.places = places;
    this.road = road;

    knolls = new Noise(road, seed, KNOLL_SPACING);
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
      raiseHill(distance, Side.LEFT, intoTunnel, leftBarrier, left);
      raiseHill(distance, Side.RIGHT, intoTunnel, rightBarrier, right);
    }
  }

  /** How much of a tunnel's hill stands at a distance, from 0 to 1. */
  double hill(double distance) {
    return places.hasGalleries(distance)
        ? 0
        : smoothstep(-APPROACH, 0, into(distance, Structure.TUNNEL, APPROACH));
  }

  /**
   * From the centre line to the end of the level ground. It moves in from its usual place to the
   * mouth of a tunnel as {@code hill} goes from 0 to 1.
   */
  static double foot(double usual, double barrier, double hill) {
    return lerp(usual, MOUTH_WIDTH_RATIO * barrier, hill);
  }

  /**
   * Metres from the nearer end of a kind of structure, up to {@code reach}. They are positive
   * inside one, negative outside, and 0 in the segments on both sides of its end.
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

  /**
   * Raises the hill. {@code into} is the metres into the tunnel, and is negative before its mouth.
   */
  private void raiseHill(double distance, Side side, double into, double barrier, Profile profile) {
    boolean inside = road.structure(distance) == Structure.TUNNEL;
    double share = smoothstep(-APPROACH, 0, into);
    double top =
        HILL_HEIGHT_AT_MOUTH
            + (HILL_HEIGHT - HILL_HEIGHT_AT_MOUTH)
                * Math.max(0, into)
                / Maths.length(into, HILL_RISE);
    double foot = foot(profile.offset[FOOT], barrier, share);
    double narrowing = profile.offset[FOOT] - foot;
    for (int point = inside ? 0 : FOOT; point < POINTS; point++) {
      profile.offset[point] = (float) (point == 0 ? foot / 3 : profile.offset[point] - narrowing);
      double aside = profile.offset[point] - foot;
      double rough =
          1
              + HILL_ROUGHNESS
                  * (knolls.between(
                          distance, POINTS + side.sign() * profile.offset[point] / KNOLL_SPACING)
                      - 0.5);
      double floor = inside ? MOUTH_HEIGHT + FACE_SLOPE * into : 0;
      double hill = Math.min(floor + CUTTING_SLOPE * Math.max(0, aside), top * rough);
      double weight = share * smoothstep(HILL_WIDTH, HILL_SHOULDER, aside);
      if (hill > profile.height[point] && weight > 0) {
        profile.height[point] = (float) lerp(profile.height[point], hill, weight);
        profile.level[point] *= (float) (1 - weight);
        if (weight > BURIED_WEIGHT && (profile.wet >> point & 1) != 0) {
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
    double depth = Math.max(GORGE_DEPTH, profile.farDepth);
    for (int point = 0; point < POINTS; point++) {
      double aside = Math.max(0, profile.offset[point] - WIDENS_FROM);
      double wall = lerp(GORGE_WALL, FAR_GORGE_WALL, smoothstep(0, FAR_WALL_OFFSET, aside));
      double share = smoothstep(0, wall, into + Math.min(LAKE_REACH, WIDENING_RATE * aside));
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
          (float)
              lerp(profile.height[point], Math.min(-CROSSING_DEPTH, profile.height[point]), share);
    }
    profile.browHeight *= 1 - smoothstep(0, CROSSING_WALL, into);
  }
}
