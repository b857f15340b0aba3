package dev.switchback.vehicle;

import java.util.ArrayList;
import java.util.List;
import org.joml.Vector2d;
import org.joml.Vector2dc;

/** Makes the soft dark patch of road under a vehicle. */
final class Shadow {
  /** Metres inside the vehicle's footprint at which the shadow starts to fade. */
  private static final double CORE_INSET = 0.05;

  /** The share of the length that is fully dark. Any more, and the tyres would seem to hover. */
  private static final double CORE_LENGTH = 0.82;

  /** Metres over which it fades to nothing. */
  private static final double SOFTNESS = 0.26;

  /** A two-wheeler is widest at its bars, and shades only this share of that. */
  private static final double TWO_WHEELER_SHARE = 0.45;

  private static final double CORNER_RADIUS_METRES = 0.3;

  private Shadow() {}

  /** Returns the right half of the shadow. */
  static List<Face> faces(VehicleSize model) {
    double side = model.width() / 2 * (model.isTwoWheeler() ? TWO_WHEELER_SHARE : 1);
    Vector2dc corner = new Vector2d(side - CORE_INSET, model.length() / 2 * CORE_LENGTH);
    Outline core = Outline.rectangle(corner.negate(new Vector2d()), corner, CORNER_RADIUS_METRES);
    List<Face> faces = new ArrayList<>();
    List<Vertex> middle = new ArrayList<>();
    for (int i = 0; i < core.points().size(); i++) {
      middle.add(vertex(core, i, 1));
      List<Vertex> fringe =
          List.of(
              vertex(core, i, 1),
              vertex(core, i, 0),
              vertex(core, i + 1, 0),
              vertex(core, i + 1, 1));
      faces.add(Face.of(SurfaceFinish.SHADOW, fringe));
    }
    faces.add(Face.of(SurfaceFinish.SHADOW, middle));
    List<Face> half = new ArrayList<>();
    for (Face face : faces) {
      Face right = face.clip(DrawingPlane.FLANK.outward(), 0);
      if (!right.isEmpty()) {
        half.add(right);
      }
    }
    return half;
  }

  private static Vertex vertex(Outline core, int index, double darkness) {
    Vector2d outward = core.edgeNormal(index - 1).add(core.edgeNormal(index)).normalize();
    Vector2dc point = outward.mul(SOFTNESS * (1 - darkness)).add(core.point(index));
    return new Vertex(DrawingPlane.TOP.place(point, 0), Directions.UP, darkness);
  }
}
