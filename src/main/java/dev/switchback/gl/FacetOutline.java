package dev.switchback.gl;

import dev.switchback.projection.Frame;
import dev.switchback.projection.Quads;
import dev.switchback.support.Colours;

/**
 * Smooths a facet's edges with no multisampling. It is drawn a pixel larger all round, and fades
 * out over that pixel. Each facet still covers all of its own area, so no crack opens between two.
 */
final class FacetOutline {
  /** A sharp corner is grown by at most this many pixels. */
  private static final float LONGEST_TIP = 4;

  /**
   * A facet fades as it thins below this many pixels, or its soft edges would flash as it turns
   * away.
   */
  private static final float THINNEST = 0.3f;

  private final Vertices vertices;

  private final float[] x = new float[3], y = new float[3];

  /** Each edge's length and direction, from its corner to the next. */
  private final float[] length = new float[3], alongX = new float[3], alongY = new float[3];

  private float texelX, texelY;

  FacetOutline(Vertices vertices) {
    this.vertices = vertices;
  }

  /** Adds a facet, given a white texel of the atlas. */
  void add(Frame frame, int quad, float whiteX, float whiteY) {
    Quads quads = frame.quads();
    for (int corner = 0; corner < 3; corner++) {
      x[corner] = quads.x(quad, corner);
      y[corner] = quads.y(quad, corner);
    }
    float twiceArea = (x[1] - x[0]) * (y[2] - y[0]) - (x[2] - x[0]) * (y[1] - y[0]);
    if (!(twiceArea > 0)) {
      return;
    }
    int shortest = 0;
    float longest = 0;
    for (int edge = 0; edge < 3; edge++) {
      float dx = x[next(edge)] - x[edge];
      float dy = y[next(edge)] - y[edge];
      length[edge] = (float) Math.sqrt(dx * dx + dy * dy);
      alongX[edge] = dx / length[edge];
      alongY[edge] = dy / length[edge];
      shortest = length[edge] < length[shortest] ? edge : shortest;
      longest = length[edge] > longest ? length[edge] : longest;
    }
    texelX = whiteX;
    texelY = whiteY;
    int tint =
        Colours.withAlpha(0, frame.retro() ? 1 : Math.min(1, twiceArea / longest / THINNEST));
    // The sharpest corner, opposite the shortest edge, gives two vertices, and may be cut off
    // square.
    int in = next(shortest);
    int out = next(in);
    float tip = tip(in, out);
    vertices.quad();
    vertices.colour(tint, quads.colour(quad, out));
    // A blunt tip is left whole, which spares a triangle as long as the facet.
    boolean cut = tip == LONGEST_TIP;
    grow(out, in, cut ? 1 : tip);
    grow(out, cut ? out : in, cut ? -1 : tip);
    vertices.colour(tint, quads.colour(quad, shortest));
    grow(shortest, out, tip(out, shortest));
    vertices.colour(tint, quads.colour(quad, in));
    grow(in, in, -tip(shortest, in));
  }

  private static int next(int corner) {
    return corner == 2 ? 0 : corner + 1;
  }

  /** How far beyond the corner between two edges their grown copies meet. */
  private float tip(int in, int out) {
    float cos = alongX[in] * alongX[out] + alongY[in] * alongY[out];
    float sin = alongX[in] * alongY[out] - alongY[in] * alongX[out];
    return sin >= LONGEST_TIP * (1 + cos) ? LONGEST_TIP : sin / (1 + cos);
  }

  /** Adds a vertex that lies a pixel outside an edge, and so many pixels along it from a corner. */
  private void grow(int corner, int edge, float along) {
    float column = x[corner] + alongY[edge] + along * alongX[edge];
    float row = y[corner] - alongX[edge] + along * alongY[edge];
    vertices.corner(
        column,
        row,
        1,
        texelX,
        texelY,
        inside(0, column, row),
        inside(1, column, row),
        inside(2, column, row));
  }

  private float inside(int edge, float column, float row) {
    return 1 + alongX[edge] * (row - y[edge]) - alongY[edge] * (column - x[edge]);
  }
}
