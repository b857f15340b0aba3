package dev.switchback.projection.sprites;

import static dev.switchback.support.Maths.clamp;
import static dev.switchback.support.Maths.lerp;

import dev.switchback.projection.frame.PaintersOrder;
import dev.switchback.projection.frame.Quad;
import dev.switchback.projection.frame.QuadList;
import dev.switchback.projection.road.GroundPoint;
import dev.switchback.projection.road.Spine;
import dev.switchback.projection.view.Lens;
import dev.switchback.scene.Label;
import dev.switchback.scene.Sprite;

/** Lays an upright, textured quad between two spots, cut at the near plane and at the clip line. */
final class Wall {
  /** A narrow picture is used once a wall is foreshortened to this share of its length. */
  static final double NARROW = 0.45;

  /**
   * One end: its foot, its column of the picture, and the metres from the ground to its bottom and
   * its top.
   */
  static final class End {
    final GroundPoint spot = new GroundPoint();
    double u, bottom, top;

    void size(double column, double low, double high) {
      u = column;
      bottom = low;
      top = high;
    }
  }

  final End start = new End();
  final End end = new End();

  private final Spine spine;
  private final Lens lens;
  private final PaintersOrder order;

  /** The row of the picture, from 0 at its top to 1, at the wall's bottom. */
  double lowestV = 1;

  Wall(Spine spine, Lens lens, PaintersOrder order) {
    this.spine = spine;
    this.lens = lens;
    this.order = order;
  }

  /** Cuts it at the near plane, and says whether any of the rest is within the frame's sides. */
  boolean shows() {
    if (start.spot.z <= Lens.NEAR && end.spot.z <= Lens.NEAR) {
      return false;
    }
    keepInFront(start, end);
    keepInFront(end, start);
    double startX = lens.column(start.spot.x, start.spot.z);
    double endX = lens.column(end.spot.x, end.spot.z);
    if ((startX < 0 && endX < 0) || (startX > lens.width && endX > lens.width)) {
      return false;
    }
    start.spot.findHeight(spine);
    end.spot.findHeight(spine);
    return true;
  }

  private static void keepInFront(End moved, End towards) {
    if (moved.spot.z < Lens.NEAR) {
      double share = (Lens.NEAR - moved.spot.z) / (towards.spot.z - moved.spot.z);
      moved.spot.x = lerp(moved.spot.x, towards.spot.x, share);
      moved.spot.z = Lens.NEAR;
      moved.u = lerp(moved.u, towards.u, share);
    }
  }

  /** Whether a crest hides all of one end, up to a height. */
  boolean isHidden(End one, double height) {
    return lens.row(one.spot.y + height, one.spot.z) >= spine.clip[one.spot.node];
  }

  /** Its width in the frame over its height, roughly. */
  double aspect() {
    double width = start.spot.x / start.spot.z - end.spot.x / end.spot.z;
    return Math.abs(width) * (start.spot.z + end.spot.z) / 2 / (start.top - start.bottom);
  }

  /** Lays the part above the clip line. */
  void layFront(QuadList quads, Sprite sprite, int tint, int haze) {
    lay(quads.take(sprite, Quad.Layout.WARPED, tint, haze));
  }

  /** Lays the part below it, which shows only where land falls away beside a crest. */
  void layBehind(QuadList quads, Sprite sprite, int tint, int haze) {
    if (spine.shaped
        && (isHidden(start, start.bottom + 0.01) || isHidden(end, end.bottom + 0.01))) {
      Quad quad = quads.take(sprite, Quad.Layout.WARPED, tint, haze);
      quad.behind = true;
      lay(quad);
    }
  }

  /** Lays its reflection, up to a height in metres, unless a crest hides its foot. */
  void layMirrored(QuadList quads, Sprite sprite, int tint, double height) {
    if (!isHidden(start, 0.01) && !isHidden(end, 0.01)) {
      Quad quad = quads.take(sprite, Quad.Layout.WARPED, tint, 0);
      quad.label = Label.NONE;
      mirrored(quad, 0, 3, start, height);
      mirrored(quad, 1, 2, end, height);
      insert(quad);
    }
  }

  private void mirrored(Quad quad, int topCorner, int bottomCorner, End one, double height) {
    GroundPoint spot = one.spot;
    double column = lens.column(spot.x, spot.z);
    quad.corner(
        topCorner,
        column,
        lens.row(spot.y - height, spot.z),
        spot.z,
        one.u,
        Math.max(0, 1 - height / one.top));
    quad.corner(bottomCorner, column, lens.row(spot.y, spot.z), spot.z, one.u, 1);
  }

  private void lay(Quad quad) {
    upright(quad, 0, 3, start);
    upright(quad, 1, 2, end);
    insert(quad);
  }

  private void insert(Quad quad) {
    order.insert(quad, Math.min(start.spot.z, end.spot.z), Math.max(start.spot.z, end.spot.z));
  }

  private void upright(Quad quad, int topCorner, int bottomCorner, End one) {
    GroundPoint spot = one.spot;
    double scale = lens.focal / spot.z;
    double column = lens.centreX + spot.x * scale;
    double foot = lens.horizonY - (spot.y + one.bottom) * scale;
    double top = foot - (one.top - one.bottom) * scale;
    // The part behind is laid whole, so that no seam opens where the two parts meet.
    double cut = quad.behind ? foot : clamp(spine.clip[spot.node], -1e9, foot);
    quad.corner(topCorner, column, top < cut ? top : cut, spot.z, one.u, 0);
    quad.corner(
        bottomCorner,
        column,
        cut,
        spot.z,
        one.u,
        lowestV * (cut == foot ? 1 : clamp((cut - top) / (foot - top), 0, 1)));
  }
}
