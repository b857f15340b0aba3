package dev.switchback.projection.sprites;

import static dev.switchback.support.Maths.lerp;

import dev.switchback.projection.frame.PaintersOrder;
import dev.switchback.projection.frame.Quad;
import dev.switchback.projection.frame.QuadList;
import dev.switchback.projection.land.Corner;
import dev.switchback.projection.road.GroundPoint;
import dev.switchback.projection.road.Spine;
import dev.switchback.projection.view.Lens;
import dev.switchback.scene.Sprite;
import java.util.stream.Stream;

/**
 * Lays level rectangles of the road's own grid, such as a tunnel's roof or a line on the ground,
 * cut at the near plane and at crests.
 */
final class Sheet {
  private static final class Corner {
    final GroundPoint spot = new GroundPoint();
    double u, v;
  }

  private final Spine spine;
  private final Lens lens;
  private final PaintersOrder order;

  /** Clockwise from the far left. */
  private final Corner[] corners = Stream.generate(Corner::new).limit(4).toArray(Corner[]::new);

  /** Cutting one corner off makes five. */
  private final Corner[] kept = Stream.generate(Corner::new).limit(5).toArray(Corner[]::new);

  private int count;

  Sheet(Spine spine, Lens lens, PaintersOrder order) {
    this.spine = spine;
    this.lens = lens;
    this.order = order;
  }

  /**
   * Sets the far or the near edge: its place among the nodes, its two offsets, and its row of the
   * sprite.
   */
  void edge(boolean far, double place, double left, double right, double v, boolean mirrored) {
    set(corners[far ? 0 : 3], place, left, mirrored ? 1 : 0, v);
    set(corners[far ? 1 : 2], place, right, mirrored ? 0 : 1, v);
  }

  /** Sets one corner, of four that run round the rectangle. */
  void corner(int corner, double place, double offset, double u, double v) {
    set(corners[corner], place, offset, u, v);
  }

  private void set(Corner corner, double place, double offset, double u, double v) {
    corner.spot.placeInPlan(spine, place, offset);
    corner.u = u;
    corner.v = v;
  }

  /**
   * Cuts the rectangle to what is in front of the camera, and says whether any of it shows at a
   * height above the ground.
   */
  boolean shows(double lift) {
    count = 0;
    for (int i = 0; i < corners.length; i++) {
      Corner from = corners[i];
      Corner to = corners[(i + 1) % corners.length];
      if (from.spot.z >= Lens.NEAR) {
        keep(from, to, 0);
      }
      if ((from.spot.z >= Lens.NEAR) != (to.spot.z >= Lens.NEAR)) {
        keep(from, to, (Lens.NEAR - from.spot.z) / (to.spot.z - from.spot.z));
      }
    }
    boolean shows = false;
    for (int i = 0; i < count; i++) {
      GroundPoint spot = kept[i].spot;
      shows |= lens.row(spot.y + lift, spot.z) < spine.clip[spot.node] + 0.01;
    }
    return shows;
  }

  private void keep(Corner from, Corner to, double share) {
    if (count < kept.length) {
      Corner corner = kept[count++];
      corner.spot.x = lerp(from.spot.x, to.spot.x, share);
      corner.spot.z = lerp(from.spot.z, to.spot.z, share);
      corner.spot.node = from.spot.node;
      corner.spot.findHeight(spine);
      corner.u = lerp(from.u, to.u, share);
      corner.v = lerp(from.v, to.v, share);
    }
  }

  /** The depth of its middle. */
  double depth() {
    return Math.max(Lens.NEAR, (corners[0].spot.z + corners[2].spot.z) / 2);
  }

  /** Lays what {@link #shows} left of it. */
  void lay(QuadList quads, Sprite sprite, double lift, int tint, int haze) {
    double nearest = kept[0].spot.z;
    double deepest = nearest;
    for (int i = 1; i < count; i++) {
      nearest = Math.min(nearest, kept[i].spot.z);
      deepest = Math.max(deepest, kept[i].spot.z);
    }
    for (int first = 1; first + 1 < count; first += 2) {
      Quad quad = quads.take(sprite, Quad.Layout.WARPED, tint, haze);
      for (int i = 0; i < 4; i++) {
        Corner corner = kept[i == 0 ? 0 : Math.min(count - 1, first + i - 1)];
        GroundPoint spot = corner.spot;
        quad.corner(
            i,
            lens.column(spot.x, spot.z),
            Math.min(lens.row(spot.y + lift, spot.z), spine.clip[spot.node]),
            spot.z,
            corner.u,
            corner.v);
      }
      order.insert(quad, nearest, deepest);
    }
  }
}
