package dev.switchback.projection;

import static java.util.Objects.requireNonNull;

import dev.switchback.projection.frame.Quad;
import dev.switchback.projection.frame.QuadList;
import dev.switchback.scene.Sprite;
import dev.switchback.support.Check;

/**
 * Textured quadrilaterals in drawing order, already cut at crests. Corners run clockwise from the
 * top left, 0 to 3. A sprite's pixel is multiplied by the {@link #tint}, mixed towards the {@link
 * #haze} and blended over what is there.
 *
 * @since 1.0.0
 */
public final class Quads {
  /**
   * How a quad is laid out.
   *
   * @since 1.0.0
   */
  public enum Shape {
    /** An upright rectangle: corners 0 and 2 say it all. */
    BOX,
    /** A box that meets others at its left and right, so those edges must not be softened. */
    TILE,
    /** Any convex shape, such as a length of wall, textured in perspective. */
    WARPED
  }

  final QuadList list = new QuadList();

  /** Whether its frame has ever been given a size. */
  boolean sized;

  Quads() {}

  /**
   * Lays a sprite over all that is there so far, in a box of pixels, multiplied by an ARGB tint.
   * Swapping left and right mirrors it.
   *
   * @throws IllegalStateException if the frame has never been cleared, and so has no size
   */
  public void add(Sprite sprite, double left, double top, double right, double bottom, int tint) {
    if (!sized) {
      throw new IllegalStateException(
          "this frame has no size yet; call clear(width, height) before drawing on it");
    }
    Check.finite("a corner of a quad", left + top + right + bottom);
    list.add(requireNonNull(sprite, "sprite"), left, top, right, bottom, tint);
  }

  /** The number of quads. */
  public int size() {
    return list.size();
  }

  /**
   * How many of the quads, from the first, are to be drawn before the rows: what lies beyond a
   * crest or below the road. It is 0 in a scene without land.
   *
   * @since 1.1.0
   */
  public int behind() {
    return list.behind();
  }

  /**
   * Whether a quad is a facet of the land: a warped quad with a plain white sprite, whose last two
   * corners are one. Facets meet edge to edge, so soften their edges outward only.
   *
   * @since 1.1.0
   */
  public boolean isFacet(int index) {
    return quad(index).facet;
  }

  /**
   * A facet's colour at one of its first three corners, with light and haze. Its tint and haze give
   * one colour for the whole of it.
   *
   * @since 1.1.0
   */
  public int colour(int index, int corner) {
    return quad(index).colours[corner];
  }

  /**
   * What a quad counts as in a mask: one of {@link dev.switchback.scene.Label}, or a host's own.
   *
   * @since 1.2.0
   */
  public int label(int index) {
    return quad(index).label;
  }

  Quad quad(int index) {
    return list.get(index);
  }

  /** A quad's picture. */
  public Sprite sprite(int index) {
    return quad(index).sprite;
  }

  /** A quad's layout. */
  public Shape shape(int index) {
    Quad.Layout layout = quad(index).layout;
    return layout == Quad.Layout.BOX
        ? Shape.BOX
        : layout == Quad.Layout.TILE ? Shape.TILE : Shape.WARPED;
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
    return quad(index).u(corner);
  }

  /**
   * How far down the sprite a corner lies, from 0 at its top to 1. A box may start part of the way
   * down.
   */
  public float v(int index, int corner) {
    return quad(index).v(corner);
  }
}
