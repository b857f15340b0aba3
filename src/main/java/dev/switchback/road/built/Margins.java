package dev.switchback.road.built;

import static dev.switchback.support.Maths.lerp;
import static dev.switchback.support.Maths.smoothstep;

import dev.switchback.road.Side;
import dev.switchback.road.Structure;
import dev.switchback.road.shape.PointGrid;
import dev.switchback.road.shape.Polyline;
import dev.switchback.road.shape.Smoothing;
import dev.switchback.support.Maths;
import java.util.Arrays;

/**
 * The ground on one side of a finite road: its clearance, which is how far out it is nearer to this
 * stretch than to any other, and where its wall stands.
 */
final class Margins {
  /** Clearance is looked for this far, in metres; ground beyond counts as free. */
  static final double REACH = 90;

  /** Clearance is stored for one point in this many. */
  static final int STRIDE = 3;

  /** Metres from the edge to the wall on a lap. */
  private static final double RUN_OFF = 4.5;

  /** The same on the outside of a corner. */
  private static final double RUN_OFF_OUTSIDE_CORNERS = 8;

  /** The same on an open road. */
  private static final double OPEN_ROAD_RUN_OFF = 2.5;

  /** The same in a tunnel or on a bridge. */
  private static final double SHOULDER = 1.8;

  /** The least run-off in metres, however near another stretch is. */
  private static final double MIN_RUN_OFF = 0.8;

  /** The most metres that a wall moves out for each metre of road. */
  private static final double WALL_SLOPE = 0.1;

  /** A corner of this radius in metres, or tighter, has its whole run-off. */
  private static final double CORNER_RADIUS = 90.0;

  /** A wall stands within this share of the clearance. */
  private static final double CLEARANCE_SHARE = 0.85;

  final double[] clearance;

  /** From the centre line at each point; empty if there are no walls. */
  final double[] wall;

  Margins(
      Polyline line,
      PointGrid grid,
      double[] heading,
      Structure[] structures,
      Side side,
      boolean walled) {
    clearance = new double[(line.size() + STRIDE - 1) / STRIDE];
    Arrays.setAll(
        clearance, i -> largestFreeCircle(line, grid, i * STRIDE, heading[i * STRIDE], side));
    wall = walled ? placeWall(line, heading, structures, side) : new double[0];
  }

  /** The radius of the largest circle that touches the road at a point and holds none of it. */
  private static double largestFreeCircle(
      Polyline line, PointGrid grid, int point, double heading, Side side) {
    double normalX = side.sign() * Maths.cos(heading);
    double normalY = -side.sign() * Maths.sin(heading);
    double[] radius = {REACH};
    grid.around(
        point,
        other -> {
          double east = line.x[other] - line.x[point];
          double north = line.y[other] - line.y[point];
          double twiceAside = 2 * (east * normalX + north * normalY);
          if (east * east + north * north < radius[0] * twiceAside) {
            radius[0] = (east * east + north * north) / twiceAside;
          }
        });
    return radius[0];
  }

  double clearanceAt(int point) {
    return Math.min(clearance[point / STRIDE], clearance[(point / STRIDE + 1) % clearance.length]);
  }

  private double[] placeWall(Polyline line, double[] heading, Structure[] structures, Side side) {
    double[] edge = side == Side.LEFT ? line.left : line.right;
    double step = line.length() / line.segments();
    double[] runOff = new double[line.size()];
    Arrays.fill(runOff, OPEN_ROAD_RUN_OFF);
    if (line.closed) {
      Arrays.setAll(
          runOff,
          i ->
              lerp(
                  RUN_OFF,
                  RUN_OFF_OUTSIDE_CORNERS,
                  smoothstep(
                      0, 1 / CORNER_RADIUS, -side.sign() * (heading[i + 1] - heading[i]) / step)));
      Smoothing.blur(runOff, 12, true);
    }
    for (int i = 0; i < runOff.length; i++) {
      double room = Math.max(MIN_RUN_OFF, CLEARANCE_SHARE * clearanceAt(i) - edge[i]);
      runOff[i] = structures[i] == Structure.NONE ? Math.min(runOff[i], room) : SHOULDER;
    }
    Smoothing.limitSlope(runOff, WALL_SLOPE * step, line.closed);
    Smoothing.blur(runOff, 2, line.closed);
    Arrays.setAll(runOff, i -> runOff[i] + edge[i]);
    return runOff;
  }
}
