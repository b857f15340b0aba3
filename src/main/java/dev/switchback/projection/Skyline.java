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
    float left = Math.min(Math.min(quad.x(0), quad.x(1)), Math.min(quad.x(2), quad.x(3)));
    float right = Math.max(Math.max(quad.x(0), quad.x(1)), Math.max(quad.x(2), quad.x(3)));
    float top = Math.min(Math.min(quad.y(0), quad.y(1)), Math.min(quad.y(2), quad.y(3)));
    float lowest = Float.NEGATIVE_INFINITY;
    int last = right >= GAPS * gap ? GAPS : (int) (right * perPixel) + 1;
    for (int i = left <= 0 ? 0 : (int) (left * perPixel); i <= last; i++) {
      lowest = rows[i] > lowest ? rows[i] : lowest;
    }
    lowest += NOTCH * gap;
    quad.hidden = top >= lowest;
    if (!quad.hidden && quad.shape == Quads.Shape.BOX && quad.y(2) > lowest) {
      quad.crop(false, lowest);
    }
  }

  /** Takes in a facet, whose corners run clockwise, so that its upper edges run to the right. */
  void raise(Quad facet) {
    for (int corner = 0; corner < 3; corner++) {
      int next = corner == 2 ? 0 : corner + 1;
      float from = facet.x(corner);
      float to = facet.x(next);
      if (to > from && to >= 0) {
        float slope = (facet.y(next) - facet.y(corner)) / (to - from);
        int last = to >= GAPS * gap ? GAPS : (int) (to * perPixel);
        for (int i = from <= 0 ? 0 : (int) Math.min(GAPS, from * perPixel) + 1; i <= last; i++) {
          float row = facet.y(corner) + (i * gap - from) * slope;
          rows[i] = row < rows[i] ? row : rows[i];
        }
      }
    }
  }
}
