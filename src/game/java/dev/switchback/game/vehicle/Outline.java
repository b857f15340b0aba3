package dev.switchback.game.vehicle;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * A convex shape on a drawing.
 *
 * @param points its corners, anticlockwise; only x and y are used
 */
record Outline(List<Vec> points) {
  private static final int OVAL_SIDES = 24;
  private static final int CORNER_STEPS = 3;

  /** Makes a polygon of either winding, with its corners rounded over the given distance. */
  static Outline polygon(List<Vec> corners, double rounding) {
    int count = corners.size();
    double area = 0;
    for (int i = 0; i < count; i++) {
      area += corners.get(i).cross(corners.get((i + 1) % count)).z();
    }
    List<Vec> points = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      Vec corner = corners.get(i);
      if (rounding == 0) {
        points.add(corner);
        continue;
      }
      Vec entry = stepTowards(corner, corners.get((i + count - 1) % count), rounding);
      Vec exit = stepTowards(corner, corners.get((i + 1) % count), rounding);
      for (int step = 0; step <= CORNER_STEPS; step++) {
        double share = step / (double) CORNER_STEPS;
        points.add(entry.towards(corner, share).towards(corner.towards(exit, share), share));
      }
    }
    if (area < 0) {
      Collections.reverse(points);
    }
    return new Outline(points);
  }

  static Outline rectangle(Vec low, Vec high, double rounding) {
    return polygon(
        List.of(low, new Vec(high.x(), low.y(), 0), high, new Vec(low.x(), high.y(), 0)), rounding);
  }

  static Outline oval(Vec centre, double radiusX, double radiusY) {
    List<Vec> points = new ArrayList<>();
    for (int i = 0; i < OVAL_SIDES; i++) {
      double angle = 2 * Math.PI * i / OVAL_SIDES;
      points.add(
          centre.plus(
              new Vec(radiusX * StrictMath.cos(angle), radiusY * StrictMath.sin(angle), 0)));
    }
    return new Outline(points);
  }

  /** Makes a straight stroke whose ends overhang a little, so that strokes join without gaps. */
  static Outline stroke(Vec from, Vec to, double thickness) {
    Vec along = to.minus(from).unit().times(thickness / 2);
    Vec across = new Vec(-along.y(), along.x(), 0);
    return polygon(
        List.of(
            from.plus(across),
            from.minus(along),
            from.minus(across),
            to.minus(across),
            to.plus(along),
            to.plus(across)),
        0);
  }

  Outline moved(Vec offset) {
    List<Vec> moved = new ArrayList<>();
    for (Vec point : points) {
      moved.add(point.plus(offset));
    }
    return new Outline(moved);
  }

  /** Returns a corner; the index wraps round. */
  Vec point(int index) {
    return points.get(Math.floorMod(index, points.size()));
  }

  /** Returns the outward unit normal of the edge that starts at a corner. */
  Vec edgeNormal(int index) {
    Vec edge = point(index + 1).minus(point(index));
    return new Vec(edge.y(), -edge.x(), 0).unit();
  }

  private static Vec stepTowards(Vec from, Vec to, double distance) {
    // Short of half way, so that two rounded corners never meet in an edge of no length.
    return from.towards(to, Math.min(0.49, distance / to.minus(from).length()));
  }
}
