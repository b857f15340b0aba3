package dev.switchback.raster;

/** A Gaussian blur, approached by three box blurs each way, so its cost is the same at any size. */
final class Blur {
  private static final int PASSES = 3;

  private Blur() {}

  /** Blurs a patch in place, with deviations in pixels. */
  static Patch of(Patch patch, double across, double down) {
    int width = patch.area.width(), height = patch.area.height();
    for (int y = 0; y < height && across > 0; y++) {
      line(patch.pixels, y * width, 1, width, across);
    }
    for (int x = 0; x < width && down > 0; x++) {
      line(patch.pixels, x, width, height, down);
    }
    return patch;
  }

  private static void line(int[] pixels, int first, int step, int count, double deviation) {
    double[] levels = new double[count], spare = new double[count];
    for (int shift = 0; shift < 32; shift += 8) {
      for (int i = 0; i < count; i++) {
        levels[i] = pixels[first + i * step] >>> shift & 255;
      }
      for (int pass = 0; pass < PASSES; pass++) {
        System.arraycopy(levels, 0, spare, 0, count);
        box(spare, levels, deviation * deviation / PASSES);
      }
      for (int i = 0, at = first; i < count; i++, at += step) {
        pixels[at] = (pixels[at] & ~(255 << shift)) | (int) (levels[i] + 0.5) << shift;
      }
    }
  }

  /** A box of whole pixels, with a part of one more at each end to make its variance exact. */
  private static void box(double[] from, double[] to, double variance) {
    int radius = (int) ((Math.sqrt(12 * variance + 1) - 1) / 2);
    double width = 2 * radius + 1;
    double ends =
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
      to[i] = (sum + ends * (leaving + at(from, i + radius + 1))) / (width + 2 * ends);
    }
  }

  private static double at(double[] levels, int index) {
    return index >= 0 && index < levels.length ? levels[index] : 0;
  }
}
