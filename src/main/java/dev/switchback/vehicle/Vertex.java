package dev.switchback.vehicle;

import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * A corner of a face.
 *
 * @param position where it is
 * @param normal the outward direction of the smooth surface that the face stands for
 * @param fade its place, from 0 to 1, in the gradient of a finish that ignores the light
 */
record Vertex(Vector3dc position, Vector3dc normal, double fade) {
  Vertex(Vector3dc position, Vector3dc normal) {
    this(position, normal, 0.5);
  }

  Vertex towards(Vertex other, double share) {
    return new Vertex(
        position.lerp(other.position, share, new Vector3d()),
        normal.lerp(other.normal, share, new Vector3d()),
        fade + (other.fade - fade) * share);
  }
}
