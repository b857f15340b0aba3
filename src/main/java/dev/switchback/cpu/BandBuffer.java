package dev.switchback.cpu;

import java.util.Arrays;

/**
 * A band of the host's pixels, being drawn from front to back. A pixel is <i>open</i> until
 * something opaque <i>covers</i> it, and painters draw only open pixels. An opaque colour is
 * written at once. A translucent one is stacked, and blended when all behind it has been drawn.
 */
final class BandBuffer {
  /** The rows in a band. */
  static final int ROWS = 24;

  /** The end of a ramp, in the fixed point in which shares of it are counted. */
  static final int WHOLE = 1 << 16;

  /** The stack takes no further quad once it holds this many pixels for each of the band's. */
  private static final int STACK_DEPTH = 4;

  /** The most layers that one quad adds to the stack. A folded quad is two triangles. */
  private static final int LAYERS_A_QUAD = 2;

  /** A ramp that is longer than this many pixels is drawn four pixels to a colour. */
  private static final int GENTLE_RAMP = 24;

  /** Pixels. A longer run is worth what {@code Arrays.fill} spends on getting started. */
  private static final int LONG_RUN = 96;

  final BlendStack stack = new BlendStack();

  int[] pixels = new int[0];
  int width;

  /** Its first row, and the one below its last. */
  int top, bottom;

  private int offset, stride;

  /** A bit for each pixel, row after row, set once it is covered. */
  private long[] covered = new long[0];

  private int wordsARow;

  /** The index of the current row's first pixel. */
  private int rowPixel;

  /** The index of its first word of bits. */
  private int rowWord;

  void target(int[] hostsPixels, int firstPixel, int rowStride, int pixelsWide) {
    pixels = hostsPixels;
    offset = firstPixel;
    stride = rowStride;
    width = pixelsWide;
    wordsARow = width / Long.SIZE + 1;
    covered = covered.length < ROWS * wordsARow ? new long[ROWS * wordsARow] : covered;
    stack.reserve((STACK_DEPTH + LAYERS_A_QUAD) * ROWS * width + LAYERS_A_QUAD);
  }

  /** Starts on some rows, with every pixel open. */
  void open(int firstRow, int endRow) {
    top = firstRow;
    bottom = endRow;
    stack.clear();
    Arrays.fill(covered, 0, ROWS * wordsARow, 0);
  }

  /** Whether the stack can take one more quad, of any size. */
  boolean hasRoom() {
    return stack.isWithin(STACK_DEPTH * ROWS * width);
  }

  /** Chooses the row that the calls below refer to. */
  void row(int y) {
    rowPixel = offset + y * stride;
    rowWord = (y - top) * wordsARow;
  }

  /** The index of a column among the pixels. */
  int indexOf(int x) {
    return rowPixel + x;
  }

  /** The first open column from one on; {@code end} or beyond if there is none before that. */
  int nextOpen(int from, int end) {
    return next(from, end, -1);
  }

  /** The first covered column from one on, or else {@code end}. */
  int nextCovered(int from, int end) {
    return Math.min(end, next(from, end, 0));
  }

  private int next(int from, int end, long flip) {
    for (int x = from; x < end; x = (x | 63) + 1) {
      long bits = (covered[rowWord + (x >> 6)] ^ flip) >>> x;
      if (bits != 0) {
        return x + Long.numberOfTrailingZeros(bits);
      }
    }
    return end;
  }

  /** Whether every pixel of a box within the band is covered. */
  boolean hides(int left, int firstRow, int right, int endRow) {
    for (int x = left; x < right; x = (x | 63) + 1) {
      long all = -1;
      for (int y = firstRow; y < endRow; y++) {
        all &= covered[(y - top) * wordsARow + (x >> 6)];
      }
      long open = ~all >>> x;
      if (open != 0 && x + Long.numberOfTrailingZeros(open) < right) {
        return false;
      }
    }
    return true;
  }

  /** Marks some columns as opaque; there must be at least one. */
  void cover(int from, int to) {
    int word = rowWord + (from >> 6);
    int last = rowWord + ((to - 1) >> 6);
    long bits = -1L << from;
    for (; word < last; word++) {
      covered[word] |= bits;
      bits = -1;
    }
    covered[last] |= bits & -1L >>> -to;
  }

  /** Writes one opaque colour to one pixel or more. The painter must also {@link #cover} them. */
  void fill(int from, int to, int colour) {
    int[] out = pixels;
    int first = rowPixel + from;
    int last = rowPixel + to - 1;
    if (to - from < 4) {
      out[first] = colour;
      out[(first + last) >>> 1] = colour;
      out[last] = colour;
    } else if (to - from > LONG_RUN) {
      Arrays.fill(out, first, last + 1, colour);
    } else {
      // The last four overlap those before, so there is only one branch to be mispredicted.
      int at = first - 4;
      do {
        at = Math.min(at + 4, last - 3);
        fillFour(out, at, colour);
      } while (at < last - 3);
    }
  }

  private static void fillFour(int[] out, int at, int colour) {
    out[at] = colour;
    out[at + 3] = colour;
    out[at + 1] = colour;
    out[at + 2] = colour;
  }

  /**
   * The same for a gradient between two colours.
   *
   * @param share how far from the one to the other the first pixel is, out of {@link #WHOLE}
   * @param step how much further each pixel is
   */
  void ramp(int from, int to, int left, int right, int share, int step) {
    int[] out = pixels;
    int first = rowPixel + from;
    int last = rowPixel + to - 1;
    long start = (Argb.spread(left) << 8) + Argb.HALVES;
    long change = Argb.spread(right) - Argb.spread(left);
    if (step < WHOLE / GENTLE_RAMP && to - from >= 4) {
      int at = first - 4;
      do {
        at = Math.min(at + 4, last - 3);
        fillFour(out, at, along(start, change, share + step * (at + 1 - first)));
      } while (at < last - 3);
    } else {
      int at = first - 1;
      do {
        at = Math.min(at + 1, last);
        out[at] = along(start, change, share + step * (at - first));
      } while (at < last);
    }
  }

  private static int along(long start, long change, int share) {
    return Argb.pack((start + change * (share >> 8)) >>> 8 & Argb.LANES);
  }

  /** Fills with a gradient, given the colours of its first pixel and its last. */
  void ramp(int from, int to, int first, int last) {
    if (first == last) {
      fill(from, to, first);
    } else {
      ramp(from, to, first, last, 0, WHOLE / Math.max(1, to - from - 1));
    }
  }

  /** Stacks a translucent, premultiplied colour over a run of pixels that starts at a column. */
  void stack(int x, int length, int colour) {
    stack.push(rowPixel + x, length, colour);
  }

  void blendStack() {
    stack.blend(pixels);
  }
}
