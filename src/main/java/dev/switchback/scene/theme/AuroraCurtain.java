package dev.switchback.scene.theme;

import static dev.switchback.support.Maths.lerp;
import static dev.switchback.support.Maths.smoothstep;

import dev.switchback.scene.Sprite;
import dev.switchback.support.Colours;
import dev.switchback.support.Hash;

/**
 * Paints a curtain of the aurora: upright rays that are brightest near the bottom, and fade upward.
 */
final class AuroraCurtain {
  private static final int WIDTH = 512;
  private static final int HEIGHT = 96;

  /** The broad rays across the curtain. */
  private static final double BROAD_RAYS = 17;

  /** The fine rays across it. */
  private static final double FINE_RAYS = 110;

  /** The share of its height over which the bottom edge fades in. */
  private static final double BOTTOM_FADE = 0.13;

  /** The share of its width over which each end fades. */
  private static final double END_FADE = 0.22;

  /** The shortest ray's share of the height. */
  private static final double SHORTEST_RAY = 0.55;

  /** The faintest ray's share of full brightness. */
  private static final double FAINTEST_RAY = 0.5;

  private AuroraCurtain() {}

  /** A curtain with the first colour at its bottom, and the second at its top. */
  static Sprite of(ThemeData.Pair colours) {
    return Sprite.painted(WIDTH, HEIGHT, (width, height) -> paint(colours, width, height));
  }

  private static int[] paint(ThemeData.Pair colours, int width, int height) {
    int[] pixels = new int[width * height];
    for (int x = 0; x < width; x++) {
      double along = (x + 0.5) / width;
      double ray = (Hash.noise(1, along * BROAD_RAYS) + Hash.noise(2, along * FINE_RAYS)) / 2;
      double brightness =
          lerp(FAINTEST_RAY, 1, ray) * smoothstep(0, END_FADE, Math.min(along, 1 - along));
      for (int y = 0; y < height; y++) {
        double up = 1 - (y + 0.5) / height;
        double fading = Math.max(0, 1 - up / lerp(SHORTEST_RAY, 1, ray));
        pixels[y * width + x] =
            Colours.scale(
                Colours.mix(
                    colours.first(), colours.second(), smoothstep(BOTTOM_FADE, SHORTEST_RAY, up)),
                brightness * smoothstep(0, BOTTOM_FADE, up) * fading);
      }
    }
    return pixels;
  }
}
