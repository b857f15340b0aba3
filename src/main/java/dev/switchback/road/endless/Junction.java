package dev.switchback.road.endless;

import static dev.switchback.support.Country.TURN;
import static dev.switchback.support.Maths.lerp;
import static dev.switchback.support.Maths.smoothstep;

import dev.switchback.road.Road;
import dev.switchback.road.Side;
import java.util.List;

/**
 * The end of a leg of the endless road, where it forks. The road is level, and widens to two lanes
 * a side. It then swings away along one sine period, with its centre line on the divider. When the
 * other branch has ended, the centre line moves back to the middle. Places are in metres from the
 * start of the leg.
 */
final class Junction {

  /** Where the road starts to widen. */
  static final double START = 2700;

  /** Where it has two lanes for each branch. */
  static final double WIDENED = 2820;

  /** The fork itself, where the divider starts. */
  static final double NOSE = 2900;

  /** Where the other branch ends. */
  private static final double PARTED = NOSE + Road.FORK_LENGTH;

  /** Where the centre line is back in the middle of the road. */
  private static final double CENTRED = TURN;

  /** The metres of the sine period along which a branch swings away. */
  private static final double SWING_LENGTH = 540;

  /** That period's slope. Half way along it the branches head 91 degrees apart. */
  private static final double SWING_SLOPE = 0.42;

  /**
   * Metres from the centre line to each branch's inner edge. It must equal {@code Forks.DIVIDER}.
   */
  private static final double DIVIDER = 0.3;

  /** Metres from the centre line to the inner edge where the other branch ends. */
  private static final double MIN_EDGE = 0.1;

  /** The metres over which the divider then moves out to a guard rail's usual place. */
  private static final double RAIL_EASING = 80;

  /** Metres from the edge to a guard rail. */
  private static final double SHOULDER = 1.8;

  static final LaneLayout BRANCH = new LaneLayout(2, 2);

  private Junction() {}

  static List<Chunk> chunks(boolean right) {
    return List.of(
        new Chunk(NOSE - START, 0),
        new Chunk(SWING_LENGTH, right ? -SWING_SLOPE : SWING_SLOPE),
        new Chunk(TURN - NOSE - SWING_LENGTH, 0));
  }

  /**
   * From the centre line to an edge.
   *
   * @param lane the width of a lane
   * @param before the edge before the junction
   */
  static double edge(double along, Side side, Side taken, double lane, double before) {
    double half = BRANCH.breadth() * lane;
    if (along < PARTED) {
      return lerp(before, half + DIVIDER, smoothstep(START, WIDENED, along));
    }
    return lerp(
        side == taken ? half + DIVIDER : MIN_EDGE, half / 2, smoothstep(PARTED, CENTRED, along));
  }

  /** From the centre line to the rail that continues the divider; infinite where there is none. */
  static double wall(double along, Side side, Side taken, double edge) {
    return side != taken && along >= PARTED && along < CENTRED
        ? edge + SHOULDER * smoothstep(PARTED, PARTED + RAIL_EASING, along)
        : Double.POSITIVE_INFINITY;
  }

  static int lanes(double along, int before) {
    return along >= PARTED
        ? BRANCH.lanes()
        : along >= WIDENED || before == 2 * BRANCH.lanes() ? 2 * BRANCH.lanes() : 1;
  }
}
