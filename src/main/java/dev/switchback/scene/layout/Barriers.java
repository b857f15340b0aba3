package dev.switchback.scene.layout;

import static dev.switchback.support.Maths.lerp;

import dev.switchback.road.Road;
import dev.switchback.road.Side;
import dev.switchback.road.Structure;

/**
 * Where walls and guard rails run. A road's own walls come first; elsewhere rails guard bends and
 * structures.
 */
public final class Barriers {
  /** From the edge of the road to a rail, a parapet or a tunnel's wall, in metres. */
  static final double SHOULDER = 1.8;

  /** Rails come in whole lengths of this, so that there are no stubs. */
  private static final double RUN = 48;

  private static final double RAILED_RADIUS = 210;

  /** How far from the edge a car may stray where there is no barrier. */
  private static final double OPEN_GROUND = 15;

  private final Road road;

  public Barriers(Road road) {
    this.road = road;
  }

  /** From the centre line to the barrier; infinite where there is none. */
  public double offset(double distance, Side side) {
    double wall = road.wall(distance, side);
    return Double.isFinite(wall) || !isRailed(Math.floor(distance / RUN), side)
        ? wall
        : road.edge(distance, side) + SHOULDER;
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
    double run = Math.floor(distance / RUN);
    double along = distance / RUN - run;
    double open =
        Math.min(isRailed(run - 1, side) ? along : 1, isRailed(run + 1, side) ? 1 - along : 1);
    return road.edge(distance, side) + lerp(SHOULDER, OPEN_GROUND, open);
  }

  private boolean isRailed(double run, Side side) {
    double start = run * RUN;
    for (double at = start - RUN / 4; at <= start + RUN * 5 / 4; at += RUN / 4) {
      if (road.structure(at) != Structure.NONE) {
        return true;
      }
    }
    return road.curvature(start + RUN / 2) * -side.sign() > 1 / RAILED_RADIUS;
  }
}
