package dev.switchback.road.circuit;

import static dev.switchback.support.Maths.clamp;

import dev.switchback.support.Maths;

/** A point or a vector in the plane. */
record Point(double x, double y) {
  /** The unit vector at an angle anticlockwise from the x axis. */
  static Point at(double angle) {
    return new Point(Maths.cos(angle), Maths.sin(angle));
  }

  Point plus(Point other, double times) {
    return new Point(x + other.x * times, y + other.y * times);
  }

  Point minus(Point other) {
    return plus(other, -1);
  }

  Point towards(Point other, double share) {
    return plus(other.minus(this), share);
  }

  double length() {
    return Maths.length(x, y);
  }

  double distance(Point other) {
    return minus(other).length();
  }

  double angle() {
    return StrictMath.atan2(y, x);
  }

  double cross(Point other) {
    return x * other.y - y * other.x;
  }

  /** The distance to the nearest point of a segment. */
  double distance(Point from, Point to) {
    double east = to.x - from.x;
    double north = to.y - from.y;
    double share =
        clamp(
            ((x - from.x) * east + (y - from.y) * north) / (east * east + north * north + 1e-12),
            0,
            1);
    return Maths.length(from.x + east * share - x, from.y + north * share - y);
  }
}
