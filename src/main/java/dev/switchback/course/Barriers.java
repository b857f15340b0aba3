package dev.switchback.course;

import static dev.switchback.support.Maths.lerp;
import static dev.switchback.support.Maths.wrap;

import dev.switchback.road.Road;
import dev.switchback.road.Side;
import dev.switchback.road.Structure;
import dev.switchback.road.fork.Forks;
import java.util.function.DoublePredicate;

/**
 * Where walls and guard rails run. A road's own walls come first; elsewhere rails guard bends,
 * structures and drops.
 */
public final class Barriers {
  /** From the edge of the road to a rail, a parapet or a tunnel's wall, in metres. */
  public static final double SHOULDER = 1.8;

  /** From the road to a tunnel's roof, in metres. */
  public static final double TUNNEL_HEIGHT = 6.5;

  /** Rails come in whole runs of this many metres, so that there are no stubs. */
  private static final double RUN = 48;

  /** A bend that is tighter than this, in metres, has a rail on its outside. */
  private static final double RAILED_RADIUS = 210;

  /** How far from the edge a car may stray where there is no barrier, in metres. */
  public static final double OPEN_GROUND = 15;

  /** Tells where something besides a bend needs a rail, such as a drop. */
  @FunctionalInterface
  public interface Hazards {
    boolean at(double distance, Side side);
  }

  private final Road road;
  private final DoublePredicate guarded;
  private final Hazards hazards;

  /** The runs in a lap, whose last may be short; 0 on any other road. */
  private final double lapRuns;

  /** The barriers of a road on level ground. */
  public Barriers(Road road) {
    this(road, distance -> true, (distance, side) -> false);
  }

  /** Barriers whose bends and hazards get rails only at the distances that are {@code guarded}. */
  public Barriers(Road road, DoublePredicate guarded, Hazards hazards) {
    this.road = road;
    this.guarded = guarded;
    this.hazards = hazards;
    lapRuns = road.closed() ? Math.ceil(road.length() / RUN) : 0;
  }

  /** From the centre line to the barrier; infinite where there is none. */
  public double offset(double distance, Side side) {
    double at = onFirstLap(distance);
    double wall = road.wall(at, side);
    return Double.isFinite(wall) || !isRailed(Math.floor(at / RUN), side)
        ? wall
        : road.edge(at, side) + SHOULDER;
  }

  /**
   * From the centre line to the end of the ground that can be driven on. It narrows to meet each
   * rail, so that no car gets behind one, into the water under a bridge or into a hillside.
   */
  public double limit(double distance, Side side) {
    double barrier = offset(distance, side);
    if (Double.isFinite(barrier)) {
      return barrier;
    }
    double at = onFirstLap(distance);
    double run = Math.floor(at / RUN);
    double along = (at / RUN - run) / (lapRuns > 0 ? Math.min(1, road.length() / RUN - run) : 1);
    double open =
        Math.min(isRailed(run - 1, side) ? along : 1, isRailed(run + 1, side) ? 1 - along : 1);
    return road.edge(at, side) + lerp(SHOULDER, OPEN_GROUND, open);
  }

  /**
   * Returns {@code barrier} if it is finite, and otherwise the offset at which a rail would stand.
   */
  public static double orShoulder(Road road, double distance, Side side, double barrier) {
    return Double.isFinite(barrier) ? barrier : road.edge(distance, side) + SHOULDER;
  }

  private double onFirstLap(double distance) {
    return lapRuns > 0 ? wrap(distance, road.length()) : distance;
  }

  private boolean isRailed(double run, Side side) {
    double start = (lapRuns > 0 ? wrap(run, lapRuns) : run) * RUN;
    for (double at = start - RUN / 4; at <= start + RUN * 5 / 4; at += RUN / 4) {
      if (road.structure(at) != Structure.NONE) {
        return true;
      }
    }
    if (Forks.isAtOrApproaching(road, start, RUN)) {
      // Both branches of a fork have rails, whichever of them the road follows.
      return true;
    }
    return guarded.test(start + RUN / 2)
        && (road.curvature(start + RUN / 2) * -side.sign() > 1 / RAILED_RADIUS
            || hazards.at(start, side)
            || hazards.at(start + RUN, side));
  }
}
