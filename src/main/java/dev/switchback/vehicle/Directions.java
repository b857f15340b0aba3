package dev.switchback.vehicle;

import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Unit vectors in model space. */
final class Directions {
  static final Vector3dc UP = new Vector3d(0, 1, 0);

  private Directions() {}

  /**
   * Normalises a vector in place. Zero stays zero, where JOML would give NaN: a skin that closes to
   * a point has faces of no area.
   */
  static Vector3d unit(Vector3d vector) {
    return vector.lengthSquared() == 0 ? vector : vector.normalize();
  }
}
