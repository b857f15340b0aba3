package dev.switchback.vehicle;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.joml.Vector2d;
import org.joml.Vector2dc;

/**
 * A convex shape on a drawing.
 *
 * @param points its corners, anticlockwise
 */
record Outline(List<Vector2dc> points) {
  private static final int OVAL_SIDES = 24;
  private static final int CORNER_STEPS = 3;

  /** Metres by which a shape may fall short of being convex. */
  private static final double DENT = 0.1;

  /** Makes a polygon of either winding, with its corners rounded over the given distance. */
  static Outline polygon(List<Vector2dc> corners, double rounding) {
    int count = corners.size();
    double area = 0;
    for (int i = 0; i < count; i++) {
      area += new Vector2d(corners.get((i + 1) % count)).perpendicular().dot(corners.get(i));
    }
    List<Vector2dc> points = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      Vector2dc corner = corners.get(i);
      if (rounding == 0) {
        points.add(corner);
        continue;
      }
      Vector2dc entry = stepTowards(corner, corners.get((i + count - 1) % count), rounding);
      Vector2dc exit = stepTowards(corner, corners.get((i + 1) % count), rounding);
      for (int step = 0; step <= CORNER_STEPS; step++) {
        double share = step / (double) CORNER_STEPS;
        points.add(
            new Vector2d(entry)
                .lerp(corner, share)
                .lerp(new Vector2d(corner).lerp(exit, share), share));
      }
    }
    if (area < 0) {
      Collections.reverse(points);
    }
    return new Outline(points);
  }

  static Outline rectangle(Vector2dc low, Vector2dc high, double rounding) {
    return polygon(
        List.of(low, new Vector2d(high.x(), low.y()), high, new Vector2d(low.x(), high.y())),
        rounding);
  }

  static Outline oval(Vector2dc centre, double radiusX, double radiusY) {
    List<Vector2dc> points = new ArrayList<>();
    for (int i = 0; i < OVAL_SIDES; i++) {
      double angle = 2 * Math.PI * i / OVAL_SIDES;
      points.add(
          new Vector2d(StrictMath.cos(angle), StrictMath.sin(angle))
              .mul(radiusX, radiusY)
              .add(centre));
    }
    return new Outline(points);
  }

  /** Makes a straight stroke whose ends overhang a little, so that strokes join without gaps. */
  static Outline stroke(Vector2dc from, Vector2dc to, double thickness) {
    Vector2dc along = new Vector2d(to).sub(from).normalize(thickness / 2);
    Vector2dc right = new Vector2d(along).perpendicular();
    return polygon(
        List.of(
            new Vector2d(from).sub(right),
            new Vector2d(from).sub(along),
            new Vector2d(from).add(right),
            new Vector2d(to).add(right),
            new Vector2d(to).add(along),
            new Vector2d(to).sub(right)),
        0);
  }

  Outline moved(Vector2dc offset) {
    List<Vector2dc> moved = new ArrayList<>();
    for (Vector2dc point : points) {
      moved.add(new Vector2d(point).add(offset));
    }
    return new Outline(moved);
  }

  /** Returns a corner; the index wraps round. */
  Vector2dc point(int index) {
    return points.get(Math.floorMod(index, points.size()));
  }

  /** Returns the outward unit normal of the edge that starts at a corner. */
  Vector2d edgeNormal(int index) {
    return new Vector2d(point(index + 1)).sub(point(index)).perpendicular().normalize();
  }

  /** Whether no edge has a corner far outside it. An edge of no length makes this false. */
  boolean isConvex() {
    for (int i = 0; i < points.size(); i++) {
      Vector2dc normal = edgeNormal(i);
      for (Vector2dc point : points) {
        if (!(normal.dot(point) - normal.dot(point(i)) <= DENT)) {
          return false;
        }
      }
    }
    return true;
  }

  private static Vector2dc stepTowards(Vector2dc from, Vector2dc to, double distance) {
    // Short of half way, so that two rounded corners never meet in an edge of no length.
    return new Vector2d(from).lerp(to, Math.min(0.49, distance / from.distance(to)));
  }
}
