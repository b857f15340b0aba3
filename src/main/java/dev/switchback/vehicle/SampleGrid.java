package dev.switchback.vehicle;

import java.util.Arrays;

/** A depth-buffered grid of samples, several to a pixel, on which triangles are filled. */
final class SampleGrid {
  /** A picture up to this size has 4 by 4 samples to a pixel. */
  private static final int SMALL_PICTURE_PIXELS = 100 * 75;

  /** A picture up to this size has 3 by 3 samples to a pixel, and a larger one has 2 by 2. */
  private static final int LARGE_PICTURE_PIXELS = 480 * 320;

  /** Lets a decal win against the face that it lies on, despite rounding. */
  private static final double DECAL_DEPTH_BIAS = 0.0003;

  /** The inner loop runs in fixed point, with this many bits after the point. */
  private static final int FRACTION_BITS = 26;

  private static final double ONE = 1 << FRACTION_BITS;

  private static final int EVEN_BYTES = 0x00ff00ff;

  /**
   * A corner of a triangle.
   *
   * @param x pixels from the left
   * @param y pixels from the top
   * @param nearness from 0 to 30, a measure that is linear across the picture and greater when
   *     nearer
   * @param tone the place in the colour ramp, from 0 to 1
   */
  record Corner(double x, double y, double nearness, double tone) {}

  private final int width;
  private final int height;
  private final int grid;
  private final int columns;
  private final int[] colours;
  private final int[] nearness;

  SampleGrid(int width, int height) {
    this.width = width;
    this.height = height;
    int pixels = width * height;
    grid = pixels <= SMALL_PICTURE_PIXELS ? 4 : pixels <= LARGE_PICTURE_PIXELS ? 3 : 2;
    columns = width * grid;
    colours = new int[pixels * grid * grid];
    nearness = new int[colours.length];
  }

  int width() {
    return width;
  }

  int height() {
    return height;
  }

  /** Fills a triangle wherever nothing nearer has been drawn. */
  void fill(Corner a, Corner b, Corner c, int[] ramp, boolean decal) {
    if (a.y > b.y) {
      fill(b, a, c, ramp, decal);
    } else if (b.y > c.y) {
      fill(a, c, b, ramp, decal);
    } else {
      fillDownwards(a, b, c, ramp, decal);
    }
  }

  private void fillDownwards(Corner a, Corner b, Corner c, int[] ramp, boolean decal) {
    double area = (b.x - a.x) * (c.y - a.y) - (c.x - a.x) * (b.y - a.y);
    int endRow = firstSample(c.y, height);
    int row = firstSample(a.y, height);
    if (area == 0 || row == endRow) {
      return;
    }
    double step = 1.0 / grid;
    Slope depth = Slope.of(a, b, c, area, b.nearness - a.nearness, c.nearness - a.nearness);
    Slope tone = Slope.of(a, b, c, area, b.tone - a.tone, c.tone - a.tone);
    double longEdge = (c.x - a.x) / (c.y - a.y);
    double upperEdge = (b.x - a.x) / (b.y - a.y);
    double lowerEdge = (c.x - b.x) / (c.y - b.y);
    int bendRow = firstSample(b.y, height);
    int last = ramp.length - 1;
    int nearStep = (int) (depth.across * step * ONE);
    long shadeStep = (long) (tone.across * step * last * ONE);
    for (; row < endRow; row++) {
      double y = (row + 0.5) * step;
      double x0 = a.x + (y - a.y) * longEdge;
      double x1 = row < bendRow ? a.x + (y - a.y) * upperEdge : b.x + (y - b.y) * lowerEdge;
      int start = firstSample(area > 0 ? x0 : x1, width);
      int end = row * columns + firstSample(area > 0 ? x1 : x0, width);
      double dx = (start + 0.5) * step - a.x;
      int near =
          (int) ((a.nearness + depth.over(dx, y - a.y) + (decal ? DECAL_DEPTH_BIAS : 0)) * ONE);
      long shade = (long) ((a.tone + tone.over(dx, y - a.y)) * last * ONE);
      for (int i = row * columns + start; i < end; i++) {
        if (near > nearness[i]) {
          colours[i] = ramp[Math.max(0, Math.min(last, (int) (shade >> FRACTION_BITS)))];
          if (!decal) {
            nearness[i] = near;
          }
        }
        near += nearStep;
        shade += shadeStep;
      }
    }
  }

  /** Returns the first row or column of samples whose centre is past a position in pixels. */
  private int firstSample(double position, int pixels) {
    return Math.max(0, Math.min(pixels * grid, (int) (position * grid + 0.5)));
  }

  /** Averages the samples of each pixel and returns premultiplied ARGB, rows from the top. */
  int[] pixels() {
    int[] pixels = new int[width * height];
    // Two channels are summed at once, each in its own half of an int.
    int[] redBlue = new int[columns];
    int[] alphaGreen = new int[columns];
    float share = 1f / (grid * grid);
    for (int y = 0; y < height; y++) {
      Arrays.fill(redBlue, 0);
      Arrays.fill(alphaGreen, 0);
      for (int row = y * grid; row < (y + 1) * grid; row++) {
        for (int x = 0; x < columns; x++) {
          int colour = colours[row * columns + x];
          redBlue[x] += colour & EVEN_BYTES;
          alphaGreen[x] += (colour >>> 8) & EVEN_BYTES;
        }
      }
      for (int x = 0; x < width; x++) {
        pixels[y * width + x] = (average(alphaGreen, x, share) << 8) | average(redBlue, x, share);
      }
    }
    return pixels;
  }

  private int average(int[] pairs, int x, float share) {
    int sum = 0;
    for (int i = x * grid; i < (x + 1) * grid; i++) {
      sum += pairs[i];
    }
    if (sum == 0) {
      return 0;
    }
    return ((int) ((sum >>> 16) * share + 0.5f) << 16) | (int) ((sum & 0xffff) * share + 0.5f);
  }

  /** How fast a value changes over a triangle, per pixel across and per pixel down. */
  private record Slope(double across, double down) {
    static Slope of(Corner a, Corner b, Corner c, double area, double toB, double toC) {
      return new Slope(
          (toB * (c.y - a.y) - toC * (b.y - a.y)) / area,
          (toC * (b.x - a.x) - toB * (c.x - a.x)) / area);
    }

    double over(double dx, double dy) {
      return across * dx + down * dy;
    }
  }
}
