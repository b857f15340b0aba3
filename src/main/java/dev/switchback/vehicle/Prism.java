package dev.switchback.vehicle;

import java.util.ArrayList;
import java.util.List;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.joml.Vector3dc;

/** Makes a solid by extruding an outline. */
final class Prism {
  /** Walls whose normals agree by more than this cosine are shaded as one curve. */
  private static final double SMOOTH = 0.75;

  private Prism() {}

  /** Extrudes an outline, drawn from one side, from a lower third coordinate to a higher one. */
  static List<Face> faces(
      SurfaceFinish finish, DrawingPlane plane, Outline outline, double from, double to) {
    List<Face> faces = new ArrayList<>();
    List<Vertex> low = new ArrayList<>();
    List<Vertex> high = new ArrayList<>();
    for (int i = 0; i < outline.points().size(); i++) {
      Vector2dc a = outline.point(i);
      Vector2dc b = outline.point(i + 1);
      Vector3dc normalA = wallNormal(plane, outline.edgeNormal(i), outline.edgeNormal(i - 1));
      Vector3dc normalB = wallNormal(plane, outline.edgeNormal(i), outline.edgeNormal(i + 1));
      faces.add(
          Face.of(
              finish,
              List.of(
                  new Vertex(plane.place(a, from), normalA),
                  new Vertex(plane.place(a, to), normalA),
                  new Vertex(plane.place(b, to), normalB),
                  new Vertex(plane.place(b, from), normalB))));
      low.add(new Vertex(plane.place(a, from), plane.place(0, 0, -1)));
      high.add(new Vertex(plane.place(a, to), plane.place(0, 0, 1)));
    }
    faces.add(Face.of(finish, low));
    faces.add(Face.of(finish, high));
    return faces;
  }

  private static Vector3dc wallNormal(DrawingPlane plane, Vector2dc own, Vector2dc neighbour) {
    Vector2dc normal =
        own.dot(neighbour) > SMOOTH ? new Vector2d(own).add(neighbour).normalize() : own;
    return plane.place(normal, 0);
  }
}
