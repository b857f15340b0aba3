package dev.switchback.raster;

/**
 * A Gaussian blur, approximated by three box blurs each way, so its cost is the same at any size.
 */
final class Blur {
  private static final int PASSES = 3;

  private Blur() {}

  /** Blurs a bitmap in place. The standard deviations are in pixels. */
  static Bitmap of(Bitmap bitmap, double sigmaX, double sigmaY) {
    int width = bitmap.area.width(), height = bitmap.area.height();
    for (int y = 0; y < height && sigmaX > 0; y++) {
      line(bitmap.pixels, y * width, 1, width, sigmaX);
    }
    for (int x = 0; x < width && sigmaY > 0; x++) {
      line(bitmap.pixels, x, width, height, sigmaY);
    }
    return bitmap;
  }

  private static void line(int[] pixels, int first, int step, int count, double sigma) {
    double[] levels = new double[count], spare = new double[count];
    for (int shift = 0; shift < 32; shift += 8) {
      for (int i = 0; i < count; i++) {
        levels[i] = pixels[first + i * step] >>> shift & 255;
      }
      for (int pass = 0; pass < PASSES; pass++) {
        System.arraycopy(levels, 0, spare, 0, count);
        box(spare, levels, sigma * sigma / PASSES);
      }
      for (int i = 0, at = first; i < count; i++, at += step) {
        pixels[at] = (pixels[at] & ~(255 << shift)) | (int) (levels[i] + 0.5) << shift;
      }
    }
  }

  /** One box blur. A fraction of one more pixel at each end makes its variance exact. */
  private static void box(double[] from, double[] to, double variance) {
    int radius = (int) ((Math.sqrt(12 * variance + 1) - 1) / 2);
    double width = 2 * radius + 1;
    double endWeight =
        width
            * (variance - radius * (radius + 1.0) / 3)
            / (2 * (Math.pow(radius + 1, 2) - variance));
    double sum = 0;
    for (int i = 0; i < Math.min(radius, from.length); i++) {
      sum += from[i];
    }
    for (int i = 0; i < from.length; i++) {
      double leaving = at(from, i - radius - 1);
      sum += at(from, i + radius) - leaving;
      to[i] = (sum + endWeight * (leaving + at(from, i + radius + 1))) / (width + 2 * endWeight);
    }
  }

  private static double at(double[] levels, int index) {
    return index >= 0 && index < levels.length ? levels[index] : 0;
  }
}
