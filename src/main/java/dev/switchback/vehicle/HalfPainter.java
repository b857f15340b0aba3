package dev.switchback.vehicle;

import dev.switchback.vehicle.VehicleView.Layer;
import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Paints the left or the right half of a vehicle in one layer. */
final class HalfPainter {
  private final SampleGrid samples;
  private final PictureBounds bounds;
  private final Viewpoint viewpoint;
  private final Layer layer;
  private final Lighting lighting;
  private final Palette palette;
  private final Vector3d projected = new Vector3d();
  private final double flip;
  private final double pixelsPerMetreX;
  private final double pixelsPerMetreY;

  /** Makes a painter. The left half is the right half seen from the opposite yaw, then flipped. */
  HalfPainter(
      SampleGrid samples,
      PictureBounds bounds,
      Viewpoint viewpoint,
      Layer layer,
      boolean leftHalf) {
    this.samples = samples;
    this.bounds = bounds;
    this.viewpoint = viewpoint;
    this.layer = layer;
    lighting = new Lighting(viewpoint);
    palette = new Palette(layer, leftHalf);
    flip = leftHalf ? -1 : 1;
    pixelsPerMetreX = samples.width() / bounds.width();
    pixelsPerMetreY = samples.height() / bounds.height();
  }

  void paintSolids(Mesh mesh) {
    for (Face face : mesh.solids()) {
      if (layer == Layer.PAINT
          || (face.finish() == SurfaceFinish.SHADOW) == (layer == Layer.SHADOW)) {
        paint(face, false);
      }
    }
  }

  void paintDecals(Mesh mesh) {
    for (Face face : mesh.decals()) {
      // Bodywork runs on under the trim, or the soft edges of the trim would show a dark fringe.
      if ((layer != Layer.PAINT && layer != Layer.BODY) || face.finish().isBodywork()) {
        paint(face, true);
      }
    }
  }

  private void paint(Face face, boolean decal) {
    if (!viewpoint.sees(face)) {
      return;
    }
    List<Vertex> corners = face.corners();
    int[] ramp = palette.ramp(face.finish());
    SampleGrid.Corner first = corner(corners.get(0), face.finish());
    SampleGrid.Corner previous = corner(corners.get(1), face.finish());
    for (int i = 2; i < corners.size(); i++) {
      SampleGrid.Corner next = corner(corners.get(i), face.finish());
      samples.fill(first, previous, next, ramp, decal);
      previous = next;
    }
  }

  private SampleGrid.Corner corner(Vertex vertex, SurfaceFinish finish) {
    Vector3dc point = viewpoint.project(vertex.position(), projected);
    return new SampleGrid.Corner(
        (flip * point.x() - bounds.left()) * pixelsPerMetreX,
        (bounds.top() - point.y()) * pixelsPerMetreY,
        point.z(),
        tone(vertex, finish));
  }

  private double tone(Vertex vertex, SurfaceFinish finish) {
    return switch (finish.coat()) {
      case BODY -> layer == Layer.TRIM ? lighting.sheen(vertex) : lighting.daylight(vertex);
      case MATT_BODY, PLAIN -> lighting.daylight(vertex);
      case GLINT, GLASS, LAMP, SIGNAL, SHADOW -> vertex.fade();
    };
  }
}
