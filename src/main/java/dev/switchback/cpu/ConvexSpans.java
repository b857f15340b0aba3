package dev.switchback.cpu;

import static dev.switchback.support.Maths.clamp;

/**
 * The pixels of a triangle or a convex quad within a band: one span of columns in each row. It
 * starts as a box, and each edge cuts off what lies beyond it. A pixel is in the shape if its
 * middle is.
 */
final class ConvexSpans {

  /** Columns are fixed-point numbers. */
  private static final int FRACTION_BITS = 20;

  /** A little under a half, so that a middle exactly on an edge belongs to the shape after it. */
  private static final double ROUNDING = 0.5 - 1e-6;

  /**
   * Rows for each column. A level edge is given this slope, so that it needs no case of its own.
   */
  private static final double MIN_SLOPE = 1e-9;

  /** In fixed point: far outside any frame, but with room to step across a band. */
  private static final double FURTHEST = 0x1p60;

  private final Edges left = new Edges(), right = new Edges();
  private int bandTop;
  private int leftmost, rightmost;

  /** The first column or row whose middle is at or beyond a place, if that is not negative. */
  static int firstPixelFrom(double place) {
    return (int) (place + ROUNDING);
  }

  void box(int firstColumn, int endColumn, int topOfBand) {
    bandTop = topOfBand;
    leftmost = firstColumn;
    rightmost = endColumn;
    left.clear(firstColumn);
    right.clear(endColumn);
  }

  /** Keeps the places that are inside an edge, or less than a margin outside it. */
  void cut(Plane inside, double margin) {
    double perColumn =
        Math.abs(inside.perColumn) > MIN_SLOPE
            ? inside.perColumn
            : Math.copySign(MIN_SLOPE, inside.perRow);
    double scale = -(1 << FRACTION_BITS) / perColumn;
    double column =
        (inside.atPlace(0, bandTop + 0.5) + margin) * scale + ROUNDING * (1 << FRACTION_BITS);
    (perColumn > 0 ? left : right)
        .add((long) clamp(column, -FURTHEST, FURTHEST), (long) (inside.perRow * scale));
  }

  /** The first column of a row's span. */
  int from(int y) {
    int row = y - bandTop;
    long column = Math.max(left.first(row), Math.max(left.second(row), left.third(row)));
    return (int) Math.min(rightmost, Math.max(leftmost, column >> FRACTION_BITS));
  }

  /** The column after its last. */
  int to(int y) {
    int row = y - bandTop;
    long column = Math.min(right.first(row), Math.min(right.second(row), right.third(row)));
    return (int) Math.min(rightmost, Math.max(leftmost, column >> FRACTION_BITS));
  }

  /** Up to three edges, each as its column in the band's top row and its step to the next row. */
  private static final class Edges {
    private long firstStart, firstStep;
    private long secondStart, secondStep;
    private long thirdStart, thirdStep;

    void clear(long column) {
      firstStart = secondStart = thirdStart = column << FRACTION_BITS;
      firstStep = secondStep = thirdStep = 0;
    }

    void add(long start, long step) {
      thirdStart = secondStart;
      thirdStep = secondStep;
      secondStart = firstStart;
      secondStep = firstStep;
      firstStart = start;
      firstStep = step;
    }

    long first(int row) {
      return firstStart + firstStep * row;
    }

    long second(int row) {
      return secondStart + secondStep * row;
    }

    long third(int row) {
      return thirdStart + thirdStep * row;
    }
  }
}
