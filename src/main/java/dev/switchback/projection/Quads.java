package dev.switchback.projection;

import static dev.switchback.support.Maths.lerp;
import static java.util.Objects.requireNonNull;

import dev.switchback.scene.Sprite;
import dev.switchback.scene.theme.PlainSprites;
import dev.switchback.support.Check;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Textured quadrilaterals in drawing order, already cut at crests. Corners run clockwise from the
 * top left, 0 to 3. A sprite's pixel is multiplied by the {@link #tint}, mixed towards the {@link
 * #haze} and blended over what is there.
 */
public final class Quads {
  /** How a quad is laid out. */
  public enum Shape {
    /** An upright rectangle: corners 0 and 2 say it all. */
    BOX,
    /** A box that meets others at its left and right, so those edges must not be softened. */
    TILE,
    /** Any convex shape, such as a length of wall, textured in perspective. */
    WARPED
  }

  /** One quad; kept and used again. */
  static final class Quad {
    private static final int X = 0, Y = 1, DEPTH = 2, U = 3, V = 4, STRIDE = 5;

    private final float[] corners = new float[4 * STRIDE];
    Sprite sprite = PlainSprites.FLAT;
    Shape shape = Shape.BOX;
    int tint;
    int haze;

    /** Its place in the painter's order, and the next quad there. */
    double sortDepth;

    @Nullable Quad next;

    /** The box round its corners, once it has been given to the painter's order. */
    float left, top, right, bottom;

    /** The next quad whose nearest corner is about as deep. */
    @Nullable Quad nextByFront;

    /** Whether it is drawn before the rows, and whether the land in front leaves nothing of it. */
    boolean behind, hidden;

    /** Whether it is a facet, and whether one with solid ground all the way down beneath it. */
    boolean facet, solid;

    /** A facet's colour at each corner. */
    final int[] colours = new int[3];

    float x(int corner) {
      return corners[corner * STRIDE + X];
    }

    float y(int corner) {
      return corners[corner * STRIDE + Y];
    }

    float depth(int corner) {
      return corners[corner * STRIDE + DEPTH];
    }

    void findBounds() {
      left = Math.min(Math.min(x(0), x(1)), Math.min(x(2), x(3)));
      right = Math.max(Math.max(x(0), x(1)), Math.max(x(2), x(3)));
      top = Math.min(Math.min(y(0), y(1)), Math.min(y(2), y(3)));
      bottom = Math.max(Math.max(y(0), y(1)), Math.max(y(2), y(3)));
    }

    /**
     * Moves the top of a box down to a row, or its bottom up, and cuts off that part of its
     * picture.
     */
    void crop(boolean upper, double row) {
      top = upper ? (float) row : top;
      bottom = upper ? bottom : (float) row;
      float v = (float) lerp(corners[V], corners[2 * STRIDE + V], (row - y(0)) / (y(2) - y(0)));
      for (int at = upper ? 0 : 2 * STRIDE, end = at + 2 * STRIDE; at < end; at += STRIDE) {
        corners[at + Y] = (float) row;
        corners[at + V] = v;
      }
    }

    void corner(int corner, double x, double y, double depth, double u, double v) {
      int at = corner * STRIDE;
      corners[at + X] = (float) x;
      corners[at + Y] = (float) y;
      corners[at + DEPTH] = (float) depth;
      corners[at + U] = (float) u;
      corners[at + V] = (float) v;
    }

    /** Makes it a box that shows the sprite from its top down to {@code cut}. */
    void box(double left, double top, double right, double bottom, double cut, boolean mirrored) {
      double end = Math.min(bottom, cut);
      double v = (end - top) / (bottom - top);
      double u = mirrored ? 1 : 0;
      corner(0, left, top, 1, u, 0);
      corner(1, right, top, 1, 1 - u, 0);
      corner(2, right, end, 1, 1 - u, v);
      corner(3, left, end, 1, u, v);
    }
  }

