package dev.switchback.vehicle;

/** Spreads a glow round lit lamps. */
final class Bloom {
  /** Metres that the glow reaches beyond a lamp. */
  static final double REACH = 0.14;

  private static final float OPACITY_GAIN = 1.6f;

  /** Out of 255. */
  private static final float MAX_ALPHA = 170;

  private Bloom() {}

  /** Adds the glow, in place, under premultiplied pixels whose lamps all have full red. */
  static void add(int[] pixels, int width, int height, PictureBounds bounds) {
    // Two box blurs in each direction make a tent, each box reaching half way.
    int radiusX = (int) (REACH / 2 * width / bounds.width());
    int radiusY = (int) (REACH / 2 * height / bounds.height());
    int first = 0;
    int last = pixels.length - 1;
    while (first <= last && pixels[first] == 0) {
      first++;
    }
    while (first <= last && pixels[last] == 0) {
      last--;
    }
    if (first > last) {
      return;
    }
    int top = Math.max(0, first / width - 2 * radiusY);
    int rows = Math.min(height, last / width + 2 * radiusY + 1) - top;
    // Blue, green and red, in that order.
    float[][] glow = new float[3][width * rows];
    for (int channel = 0; channel < glow.length; channel++) {
      float[] plane = glow[channel];
      for (int i = 0; i < plane.length; i++) {
        plane[i] = (pixels[top * width + i] >> (channel * Byte.SIZE)) & 0xff;
      }
      float[] spare = new float[plane.length];
      for (int pass = 0; pass < 2; pass++) {
        blurAndTranspose(plane, spare, width, radiusX);
        blurAndTranspose(spare, plane, rows, radiusY);
      }
    }
    for (int i = 0; i < width * rows; i++) {
      if (glow[2][i] >= 1) {
        int at = top * width + i;
        pixels[at] = underlay(pixels[at], glow[2][i], glow[1][i], glow[0][i]);
      }
    }
  }

  private static int underlay(int lamp, float red, float green, float blue) {
    float uncovered = 1 - (lamp >>> 24) / 255f;
    int alpha = (int) (Math.min(MAX_ALPHA, red * OPACITY_GAIN) * uncovered);
    // Squaring the weaker channels deepens the hue, so a white-hot core still glows red.
    float greenShare = Math.min(1, green / red);
    float blueShare = Math.min(1, blue / red);
    int glowGreen = (int) (alpha * greenShare * greenShare);
    int glowBlue = (int) (alpha * blueShare * blueShare);
    return lamp + ((alpha << 24) | (alpha << 16) | (glowGreen << 8) | glowBlue);
  }

  private static void blurAndTranspose(float[] from, float[] to, int width, int radius) {
    int rows = from.length / width;
    float share = 1f / (2 * radius + 1);
    for (int row = 0; row < rows; row++) {
      float sum = 0;
      for (int x = -radius; x < width; x++) {
        if (x + radius < width) {
          sum += from[row * width + x + radius];
        }
        if (x > radius) {
          sum -= from[row * width + x - radius - 1];
        }
        if (x >= 0) {
          to[x * rows + row] = sum * share;
        }
      }
    }
  }
}
