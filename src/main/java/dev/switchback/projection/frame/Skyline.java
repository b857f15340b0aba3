package dev.switchback.projection.frame;

import static dev.switchback.support.Maths.clamp;

import java.util.Arrays;

/**
 * The highest row that the land has reached so far, going out from the camera, at evenly spaced
 * columns. It is an occlusion horizon: whatever is further away and lies wholly below it is hidden.
 */
public final class Skyline {
  private static final int MAX_GAPS = 256;

  /** Pixels. A small frame has fewer columns, and none closer than this. */
  private static final float MIN_GAP = 1.25f;

  /** The land may dip between two columns, so the line is taken to be lower by this many gaps. */
  private static final float NOTCH = 1.5f;

  /** Rows are fixed-point numbers, in which this is 1. */
  private static final float FIXED_ONE = 1 << 16;

  private final int[] rows = new int[MAX_GAPS + 1];
  private int gaps;
  private float gap;
  private float perPixel;

  public void clear(int pixelsWide, int pixelsHigh) {
    gaps = clamp((int) (pixelsWide / MIN_GAP), 1, MAX_GAPS);
    gap = (float) pixelsWide / gaps;
    perPixel = 1 / gap;

    Arrays.fill(rows, 0, gaps + 1, (int) (pixelsHigh * FIXED_ONE));
  }

  /**
   * Marks a quad that lies wholly below the line as hidden, and cuts short a box that ends there.
   */
  void trim(Quad quad) {
    // Once the line is found to pass below this row, there is nothing to trim.
    float enough = quad.layout == Quad.Layout.BOX ? quad.bottom : quad.top;
    int limit = (int) ((enough - NOTCH * gap) * FIXED_ONE);
    int lowest = Integer.MIN_VALUE;
    for (int i = column(quad.left), last = column(quad.right + gap); i <= last; i++) {
      if (rows[i] > limit) {
        return;
      }
      lowest = Math.max(lowest, rows[i]);
    }
    float row = lowest / FIXED_ONE + NOTCH * gap;
    quad.hidden = quad.top >= row;
    if (!quad.hidden && row < enough) {
      quad.crop(false, row);
    }
  }

  /** The last column that is not right of a pixel's, or the first. */
  private int column(float x) {
    return clamp((int) (x * perPixel), 0, gaps);
  }

  /** Takes in a facet, whose corners run clockwise, so that its upper edges run to the right. */
  void raise(Quad facet) {
    raise(facet.x(0), facet.y(0), facet.x(1), facet.y(1));
    raise(facet.x(1), facet.y(1), facet.x(2), facet.y(2));
    raise(facet.x(2), facet.y(2), facet.x(0), facet.y(0));
  }

  private void raise(float fromX, float fromY, float toX, float toY) {
    int first = fromX <= 0 ? 0 : column(fromX) + 1;
    int last = column(toX);
    if (first <= last && toX > fromX && toX >= 0) {
      float slope = (toY - fromY) / (toX - fromX);

      long row = (long) ((fromY + (first * gap - fromX) * slope) * FIXED_ONE);
      long step = (long) (gap * slope * FIXED_ONE);
      for (int i = first; i <= last; i++, row += step) {
        rows[i] = (int) Math.max(Integer.MIN_VALUE, Math.min(rows[i], row));
      }
    }
  }
}