  private Quad[] pool = new Quad[0];
  private Quad[] ordered = new Quad[0];
  private int taken;
  private int size;
  private int behind;

  Quads() {
    grow(1024);
  }

  void clear() {
    taken = 0;
    size = 0;
    behind = 0;
  }

  /** Takes a quad from the pool. It is not drawn until it is appended. */
  Quad take(Sprite sprite, Shape shape, int tint, int haze) {
    if (taken == pool.length) {
      grow(2 * taken);
    }
    Quad quad = pool[taken++];
    quad.sprite = sprite;
    quad.shape = shape;
    quad.tint = tint;
    quad.haze = haze;
    quad.behind = false;
    quad.hidden = false;
    quad.facet = false;
    quad.solid = false;
    return quad;
  }

  Quad append(Quad quad) {
    ordered[size++] = quad;
    return quad;
  }

  /** Puts all that is there so far behind the rows. */
  void endBehind() {
    behind = size;
  }

  private void grow(int capacity) {
    pool = Arrays.copyOf(pool, capacity);
    ordered = Arrays.copyOf(ordered, capacity);
    for (int i = taken; i < capacity; i++) {
      pool[i] = new Quad();
    }
  }

  /**
   * Lays a sprite over all that is there so far, in a box of pixels, multiplied by an ARGB tint.
   * Swapping left and right mirrors it.
   */
  public void add(Sprite sprite, double left, double top, double right, double bottom, int tint) {
    Check.finite("a corner of a quad", left + top + right + bottom);
    if (right != left && bottom > top) {
      append(take(requireNonNull(sprite, "sprite"), Shape.BOX, tint, 0))
          .box(Math.min(left, right), top, Math.max(left, right), bottom, bottom, right < left);
    }
  }

  /** The number of quads. */
  public int size() {
    return size;
  }

  /**
   * How many of the quads, from the first, are to be drawn before the rows: what lies beyond a
   * crest or below the road. It is 0 in a scene without land.
   */
  public int behind() {
    return behind;
  }

  /**
   * Whether a quad is a facet of the land: a warped quad with a plain white sprite, whose last two
   * corners are one. Facets meet edge to edge, so soften their edges outward only.
   */
  public boolean isFacet(int index) {
    return quad(index).facet;
  }

  /**
   * A facet's colour at one of its first three corners, with light and haze. Its tint and haze give
   * one colour for the whole of it.
   */
  public int colour(int index, int corner) {
    return quad(index).colours[corner];
  }

  /** Every quad that was taken for this frame, whether it is drawn or was found to be hidden. */
  Stream<Quad> taken() {
    return Arrays.stream(pool, 0, taken);
  }

  Quad quad(int index) {
    return ordered[Objects.checkIndex(index, size)];
  }

  /** A quad's picture. */
  public Sprite sprite(int index) {
    return quad(index).sprite;
  }

  /** A quad's layout. */
  public Shape shape(int index) {
    return quad(index).shape;
  }

  /** The colour that multiplies a quad, light included; its alpha is the opacity. */
  public int tint(int index) {
    return quad(index).tint;
  }

  /** The colour of the haze before a quad; its alpha is the amount. */
  public int haze(int index) {
    return quad(index).haze;
  }

  /** The column of a corner. */
  public float x(int index, int corner) {
    return quad(index).x(corner);
  }

  /** The row of a corner. */
  public float y(int index, int corner) {
    return quad(index).y(corner);
  }

  /** The depth of a warped quad's corner in metres, for texturing in perspective; 1 for a box. */
  public float depth(int index, int corner) {
    return quad(index).depth(corner);
  }

  /** How far across the sprite a corner lies, from 0 at its left to 1. */
  public float u(int index, int corner) {
    return quad(index).corners[corner * Quad.STRIDE + Quad.U];
  }

  /** How far down the sprite a corner lies, from 0 at its top to 1. */
  public float v(int index, int corner) {
    return quad(index).corners[corner * Quad.STRIDE + Quad.V];
  }
}
