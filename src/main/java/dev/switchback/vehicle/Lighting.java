package dev.switchback.vehicle;

import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Gives each vertex a tone from 0 to 1. The light is above and behind the viewer. */
final class Lighting {
  /** The tone of an upright panel that is edge-on to the viewer. */
  private static final double AMBIENT = 0.40;

  private static final double FROM_ABOVE = 0.52;
  private static final double FROM_VIEWER = 0.27;

  /** Metres above the road below which panels darken, and by how much tone per metre. */
  private static final double GLOOM_HEIGHT = 0.6;

  private static final double GLOOM = 0.35;

  private final Vector3dc eye;
  private final Vector3dc light;
  private final Vector3d ray = new Vector3d();

  Lighting(Viewpoint viewpoint) {
    eye = viewpoint.eye();
    light = viewpoint.bearing().mul(FROM_VIEWER).fma(FROM_ABOVE, Directions.UP);
  }

  /** Returns how much daylight falls on a vertex. */
  double daylight(Vertex vertex) {
    double gloom = GLOOM * Math.max(0, GLOOM_HEIGHT - vertex.position().y());
    return AMBIENT + vertex.normal().dot(light) - gloom;
  }

  /** Returns how high in the sky is the point that a vertex mirrors to the viewer. */
  double sheen(Vertex vertex) {
    return vertex.position().sub(eye, ray).normalize().reflect(vertex.normal()).y;
  }
}
