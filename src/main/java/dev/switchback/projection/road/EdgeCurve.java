package dev.switchback.projection.road;

import static dev.switchback.support.Maths.clamp;
import static dev.switchback.support.Maths.lerp;

import dev.switchback.road.Side;
import dev.switchback.road.fork.Forks;
import dev.switchback.scene.layout.Section;

/**
 * One edge of the road as a curve of its own, offset along the normal, and followed row by row into
 * the distance.
 */
final class EdgeCurve {

  /**
   * Metres before a fork at which the road stops drawing the half that is not taken. The other
   * branch covers that half by then.
   */
  static final double HANDOVER = Section.FORK_LEAD - 12;

  private final Spine spine;
  private final Side side;
  private final boolean ofOtherBranch;
  private double[] xs = new double[0], zs = xs, sines = xs, cosines = xs;
  private int node, last;

  /**
   * The piece of the edge from this node to the next, as a parabola in depth. The chord is its mean
   * dx/dz, and the bow is how far that has grown by its far end.
   */
  private double nearX, nearZ, farZ, chord, bow, perDepth;

  /** Metres right of the camera at which the edge crosses the last depth sought. */
  double x;

  /** The place among the nodes of that crossing. */
  double place;

  /** The edge's dx/dz there. */
  double tangent;

  /** The cosine of its heading there. */
  double cos;

  EdgeCurve(Spine spine, Side side, boolean ofOtherBranch) {
    this.ofOtherBranch = ofOtherBranch;
    this.spine = spine;
    this.side = side;
  }

  void restart() {
    OtherBranch other = spine.other;
    xs = ofOtherBranch ? other.x : spine.x;
    zs = ofOtherBranch ? other.z : spine.z;
    sines = ofOtherBranch ? other.sin : spine.sin;
    cosines = ofOtherBranch ? other.cos : spine.cos;
    last = ofOtherBranch ? other.last : spine.last;
    moveTo(ofOtherBranch ? other.first : 0);
  }

  /** Whether at a node this is a branch's inner edge, which runs along the divider. */
  boolean isInner(int at) {
    Section section = spine.sections[at];
    return ofOtherBranch
        ? side.sign() != spine.other.side
        : section.intoFork > -HANDOVER && side != section.takenBranch;
  }

  private double offset(int at) {
    if (isInner(at)) {
      return -side.sign() * Forks.DIVIDER;
    }
    return side == Side.LEFT ? -spine.sections[at].left.edge : spine.sections[at].right.edge;
  }

  private double depthOf(int at) {
    return zs[at] - offset(at) * sines[at];
  }

  private void moveTo(int at) {
    node = at;
    nearX = xs[at] + offset(at) * cosines[at];
    nearZ = depthOf(at);
    farZ = depthOf(at + 1);
    perDepth = 1 / Math.max(1e-3, farZ - nearZ);
    chord = (xs[at + 1] + offset(at + 1) * cosines[at + 1] - nearX) * perDepth;
    bow = (sines[at + 1] / cosines[at + 1] - sines[at] / cosines[at]) / 2;
  }

  /**
   * Moves on to a depth, which must be no less than the last. Past either end the edge runs
   * straight on.
   */
  void seek(double depth) {
    if (farZ < depth && node + 1 < last) {
      int at = node + 1;
      while (at + 1 < last && depthOf(at + 1) < depth) {
        at++;
      }
      moveTo(at);
    }
    double ahead = depth - nearZ;
    double share = clamp(ahead * perDepth, 0, 1);
    x = nearX + ahead * (chord - bow * (1 - share));
    tangent = chord + bow * (2 * share - 1);
    cos = lerp(cosines[node], cosines[node + 1], share);
    place = node + share;
  }
}
