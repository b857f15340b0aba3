package dev.switchback.game.vehicle;

/** Gives each vertex a tone from 0 to 1. The light is above and behind the viewer. */
final class Lighting {
  /** The tone of an upright panel that is edge-on to the viewer. */
  private static final double AMBIENT = 0.40;

  private static final double FROM_ABOVE = 0.52;
  private static final double FROM_VIEWER = 0.27;

  /** Metres above the road below which panels darken, and by how much tone per metre. */
  private static final double GLOOM_HEIGHT = 0.6;

  private static final double GLOOM = 0.35;

  private final Vec eye;
  private final Vec light;

  Lighting(Vec eye) {
    this.eye = eye;
    Vec toViewer = new Vec(eye.x(), 0, eye.z()).unit();
    light = Vec.UP.times(FROM_ABOVE).plus(toViewer.times(FROM_VIEWER));
  }

  /** Returns how much daylight falls on a vertex. */
  double daylight(Vertex vertex) {
    double gloom = GLOOM * Math.max(0, GLOOM_HEIGHT - vertex.position().y());
    return AMBIENT + vertex.normal().dot(light) - gloom;
  }

  /** Returns how high in the sky is the point that a vertex mirrors to the viewer. */
  double sheen(Vertex vertex) {
    Vec toEye = eye.minus(vertex.position()).unit();
    Vec normal = vertex.normal();
    return 2 * normal.dot(toEye) * normal.y() - toEye.y();
  }
}
