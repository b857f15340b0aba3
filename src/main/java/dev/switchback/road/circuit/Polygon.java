package dev.switchback.road.circuit;

import static dev.switchback.support.Maths.wrapAngle;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * The control points of a hull circuit, anticlockwise. Edge {@code i} runs from point {@code i} to
 * the next.
 */
final class Polygon {
  private final List<Point> points;

  Polygon(List<Point> points) {
    this.points = new ArrayList<>(points);
  }

  int size() {
    return points.size();
  }

  List<Point> points() {
    return List.copyOf(points);
  }

  Point get(int i) {
    return points.get(Math.floorMod(i, size()));
  }

  void set(int i, Point point) {
    points.set(Math.floorMod(i, size()), point);
  }

  Point edge(int i) {
    return get(i + 1).minus(get(i));
  }

  double perimeter() {
    double perimeter = 0;
    for (int i = 0; i < size(); i++) {
      perimeter += edge(i).length();
    }
    return perimeter;
  }

  /** The turn at a point in radians, positive to the left. */
  double turn(int i) {
    return wrapAngle(edge(i).angle() - edge(i - 1).angle());
  }

  /** Makes a point the first. */
  void startAt(int i) {
    Collections.rotate(points, -i);
  }

  /** How far a ray from a point on one edge runs before it meets another. */
  double castRay(int edge, Point from, Point direction) {
    double nearest = Double.POSITIVE_INFINITY;
    for (int i = 0; i < size(); i++) {
      Point offset = get(i).minus(from);
      double along = offset.cross(direction) / direction.cross(edge(i));
      double distance = offset.cross(edge(i)) / direction.cross(edge(i));
      if (i != edge && along >= 0 && along <= 1 && distance > 0) {
        nearest = Math.min(nearest, distance);
      }
    }
    return nearest;
  }

  /**
   * Puts points into an edge, unless an edge would then cross another or come within a gap of it.
   */
  boolean insert(int edge, List<Point> added, double gap) {
    points.addAll(edge + 1, added);
    boolean clear = true;
    for (int i = edge; clear && i <= edge + added.size(); i++) {
      for (int j = i + 2; clear && j < i + size() - 1; j++) {
        clear = !isNear(get(i), get(i + 1), get(j), get(j + 1), gap);
      }
    }
    if (!clear) {
      points.subList(edge + 1, edge + 1 + added.size()).clear();
    }
    return clear;
  }

  private static boolean isNear(Point a, Point b, Point c, Point d, double gap) {
    boolean crosses =
        b.minus(a).cross(c.minus(a)) * b.minus(a).cross(d.minus(a)) < 0
            && d.minus(c).cross(a.minus(c)) * d.minus(c).cross(b.minus(c)) < 0;
    return crosses
        || a.distance(c, d) < gap
        || b.distance(c, d) < gap
        || c.distance(a, b) < gap
        || d.distance(a, b) < gap;
  }
}
