package dev.switchback.cpu;

import dev.switchback.sprites.Level;
import org.jspecify.annotations.Nullable;

/** One thing to draw, in the screen's pixels. It is kept, and filled again for the next frame. */
final class DrawItem {
  enum Kind {
    SKY,
    ROAD,
    BRANCH,
    FACET,
    SPRITE
  }

  Kind kind = Kind.SKY;

  /** The box of pixels that it may touch. Its right and bottom are just beyond them. */
  int left, top, right, bottom;

  /** Its corners: three of a facet, and four of a sprite. */
  final float[] x = new float[4], y = new float[4];

  /** Whether it has hard pixels: a facet with no soft edge, or a sprite that is not filtered. */
  boolean hard;

  /** A facet's colour at each corner. */
  final int[] colours = new int[3];

  /** A sprite's place at each corner, in texels from the top left of its border. */
  final float[] u = new float[4], v = new float[4];

  /** A sprite's depth at each corner, in metres. */
  final float[] depth = new float[4];

  @Nullable Level level;
  int tint, haze;

  /** What a facet or a sprite counts as in a mask. */
  int label;

  /** Sets a corner from its place in the frame. */
  void setCorner(int corner, Lean lean, float frameX, float frameY) {
    x[corner] = (float) lean.screenX(frameX, frameY);
    y[corner] = (float) lean.screenY(frameX, frameY);
  }

  /** Sets all four from a box in the frame. */
  void setBox(Lean lean, float fromX, float fromY, float toX, float toY) {
    setCorner(0, lean, fromX, fromY);
    setCorner(1, lean, toX, fromY);
    setCorner(2, lean, toX, toY);
    setCorner(3, lean, fromX, toY);
  }
}
