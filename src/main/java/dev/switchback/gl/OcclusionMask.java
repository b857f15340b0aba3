package dev.switchback.gl;

import static dev.switchback.support.Maths.clamp;

import java.util.Arrays;

/**
 * A coarse occlusion buffer: which cells of the frame nearer, opaque sprites already hide. Each row
 * of cells is one {@code long}, with a bit for each column.
 */
final class OcclusionMask {
  private static final int ROWS = 48;

  /** In cells. A bound this near to the edge of a cell counts as on it. */
  private static final float EPSILON = 0.001f;

  /** Added before truncating, to round up with the same tolerance. */
  private static final float ROUND_UP = 0.999f;

  private final long[] rows = new long[ROWS];
  private float columnsPerPixel;
  private float rowsPerPixel;
  private float pixelsPerColumn;
  private int pixelsPerRow;

  void clear(int width, int height) {
    Arrays.fill(rows, 0);
    columnsPerPixel = (float) Long.SIZE / width;
    pixelsPerColumn = (float) width / Long.SIZE;
    // A software rasteriser shades in blocks of 4 by 4, and a cut through a block shades it twice.
    pixelsPerRow = 4 * ((height + 4 * ROWS - 1) / (4 * ROWS));
    rowsPerPixel = 1f / pixelsPerRow;
  }

  /** Makes this one the same as another. */
  void copy(OcclusionMask other, int width, int height) {
    clear(width, height);
    System.arraycopy(other.rows, 0, rows, 0, ROWS);
  }

  /** Drawing is cut into slices of two rows of cells. */
  int sliceHeight() {
    return 2 * pixelsPerRow;
  }

  /** The row of pixels at which the slice that holds a row ends. */
  int sliceEnd(int y) {
    return (y / sliceHeight() + 1) * sliceHeight();
  }

  /** The lowest run of set bits. Gaps of fewer than {@code minGap} bits do not end the run. */
  static long firstRun(long bits, int minGap) {
    long rest = bits;
    int end;
    do {
      end = Long.numberOfTrailingZeros(~(rest | (rest - 1)));
      rest &= ~span(0, end);
    } while (rest != 0 && Long.numberOfTrailingZeros(rest) - end < minGap);
    return bits & ~rest;
  }

  /** The bits from one column up to, but not including, another. */
  static long span(int from, int to) {
    return to <= from ? 0 : (-1L >>> (Long.SIZE - (to - from))) << from;
  }

  /** The first row of cells that starts at or below a row of pixels. */
  int rowFrom(float y) {
    return y <= 0 ? 0 : Math.min(ROWS, (int) (y * rowsPerPixel + ROUND_UP));
  }

  /** One past the last row of cells that ends at or above a row of pixels. */
  int rowTo(float y) {
    return clamp((int) (y * rowsPerPixel + EPSILON), 0, ROWS);
  }

  /** The row of pixels at which a row of cells starts. */
  float top(int row) {
    return (float) row * pixelsPerRow;
  }

  /** Marks the cells of one row that lie wholly between two columns of pixels. */
  void hide(int row, float left, float right) {
    int from = left <= 0 ? 0 : (int) (left * columnsPerPixel + ROUND_UP);
    rows[row] |= span(from, Math.min(Long.SIZE, (int) (right * columnsPerPixel + EPSILON)));
  }

  /**
   * The columns of cells in which any part of a box may still show. The box must lie within the
   * frame.
   */
  long visibleColumns(float left, float top, float right, float bottom) {
    long hidden = -1;
    int last = Math.min(ROWS - 1, (int) (bottom * rowsPerPixel - EPSILON));
    for (int row = (int) (top * rowsPerPixel); row <= last && hidden != 0; row++) {
      hidden &= rows[row];
    }
    return ~hidden
        & span(
            (int) (left * columnsPerPixel),
            Math.min(Long.SIZE, (int) (right * columnsPerPixel + ROUND_UP)));
  }

  /** The column of pixels at which the first of these columns of cells starts. */
  float leftOf(long columns) {
    return Long.numberOfTrailingZeros(columns) * pixelsPerColumn;
  }

  /** The column of pixels at which the last of these columns of cells ends. */
  float rightOf(long columns) {
    return (Long.SIZE - Long.numberOfLeadingZeros(columns)) * pixelsPerColumn;
  }
}
