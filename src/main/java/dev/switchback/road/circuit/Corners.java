package dev.switchback.road.circuit;

import static dev.switchback.support.Maths.lerp;

import dev.switchback.road.shape.Polyline;
import dev.switchback.road.shape.Survey;
import dev.switchback.support.SeededRandom;

/**
 * Lays guide points for the spline along a polygon's edges and round an arc at each corner. Through
 * the corners alone a spline gives a blob; real circuits are straights joined by bends of all
 * sizes.
 */
final class Corners {

  /** A corner that turns by no more than this, in radians, is always a fast one. */
  private static final double GENTLE_TURN = Math.toRadians(38);

  private static final double GUIDE_SPACING_METRES = 12;

  private Corners() {}

  /** The guide points, in metres. With {@code sweeping}, every corner is a fast one. */
  static Polyline round(
      Polygon polygon, SeededRandom dice, CircuitSettings settings, boolean sweeping) {
    int size = polygon.size();
    double metresPerUnit = settings.length() / polygon.perimeter();
    double[] tangents = new double[size];
    for (int i = 0; i < size; i++) {
      double turn = Math.abs(polygon.turn(i));
      tangents[i] = drawRadius(dice, settings, turn, sweeping) * StrictMath.tan(turn / 2) + 1;
    }
    Survey guides = new Survey();
    for (int i = 0; i < size; i++) {
      double reach = reach(polygon, tangents, i, metresPerUnit);
      double direction = polygon.edge(i - 1).angle();
      double turn = polygon.turn(i);
      double arc = Math.abs(turn) < 1e-6 ? 2 * reach : reach * turn / StrictMath.tan(turn / 2);
      Point start =
          new Point(0, 0).plus(polygon.get(i), metresPerUnit).plus(Point.at(direction), -reach);
      Point end = follow(start, direction, turn, arc, guides);
      follow(
          end,
          direction + turn,
          0,
          polygon.edge(i).length() * metresPerUnit
              - reach
              - reach(polygon, tangents, (i + 1) % size, metresPerUnit),
          guides);
    }
    return guides.toPolyline(0).pick(guides.size(), true, i -> i);
  }

  /** A random radius in metres for a slow corner, a fast one or a gentle sweep. */
  private static double drawRadius(
      SeededRandom dice, CircuitSettings settings, double turn, boolean sweeping) {
    boolean slow =
        !sweeping && turn > GENTLE_TURN && dice.chance(lerp(0.2, 0.85, settings.difficulty()));
    double radius =
        slow
            ? dice.between(22, 60)
            : turn > GENTLE_TURN ? dice.between(70, 210) : dice.between(110, 480);
    return Math.max(1.3 * settings.radius(), radius * lerp(1.25, 0.75, settings.difficulty()));
  }

  /**
   * The metres from a corner at which its arc begins. That is the arc's tangent length, cut down in
   * proportion where two arcs would overlap on an edge.
   */
  private static double reach(Polygon polygon, double[] tangents, int i, double metresPerUnit) {
    int size = tangents.length;
    double before =
        polygon.edge(i - 1).length()
            * metresPerUnit
            / (tangents[i] + tangents[(i + size - 1) % size]);
    double after =
        polygon.edge(i).length() * metresPerUnit / (tangents[i] + tangents[(i + 1) % size]);
    return tangents[i] * Math.min(1, Math.min(before, after));
  }

  /** Adds points along an arc, or a straight if it does not turn, and returns its end. */
  private static Point follow(
      Point start, double direction, double turn, double length, Survey guides) {
    int count =
        length < 1 ? 0 : (int) Math.ceil(length / GUIDE_SPACING_METRES + 4 * Math.abs(turn));
    Point point = start;
    for (int k = 0; k < count; k++) {
      guides.add(point.x(), point.y(), 0, 0, 0);
      point = point.plus(Point.at(direction + turn * (k + 0.5) / count), length / count);
    }
    return point;
  }
}
