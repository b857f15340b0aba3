package dev.switchback.vehicle;

import java.util.ArrayList;
import java.util.List;
import org.joml.Vector2dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** An outline pushed right through the vehicle from one side, to mark or to cut its faces. */
final class Stencil {
  /** Faces more edge-on than this cosine take no decal, because it would smear along them. */
  private static final double LEAST_FACING = 0.06;

  private final DrawingPlane plane;
  private final Vector3dc[] inward;
  private final double[] offsets;

  Stencil(DrawingPlane plane, Outline outline) {
    this.plane = plane;
    inward = new Vector3dc[outline.points().size()];
    offsets = new double[inward.length];
    for (int i = 0; i < inward.length; i++) {
      Vector2dc normal = outline.edgeNormal(i);
      inward[i] = plane.place(-normal.x(), -normal.y(), 0);
      offsets[i] = -normal.dot(outline.point(i));
    }
  }

  /** Returns the pieces of a surface that face the stencil and lie inside it, in a new finish. */
  List<Face> mark(List<Face> surface, Finish finish) {
    Vector3dc outward = plane.outward();
    List<Face> marks = new ArrayList<>();
    for (Face face : surface) {
      if (facing(face, outward) < LEAST_FACING || misses(face)) {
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

  /** Uses the smooth normals, as the slivers of a curved panel can each point anywhere. */
  private static double facing(Face face, Vector3dc direction) {
    double sum = 0;
    for (Vertex corner : face.corners()) {
      sum += corner.normal().dot(direction);
    }
    return sum / face.corners().size();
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
