package dev.switchback.road.circuit;

import dev.switchback.support.Maths;
import dev.switchback.support.SeededRandom;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;

/**
 * Adds what a real circuit has and a convex hull lacks: deep pockets into the infield, chicanes,
 * and blunt hairpins.
 */
final class Folds {
  private static final int TRIES = 14;

  /** Radians by which a pocket may slant away from square to its edge. */
  private static final double MAX_SKEW = Math.toRadians(48);

  /**
   * A corner that turns by more than this is cut into two, which make a hairpin. Otherwise {@link
   * HullLayout#limitTurns} would swing it open.
   */
  private static final double SHARPEST = Math.toRadians(100);

  private Folds() {}

  static void add(Polygon polygon, SeededRandom random, int count, double gap, double lapLength) {
    for (int fold = 0; fold < count; fold++) {
      retry(() -> pocket(polygon, random, gap));
    }
    double unitsPerMetre = polygon.perimeter() / lapLength;
    for (int chicane = 0; chicane < (count + random.below(3)) / 2; chicane++) {
      retry(() -> chicane(polygon, random, gap, unitsPerMetre));
    }
    if (count > 0) {
      bluntSharpCorners(polygon, gap);
    }
  }

  private static void retry(BooleanSupplier attempt) {
    boolean done = false;
    for (int i = 0; i < TRIES && !done; i++) {
      done = attempt.getAsBoolean();
    }
  }

  /** Any edge but the main straight; a longer one is likelier. */
  private static int longEdge(Polygon polygon, SeededRandom random) {
    int best = 1 + random.below(polygon.size() - 1);
    for (int i = 0; i < 4; i++) {
      int other = 1 + random.below(polygon.size() - 1);
      best = polygon.edge(other).length() > polygon.edge(best).length() ? other : best;
    }
    return best;
  }

  /** Pushes part of an edge inwards, at a slant, most of the way to whatever it faces. */
  private static boolean pocket(Polygon polygon, SeededRandom random, double gap) {
    int edge = longEdge(polygon, random);
    Point from = polygon.get(edge);
    Point to = polygon.get(edge + 1);
    double length = from.distance(to);
    // The pocket opens and closes at these shares of the way along the edge.
    double opens = random.chance(0.55) ? 0 : random.between(0.2, 0.5);
    double closes = random.chance(0.55) ? 1 : random.between(opens + 0.35, 0.9);
    Point mouth = from.towards(to, (opens + closes) / 2);
    double direction =
        polygon.edge(edge).angle() + Math.PI / 2 + random.between(-MAX_SKEW, MAX_SKEW);
    double depth =
        (polygon.castRay(edge, mouth, Point.at(direction)) - 1.3 * gap) * random.between(0.6, 1);
    if (!(depth > 2.5 * gap && depth < 4 * length)) {
      return false;
    }
    Point tip = mouth.plus(Point.at(direction), depth);
    Point across = Point.at(direction - Math.PI / 2 + random.between(-0.6, 0.6));
    double half =
        random.chance(0.45)
            ? 0.7 * gap
            : random.between(0.7 * gap, Math.max(gap, 0.55 * length * (closes - opens)));
    List<Point> added = new ArrayList<>(List.of(tip.plus(across, -half), tip.plus(across, half)));
    if (opens > 0) {
      added.add(0, from.towards(to, opens));
    }
    if (closes < 1) {
      added.add(from.towards(to, closes));
    }
    return polygon.insert(edge, added, gap);
  }

  /** Steps an edge sideways with a quick left and right. */
  private static boolean chicane(
      Polygon polygon, SeededRandom random, double gap, double unitsPerMetre) {
    int edge = longEdge(polygon, random);
    Point centre = polygon.get(edge).towards(polygon.get(edge + 1), random.between(0.3, 0.7));
    Point slant = Point.at(polygon.edge(edge).angle() + random.sign() * random.between(0.6, 1.15));
    double half = Math.max(0.68 * gap, unitsPerMetre * random.between(25, 70));
    return polygon.edge(edge).length() > 7 * half
        && polygon.insert(edge, List.of(centre.plus(slant, -half), centre.plus(slant, half)), gap);
  }

  private static void bluntSharpCorners(Polygon polygon, double gap) {
    for (int i = polygon.size() - 1; i >= 0; i--) {
      double turn = Math.abs(polygon.turn(i));
      double before = polygon.edge(i - 1).length();
      double after = polygon.edge(i).length();
      if (turn > SHARPEST) {
        double back = Math.min(0.65 * gap / Maths.cos(turn / 2), 0.7 * Math.min(before, after));
        Point point = polygon.get(i);
        Point leaving = point.towards(polygon.get(i + 1), back / after);
        polygon.set(i, point.towards(polygon.get(i - 1), back / before));
        if (!polygon.insert(i, List.of(leaving), 0)) {
          polygon.set(i, point);
        }
      }
    }
  }
}
