package dev.switchback.course;

import static dev.switchback.support.Maths.smoothstep;

import dev.switchback.BadInputException;
import dev.switchback.road.Road;
import dev.switchback.road.Side;
import dev.switchback.road.built.Forking;
import dev.switchback.support.Maths;
import dev.switchback.support.Words;

/** Where a road's forks take it over. */
public final class Forks {
  /** From the centre line to each branch's inner edge, on which the divider stands. */
  public static final double DIVIDER = 0.3;

  /** The ground is flat from so many metres before a fork to so many after it. */
  public static final double FLAT_BEFORE = 260, FLAT_AFTER = 460;

  /** Metres before a fork. On a road that is broader than the last figure, a car starts sooner. */
  private static final double EARLIEST = 700, MOVING_OVER = 300, MOVED_OVER = 90, BROAD = 17;

  /** Metres. A nearer fork would start before the road has grown back from the last. */
  private static final double CLOSEST = 540;

  /** The places along a branch at which its turn is checked. */
  private static final int PROBES = 16;

  /** Metres by which a branch may stray across the line that divides it from the other. */
  private static final double STRAY = 1;

  private Forks() {}

  /** Refuses a host's fork that cannot be drawn. */
  public static void check(Road road, double fork) {
    if (road instanceof Forking || !Double.isFinite(fork)) {
      return;
    }
    String name = "the road's fork at " + Words.number(fork) + " m";
    Side branch = road.branch(fork);
    if (branch == null) {
      throw new BadInputException(name + " has null for its branch; a Road must give a Side");
    }
    double next = road.nextFork(fork + 1);
    if (next > fork && next < fork + CLOSEST) {
      throw new BadInputException(
          name
              + " is followed by another after "
              + Words.distance(next - fork)
              + "; they must be "
              + Words.distance(CLOSEST)
              + " apart or more");
    }
    double stride = Road.FORK_LENGTH / PROBES;
    double aside = 0;
    for (int i = 0; i < PROBES; i++) {
      aside += stride * Maths.sin(road.heading(fork + (i + 0.5) * stride) - road.heading(fork));
      if (aside * branch.sign() < -STRAY) {
        throw new BadInputException(
            name
                + " takes the "
                + Words.lower(branch)
                + " branch but turns the other way, so the two would cross;"
                + " Road.branch must give the side to which it turns");
      }
    }
  }

  /**
   * The fork whose branches are both there at a distance, or else the next; infinite if none is
   * left.
   */
  public static double current(Road road, double distance) {
    return road.nextFork(Math.nextUp(distance - Road.FORK_LENGTH));
  }

  /** Whether a distance lies on the flat ground round a fork. */
  public static boolean isNear(Road road, double distance) {
    return road.nextFork(distance - FLAT_AFTER) < distance + FLAT_BEFORE;
  }

  /** How far a car that follows the road has moved over for its branch, from 0 to 1. */
  public static double commitment(Road road, double distance) {
    double ahead = current(road, distance) - distance;
    return ahead > EARLIEST
        ? 0
        : smoothstep(
            Math.min(EARLIEST, MOVING_OVER * Math.max(1, road.width(distance) / BROAD)),
            MOVED_OVER,
            ahead);
  }

  /** The offset of the middle of the way that the road takes. Away from forks it is 0. */
  public static double middle(Road road, double distance) {
    double commitment = commitment(road, distance);
    if (commitment > 0) {
      Side taken = road.branch(current(road, distance));
      return commitment * taken.sign() * (road.edge(distance, taken) + DIVIDER) / 2;
    }
    return Double.isFinite(road.nextFork(distance))
        ? (road.edge(distance, Side.RIGHT) - road.edge(distance, Side.LEFT)) / 2
        : 0;
  }

  /**
   * How far the way moves across in the next so many metres, as it returns to the centre line after
   * a fork.
   */
  public static double shiftAhead(Road road, double distance, double metres) {
    return commitment(road, distance + metres) > 0
        ? 0
        : middle(road, distance + metres) - middle(road, distance);
  }
}
