package dev.switchback.road.fork;

import static dev.switchback.support.Maths.smoothstep;

import dev.switchback.BadInputException;
import dev.switchback.road.Road;
import dev.switchback.road.Side;
import dev.switchback.support.Maths;
import dev.switchback.support.Words;

/** Answers questions about the forks of any road. The package's page says how a fork works. */
public final class Forks {

  /**
   * Metres from the centre line to each branch's inner edge. The divider stands between those
   * edges.
   */
  public static final double DIVIDER = 0.3;

  /** The ground is flat for this many metres before a fork. */
  public static final double FLAT_BEFORE = 260;

  /** The ground is flat for this many metres after a fork. */
  public static final double FLAT_AFTER = 460;

  /** No car starts to move over for its branch further than this many metres from the fork. */
  private static final double EARLIEST_MOVE = 700;

  /** Metres before a fork at which a car usually starts to move over. */
  private static final double MOVE_STARTS = 300;

  /** Metres before a fork at which it has moved over. */
  private static final double MOVE_ENDS = 90;

  /** On a road wider than this many metres, a car starts sooner in proportion. */
  private static final double WIDE_ROAD = 17;

  /** The fewest metres between forks, which lets the road grow back to its width. */
  private static final double MIN_SPACING = 540;

  /** How many places along a branch are checked to see which way it turns. */
  private static final int PROBES = 16;

  /** Metres by which a branch may stray across the line that divides it from the other. */
  private static final double MAX_STRAY = 1;

  /** The metres over which a branch widens to a whole road. */
  private static final double REGROWTH = 160;

  /** A road whose inner edge is within this many metres of the centre line widens by itself. */
  private static final double NARROW_EDGE = 1;

  /** The intervals of the integral in {@link #parting}; an even number. */
  private static final int PARTING_STEPS = 8;

  private Forks() {}

  /** Whether a road has a fork anywhere from its start on. */
  public static boolean any(Road road) {
    return Double.isFinite(road.nextFork(0));
  }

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
    if (next > fork && next < fork + MIN_SPACING) {
      throw new BadInputException(
          name
              + " is followed by another after "
              + Words.distance(next - fork)
              + "; they must be "
              + Words.distance(MIN_SPACING)
              + " apart or more");
    }
    double stride = Road.FORK_LENGTH / PROBES;
    double aside = 0;
    for (int i = 0; i < PROBES; i++) {
      aside += stride * Maths.sin(road.heading(fork + (i + 0.5) * stride) - road.heading(fork));
      if (aside * branch.sign() < -MAX_STRAY) {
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

  /** The branch that the road takes at the {@link #current} fork. */
  public static Side currentBranch(Road road, double distance) {
    return road.branch(current(road, distance));
  }

  /** Metres to the {@link #current} fork; negative along its branches. */
  public static double metresTo(Road road, double distance) {
    return current(road, distance) - distance;
  }

  /** Whether a distance lies along a fork's branches, or less than {@code metres} before them. */
  public static boolean isAtOrApproaching(Road road, double distance, double metres) {
    return current(road, distance) < distance + metres;
  }

  /** Whether a distance lies on the flat ground round a fork. */
  public static boolean isNear(Road road, double distance) {
    return road.nextFork(distance - FLAT_AFTER) < distance + FLAT_BEFORE;
  }

  /**
   * Metres to the flat ground round a fork: negative on it, and over {@code reach} if none is that
   * near.
   */
  public static double fromFlatGround(Road road, double distance, double reach) {
    double fork = road.nextFork(distance - FLAT_AFTER - reach);
    return Math.max(fork - FLAT_BEFORE - distance, distance - fork - FLAT_AFTER);
  }

  /**
   * The metres of one side of the road that have not yet grown back after a fork. A branch is half
   * of the road, and the other half returns gradually, unless the road widens by itself as a {@link
   * Junction} does.
   */
  public static double missingWidth(Road road, double distance, Side side) {
    double fork = road.nextFork(distance - Road.FORK_LENGTH - REGROWTH);
    double parted = fork + Road.FORK_LENGTH;
    return distance < parted
            || side == road.branch(fork)
            || road.edge(parted + 1, side) < NARROW_EDGE
        ? 0
        : Math.max(0, road.edge(distance, side) - DIVIDER)
            * smoothstep(parted + REGROWTH, parted, distance);
  }

  /**
   * The metres by which the centre line has moved to the right, {@code along} metres after a fork,
   * from where it would be had it gone straight on.
   */
  public static double parting(Road road, double fork, double along) {
    // Simpson's rule, over the sine of the turn since the fork.
    double heading = road.heading(fork);
    double stride = Math.max(0, along) / PARTING_STEPS;
    double sum = 0;
    for (int i = 1; i <= PARTING_STEPS; i++) {
      sum +=
          (i == PARTING_STEPS ? 1 : 2 + 2 * (i % 2))
              * Maths.sin(road.heading(fork + i * stride) - heading);
    }
    return sum * stride / 3;
  }

  /** How far a car that follows the road has moved over for its branch, from 0 to 1. */
  public static double commitment(Road road, double distance) {
    double ahead = metresTo(road, distance);
    return ahead > EARLIEST_MOVE
        ? 0
        : smoothstep(
            Math.min(EARLIEST_MOVE, MOVE_STARTS * Math.max(1, road.width(distance) / WIDE_ROAD)),
            MOVE_ENDS,
            ahead);
  }

  /**
   * The offset of the middle of the road, or near a fork that of the branch that the road takes.
   * Away from forks it is 0.
   */
  public static double middle(Road road, double distance) {
    double commitment = commitment(road, distance);
    if (commitment > 0) {
      Side taken = currentBranch(road, distance);
      return commitment * taken.sign() * (road.edge(distance, taken) + DIVIDER) / 2;
    }
    return Double.isFinite(road.nextFork(distance))
        ? (road.edge(distance, Side.RIGHT) - road.edge(distance, Side.LEFT)) / 2
        : 0;
  }

  /**
   * How far {@link #middle} moves to the right in the next {@code metres}, as it returns to the
   * centre line after a fork. It is 0 where a car is moving over for a branch.
   */
  public static double shiftAhead(Road road, double distance, double metres) {
    return commitment(road, distance + metres) > 0
        ? 0
        : middle(road, distance + metres) - middle(road, distance);
  }
}
