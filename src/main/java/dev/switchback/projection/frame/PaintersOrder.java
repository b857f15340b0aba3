package dev.switchback.projection.frame;

import java.util.Arrays;

/**
 * Sorts quads far to near by their deepest corners, in linear time, with buckets that grow longer
 * with depth. Ties keep their order.
 *
 * <p>Its lists hold the quads' numbers. Storing a reference would cost a write barrier each time.
 */
public final class PaintersOrder {
  private static final int MAX_BUCKETS = 1024;

  /** Land on the outside of a bend lies deeper than the road is long, by up to this many metres. */
  private static final double BEYOND = 600;

  /** Ends a list. */
  private static final int NONE = -1;

  /** The first quad of each bucket. A bucket lists its quads near to far, the order for culling. */
  private final int[] buckets = new int[MAX_BUCKETS];

  /** The same quads by their nearest corners, in no order within a bucket. */
  private final int[] byFront = new int[MAX_BUCKETS];

  /** For each quad, the next in its bucket of each kind. */
  private int[] next = new int[0], nextByFront = next;

  /** For each quad, the metres to its deepest corner. */
  private double[] depths = new double[0];

  /** The buckets in use. A frame with less detail has fewer quads to sort. */
  private int count;

  private double scale;

  public void clear(double drawDistance, double detail) {
    count = (int) Math.ceil(MAX_BUCKETS * detail);
    scale = count / Math.sqrt(drawDistance + BEYOND);
    Arrays.fill(buckets, 0, count, NONE);
    Arrays.fill(byFront, 0, count, NONE);
  }

  private int bucket(double depth) {
    return Math.min(count - 1, (int) (Math.sqrt(depth) * scale));
  }

  public void insert(Quad quad, double nearest, double deepest) {
    int number = quad.number;
    if (number >= next.length) {
      grow(Math.max(QuadList.FIRST_CAPACITY, 2 * Integer.highestOneBit(number)));
    }
    quad.findBounds();
    depths[number] = deepest;
    int bucket = bucket(deepest);
    int before = NONE;
    int after = buckets[bucket];
    while (after != NONE && depths[after] < deepest) {
      before = after;
      after = next[after];
    }
    next[number] = after;
    if (before == NONE) {
      buckets[bucket] = number;
    } else {
      next[before] = number;
    }
    int front = bucket(nearest);
    nextByFront[number] = byFront[front];
    byFront[front] = number;
  }

  private void grow(int capacity) {
    next = Arrays.copyOf(next, capacity);
    nextByFront = Arrays.copyOf(nextByFront, capacity);
    depths = Arrays.copyOf(depths, capacity);
  }

  /** Appends them all, as a scene with flat ground needs. */
  public void appendTo(QuadList quads) {
    int furthest = NONE;
    for (int bucket = 0; bucket < count; bucket++) {
      for (int number = buckets[bucket], following; number != NONE; number = following) {
        following = next[number];
        furthest = prepend(number, furthest);
      }
    }
    append(quads, furthest);
  }

  /**
   * Appends those that lie behind the rows, and then those in front. It goes from near to far, and
   * culls each quad that the skyline of nearer land hides. Land beyond {@code foldDepth} may
   * overhang, so it hides nothing.
   */
  public void appendTo(QuadList quads, Skyline skyline, double foldDepth) {
    int behind = NONE;
    int inFront = NONE;
    for (int bucket = 0; bucket < count; bucket++) {
      for (int number = byFront[bucket]; number != NONE; number = nextByFront[number]) {
        skyline.trim(quads.numbered(number));
      }
      for (int number = buckets[bucket], following; number != NONE; number = following) {
        following = next[number];
        Quad quad = quads.numbered(number);
        if (quad.hidden) {
          continue;
        }
        if (quad.solid && depths[number] < foldDepth) {
          skyline.raise(quad);
        }
        if (quad.facet && quad.tint == 0) {
          continue;
        }
        if (quad.behind) {
          behind = prepend(number, behind);
        } else {
          inFront = prepend(number, inFront);
        }
      }
    }
    append(quads, behind);
    quads.endBehind();
    append(quads, inFront);
  }

  /** Puts a quad at the head of a list, and returns the new head. */
  private int prepend(int number, int list) {
    next[number] = list;
    return number;
  }

  private void append(QuadList quads, int list) {
    for (int number = list; number != NONE; number = next[number]) {
      quads.append(number);
    }
  }
}
