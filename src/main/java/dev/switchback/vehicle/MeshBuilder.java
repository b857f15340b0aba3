package dev.switchback.vehicle;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.joml.Vector3dc;

/** Assembles a mesh part by part. Wheels and decals apply to the part that was added last. */
final class MeshBuilder {
  /** How far the reflection in a window bends: metres of height at one metre off centre. */
  private static final double REFLECTION_BEND = 0.16;

  private final List<Face> solids = new ArrayList<>();
  private final List<Face> decals = new ArrayList<>();
  private final Map<DrawingPlane, DecalSurface> surfaces = new EnumMap<>(DrawingPlane.class);
  private List<Face> part = List.of();

  void add(List<Face> faces) {
    solids.addAll(part);
    part = faces;
    surfaces.clear();
  }

  List<Face> part() {
    return part;
  }

  int faces() {
    return solids.size() + decals.size() + part.size();
  }

  /** Cuts an arch in the current part and puts the wheel in it. */
  void fit(Wheel wheel) {
    part = wheel.cutArch(part);
    surfaces.clear();
    solids.addAll(wheel.faces());
  }

  /** Draws outlines on the current part. */
  void mark(SurfaceFinish finish, DrawingPlane plane, List<Outline> outlines) {
    DecalSurface surface = surfaces.computeIfAbsent(plane, side -> new DecalSurface(part, side));
    List<Face> marks = new ArrayList<>();
    // Past the limit the model will be refused, so no more memory is spent on it.
    for (int i = 0; i < outlines.size() && marks.size() <= Mesh.MAX_FACES; i++) {
      marks.addAll(surface.mark(outlines.get(i), finish));
    }
    decals.addAll(finish.coat() == SurfaceFinish.Coat.GLASS ? fadeUpwards(marks, plane) : marks);
  }

  Mesh build() {
    add(List.of());
    // Details are added last and stand in front. Drawing them first reduces overdraw.
    Collections.reverse(solids);
    return new Mesh(solids, decals);
  }

  /** Spreads a gradient over a window, from its lowest point to its highest. */
  private static List<Face> fadeUpwards(List<Face> window, DrawingPlane plane) {
    double bend = plane == DrawingPlane.FLANK ? 0 : REFLECTION_BEND;
    double least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;
    for (Face face : window) {
      for (Vertex corner : face.corners()) {
        least = Math.min(least, level(corner, bend));
        most = Math.max(most, level(corner, bend));
      }
    }
    List<Face> faded = new ArrayList<>();
    for (Face face : window) {
      List<Vertex> corners = new ArrayList<>();
      for (Vertex corner : face.corners()) {
        double fade = (level(corner, bend) - least) / (most - least);
        corners.add(new Vertex(corner.position(), corner.normal(), fade));
      }
      faded.add(new Face(corners, face.outward(), face.finish()));
    }
    return faded;
  }

  private static double level(Vertex corner, double bend) {
    Vector3dc position = corner.position();
    return position.y() + bend * position.x() * position.x();
  }
}
