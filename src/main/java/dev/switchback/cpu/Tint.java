package dev.switchback.cpu;

/** A quad's tint and haze, as two numbers that a texel is shaded by. See {@code quad.frag}. */
final class Tint {
  /** What red, green and blue are multiplied by, in 256ths; each has ten bits. */
  int factors;

  /** The ARGB that is added to an opaque texel: the quad's opacity, and its haze. */
  int addend;

  void set(int tint, int haze) {
    int opacity = Argb.inShares(tint >>> 24);
    int hazy = (Argb.inShares(haze >>> 24) * opacity) >> 8;
    int clear = opacity - hazy;
    factors =
        factor(clear, tint >> 16) << 20 | factor(clear, tint >> 8) << 10 | factor(clear, tint);
    // The haze is rounded down, so that no sum passes 255.
    addend =
        (tint & Argb.OPAQUE) | Argb.pack((Argb.spread(haze & 0xffffff) * hazy) >>> 8 & Argb.LANES);
  }

  private static int factor(int clear, int channel) {
    return (clear * Argb.inShares(channel & 255) + 128) >> 8;
  }

  int on(int texel) {
    return redAndBlue(texel, factors) + green(texel, factors) + added(texel, addend);
  }

  static int redAndBlue(int texel, int factors) {
    int red = (texel >>> 8 & 0xff00) * (factors >>> 20) + 0x8000;
    int blue = (texel & 255) * (factors & 1023) + 128;
    return (red & 0xff0000) | blue >>> 8;
  }

  static int green(int texel, int factors) {
    return ((texel >>> 8 & 255) * (factors >>> 10 & 1023) + 128) & 0xff00;
  }

  static int added(int texel, int addend) {
    return Argb.scale(addend, Argb.inShares(texel >>> 24));
  }
}
