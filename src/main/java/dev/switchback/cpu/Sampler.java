package dev.switchback.cpu;

import static java.util.Objects.requireNonNull;

/**
 * Draws runs of pixels from a sprite. The art is mostly flat colour, so it fills wherever the
 * texels are all alike, and sends only the rest to be filtered.
 */
final class Sampler implements RunPainter {

  /**
   * Texels from a place to the top left of the four texels round it, plus rounding for the filter's
   * 256ths.
   */
  private static final double TO_SQUARE = -0.5 + 0.5 / 256;

  /** Pixels. A shorter run of one colour is filtered with its neighbours, which is quicker. */
  private static final int MIN_FILL = 3;

  /**
   * The pixels that are filtered at a time. A chunk covers what is behind it only if it is all
   * opaque.
   */
  private static final int CHUNK = 10;

  private final BandBuffer band;
  private final TexelLine line;
  private final Tint tint = new Tint();
  private boolean nearest;

  private boolean opaque;

  Sampler(BandBuffer band, TexelCache cache) {
    this.band = band;
    line = new TexelLine(cache);
  }

  @Override
  public void use(DrawItem quad) {
    line.use(requireNonNull(quad.level), quad.hard);
    tint.set(quad.tint, quad.haze);
    nearest = quad.hard;
    opaque = quad.tint >>> 24 == 255;
    band.stack.startLayer();
    band.stack.filtered.tint(tint);
  }

  @Override
  public void draw(int from, int to, double u, double v, double stepU, double stepV) {
    double shift = nearest ? 0 : TO_SQUARE;
    line.set(u + shift, v + shift, stepU, stepV, to - from);
    for (int x = from, pixels; x < to; x += pixels) {
      int index = line.index();
      int flat = line.flatPixels(index);
      if (flat >= MIN_FILL || nearest) {
        pixels = Math.min(to - x, Math.max(1, flat));
        fill(x, pixels, line.texels[index]);
      } else {
        pixels = Math.min(to - x, CHUNK);
        filter(x, pixels);
      }
      line.advance(pixels);
    }
  }

  private void fill(int x, int pixels, int texel) {
    if (texel != 0) {
      int colour = tint.on(texel);
      if (colour >>> 24 == 255) {
        band.fill(x, x + pixels, colour);
        band.cover(x, x + pixels);
      } else {
        band.stack(x, pixels, colour);
      }
    }
  }

  private void filter(int x, int pixels) {
    band.stack.pushFiltered(band.indexOf(x), pixels);
    if (band.stack.filtered.add(line, pixels) && opaque) {
      band.cover(x, x + pixels);
    }
  }
}
