package dev.switchback.game.vehicle;

import java.util.ArrayList;
import java.util.List;

/** Makes a solid by extruding an outline. */
final class Prism {
  /** Walls whose normals agree by more than this cosine are shaded as one curve. */
  private static final double SMOOTH = 0.75;

  private Prism() {}

  /** Extrudes an outline, drawn from one side, from a lower third coordinate to a higher one. */
  static List<Face> faces(Finish finish, Side side, Outline outline, double from, double to) {
    List<Face> faces = new ArrayList<>();
    List<Vertex> low = new ArrayList<>();
    List<Vertex> high = new ArrayList<>();
    for (int i = 0; i < outline.points().size(); i++) {
      Vec a = outline.point(i);
      Vec b = outline.point(i + 1);
      Vec normalA = wallNormal(side, outline.edgeNormal(i), outline.edgeNormal(i - 1));
      Vec normalB = wallNormal(side, outline.edgeNormal(i), outline.edgeNormal(i + 1));
      faces.add(
          Face.of(
              finish,
              List.of(
                  new Vertex(side.place(a.x(), a.y(), from), normalA),
                  new Vertex(side.place(a.x(), a.y(), to), normalA),
                  new Vertex(side.place(b.x(), b.y(), to), normalB),
                  new Vertex(side.place(b.x(), b.y(), from), normalB))));
      low.add(new Vertex(side.place(a.x(), a.y(), from), side.place(0, 0, -1)));
      high.add(new Vertex(side.place(a.x(), a.y(), to), side.place(0, 0, 1)));
    }
    faces.add(Face.of(finish, low));
    faces.add(Face.of(finish, high));
    return faces;
  }

  private static Vec wallNormal(Side side, Vec own, Vec neighbour) {
    Vec normal = own.dot(neighbour) > SMOOTH ? own.plus(neighbour).unit() : own;
    return side.place(normal.x(), normal.y(), 0);
  }
}
