package dev.switchback.cpu;

/**
 * Maps a sprite onto its quad, and hands the open pixels of each row to a {@link RunPainter}. The
 * mapping is perspective-correct: u/z, v/z and 1/z are linear across the screen, so u and v are
 * found by a division every few pixels, and interpolated in between.
 */
final class SpritePainter {
  /** The pixels by which taking a piece of a row as straight may misplace a texel. */
  private static final double PERSPECTIVE_ERROR = 0.2;

  /** Texels by which a fourth corner may miss the mapping of the other three. */
  private static final double TWIST = 0.1;

  /** The share of its depth by which it may miss. */
  private static final double DEPTH_TWIST = 0.01;

  private final BandBuffer band;
  private final RunPainter sampler;
  private final ConvexSpans outline = new ConvexSpans();
  private final Plane edge = new Plane();

  /** Each is divided by the depth. */
  private final Plane u = new Plane(), v = new Plane(), one = new Plane();

  SpritePainter(BandBuffer band, RunPainter sampler) {
    this.band = band;
    this.sampler = sampler;
  }

  void paint(DrawItem quad, int top, int bottom) {
    double first = Plane.twiceArea(quad.x, quad.y, 0, 1, 2);
    double second = Plane.twiceArea(quad.x, quad.y, 0, 2, 3);
    map(quad, 2, second);
    if (isConvex(quad, first, second) && maps(quad, 1)) {
      paintPolygon(quad, 1, 3, second, top, bottom);
    } else {
      // One that is folded or twisted is two triangles, as OpenGL draws every quad.
      paintPolygon(quad, 2, 3, second, top, bottom);
      map(quad, 1, first);
      paintPolygon(quad, 1, 2, first, top, bottom);
    }
  }

  private static boolean isConvex(DrawItem quad, double first, double second) {
    return first * second > 0
        && first * Plane.twiceArea(quad.x, quad.y, 1, 2, 3) > 0
        && first * Plane.twiceArea(quad.x, quad.y, 0, 1, 3) > 0;
  }

  /** Fits the mapping to corner 0, another, and the one after that. */
  private void map(DrawItem quad, int corner, double twiceArea) {
    int next = corner + 1;
    double perArea = 1 / twiceArea;
    double second = (double) quad.depth[0] / quad.depth[corner];
    double third = (double) quad.depth[0] / quad.depth[next];
    float[] x = quad.x, y = quad.y;
    one.fit(x, y, corner, perArea, 1, second, third);
    u.fit(x, y, corner, perArea, quad.u[0], quad.u[corner] * second, quad.u[next] * third);
    v.fit(x, y, corner, perArea, quad.v[0], quad.v[corner] * second, quad.v[next] * third);
  }

  /** Whether the mapping suits a corner that it was not fitted to. */
  private boolean maps(DrawItem quad, int corner) {
    double depth = 1 / one.atPlace(quad.x[corner], quad.y[corner]);
    return Math.abs(u.atPlace(quad.x[corner], quad.y[corner]) * depth - quad.u[corner]) < TWIST
        && Math.abs(v.atPlace(quad.x[corner], quad.y[corner]) * depth - quad.v[corner]) < TWIST
        && Math.abs(depth * quad.depth[0] / quad.depth[corner] - 1) < DEPTH_TWIST;
  }

  /** Draws the polygon of corner 0 and those from one corner to another. */
  private void paintPolygon(
      DrawItem quad, int firstCorner, int lastCorner, double twiceArea, int top, int bottom) {
    if (!(Math.abs(twiceArea) > 0)) {
      return;
    }
    sampler.use(quad);
    outline.box(quad.left, quad.right, band.top);
    cutAlong(quad, 0, firstCorner, twiceArea);
    for (int corner = firstCorner; corner <= lastCorner; corner++) {
      cutAlong(quad, corner, corner == lastCorner ? 0 : corner + 1, twiceArea);
    }

    for (int y = top; y < bottom; y++) {
      band.row(y);
      int last = outline.to(y);
      for (int x = band.nextOpen(outline.from(y), last), end;
          x < last;
          x = band.nextOpen(end, last)) {
        end = band.nextCovered(x, last);
        paintRun(x, end, y);
      }
    }
  }

  private void cutAlong(DrawItem quad, int from, int to, double twiceArea) {
    edge.setToDistance(quad.x, quad.y, twiceArea > 0 ? from : to, twiceArea > 0 ? to : from);
    outline.cut(edge, 0);
  }

  private void paintRun(int from, int to, int y) {
    if (one.perColumn == 0 && one.perRow == 0) {
      sampler.draw(from, to, u.at(from, y), v.at(from, y), u.perColumn, v.perColumn);
      return;
    }
    double depth = 1 / one.at(from, y);
    double startU = u.at(from, y) * depth;
    double startV = v.at(from, y) * depth;
    // A chord of n pixels strays by n * n / 4 times the share by which the depth changes in one.
    int longest = (int) Math.sqrt(4 * PERSPECTIVE_ERROR / Math.abs(one.perColumn * depth));
    for (int x = from, end; x < to; x = end) {
      end = x + Math.min(to - x, Math.max(2, longest));
      depth = 1 / one.at(end, y);
      double endU = u.at(end, y) * depth;
      double endV = v.at(end, y) * depth;
      double share = 1.0 / (end - x);
      sampler.draw(x, end, startU, startV, (endU - startU) * share, (endV - startV) * share);
      startU = endU;
      startV = endV;
    }
  }
}
