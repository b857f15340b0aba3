package dev.switchback.projection;

import dev.switchback.projection.Quads.Quad;
import java.util.Arrays;

/**
 * The highest row that the land has reached so far, going out from the camera, at evenly spaced
 * columns. It is to the land what the clip line is to flat ground.
 */
final class Skyline {
  private static final int GAPS = 256;

  /**
   * A notch between two columns may be this many of their gaps deep, and still show what is in it.
   */
  private static final float NOTCH = 1.5f;

  private final float[] rows = new float[GAPS + 1];
  private float gap;
  private float perPixel;

  void clear(int width, int height) {
    gap = (float) width / GAPS;
    perPixel = 1 / gap;
    Arrays.fill(rows, height);
  }

  /**
   * Marks a quad that lies wholly below the line as hidden, and cuts short a box that ends there.
   */
  void trim(Quad quad) {
    // Once the line is found to pass below this row, there is nothing to trim.
    float enough = quad.shape == Quads.Shape.BOX ? quad.bottom : quad.top;
    float lowest = Float.NEGATIVE_INFINITY;
    int last = column(quad.right + gap);
    for (int i = column(quad.left); i <= last && lowest <= enough; i++) {
      lowest = Math.max(lowest, rows[i] + NOTCH * gap);
    }
    quad.hidden = quad.top >= lowest;
    if (!quad.hidden && lowest < enough) {
      quad.crop(false, lowest);
    }
  }

  /** The last column that is not right of a pixel's, or the first. */
  private int column(float x) {
    return Math.max(0, Math.min(GAPS, (int) (x * perPixel)));
  }

  /** Takes in a facet, whose corners run clockwise, so that its upper edges run to the right. */
  void raise(Quad facet) {
    for (int corner = 0; corner < 3; corner++) {
      int next = corner == 2 ? 0 : corner + 1;
      float from = facet.x(corner);
      float to = facet.x(next);
      if (to > from && to >= 0) {
        float slope = (facet.y(next) - facet.y(corner)) / (to - from);
        int last = column(to);
        for (int i = from <= 0 ? 0 : column(from) + 1; i <= last; i++) {
          rows[i] = Math.min(rows[i], facet.y(corner) + (i * gap - from) * slope);
        }
      }
    }
  }
}
