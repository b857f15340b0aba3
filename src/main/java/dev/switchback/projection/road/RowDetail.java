package dev.switchback.projection.road;

import static dev.switchback.support.Maths.lerp;

import dev.switchback.projection.frame.Row;
import dev.switchback.projection.view.Light;
import dev.switchback.scene.land.CrossSection;
import dev.switchback.scene.layout.Section;
import dev.switchback.support.Maths;

/** Fills in what the land brings to a row: wear, where the row ends, and the shadow of a cliff. */
final class RowDetail {

  /**
   * Metres short of the road's far edge at which a shadow stops. The facets beyond cannot show it.
   */
  private static final double SHADOW_SPARES = 1.5;

  private RowDetail() {}

  /** Fills a row that lies a share of the way from one section to the next. */
  static void fill(Row row, Section near, Section far, double share, Light light) {
    row.wear = light.hardPixels ? 0 : (float) lerp(near.wear, far.wear, share);
    row.wearShift = (float) lerp(near.wearShift, far.wearShift, share);
    boolean shaped = near.relief > 0;
    row.left.end = shaped ? end(row.left, near.left) : Float.POSITIVE_INFINITY;
    row.right.end = shaped ? end(row.right, near.right) : Float.POSITIVE_INFINITY;
    double cast = shaped && !near.structure.covered() ? light.sun.shadowLength(near) : 0;
    row.left.shadow =
        cast > 0
            ? row.left.edge + shadow(row.left, near, near.left, far.left, share, cast)
            : Float.NEGATIVE_INFINITY;
    row.right.shadow =
        cast < 0
            ? row.right.edge - shadow(row.right, near, near.right, far.right, share, -cast)
            : Float.POSITIVE_INFINITY;
  }

  private static float end(Row.Half half, Section.Flank flank) {
    return (float) Math.min(half.vergeReach, flank.profile.offset[CrossSection.FOOT] - flank.edge);
  }

  /** The pixels by which the shadow of one side's land comes in from that edge. */
  private static float shadow(
      Row.Half half,
      Section section,
      Section.Flank near,
      Section.Flank far,
      double share,
      double cast) {
    double height = lerp(near.profile.browHeight, far.profile.browHeight, share);
    double reach =
        near.edge + cast * height - lerp(near.profile.browOffset, far.profile.browOffset, share);
    // A long shadow is squeezed rather than cut off, so that it keeps its ragged edge.
    double room = Math.max(1, section.left.edge + section.right.edge - SHADOW_SPARES);
    return (float)
        ((reach > 0 ? reach * room / Maths.length(reach, room) : reach) / half.metresPerPixel);
  }
}
