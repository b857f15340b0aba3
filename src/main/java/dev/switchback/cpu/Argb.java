package dev.switchback.cpu;

/**
 * Arithmetic on premultiplied pixels, several channels at a time. A share is in 256ths. What works
 * on ints alone can be turned into vector instructions by the JIT.
 */
final class Argb {
  static final int OPAQUE = 0xff000000;

  /** The four channels of a {@link #spread} pixel. */
  static final long LANES = 0x00ff00ff00ff00ffL;

  /** Half a level in each lane, for rounding, once the lanes have been multiplied by 256. */
  static final long HALVES = 0x0080008000800080L;

  private static final int TWO_LANES = (int) LANES;
  private static final int TWO_HALVES = (int) HALVES;

  private Argb() {}

  /** Gives each channel 16 bits, so that one multiplication scales all four: A, G, R, B. */
  static long spread(int argb) {
    long pixel = Integer.toUnsignedLong(argb);
    return (pixel | pixel << 24) & LANES;
  }

  /** Undoes {@link #spread}. */
  static int pack(long lanes) {
    return (int) (lanes | lanes >>> 24);
  }

  /** From 255ths to 256ths. */
  static int inShares(int level) {
    return level + (level >> 7);
  }

  static int scale(int argb, int share) {
    int redBlue = (argb & TWO_LANES) * share + TWO_HALVES;
    int alphaGreen = (argb >>> 8 & TWO_LANES) * share + TWO_HALVES;
    return (redBlue >>> 8 & TWO_LANES) | (alphaGreen & ~TWO_LANES);
  }

  /** Lays one pixel over another. Light that adds up to more than white stays white. */
  static int over(int top, int under) {
    long sum = spread(top) + ((spread(under) * inShares(~top >>> 24) + HALVES) >>> 8 & LANES);
    long carries = sum & ~LANES;
    return pack(carries == 0 ? sum : (sum | (carries - (carries >>> 8))) & LANES);
  }

  /** Lays one pixel over a run of others. */
  static void over(int top, int[] pixels, int from, int to) {
    if (to - from < 8 || addsLight(top)) {
      int i = from;
      do {
        pixels[i] = over(top, pixels[i]);
      } while (++i != to);
      return;
    }
    int through = inShares(~top >>> 24);
    for (int i = from; i < to; i++) {
      pixels[i] = top + scale(pixels[i], through);
    }
  }

  /** Lays a run of pixels over those with the same indices, of another array. */
  static void over(int[] tops, int[] pixels, int from, int to) {
    for (int i = from; i < to; i++) {
      pixels[i] = scale(pixels[i], inShares(~tops[i] >>> 24));
    }
    for (int i = from; i < to; i++) {
      pixels[i] = sum(tops[i], pixels[i]);
    }
  }

  /** Adds two pixels. A channel that would pass 255 stops there. */
  private static int sum(int first, int second) {
    int low = (first & 0x7f7f7f7f) + (second & 0x7f7f7f7f);
    int carries = ((first & second) | ((first | second) & low)) & 0x80808080;
    return (low ^ ((first ^ second) & 0x80808080)) | ((carries << 1) - (carries >>> 7));
  }

  /** Whether white under it would come to more than white. */
  private static boolean addsLight(int top) {
    return ((spread(top) + spread(scale(-1, inShares(~top >>> 24)))) & ~LANES) != 0;
  }
}
