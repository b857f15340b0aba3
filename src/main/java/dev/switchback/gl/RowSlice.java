package dev.switchback.gl;

import dev.switchback.gl.Trapezoids.Edge;
import dev.switchback.projection.Rows;
import dev.switchback.road.Paving;
import dev.switchback.road.Side;

/**
 * Fits straight edges to a few rows of ground. One pair encloses all that the rows draw. The other
 * encloses the middle of the road, which is clear of the edge lines.
 */
final class RowSlice {
  /** The middle of the road starts this many metres inside each edge. */
  private static final float MIDDLE_INSET = 0.55f;

  /** It also keeps this share of a lane from each edge, where its shader would draw a lane line. */
  private static final float LINE_CLEARANCE = 0.04f;

  /** The same, where lane lines are double. */
  private static final float DOUBLE_LINE_CLEARANCE = 0.08f;

  /** A middle narrower than this many pixels is not worth its triangles. */
  private static final int MIN_MIDDLE_PIXELS = 40;

  /** The edges are smooth, so they need not be measured in every row. */
  private static final int SAMPLE_EVERY_ROWS = 4;

  /** A row that is this many times as deep as the next lies beyond a crest. */
  private static final float CREST_DEPTH_RATIO = 1.15f;

  // Outside these, the rows have ended.
  final Edge leftEnd = new Edge();
  final Edge rightEnd = new Edge();

  // Between these lies the middle of the road.
  final Edge left = new Edge();
  final Edge right = new Edge();

  /** Finds the ends of the rows from one up to another, in a frame of a width. */
  void findEnds(Rows rows, int from, int to, int width) {
    findEnd(rows, Side.LEFT, from, to, width, leftEnd);
    findEnd(rows, Side.RIGHT, from, to, width, rightEnd);
  }

  private static void findEnd(Rows rows, Side side, int from, int to, int width, Edge edge) {
    float first = end(rows, from, side);
    float slope = to - from > 1 ? (end(rows, to - 1, side) - first) / (to - 1 - from) : 0;
    float beyond = 0;
    for (int y = from; y < to && Float.isFinite(slope); y++) {
      float excess = end(rows, y, side) - first - slope * (y - from);
      beyond = excess > beyond ? excess : beyond;
    }
    // The bound must hold for all of each row's height, since a leaning frame is drawn between
    // rows.
    float top = first + beyond + Math.abs(slope) / 2 - slope / 2;
    edge.set(side.sign() * top, side.sign() * (top + slope * (to - from)));
    if (!(edge.min() >= -width && edge.max() <= 2 * width)) {
      float frame = side == Side.LEFT ? 0 : width;
      edge.set(frame, frame);
    }
  }

  /** The column at which a row has ended, times the side's sign. */
  private static float end(Rows rows, int y, Side side) {
    float beyond = rows.end(y, side) / rows.metresPerPixel(y, side);
    return side.sign() * rows.edge(y, side)
        + beyond * (1 + rows.spread(y))
        + Math.abs(rows.slope(y, side))
        + 1;
  }

  /**
   * Finds the middle of the road in the same rows. False if it cannot be drawn apart, or is too
   * narrow.
   */
  boolean findMiddle(Rows rows, int from, int to) {
    // Its shader compares each row with the next, so it cannot span a crest or a change of lanes.
    int last = Math.min(rows.bottom() - 1, to);
    boolean smooth = from > rows.top() && last > from;
    for (int y = from; y <= last && smooth; y++) {
      smooth =
          rows.lanes(y) == rows.lanes(y - 1)
              && rows.depth(y - 1) < CREST_DEPTH_RATIO * rows.depth(y);
    }
    if (smooth) {
      findInside(rows, Side.LEFT, from, to, left);
      findInside(rows, Side.RIGHT, from, to, right);
    }
    return smooth
        && right.top - left.top > MIN_MIDDLE_PIXELS
        && right.bottom - left.bottom > MIN_MIDDLE_PIXELS;
  }

  private static void findInside(Rows rows, Side side, int from, int to, Edge edge) {
    float first = inside(rows, from, side);
    float slope = to - from > 1 ? (inside(rows, to - 1, side) - first) / (to - 1 - from) : 0;
    float within = 0;
    for (int y = from + SAMPLE_EVERY_ROWS; y < to; y += SAMPLE_EVERY_ROWS) {
      within = Math.min(within, inside(rows, y, side) - first - slope * (y - from));
    }
    float top = first + within - slope / 2;
    edge.set(side.sign() * top, side.sign() * (top + slope * (to - from)));
  }

  /** The column from which a row is plain road, times the side's sign. */
  private static float inside(Rows rows, int y, Side side) {
    float lane = (rows.edge(y, Side.RIGHT) - rows.edge(y, Side.LEFT)) / rows.lanes(y);
    float line =
        lane
            * (rows.paving(y).lines() == Paving.Lines.DOUBLE
                ? DOUBLE_LINE_CLEARANCE
                : LINE_CLEARANCE);
    return side.sign() * rows.edge(y, side)
        - Math.max(line, MIDDLE_INSET / rows.metresPerPixel(y, side))
        - Math.abs(rows.slope(y, side))
        - 2;
  }
}
