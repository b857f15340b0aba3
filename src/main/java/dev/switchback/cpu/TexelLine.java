package dev.switchback.cpu;

import static dev.switchback.support.Maths.clamp;

import dev.switchback.sprites.Level;

/**
 * The straight line that a run of pixels takes through a level. Its places are fixed-point numbers
 * of texels, and each is that of the top left of the square of four that a pixel is filtered from.
 */
final class TexelLine {
  private static final int FRACTION_BITS = 16;
  private static final int TEXEL = 1 << FRACTION_BITS;

  /** The bits after the point in the reciprocals of the steps. */
  private static final int RECIPROCAL_BITS = 30;

  private final TexelCache cache;

  int[] texels = new int[0];
  private long[] flat = new long[0];

  private int start;
  int stride;

  /** The place of the current pixel, and the step to the next. */
  int u, v, stepU, stepV;

  /** Pixels for each unit of u and of v. */
  private int perU, perV;

  /** The furthest places from which a square lies within the level. */
  private int lastU, lastV;

  TexelLine(TexelCache cache) {
    this.cache = cache;
    perU = perV = 1 << RECIPROCAL_BITS;
  }

  /**
   * Starts on a level. A pixel that shows its nearest texel needs no square, and may go further.
   */
  void use(Level level, boolean nearest) {
    texels = cache.texels;
    flat = cache.flat;
    start = level.start;
    stride = level.outerWidth();
    lastU = (level.outerWidth() - (nearest ? 0 : 1)) * TEXEL - 1;
    lastV = (level.outerHeight() - (nearest ? 0 : 1)) * TEXEL - 1;
  }

  /**
   * Sets the first pixel's place and the step, in texels. Both are clamped, so that the whole run
   * stays within the level.
   */
  void set(double startU, double startV, double texelsAcross, double texelsDown, int pixels) {
    u = clamp((int) (startU * TEXEL), 0, lastU);
    v = clamp((int) (startV * TEXEL), 0, lastV);
    int across = step(u, texelsAcross, pixels - 1, lastU);
    int down = step(v, texelsDown, pixels - 1, lastV);
    if (across != stepU || down != stepV) {
      stepU = across;
      stepV = down;
      perU = (1 << RECIPROCAL_BITS) / Math.max(1, Math.abs(across));
      perV = (1 << RECIPROCAL_BITS) / Math.max(1, Math.abs(down));
    }
  }

  private static int step(int place, double texels, int steps, int last) {
    int step = (int) (texels * TEXEL);
    long end = place + (long) step * steps;
    return end < 0 ? -place / steps : end > last ? (last - place) / steps : step;
  }

  int index(int atU, int atV) {
    return start + (atV >> FRACTION_BITS) * stride + (atU >> FRACTION_BITS);
  }

  int index() {
    return index(u, v);
  }

  void advance(int pixels) {
    u += pixels * stepU;
    v += pixels * stepV;
  }

  /**
   * How many pixels, from the current one, are sure to have one colour. It looks no further than
   * this row of texels and this word of bits.
   */
  int flatPixels(int index) {
    long bits = flat[index >> 6];
    if ((bits >>> index & 1) == 0) {
      return 0;
    }
    int fraction = u & (TEXEL - 1);
    int roomU =
        stepU >= 0
            ? (Long.numberOfTrailingZeros(~(bits >>> index)) << FRACTION_BITS) - fraction - 1
            : ((Long.numberOfLeadingZeros(~(bits << ~index)) - 1) << FRACTION_BITS) + fraction;
    int roomV = (stepV >= 0 ? ~v : v) & (TEXEL - 1);
    return 1
        + Math.min(
            (int) (((long) roomU * perU) >> RECIPROCAL_BITS),
            (int) (((long) roomV * perV) >> RECIPROCAL_BITS));
  }
}
