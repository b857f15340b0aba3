package dev.switchback.sprites;

import dev.switchback.raster.Pixels;
import dev.switchback.scene.Sprite;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.Deflater;

/**
 * A sprite's mipmap: it is painted at one size, and halved again and again. A renderer picks one
 * level for each quad, since in software trilinear filtering costs nearly twice as much.
 */
public final class Pyramid {
  /** A level is used up to this density. Beyond it, bilinear filtering would shimmer. */
  private static final float MAX_TEXELS_PER_PIXEL = 1.6f;

  private static final int SMALLEST_SIDE_TEXELS = 4;

  /** About the heap that a pyramid and its silhouette take, besides the levels. */
  private static final int OVERHEAD_BYTES = 768;

  /** About the heap that a level takes, besides its pixels. */
  private static final int LEVEL_OVERHEAD_BYTES = 64;

  public final Sprite sprite;
  public final Silhouette silhouette;

  /** The heap that it takes. */
  final long bytes;

  private final Level[] levels;
  final double scale;

  /** Whether it is the same at every scale. */
  private final boolean fixed;

  /** Paints a sprite at a multiple of its own size, shrunk if need be to fit a limit. */
  Pyramid(Sprite sprite, double scale, int longestSide) {
    this.sprite = sprite;
    this.scale = scale;
    double factor =
        Math.min(
            sprite.scalable() ? scale : 1,
            (double) longestSide / Math.max(sprite.width(), sprite.height()));
    fixed = !sprite.scalable() && factor == 1;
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
    List<Level> all = levelsOf(pixels, width, height, sprite.scalable());
    levels = all.toArray(Level[]::new);
    bytes =
        OVERHEAD_BYTES
            + all.stream().mapToLong(level -> LEVEL_OVERHEAD_BYTES + level.deflated.length).sum();
  }

  private static List<Level> levelsOf(int[] largest, int wide, int high, boolean scalable) {
    Deflater deflater = new Deflater(Deflater.BEST_SPEED, true);
    try {
      List<Level> levels = new ArrayList<>();
      Level level = new Level(largest, wide, high, !scalable, deflater);
      levels.add(level);
      int[] pixels = largest;
      while (scalable && Math.max(level.width, level.height) > SMALLEST_SIDE_TEXELS) {
        int width = half(level.width);
        int height = half(level.height);
        pixels = Pixels.resized(pixels, level.width, level.height, width, height);
        level = new Level(pixels, width, height, false, deflater);
        levels.add(level);
      }
      return levels;
    } finally {
      deflater.end();
    }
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

  public Level largest() {
    return levels[0];
  }

  /** The level with which to draw the whole sprite at a size in pixels. */
  public Level level(float width, float height) {
    int level = 0;
    while (level + 1 < levels.length
        && (isTooFine(levels[level].width, width) || isTooFine(levels[level].height, height))) {
      level++;
    }
    return levels[level];
  }

  private static boolean isTooFine(int texels, float pixels) {
    return texels > 2 && texels > MAX_TEXELS_PER_PIXEL * pixels;
  }

  boolean isCoarserThan(double other) {
    return scale < other && !fixed;
  }

  boolean isFinerThan(double other) {
    return scale > other && !fixed;
  }
}
