package dev.switchback.projection.land;

import static dev.switchback.support.Maths.greater;
import static dev.switchback.support.Maths.lesser;

import dev.switchback.projection.frame.PaintersOrder;
import dev.switchback.projection.frame.Quad;
import dev.switchback.projection.frame.QuadList;
import dev.switchback.projection.view.Lens;
import dev.switchback.projection.view.Light;
import dev.switchback.scene.theme.PlainSprites;
import dev.switchback.support.Colours;
import java.util.stream.Stream;

/**
 * Turns a triangle in the camera's space into facets. It is cut at the near plane, and at the clip
 * line: what lies above that is nearer than the rows there, and what lies below is further, so the
 * two parts are drawn after and before them.
 */
public final class FacetCutter {
  /** Within this many metres of the clip line a corner belongs to either part. */
  private static final double TOLERANCE = 0.03;

  /**
   * Metres added to a facet's depth for sorting. Without them, a facet just behind a wall could
   * show through it.
   */
  private static final double BEHIND_WALLS = 1;

  /** A convex polygon, which can be what a plane leaves of another. */
  private static final class Polygon {
    /** Each of two cuts may add a corner to a triangle. */
    final Corner[] corners = new Corner[5];

    int count;

    /** The corners that a cut makes. */
    private final Corner[] crossings = Stream.generate(Corner::new).limit(2).toArray(Corner[]::new);

    /**
     * Clips a polygon against the near plane or the clip line (Sutherland-Hodgman). At the clip
     * line, a side of 1 keeps what is above and -1 what is below.
     */
    void cut(Polygon whole, boolean atNearPlane, int side) {
      count = 0;
      for (int i = 0, made = 0; i < whole.count; i++) {
        Corner from = whole.corners[i];
        Corner to = whole.corners[i + 1 < whole.count ? i + 1 : 0];
        double beyond = atNearPlane ? from.z - Lens.NEAR : side * from.above;
        double next = atNearPlane ? to.z - Lens.NEAR : side * to.above;
        if (beyond >= 0 && count < corners.length) {
          corners[count++] = from;
        }
        if ((beyond >= 0) != (next >= 0) && made < crossings.length && count < corners.length) {
          corners[count++] = crossings[made++].between(from, to, beyond / (beyond - next));
        }
      }
    }
  }

  private final Lens lens;
  private final Light light;
  private final PaintersOrder order;
  private final QuadList quads;
  private final Polygon whole = new Polygon(), part = new Polygon(), shown = new Polygon();

  public FacetCutter(Lens lens, Light light, PaintersOrder order, QuadList quads) {
    this.lens = lens;
    this.light = light;
    this.order = order;
    this.quads = quads;
  }

  /** Whether a triangle faces the camera, and may lie within the view. */
  public static boolean shows(Corner a, Corner b, Corner c) {
    return (a.outside & b.outside & c.outside) == 0 && Corner.turn(a, b, c) < 0;
  }

  /**
   * Lays a triangle that {@link #shows}, and lights and hazes its colour. With a colour of 0 it is
   * not drawn. A solid triangle has ground all the way down beneath it, so it occludes what lies
   * behind, whether it is drawn or not.
   */
  public void lay(Corner a, Corner b, Corner c, int colour, boolean solid) {
    boolean below = a.above <= TOLERANCE && b.above <= TOLERANCE && c.above <= TOLERANCE;
    boolean oneSide =
        below || (a.above >= -TOLERANCE && b.above >= -TOLERANCE && c.above >= -TOLERANCE);
    if (oneSide && ((a.outside | b.outside | c.outside) & Lens.TOO_NEAR) == 0) {
      layFacet(a, b, c, below, colour, solid);
      return;
    }
    whole.corners[0] = a;
    whole.corners[1] = b;
    whole.corners[2] = c;
    whole.count = 3;
    if (oneSide) {
      layPart(whole, below, colour, solid);
    } else {
      part.cut(whole, false, -1);
      layPart(part, true, colour, solid);
      part.cut(whole, false, 1);
      layPart(part, false, colour, solid);
    }
  }

  private void layPart(Polygon polygon, boolean behind, int colour, boolean solid) {
    shown.cut(polygon, true, 1);
    for (int i = 1; i + 1 < shown.count; i++) {
      layFacet(shown.corners[0], shown.corners[i], shown.corners[i + 1], behind, colour, solid);
    }
  }

  private void layFacet(Corner a, Corner b, Corner c, boolean behind, int colour, boolean solid) {
    Quad quad = quads.take(PlainSprites.FLAT, Quad.Layout.WARPED, 0, 0);
    quad.facet = true;
    quad.behind = behind;
    quad.solid = solid;
    setCorner(quad, 0, a);
    setCorner(quad, 1, b);
    setCorner(quad, 2, c);
    setCorner(quad, 3, c);
    if (colour != 0) {
      quad.tint = lit(colour, c);
      quad.haze = c.haze;
      quad.colours[0] = hazed(a.light == c.light ? quad.tint : lit(colour, a), a);
      quad.colours[1] = hazed(b.light == c.light ? quad.tint : lit(colour, b), b);
      quad.colours[2] = hazed(quad.tint, c);
    }
    double nearest = lesser(a.z, lesser(b.z, c.z));
    order.insert(quad, nearest, greater(a.z, greater(b.z, c.z)) + BEHIND_WALLS);
  }

  private void setCorner(Quad quad, int index, Corner corner) {
    corner.project(lens, light);
    quad.corner(index, corner.column, corner.row, corner.z, 0.5, 0.5);
  }

  private static int lit(int colour, Corner corner) {
    return corner.light == Colours.WHITE ? colour : Colours.multiply(colour, corner.light);
  }

  private int hazed(int colour, Corner corner) {
    int haze = corner.haze >>> 24;
    return Colours.blend(colour, light.horizon, haze + (haze >> 7));
  }
}
