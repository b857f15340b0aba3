package dev.switchback.raster;

import dev.switchback.support.Colours;

/** The premultiplied ARGB pixels of a rectangle of a picture. Outside it, all is clear. */
final class Bitmap {
  /** A rectangle of pixels. {@code right} and {@code bottom} are exclusive. */
  record Area(int left, int top, int right, int bottom) {
    static final Area NONE = new Area(0, 0, 0, 0);

    int width() {
      return right - left;
    }

    int height() {
      return bottom - top;
    }

    boolean isEmpty() {
      return right <= left || bottom <= top;
    }

    Area intersection(Area other) {
      Area shared =
          new Area(
              Math.max(left, other.left),
              Math.max(top, other.top),
              Math.min(right, other.right),
              Math.min(bottom, other.bottom));
      return shared.isEmpty() ? NONE : shared;
    }

    Area union(Area other) {
      if (isEmpty() || other.isEmpty()) {
        return isEmpty() ? other : this;
      }
      return new Area(
          Math.min(left, other.left),
          Math.min(top, other.top),
          Math.max(right, other.right),
          Math.max(bottom, other.bottom));
    }

    Area grown(int across, int down) {
      return isEmpty() ? NONE : new Area(left - across, top - down, right + across, bottom + down);
    }
  }

  /** CSS's {@code mix-blend-mode}, as far as it is supported. */
  enum Blend {
    NORMAL,
    MULTIPLY,
    SCREEN;

    private int mix(int over, int under) {
      int overAlpha = over >>> 24, underAlpha = under >>> 24;
      int mixed = 0;
      for (int shift = 0; shift < 32; shift += 8) {
        int a = over >>> shift & 255, b = under >>> shift & 255;
        int level =
            switch (this) {
              case NORMAL -> 255 * a + b * (255 - overAlpha);
              case MULTIPLY -> a * b + a * (255 - underAlpha) + b * (255 - overAlpha);
              case SCREEN -> 255 * (a + b) - a * b;
            };
        mixed |= Math.min(255, (level + 127) / 255) << shift;
      }
      return mixed;
    }
  }

  final Area area;
  final int[] pixels;

  Bitmap(Area area) {
    this(area, new int[area.width() * area.height()]);
  }

  Bitmap(Area area, int[] pixels) {
    this.area = area;
    this.pixels = pixels;
  }

  private int index(int x, int y) {
    return (y - area.top) * area.width() + x - area.left;
  }

  /** The same picture, cut or padded to another rectangle. */
  Bitmap reframed(Area other) {
    if (other.equals(area)) {
      return this;
    }
    Bitmap moved = new Bitmap(other);
    Area shared = area.intersection(other);
    for (int y = shared.top; y < shared.bottom; y++) {
      System.arraycopy(
          pixels, index(shared.left, y), moved.pixels, moved.index(shared.left, y), shared.width());
    }
    return moved;
  }

  /**
   * Blends another bitmap over this one. Like {@link #fade} and {@link #mask}, it may overwrite
   * this one's pixels.
   */
  Bitmap composite(Bitmap over, Blend blend) {
    if (area.isEmpty()) {
      return over;
    }
    Bitmap both = reframed(area.union(over.area));
    for (int y = over.area.top, from = 0; y < over.area.bottom; y++) {
      for (int x = 0, to = both.index(over.area.left, y); x < over.area.width(); x++, to++) {
        int pixel = over.pixels[from++];
        both.pixels[to] = pixel == 0 ? both.pixels[to] : blend.mix(pixel, both.pixels[to]);
      }
    }
    return both;
  }

  Bitmap fade(double opacity) {
    for (int i = 0; i < pixels.length; i++) {
      pixels[i] = Colours.scale(pixels[i], opacity);
    }
    return this;
  }

  Bitmap mask(Bitmap mask, boolean byLuminance) {
    int[] shares = mask.reframed(area).pixels;
    for (int i = 0; i < pixels.length; i++) {
      int share = shares[i];
      // The weights are those of SVG's luminanceToAlpha.
      double level =
          byLuminance
              ? 0.2125 * (share >> 16 & 255) + 0.7154 * (share >> 8 & 255) + 0.0721 * (share & 255)
              : share >>> 24;
      pixels[i] = Colours.scale(pixels[i], level / 255);
    }
    return this;
  }
}
