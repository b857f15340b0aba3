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

  /**
   * The piece of the edge from this node to the next, as a parabola in depth: x, its slope, and how
   * that changes.
   */
  private double nearX, nearZ, farZ, chord, bow, perDepth;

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
    moveTo(0);
  }

  private double offset(int at) {
    return side == Side.LEFT ? -spine.sections[at].left.edge : spine.sections[at].right.edge;
  }

  private double depthOf(int at) {
    return spine.z[at] - offset(at) * spine.sin[at];
  }

  private void moveTo(int at) {
    node = at;
    nearX = spine.x[at] + offset(at) * spine.cos[at];
    nearZ = depthOf(at);
    farZ = depthOf(at + 1);
    perDepth = 1 / Math.max(1e-3, farZ - nearZ);
    chord = (spine.x[at + 1] + offset(at + 1) * spine.cos[at + 1] - nearX) * perDepth;
    bow = (spine.sin[at + 1] / spine.cos[at + 1] - spine.sin[at] / spine.cos[at]) / 2;
  }

  /**
   * Moves on to a depth, which must be no less than the last. Past either end the edge runs
   * straight on.
   */
  void seek(double depth) {
    if (farZ < depth && node + 1 < spine.last) {
      int at = node + 1;
      while (at + 1 < spine.last && depthOf(at + 1) < depth) {
        at++;
      }
      moveTo(at);
    }
    double ahead = depth - nearZ;
    double share = clamp(ahead * perDepth, 0, 1);
    x = nearX + ahead * (chord - bow * (1 - share));
    tangent = chord + bow * (2 * share - 1);
    cos = lerp(spine.cos[node], spine.cos[node + 1], share);
    place = node + share;
  }
}
