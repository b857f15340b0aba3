package dev.switchback.vehicle;

import java.util.ArrayList;
import java.util.List;
import org.joml.Vector2dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** An outline pushed right through the vehicle from one side, to mark or to cut its faces. */
final class Stencil {
  private final Vector3dc[] inward;
  private final double[] offsets;

  Stencil(DrawingPlane plane, Outline outline) {
    inward = new Vector3dc[outline.points().size()];
    offsets = new double[inward.length];
    for (int i = 0; i < inward.length; i++) {
      Vector2dc normal = outline.edgeNormal(i);
      inward[i] = plane.place(-normal.x(), -normal.y(), 0);
      offsets[i] = -normal.dot(outline.point(i));
    }
  }

  /** Returns the pieces of a surface that lie inside the stencil, in a new finish. */
  List<Face> mark(List<Face> surface, SurfaceFinish finish) {
    List<Face> marks = new ArrayList<>();
    for (Face face : surface) {
      if (misses(face)) {
        continue;
      }
      Face piece = face;
      for (int i = 0; i < inward.length && !piece.isEmpty(); i++) {
        piece = piece.clip(inward[i], offsets[i]);
      }
      if (!piece.isEmpty()) {
        marks.add(new Face(piece.corners(), face.outward(), finish));
      }
    }
    return marks;
  }

  /** Returns what is left of a surface when all inside the stencil is cut away. */
  List<Face> cut(List<Face> surface) {
    List<Face> left = new ArrayList<>();
    for (Face face : surface) {
      if (misses(face)) {
        left.add(face);
        continue;
      }
      Face rest = face;
      for (int i = 0; i < inward.length && !rest.isEmpty(); i++) {
        Face outside = rest.clip(inward[i].negate(new Vector3d()), -offsets[i]);
        if (!outside.isEmpty()) {
          left.add(outside);
        }
        rest = rest.clip(inward[i], offsets[i]);
      }
    }
    return left;
  }

  private boolean misses(Face face) {
    List<Vertex> corners = face.corners();
    for (int edge = 0; edge < inward.length; edge++) {
      int outside = 0;
      while (outside < corners.size()
          && corners.get(outside).position().dot(inward[edge]) <= offsets[edge]) {
        outside++;
      }
      if (outside == corners.size()) {
        return true;
      }
    }
    return false;
  }
}
