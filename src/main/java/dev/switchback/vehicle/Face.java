package dev.switchback.vehicle;

import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * A flat convex polygon, seen from one side only.
 *
 * @param corners its corners, in either winding
 * @param outward the unit normal of its plane
 * @param finish what it is made of
 */
record Face(List<Vertex> corners, Vector3dc outward, SurfaceFinish finish) {
  /** Makes a face that looks the same way as the normals of its corners. */
  static Face of(SurfaceFinish finish, List<Vertex> corners) {
    Vector3dc first = corners.get(0).position();
    Vector3d area = new Vector3d();
    Vector3d smooth = new Vector3d(corners.get(0).normal()).add(corners.get(1).normal());
    Vector3d previous = new Vector3d();
    Vector3d next = new Vector3d();
    for (int i = 2; i < corners.size(); i++) {
      corners.get(i - 1).position().sub(first, previous);
      corners.get(i).position().sub(first, next);
      area.add(previous.cross(next));
      smooth.add(corners.get(i).normal());
    }
    return new Face(corners, Directions.unit(area.dot(smooth) < 0 ? area.negate() : area), finish);
  }

  /** Returns the part of this face where {@code position . direction >= offset}. */
  Face clip(Vector3dc direction, double offset) {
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
