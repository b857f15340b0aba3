package dev.switchback.vehicle;

import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Draws a smooth curve through points, however unevenly they are spaced. */
final class Spline {
  private Spline() {}

  /** Returns the curve as a chain of points, with the given number of steps in each span. */
  static List<Vector3dc> through(List<Vector3dc> knots, int steps) {
    List<Vector3dc> curve = new ArrayList<>();
    for (int i = 0; i + 1 < knots.size(); i++) {
      Vector3dc from = knots.get(i);
      Vector3dc to = knots.get(i + 1);
      double handle = from.distance(to) / 3;
      Vector3dc leave = tangent(knots, i).mul(handle).add(from);
      Vector3dc arrive = tangent(knots, i + 1).mul(-handle).add(to);
      for (int step = 0; step < steps; step++) {
        curve.add(bezier(from, leave, arrive, to, step / (double) steps));
      }
    }
    curve.add(knots.get(knots.size() - 1));
    return curve;
  }

  /**
   * Returns the unit direction of a chain at one of its points.
   *
   * <p>The longer neighbouring span has more say, so long panels stay flat and short spans become
   * the tight bends between them.
   */
  static Vector3d tangent(List<Vector3dc> chain, int index) {
    Vector3dc before = chain.get(Math.max(index - 1, 0));
    Vector3dc after = chain.get(Math.min(index + 1, chain.size() - 1));
    return Directions.unit(after.sub(before, new Vector3d()));
  }

  /** JOML's {@code hermite} is wrong before version 1.10.9. */
  private static Vector3dc bezier(Vector3dc a, Vector3dc b, Vector3dc c, Vector3dc d, double t) {
    Vector3dc middle = new Vector3d(b).lerp(c, t);
    Vector3dc late = new Vector3d(middle).lerp(new Vector3d(c).lerp(d, t), t);
    return new Vector3d(a).lerp(b, t).lerp(middle, t).lerp(late, t);
  }
}
