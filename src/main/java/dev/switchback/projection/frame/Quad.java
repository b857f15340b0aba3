package dev.switchback.projection.frame;

import static dev.switchback.support.Maths.lerp;

import dev.switchback.scene.Sprite;
import dev.switchback.scene.theme.PlainSprites;

/** One quad; kept and used again. */
public final class Quad {
  /** How a quad is laid out; see the exported {@code Quads.Shape}. */
  public enum Layout {
    BOX,
    TILE,
    WARPED
  }

  // Where each value of a corner lies in the array.
  private static final int X = 0;
  private static final int Y = 1;
  private static final int DEPTH = 2;
  private static final int U = 3;
  private static final int V = 4;
  private static final int STRIDE = 5;

  private final float[] corners = new float[4 * STRIDE];
  public Sprite sprite = PlainSprites.FLAT;
  public Layout layout = Layout.BOX;
  public int tint;
  public int haze;

  /** What it counts as in a mask. */
  public int label;

  /** Its place in the pool. */
  final int number;

  /** The box round its corners, once it has been given to the painter's order. */
  float left, top, right, bottom;

  /** Whether it is drawn before the rows. */
  public boolean behind;

  /** Whether nearer land hides all of it. */
  public boolean hidden;

  /** Whether it is a triangle of the land. */
  public boolean facet;

  /** Whether it is a facet with ground all the way down beneath it, and so an occluder. */
  public boolean solid;

  /** A facet's colour at each corner. */
  public final int[] colours = new int[3];

  Quad(int number) {
    this.number = number;
  }

  public float x(int corner) {
    return corners[corner * STRIDE + X];
  }

  public float y(int corner) {
    return corners[corner * STRIDE + Y];
  }

  public float depth(int corner) {
    return corners[corner * STRIDE + DEPTH];
  }

  public float u(int corner) {
    return corners[corner * STRIDE + U];
  }

  public float v(int corner) {
    return corners[corner * STRIDE + V];
  }

  /** Whether a point of the frame lies in the box round its corners. */
  public boolean mayHold(double column, double row) {
    return column >= left && column <= right && row >= top && row <= bottom;
  }

  void stretch(float factor) {
    for (int corner = 0; corner < 4; corner++) {
      corners[corner * STRIDE + X] *= factor;
    }
    left *= factor;
    right *= factor;
  }

  void findBounds() {
    left = Math.min(Math.min(x(0), x(1)), Math.min(x(2), x(3)));
    right = Math.max(Math.max(x(0), x(1)), Math.max(x(2), x(3)));
    top = Math.min(Math.min(y(0), y(1)), Math.min(y(2), y(3)));
    bottom = Math.max(Math.max(y(0), y(1)), Math.max(y(2), y(3)));
  }

  /**
   * Moves the top of a box down to a row, or its bottom up, and cuts off that part of its picture.
   */
  public void crop(boolean upper, double row) {
    top = upper ? (float) row : top;
    bottom = upper ? bottom : (float) row;
    float v = (float) lerp(corners[V], corners[2 * STRIDE + V], (row - y(0)) / (y(2) - y(0)));
    for (int at = upper ? 0 : 2 * STRIDE, end = at + 2 * STRIDE; at < end; at += STRIDE) {
      corners[at + Y] = (float) row;
      corners[at + V] = v;
    }
  }

  public void corner(int corner, double x, double y, double depth, double u, double v) {
    int at = corner * STRIDE;
    corners[at + X] = (float) x;
    corners[at + Y] = (float) y;
    corners[at + DEPTH] = (float) depth;
    corners[at + U] = (float) u;
    corners[at + V] = (float) v;
  }

  /** Makes it a box that shows the sprite from its top down to {@code cut}. */
  public void box(
      double left, double top, double right, double bottom, double cut, boolean mirrored) {
    double end = Math.min(bottom, cut);
    double v = (end - top) / (bottom - top);
    double u = mirrored ? 1 : 0;
    corner(0, left, top, 1, u, 0);
    corner(1, right, top, 1, 1 - u, 0);
    corner(2, right, end, 1, 1 - u, v);
    corner(3, left, end, 1, u, v);
  }
}
