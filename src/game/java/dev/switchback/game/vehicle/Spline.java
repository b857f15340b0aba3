package dev.switchback.game.vehicle;

import java.util.ArrayList;
import java.util.List;

/** Draws a smooth curve through points, however unevenly they are spaced. */
final class Spline {
  private Spline() {}

  /** Returns the curve as a chain of points, with the given number of steps in each span. */
  static List<Vec> through(List<Vec> knots, int steps) {
    List<Vec> curve = new ArrayList<>();
    for (int i = 0; i + 1 < knots.size(); i++) {
      Vec from = knots.get(i);
      Vec to = knots.get(i + 1);
      double handle = to.minus(from).length() / 3;
      Vec leave = from.plus(tangent(knots, i).times(handle));
      Vec arrive = to.minus(tangent(knots, i + 1).times(handle));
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
  static Vec tangent(List<Vec> chain, int index) {
    Vec before = chain.get(Math.max(index - 1, 0));
    Vec after = chain.get(Math.min(index + 1, chain.size() - 1));
    return after.minus(before).unit();
  }

  private static Vec bezier(Vec a, Vec b, Vec c, Vec d, double t) {
    Vec middle = b.towards(c, t);
    return a.towards(b, t).towards(middle, t).towards(middle.towards(c.towards(d, t), t), t);
  }
}
