package dev.switchback.road.circuit;

import static dev.switchback.support.Maths.lerp;

import dev.switchback.road.shape.Polyline;
import dev.switchback.road.shape.Survey;
import dev.switchback.support.Dice;

/**
 * Lays guide points for the spline along a polygon's edges and round an arc at each corner. Through
 * the corners alone a spline gives a blob; real circuits are straights joined by bends of all
 * sizes.
 */
final class Corners {
  private static final double GENTLE = Math.toRadians(38);
  private static final double GUIDE_SPACING = 12;

  private Corners() {}

  /** The guide points, in metres. With {@code sweeping}, every corner is a fast one. */
  static Polyline round(Polygon polygon, Dice dice, CircuitSettings settings, boolean sweeping) {
    int size = polygon.size();
    double metres = settings.length() / polygon.perimeter();
    double[] wanted = new double[size];
    for (int i = 0; i < size; i++) {
      double turn = Math.abs(polygon.turn(i));
      wanted[i] = drawRadius(dice, settings, turn, sweeping) * StrictMath.tan(turn / 2) + 1;
    }
    Survey guides = new Survey();
    for (int i = 0; i < size; i++) {
      double reach = reach(polygon, wanted, i, metres);
      double direction = polygon.edge(i - 1).angle();
      double turn = polygon.turn(i);
      double arc = Math.abs(turn) < 1e-6 ? 2 * reach : reach * turn / StrictMath.tan(turn / 2);
      Point start = new Point(0, 0).plus(polygon.get(i), metres).plus(Point.at(direction), -reach);
      Point end = follow(start, direction, turn, arc, guides);
      follow(
          end,
          direction + turn,
          0,
          polygon.edge(i).length() * metres
              - reach
              - reach(polygon, wanted, (i + 1) % size, metres),
          guides);
    }
    return guides.toPolyline(0).pick(guides.size(), true, i -> i);
  }

  private static double drawRadius(
      Dice dice, CircuitSettings settings, double turn, boolean sweeping) {
    boolean slow =
        !sweeping && turn > GENTLE && dice.chance(lerp(0.2, 0.85, settings.difficulty()));
    double radius =
        slow
            ? dice.between(22, 60)
            : turn > GENTLE ? dice.between(70, 210) : dice.between(110, 480);
    return Math.max(1.3 * settings.radius(), radius * lerp(1.25, 0.75, settings.difficulty()));
  }

  /**
   * How far from its corner an arc begins: as far as it wants, or its share of the shorter edge.
   */
  private static double reach(Polygon polygon, double[] wanted, int i, double metres) {
    int size = wanted.length;
    double before =
        polygon.edge(i - 1).length() * metres / (wanted[i] + wanted[(i + size - 1) % size]);
    double after = polygon.edge(i).length() * metres / (wanted[i] + wanted[(i + 1) % size]);
    return wanted[i] * Math.min(1, Math.min(before, after));
  }

  /** Adds points along an arc, or a straight if it does not turn, and returns its end. */
  private static Point follow(
      Point start, double direction, double turn, double length, Survey guides) {
    int count = length < 1 ? 0 : (int) Math.ceil(length / GUIDE_SPACING + 4 * Math.abs(turn));
    Point point = start;
    for (int k = 0; k < count; k++) {
      guides.add(point.x(), point.y(), 0, 0, 0);
      point = point.plus(Point.at(direction + turn * (k + 0.5) / count), length / count);
    }
    return point;
  }
}
