package dev.switchback.gl;

import static dev.switchback.support.Maths.clamp;

import dev.switchback.raster.Pixels;
import dev.switchback.scene.Sprite;
import java.util.ArrayList;
import java.util.List;

/**
 * A sprite painted at one size and at each half of that, ready for the atlas. Levels are separate
 * pictures that the batch picks between: in software, mipmapped sampling costs nearly twice as
 * much.
 */
final class Pyramid {
  /** One size of the sprite. Its pixels have a border one texel wide all round. */
  static final class Level {
    final int width;
    final int height;
    final int[] bordered;

    private Level(int[] pixels, int width, int height, boolean hardEdged) {
      this.width = width;
      this.height = height;
      bordered = new int[(width + 2) * (height + 2)];
      // A clear border anti-aliases a scaled sprite's edges. One that is a texel thin is a profile
      // to be stretched.
      for (int y = -1; y <= height; y++) {
        if ((y >= 0 && y < height) || hardEdged || height == 1) {
          int from = clamp(y, 0, height - 1) * width;
          int to = (y + 1) * (width + 2);
          System.arraycopy(pixels, from, bordered, to + 1, width);
          if (hardEdged || width == 1) {
            bordered[to] = pixels[from];
            bordered[to + width + 1] = pixels[from + width - 1];
          }
        }
      }
    }
  }

  private static final int SMALLEST_SIDE = 4;

  final Sprite sprite;
  final double scale;
  final List<Level> levels = new ArrayList<>();
  final Silhouette silhouette;

  /** See {@link #layOut}. The atlas moves it to the block's place. */
  final int[] layout;

  /** Paints a sprite at a multiple of its own size, shrunk if need be to fit a limit. */
  Pyramid(Sprite sprite, double scale, int longestSide) {
    this.sprite = sprite;
    this.scale = scale;
    double factor =
        Math.min(
            sprite.scalable() ? scale : 1,
            (double) longestSide / Math.max(sprite.width(), sprite.height()));
    int width = side(sprite.width(), factor, sprite.scalable());
    int height = side(sprite.height(), factor, sprite.scalable());
    int[] pixels =
        sprite.scalable()
            ? sprite.pixels(width, height)
            : Pixels.resized(
                sprite.pixels(sprite.width(), sprite.height()),
                sprite.width(),
                sprite.height(),
                width,
                height);
    silhouette = new Silhouette(pixels, width, height);
    levels.add(new Level(pixels, width, height, !sprite.scalable()));
    while (sprite.scalable() && Math.max(width, height) > SMALLEST_SIDE) {
      int toWidth = half(width);
      int toHeight = half(height);
      pixels = Pixels.resized(pixels, width, height, toWidth, toHeight);
      width = toWidth;
      height = toHeight;
      levels.add(new Level(pixels, width, height, false));
    }
    layout = layOut();
  }

  /**
   * Lays the levels out in one block: the first, and then the rest in a line along its longer side.
   * For each it gives the x and y of its first texel within the border, its width and its height.
   */
  private int[] layOut() {
    int[] places = new int[4 * levels.size()];
    Level first = levels.get(0);
    boolean below = first.width >= first.height;
    for (int i = 0, along = 0; i < levels.size(); i++) {
      Level level = levels.get(i);
      places[4 * i] = 1 + (i == 0 ? 0 : below ? along : first.width + 2);
      places[4 * i + 1] = 1 + (i == 0 ? 0 : below ? first.height + 2 : along);
      places[4 * i + 2] = level.width;
      places[4 * i + 3] = level.height;
      along += i == 0 ? 0 : (below ? level.width : level.height) + 2;
    }
    return places;
  }

  private static int half(int side) {
    return side <= 2 ? side : (side + 1) / 2;
  }

  /** Scalable sides are multiples of 8, so that the large levels halve exactly, which is quick. */
  private static int side(int own, double factor, boolean scalable) {
    return scalable && own > 1
        ? Math.max(8, (int) (own * factor) / 8 * 8)
        : Math.max(1, (int) (own * factor));
  }
}
