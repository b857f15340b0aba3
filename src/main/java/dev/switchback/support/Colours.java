package dev.switchback.support;

/** Arithmetic on colours packed as {@code 0xAARRGGBB}. */
public final class Colours {
  public static final int WHITE = 0xffffffff;
  public static final int BLACK = 0xff000000;

  private static final int RED_BLUE = 0x00ff00ff;

  /** Adds a half to each of two channels, so that the shift rounds to nearest. */
  private static final int ROUNDING = 0x00800080;

  private Colours() {}

  /** Blends two colours; {@code share} runs from 0 to 1. */
  public static int mix(int from, int to, double share) {
    return blend(from, to, (int) (share * 256 + 0.5));
  }

  /**
   * The same, with a share in 256ths. The JIT can turn a loop of these into vector instructions.
   */
  public static int blend(int from, int to, int share) {
    int rest = 256 - share;
    // Two channels at a time: each has eight spare bits above it.
    int redBlue = ((from & RED_BLUE) * rest + (to & RED_BLUE) * share + ROUNDING) >>> 8;
    int alphaGreen = (from >>> 8 & RED_BLUE) * rest + (to >>> 8 & RED_BLUE) * share + ROUNDING;
    return (redBlue & RED_BLUE) | (alphaGreen & ~RED_BLUE);
  }

  /** Multiplies two colours, channel by channel. */
  public static int multiply(int first, int second) {
    return product(first, second, 24)
        | product(first, second, 16)
        | product(first, second, 8)
        | product(first, second, 0);
  }

  private static int product(int first, int second, int shift) {
    return (((first >>> shift & 255) * (second >>> shift & 255) + 255) >>> 8) << shift;
  }

  /** Scales all four channels by a share from 0 to 1. */
  public static int scale(int colour, double share) {
    return mix(0, colour, share);
  }

  /** The colour with its alpha replaced by a share from 0 to 1. */
  public static int withAlpha(int colour, double alpha) {
    return ((int) (alpha * 255 + 0.5) << 24) | (colour & 0xffffff);
  }

  /** A host's colour. One written as {@code 0xRRGGBB}, with no alpha, is opaque. */
  public static int opaqueIfUnset(int colour) {
    return colour >>> 24 == 0 ? colour | BLACK : colour;
  }

  /** The colour's alpha, from 0 to 1. */
  public static double alpha(int colour) {
    return (colour >>> 24) * (1 / 255.0);
  }

  /** The colour with red, green and blue multiplied by its alpha. */
  public static int premultiply(int colour) {
    return multiply(colour | BLACK, (colour >>> 24) * 0x01010101);
  }
}
