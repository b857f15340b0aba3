package dev.switchback.road.fork;

import static dev.switchback.support.Maths.lerp;
import static dev.switchback.support.Maths.smoothstep;

import dev.switchback.road.Road;
import dev.switchback.road.Side;
import dev.switchback.support.LandscapeKind;

/**
 * The end of a leg of the endless road, where it forks. The road is level, and widens to two lanes
 * a side. It then swings away along one sine period, with its centre line on the divider. When the
 * other branch has ended, the centre line moves back to the middle. Places are in metres from the
 * start of the leg.
 */
public final class Junction {

  /** Where the road starts to widen. */
  public static final double START = 2700;

  /** Where it has two lanes for each branch. */
  private static final double WIDENED = 2820;

  /** The fork itself, where the divider starts. */
  public static final double NOSE = 2900;

  /** Where the other branch ends. */
  private static final double PARTED = NOSE + Road.FORK_LENGTH;

  /** Where the centre line is back in the middle of the road. */
  private static final double CENTRED = LandscapeKind.LEG_METRES;

  /** The metres of the sine period along which a branch swings away. */
  public static final double SWING_LENGTH = 540;

  /** That period's slope. Half way along it the branches head 91 degrees apart. */
  public static final double SWING_SLOPE = 0.42;

  /** Metres from the centre line to the inner edge where the other branch ends. */
  private static final double MIN_EDGE = 0.1;

  /** The metres over which the divider then moves out to a guard rail's usual place. */
  private static final double RAIL_EASING = 80;

  /** Metres from the edge to a guard rail. */
  private static final double SHOULDER = 1.8;

  public static final int BRANCH_LANES = 2;

  private Junction() {}

  /** The distance of the first fork at or after a distance along the whole road. */
  public static double nextFork(double distance) {
    return Math.max(0, Math.ceil((distance - NOSE) / LandscapeKind.LEG_METRES))
            * LandscapeKind.LEG_METRES
        + NOSE;
  }

  /**
   * From the centre line to an edge.
   *
   * @param lane the width of a lane
   * @param before the edge before the junction
   */
  public static double edge(double along, Side side, Side taken, double lane, double before) {
    double half = BRANCH_LANES * lane;
    if (along < PARTED) {
      return lerp(before, half + Forks.DIVIDER, smoothstep(START, WIDENED, along));
    }
    return lerp(
        side == taken ? half + Forks.DIVIDER : MIN_EDGE,
        half / 2,
        smoothstep(PARTED, CENTRED, along));
  }

  /** From the centre line to the rail that continues the divider; infinite where there is none. */
  public static double wall(double along, Side side, Side taken, double edge) {
    return side != taken && along >= PARTED && along < CENTRED
        ? edge + SHOULDER * smoothstep(PARTED, PARTED + RAIL_EASING, along)
        : Double.POSITIVE_INFINITY;
  }

  /** The marked lanes, given those before the junction. The widening has no markings. */
  public static int lanes(double along, int before) {
    return along >= PARTED
        ? BRANCH_LANES
        : along >= WIDENED || before == 2 * BRANCH_LANES ? 2 * BRANCH_LANES : 1;
  }
}
