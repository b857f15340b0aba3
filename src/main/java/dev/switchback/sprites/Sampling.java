package dev.switchback.sprites;

import dev.switchback.projection.Quads;
import dev.switchback.scene.Sprite;

/** The size at which a quad shows its sprite, from which both renderers choose how to sample it. */
public final class Sampling {
  /** A quad that shows a thinner slice of its sprite's height is taken to show this share. */
  private static final float THINNEST_SLICE = 0.05f;

  private Sampling() {}

  /** The pixels that the whole sprite's width would cover. */
  public static float width(Quads quads, int quad) {
    float shown = Math.abs(quads.u(quad, 1) - quads.u(quad, 0));
    return edge(quads, quad, 1) / (shown > 0 ? shown : 1);
  }

  /** The pixels that its whole height would cover. */
  public static float height(Quads quads, int quad) {
    float shown = Math.abs(quads.v(quad, 3) - quads.v(quad, 0));
    boolean warped = quads.shape(quad) == Quads.Shape.WARPED;
    return edge(quads, quad, 3) / (warped ? Math.max(THINNEST_SLICE, shown) : shown);
  }

  /** About the length of the edge from the first corner to another. */
  private static float edge(Quads quads, int quad, int corner) {
    return Math.abs(quads.x(quad, corner) - quads.x(quad, 0))
        + Math.abs(quads.y(quad, corner) - quads.y(quad, 0));
  }

  /** Whether it is an exact sprite enlarged, which shows its nearest texels and is not filtered. */
  public static boolean isBlocky(Sprite sprite, float width, float height) {
    return !sprite.scalable()
        && ((sprite.width() > 1 && width > sprite.width() + 0.5f)
            || (sprite.height() > 1 && height > sprite.height() + 0.5f));
  }
}
