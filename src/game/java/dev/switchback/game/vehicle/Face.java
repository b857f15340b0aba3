package dev.switchback.game.vehicle;

import java.util.ArrayList;
import java.util.List;

/**
 * A flat convex polygon, seen from one side only.
 *
 * @param corners its corners, in either winding
 * @param outward the unit normal of its plane
 * @param finish what it is made of
 */
record Face(List<Vertex> corners, Vec outward, Finish finish) {
  /** Makes a face that looks the same way as the normals of its corners. */
  static Face of(Finish finish, List<Vertex> corners) {
    Vec first = corners.get(0).position();
    Vec area = new Vec(0, 0, 0);
    Vec smooth = corners.get(0).normal().plus(corners.get(1).normal());
    for (int i = 2; i < corners.size(); i++) {
      Vec previous = corners.get(i - 1).position().minus(first);
      area = area.plus(previous.cross(corners.get(i).position().minus(first)));
      smooth = smooth.plus(corners.get(i).normal());
    }
    return new Face(corners, area.unit().times(area.dot(smooth) < 0 ? -1 : 1), finish);
  }

  /** Returns the part of this face where {@code position . direction >= offset}. */
  Face clip(Vec direction, double offset) {
    List<Vertex> kept = new ArrayList<>(corners.size() + 1);
    for (int i = 0; i < corners.size(); i++) {
      Vertex from = corners.get(i);
      Vertex to = corners.get((i + 1) % corners.size());
      double fromHeight = from.position().dot(direction) - offset;
      double toHeight = to.position().dot(direction) - offset;
      if (fromHeight >= 0) {
        kept.add(from);
      }
      if (fromHeight * toHeight < 0) {
        kept.add(from.towards(to, fromHeight / (fromHeight - toHeight)));
      }
    }
    return new Face(kept, outward, finish);
  }

  boolean isEmpty() {
    return corners.size() < 3;
  }
}
