package dev.switchback.projection.road;

import static dev.switchback.support.Maths.clamp;
import static dev.switchback.support.Maths.lerp;

import dev.switchback.projection.view.Lens;

/** A place on the ground in the camera's space. Filled again and again. */
public final class GroundPoint {
  public double x;
  public double y;
  public double z;

  /** The last node of the spine that is nearer than this spot. */
  public int node;

  /** Moves to an offset along the normal at a place among the spine's nodes. */
  public GroundPoint locate(Spine spine, double place, double offset) {
    return placeInPlan(spine, place, offset).findHeight(spine);
  }

  /**
   * The cheap half of {@link #locate}, which finds only x and z. That is enough to tell what is out
   * of view.
   */
  public GroundPoint placeInPlan(Spine spine, double place, double offset) {
    int from = clamp((int) place, 0, spine.last - 1);
    double share = place - from;
    OtherBranch other = spine.other;
    boolean branched = other.holds(from, offset);
    double[] sin = branched ? other.sin : spine.sin;
    double[] cos = branched ? other.cos : spine.cos;
    x =
        spine.alongArc(branched ? other.x : spine.x, sin, from, share)
            + offset * lerp(cos[from], cos[from + 1], share);
    z =
        spine.alongArc(branched ? other.z : spine.z, cos, from, share)
            - offset * lerp(sin[from], sin[from + 1], share);
    node = from;
    return this;
  }

  /** The row of the clip line at its depth. Below that row, nearer ground is in front of it. */
  public double clipRow(Spine spine, Lens lens) {
    return Math.min(spine.clip[node], lens.row(spine.groundAt(z, node), z));
  }

  /** Finds the height of the ground at its depth. */
  public GroundPoint findHeight(Spine spine) {
    node = spine.nodeAt(z, node);
    y = spine.groundAt(z, node);
    return this;
  }
}
