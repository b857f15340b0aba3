package dev.switchback.road.endless;

import static dev.switchback.support.Country.TURN;
import static dev.switchback.support.Maths.lerp;
import static dev.switchback.support.Maths.smoothstep;

import dev.switchback.road.Road;
import dev.switchback.road.Side;
import java.util.List;

/**
 * The end of a turn, where the road forks. It is level, and widens to two lanes a side. Then it
 * swings away along one period, with its centre line on the divider, and when the other branch has
 * gone that line moves back to the middle. Places are in metres from the start of the turn.
 */
final class Junction {
  static final double START = 2700, WIDENED = 2820, NOSE = 2900;
  private static final double PARTED = NOSE + Road.FORK_LENGTH, CENTRED = TURN;

  /** The branches' period. They end up 92 degrees apart, and are parallel again after it. */
  private static final double SWING = 540, SLOPE = 0.42;

  /**
   * From the centre line to each branch's inner edge, which must equal {@code Forks.DIVIDER}; and
   * the least that a road's edge may be.
   */
  private static final double DIVIDER = 0.3, LEAST_EDGE = 0.1;

  /**
   * Once the other branch has gone, the divider eases out to a rail's usual place over so many
   * metres.
   */
  private static final double EASING = 80, SHOULDER = 1.8;

  static final Carriageway BRANCH = new Carriageway(2, 2);

  private Junction() {}

  static List<Chunk> chunks(boolean right) {
    return List.of(
        new Chunk(NOSE - START, 0),
        new Chunk(SWING, right ? -SLOPE : SLOPE),
        new Chunk(TURN - NOSE - SWING, 0));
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
        side == taken ? half + DIVIDER : LEAST_EDGE, half / 2, smoothstep(PARTED, CENTRED, along));
  }

  /** From the centre line to the rail that continues the divider; infinite where there is none. */
  static double wall(double along, Side side, Side taken, double edge) {
    return side != taken && along >= PARTED && along < CENTRED
        ? edge + SHOULDER * smoothstep(PARTED, PARTED + EASING, along)
        : Double.POSITIVE_INFINITY;
  }

  static int lanes(double along, int before) {
    return along >= PARTED
        ? BRANCH.lanes()
        : along >= WIDENED || before == 2 * BRANCH.lanes() ? 2 * BRANCH.lanes() : 1;
  }
}
