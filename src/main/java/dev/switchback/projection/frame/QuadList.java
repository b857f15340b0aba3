package dev.switchback.projection.frame;

import dev.switchback.scene.Label;
import dev.switchback.scene.Sprite;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Stream;

/** A pool of quads, and the list of those that are to be drawn, in order. */
public final class QuadList {
  static final int FIRST_CAPACITY = 1024;

  private Quad[] pool = new Quad[0];
  private int[] ordered = new int[0];
  private int taken;
  private int size;
  private int behind;

  /** The label of the quads that are taken from now on. */
  public int label = Label.NONE;

  public QuadList() {
    grow(FIRST_CAPACITY);
  }

  public void clear() {
    taken = 0;
    size = 0;
    behind = 0;
    label = Label.NONE;
  }

  /** Takes a quad from the pool. It is not drawn until it is appended. */
  public Quad take(Sprite sprite, Quad.Layout layout, int tint, int haze) {
    if (taken == pool.length) {
      grow(2 * taken);
    }
    Quad quad = pool[taken++];
    // A quad often has the same job as in the last frame, and comparing costs less than the
    // garbage collector's write barrier.
    if (!quad.sprite.equals(sprite)) {
      quad.sprite = sprite;
    }
    if (quad.layout != layout) {
      quad.layout = layout;
    }
    quad.tint = tint;
    quad.haze = haze;
    quad.label = label;
    quad.behind = false;
    quad.hidden = false;
    quad.facet = false;
    quad.solid = false;
    return quad;
  }

  public Quad append(Quad quad) {
    append(quad.number);
    return quad;
  }

  void append(int number) {
    ordered[size++] = number;
  }

  Quad numbered(int number) {
    return pool[number];
  }

  /** Puts all that is there so far behind the rows. */
  void endBehind() {
    behind = size;
  }

  private void grow(int capacity) {
    pool = Arrays.copyOf(pool, capacity);
    ordered = Arrays.copyOf(ordered, capacity);
    for (int i = taken; i < capacity; i++) {
      pool[i] = new Quad(i);
    }
  }

  /** Appends a sprite in a box of pixels. Swapping left and right mirrors it. */
  public void add(Sprite sprite, double left, double top, double right, double bottom, int tint) {
    if (right != left && bottom > top) {
      append(take(sprite, Quad.Layout.BOX, tint, 0))
          .box(Math.min(left, right), top, Math.max(left, right), bottom, bottom, right < left);
    }
  }

  /** Multiplies every column by a factor. */
  public void stretch(float factor) {
    for (int i = 0; i < size; i++) {
      get(i).stretch(factor);
    }
  }

  public int size() {
    return size;
  }

  /** How many, from the first, are drawn before the rows. */
  public int behind() {
    return behind;
  }

  public Quad get(int index) {
    return pool[ordered[Objects.checkIndex(index, size)]];
  }

  /** Every quad that was taken for this frame, whether it is drawn or was found to be hidden. */
  public Stream<Quad> taken() {
    return Arrays.stream(pool, 0, taken);
  }
}
