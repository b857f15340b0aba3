package dev.switchback.game.vehicle;

/**
 * A corner of a face.
 *
 * @param position where it is
 * @param normal the outward direction of the smooth surface that the face stands for
 * @param fade its place, from 0 to 1, in the gradient of a finish that ignores the light
 */
record Vertex(Vec position, Vec normal, double fade) {
  Vertex(Vec position, Vec normal) {
    this(position, normal, 0.5);
  }

  Vertex towards(Vertex other, double share) {
    return new Vertex(
        position.towards(other.position, share),
        normal.towards(other.normal, share),
        fade + (other.fade - fade) * share);
  }
}
