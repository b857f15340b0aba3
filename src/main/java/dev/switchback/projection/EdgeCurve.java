package dev.switchback.projection;

import static dev.switchback.support.Maths.clamp;
import static dev.switchback.support.Maths.lerp;

import dev.switchback.road.Side;

/**
 * One edge of the road as a curve of its own, offset along the normal, and followed row by row into
 * the distance.
 */
final class EdgeCurve {
  private final Spine spine;
  private final Side side;
  private int node;
  private double nearX, nearZ, nearTangent;
  private double farX, farZ, farTangent;

  /**
   * Where the edge crosses the last depth sought: metres right of the camera, and the place among
   * the nodes.
   */
  double x, place;

  /** The edge's dx/dz there, and the cosine of its heading. */
  double tangent, cos;

  EdgeCurve(Spine spine, Side side) {
    this.spine = spine;
    this.side = side;
  }

  void restart() {
    node = -2;
    advance();
    advance();
  }

  private void advance() {
    int next = ++node + 1;
    double offset = side.sign() * spine.sections[next].flank(side).edge;
    nearX = farX;
    nearZ = farZ;
    nearTangent = farTangent;
    farX = spine.x[next] + offset * spine.cos[next];
    farZ = spine.z[next] - offset * spine.sin[next];
    farTangent = spine.sin[next] / spine.cos[next];
  }

  /** Moves on to a depth, which must be no less than the last. */
  void seek(double depth) {
    while (farZ < depth && node + 1 < spine.last) {
      advance();
    }
    double share = farZ > nearZ ? clamp((depth - nearZ) / (farZ - nearZ), 0, 1) : 1;
    tangent = lerp(nearTangent, farTangent, share);
    // The second term bows the chord into the arc; the third runs straight on past either end.
    x =
        lerp(nearX, farX, share)
            - (farZ - nearZ) * share * (1 - share) * (farTangent - nearTangent) / 2
            + (depth - lerp(nearZ, farZ, share)) * tangent;
    cos = lerp(spine.cos[node], spine.cos[node + 1], share);
    place = node + share;
  }
}
