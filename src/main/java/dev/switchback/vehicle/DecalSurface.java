package dev.switchback.vehicle;

import java.util.ArrayList;
import java.util.List;
import org.joml.Vector2dc;
import org.joml.Vector3dc;

/**
 * The faces of a part that can be drawn on from one side. It keeps each face's bounding box, since
 * a part has thousands of faces and an outline touches few.
 */
final class DecalSurface {
  /** Faces more edge-on than this cosine take no decal, because it would smear along them. */
  private static final double MIN_FACING = 0.06;

  /** A box on the drawing. */
  private static final class Box {
    double left = Double.POSITIVE_INFINITY, bottom = Double.POSITIVE_INFINITY;
    double right = Double.NEGATIVE_INFINITY, top = Double.NEGATIVE_INFINITY;

    void include(double u, double v) {
      left = u < left ? u : left;
      right = u > right ? u : right;
      bottom = v < bottom ? v : bottom;
      top = v > top ? v : top;
    }

    boolean meets(Box other) {
      return left <= other.right
          && other.left <= right
          && bottom <= other.top
          && other.bottom <= top;
    }
  }

  private final DrawingPlane plane;
  private final Face[] faces;
  private final Box[] boxes;

  /** A decal from the rear or the front reaches only the nearer half of the part. */
  DecalSurface(List<Face> part, DrawingPlane plane) {
    this.plane = plane;
    Vector3dc outward = plane.outward();
    boolean endOn = plane == DrawingPlane.REAR || plane == DrawingPlane.FRONT;
    double reach = endOn ? middle(part, outward) : Double.NEGATIVE_INFINITY;
    faces =
        part.stream()
            .filter(face -> face.corners().get(0).position().dot(outward) >= reach)
            .filter(face -> facing(face, outward) >= MIN_FACING)
            .toArray(Face[]::new);
    Vector3dc across = plane.place(1, 0, 0);
    Vector3dc up = plane.place(0, 1, 0);
    boxes = new Box[faces.length];
    for (int i = 0; i < faces.length; i++) {
      boxes[i] = new Box();
      for (Vertex corner : faces[i].corners()) {
        boxes[i].include(corner.position().dot(across), corner.position().dot(up));
      }
    }
  }

  private static double middle(List<Face> part, Vector3dc direction) {
    Box extent = new Box();
    for (Face face : part) {
      for (Vertex corner : face.corners()) {
        extent.include(corner.position().dot(direction), 0);
      }
    }
    return (extent.left + extent.right) / 2;
  }

  /** Uses the smooth normals, as the slivers of a curved panel can each point anywhere. */
  private static double facing(Face face, Vector3dc direction) {
    double sum = 0;
    for (Vertex corner : face.corners()) {
      sum += corner.normal().dot(direction);
    }
    return sum / face.corners().size();
  }

  /** Returns the pieces of it that lie inside an outline, in a new finish. */
  List<Face> mark(Outline outline, SurfaceFinish finish) {
    Box box = new Box();
    for (Vector2dc point : outline.points()) {
      box.include(point.x(), point.y());
    }
    List<Face> near = new ArrayList<>();
    for (int i = 0; i < faces.length; i++) {
      if (boxes[i].meets(box)) {
        near.add(faces[i]);
      }
    }
    return new Stencil(plane, outline).mark(near, finish);
  }
}
