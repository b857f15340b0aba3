package dev.switchback.game.vehicle;

import java.util.ArrayList;
import java.util.List;

/** An outline pushed right through the vehicle from one side, to mark or to cut its faces. */
final class Stencil {
  /** Faces more edge-on than this cosine take no decal, because it would smear along them. */
  private static final double LEAST_FACING = 0.06;

  private final Side side;
  private final Vec[] inward;
  private final double[] offsets;

  Stencil(Side side, Outline outline) {
    this.side = side;
    inward = new Vec[outline.points().size()];
    offsets = new double[inward.length];
    for (int i = 0; i < inward.length; i++) {
      Vec normal = outline.edgeNormal(i);
      inward[i] = side.place(-normal.x(), -normal.y(), 0);
      offsets[i] = -normal.dot(outline.point(i));
    }
  }

  /** Returns the pieces of a surface that face the stencil and lie inside it, in a new finish. */
  List<Face> mark(List<Face> surface, Finish finish) {
    Vec outward = side.outward();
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
        Face outside = rest.clip(inward[i].times(-1), -offsets[i]);
        if (!outside.isEmpty()) {
          left.add(outside);
        }
        rest = rest.clip(inward[i], offsets[i]);
      }
    }
    return left;
  }

  /** Uses the smooth normals, as the slivers of a curved panel can each point anywhere. */
  private static double facing(Face face, Vec direction) {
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
