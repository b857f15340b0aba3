package dev.switchback.projection;

import static dev.switchback.support.Maths.lerp;

import dev.switchback.scene.theme.PlainSprites;
import dev.switchback.support.Colours;

/**
 * Turns a triangle in the camera's space into facets. It is cut at the near plane, and at the clip
 * line: what lies above that is nearer than the rows there, and what lies below is further, so the
 * two parts are drawn after and before them.
 */
final class FacetCutter {
  private static final int X = 0, Y = 1, Z = 2, ABOVE = 3, STRIDE = 4, MOST_CORNERS = 5;

  /** Within this many metres of the clip line a corner belongs to either part. */
  private static final double TOLERANCE = 0.03;

  /**
   * A facet is sorted this many metres deeper, or one just behind a length of wall could show
   * through.
   */
  private static final double BEHIND_WALLS = 1;

  private final Lens lens;
  private final Light light;
  private final PaintersOrder order;
  private final double[] whole = new double[STRIDE * MOST_CORNERS];
  private final double[] part = whole.clone();
  private final double[] shown = whole.clone();

  FacetCutter(Lens lens, Light light, PaintersOrder order) {
    this.lens = lens;
    this.light = light;
    this.order = order;
  }

  /** Sets a corner; they must run clockwise as the camera sees them. */
  void corner(int corner, double x, double y, double z, double above) {
    int at = corner * STRIDE;
    whole[at + X] = x;
    whole[at + Y] = y;
    whole[at + Z] = z;
    whole[at + ABOVE] = above;
  }

  /** Whether the triangle faces the camera, and may lie within the view. */
  boolean shows() {
    int b = STRIDE;
    int c = 2 * STRIDE;
    double[] t = whole;
    double turned =
        t[X] * (t[b + Y] * t[c + Z] - t[b + Z] * t[c + Y])
            + t[Y] * (t[b + Z] * t[c + X] - t[b + X] * t[c + Z])
            + t[Z] * (t[b + X] * t[c + Y] - t[b + Y] * t[c + X]);
    return turned < 0 && (outside(0) & outside(b) & outside(c)) == 0;
  }

  private int outside(int at) {
    return lens.outside(whole[at + X], whole[at + Y], whole[at + Z]);
  }

  /**
   * Lays the triangle in a colour, which the frame's light and haze fall on. With no colour it is
   * not drawn, but if it is solid it still hides what lies behind it.
   */
  void lay(Quads quads, int colour, boolean solid) {
    double highest =
        Math.max(whole[ABOVE], Math.max(whole[STRIDE + ABOVE], whole[2 * STRIDE + ABOVE]));
    double lowest =
        Math.min(whole[ABOVE], Math.min(whole[STRIDE + ABOVE], whole[2 * STRIDE + ABOVE]));
    if (highest <= TOLERANCE || lowest >= -TOLERANCE) {
      layPart(quads, whole, 3, highest <= TOLERANCE, colour, solid);
    } else {
      layPart(quads, part, cut(whole, 3, ABOVE, 0, -1, part), true, colour, solid);
      layPart(quads, part, cut(whole, 3, ABOVE, 0, 1, part), false, colour, solid);
    }
  }

  /** Keeps the side of a polygon on which a coordinate lies beyond a bound. Returns its corners. */
  private static int cut(
      double[] from, int count, int coordinate, double bound, int sign, double[] to) {
    int kept = 0;
    for (int i = 0; i < count; i++) {
      int a = i * STRIDE;
      int b = i + 1 < count ? a + STRIDE : 0;
      double beyond = sign * (from[a + coordinate] - bound);
      double next = sign * (from[b + coordinate] - bound);
      if (beyond >= 0 && kept < MOST_CORNERS) {
        System.arraycopy(from, a, to, STRIDE * kept++, STRIDE);
      }
      if ((beyond >= 0) != (next >= 0) && kept < MOST_CORNERS) {
        for (int k = 0; k < STRIDE; k++) {
          to[STRIDE * kept + k] = lerp(from[a + k], from[b + k], beyond / (beyond - next));
        }
        kept++;
      }
    }
    return kept;
  }

  private void layPart(
      Quads quads, double[] polygon, int corners, boolean behind, int colour, boolean solid) {
    boolean inFront = true;
    for (int i = 0; i < corners; i++) {
      inFront &= polygon[i * STRIDE + Z] >= Lens.NEAR;
    }
    double[] seen = inFront ? polygon : shown;
    int count = inFront ? corners : cut(polygon, corners, Z, Lens.NEAR, 1, shown);
    for (int second = 1; second + 1 < count; second++) {
      Quads.Quad quad = quads.take(PlainSprites.FLAT, Quads.Shape.WARPED, 0, 0);
      quad.facet = true;
      quad.behind = behind;
      quad.solid = solid;
      double nearest = Double.POSITIVE_INFINITY;
      double deepest = 0;
      for (int corner = 0; corner < 3; corner++) {
        int at = corner == 0 ? 0 : (second + corner - 1) * STRIDE;
        double z = seen[at + Z];
        double scale = lens.focal / z;
        quad.corner(
            corner,
            lens.centreX + seen[at + X] * scale,
            lens.horizonY - seen[at + Y] * scale,
            z,
            0.5,
            0.5);
        if (colour != 0) {
          quad.tint = Colours.multiply(colour, light.onLand(seen[at + X], seen[at + Y], z));
          quad.haze = light.hazeAt(z);
          quad.colours[corner] = Colours.mix(quad.tint, light.horizon, Colours.alpha(quad.haze));
        }
        nearest = z < nearest ? z : nearest;
        deepest = z > deepest ? z : deepest;
      }
      quad.corner(3, quad.x(2), quad.y(2), quad.depth(2), 0.5, 0.5);
      order.insert(quad, nearest, deepest + BEHIND_WALLS);
    }
  }
}
