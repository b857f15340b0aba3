package dev.switchback.vehicle;

import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Gives each vertex a tone from 0 to 1. The light is above and behind the viewer. */
final class Lighting {
  /** The tone of an upright panel that is edge-on to the viewer. */
  private static final double AMBIENT = 0.40;

  private static final double FROM_ABOVE = 0.52;
  private static final double FROM_VIEWER = 0.27;

  /** Panels darken below this height, as a cheap ambient occlusion. */
  private static final double DARKEN_BELOW_METRES = 0.6;

  private static final double DARKENING_A_METRE = 0.35;

  private final Vector3dc eye;
  private final Vector3dc light;
  private final Vector3d ray = new Vector3d();

  Lighting(Viewpoint viewpoint) {
    eye = viewpoint.eye();
    light = viewpoint.bearing().mul(FROM_VIEWER).fma(FROM_ABOVE, Directions.UP);
  }

  /** Returns how much daylight falls on a vertex. */
  double daylight(Vertex vertex) {
    double darkening = DARKENING_A_METRE * Math.max(0, DARKEN_BELOW_METRES - vertex.position().y());
    return AMBIENT + vertex.normal().dot(light) - darkening;
  }

  /** Returns the upward part of the view ray, once it has been reflected at a vertex. */
  double sheen(Vertex vertex) {
    return vertex.position().sub(eye, ray).normalize().reflect(vertex.normal()).y;
  }
}
