package dev.switchback.gl;

import dev.switchback.projection.Frame;
import dev.switchback.projection.Quads;
import dev.switchback.support.Colours;

/**
 * Smooths a facet's edges with no multisampling. It is drawn a pixel larger all round, and fades
 * out over that pixel. Each facet still covers all of its own area, so no crack opens between two.
 */
final class FacetOutline {
  /** A sharp corner is grown by at most this much. */
  private static final float MITRE_LIMIT_PIXELS = 4;

  /**
   * A facet fades as it thins below this many pixels, or its soft edges would flash as it turns
   * away.
   */
  private static final float FADE_BELOW_PIXELS = 0.3f;

  /** An edge of the facet, which runs clockwise round it. */
  private static final class Edge {
    /** The corner at which it starts, in pixels. */
    float x, y;

    /** Its unit direction. */
    float alongX, alongY;

    /** Returns its length. */
    float set(Quads quads, int quad, int from, int to) {
      x = quads.x(quad, from);
      y = quads.y(quad, from);
      float across = quads.x(quad, to) - x;
      float down = quads.y(quad, to) - y;
      float length = (float) Math.sqrt(across * across + down * down);
      alongX = across / length;
      alongY = down / length;
      return length;
    }

    /**
     * How far past their shared corner this edge and the next meet, once both are moved a pixel
     * out.
     */
    float mitre(Edge next) {
      float cos = alongX * next.alongX + alongY * next.alongY;
      float sin = alongX * next.alongY - alongY * next.alongX;
      return sin >= MITRE_LIMIT_PIXELS * (1 + cos) ? MITRE_LIMIT_PIXELS : sin / (1 + cos);
    }

    /** 1 on the edge, falling to 0 a pixel outside it. */
    float inside(float column, float row) {
      return 1 + alongX * (row - y) - alongY * (column - x);
    }
  }

  private final Vertices vertices;

  /** The shortest edge. */
  private final Edge base = new Edge();

  /** The edge into the sharpest corner, which is opposite the base. */
  private final Edge in = new Edge();

  /** The edge out of that corner. */
  private final Edge out = new Edge();

  private float texelX, texelY;

  FacetOutline(Vertices vertices) {
    this.vertices = vertices;
  }

  /** Adds a facet, given a white texel of the atlas. */
  void add(Frame frame, int quad, float whiteX, float whiteY) {
    Quads quads = frame.quads();
    float x01 = quads.x(quad, 1) - quads.x(quad, 0);
    float y01 = quads.y(quad, 1) - quads.y(quad, 0);
    float x02 = quads.x(quad, 2) - quads.x(quad, 0);
    float y02 = quads.y(quad, 2) - quads.y(quad, 0);
    float twiceArea = x01 * y02 - x02 * y01;
    if (!(twiceArea > 0)) {
      return;
    }
    int first = shortest(squared(x01, y01), squared(x02 - x01, y02 - y01), squared(x02, y02));
    int second = (first + 1) % 3;
    int sharpest = (first + 2) % 3;
    base.set(quads, quad, first, second);
    float longest =
        Math.max(in.set(quads, quad, second, sharpest), out.set(quads, quad, sharpest, first));
    texelX = whiteX;
    texelY = whiteY;
    boolean thin = !frame.retro() && twiceArea < FADE_BELOW_PIXELS * longest;
    int tint = Colours.withAlpha(0, thin ? twiceArea / (FADE_BELOW_PIXELS * longest) : 1);
    vertices.quad();
    vertices.colour(tint, quads.colour(quad, sharpest));
    float mitre = in.mitre(out);
    if (mitre == MITRE_LIMIT_PIXELS) {
      // The corner is cut off square.
      grow(out, in, 1);
      grow(out, out, -1);
    } else {
      // A blunt corner stays one point, which saves a triangle as long as the facet.
      grow(out, in, mitre);
      grow(out, in, mitre);
    }
    vertices.colour(tint, quads.colour(quad, first));
    grow(base, out, out.mitre(base));
    vertices.colour(tint, quads.colour(quad, second));
    grow(in, in, -base.mitre(in));
  }

  private static float squared(float across, float down) {
    return across * across + down * down;
  }

  /** The index of the least of three lengths. */
  private static int shortest(float first, float second, float third) {
    return third < first && third < second ? 2 : second < first ? 1 : 0;
  }

  /**
   * Adds a vertex at the start of {@code corner}, moved one pixel outside {@code edge} and {@code
   * along} pixels along it.
   */
  private void grow(Edge corner, Edge edge, float along) {
    float column = corner.x + edge.alongY + along * edge.alongX;
    float row = corner.y - edge.alongX + along * edge.alongY;
    vertices.corner(
        column,
        row,
        1,
        texelX,
        texelY,
        base.inside(column, row),
        in.inside(column, row),
        out.inside(column, row));
  }
}
