package dev.switchback.projection.frame;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Sorts quads far to near by their deepest corners, in linear time, with buckets that grow longer
 * with depth. Ties keep their order.
 */
public final class PaintersOrder {
  private static final int MOST_BUCKETS = 1024;

  /** Land on the outside of a bend lies deeper than the road is long, by up to this many metres. */
  private static final double BEYOND = 600;

  /**
   * Each lists its quads near to far, which is the order for culling; they are turned round after.
   */
  private final @Nullable Quad[] buckets = new Quad[MOST_BUCKETS];

  /** The same quads by their nearest corners, in no order within a bucket. */
  private final @Nullable Quad[] byFront = new Quad[MOST_BUCKETS];

  /** The buckets in use. A frame with less detail has fewer quads to sort. */
  private int count;

  private double scale;

  public void clear(double drawDistance, double detail) {
    count = (int) Math.ceil(MOST_BUCKETS * detail);
    scale = count / Math.sqrt(drawDistance + BEYOND);
    Arrays.fill(buckets, 0, count, null);
    Arrays.fill(byFront, 0, count, null);
  }

  private int bucket(double depth) {
    return Math.min(count - 1, (int) (Math.sqrt(depth) * scale));
  }

  public void insert(Quad quad, double nearest, double deepest) {
    int bucket = bucket(deepest);
    quad.sortDepth = deepest;
    quad.findBounds();
    Quad before = null;
    Quad after = buckets[bucket];
    while (after != null && after.sortDepth < deepest) {
      before = after;
      after = after.next;
    }
    quad.next = after;
    if (before == null) {
      buckets[bucket] = quad;
    } else {
      before.next = quad;
    }
    int front = bucket(nearest);
    quad.nextByFront = byFront[front];
    byFront[front] = quad;
  }

  /** Appends them all, as a scene with flat ground needs. */
  public void appendTo(QuadList quads) {
    Quad furthest = null;
    for (int bucket = 0; bucket < count; bucket++) {
      for (Quad quad = buckets[bucket], next; quad != null; quad = next) {
        next = quad.next;
        quad.next = furthest;
        furthest = quad;
      }
    }
    append(quads, furthest);
  }

  /**
   * Appends those that lie behind the rows, and then those in front. It leaves out each that is
   * hidden by land which lies wholly nearer, and wholly before any overhang.
   */
  public void appendTo(QuadList quads, Skyline skyline, double foldDepth) {
    Quad behind = null;
    Quad inFront = null;
    for (int bucket = 0; bucket < count; bucket++) {
      for (Quad quad = byFront[bucket]; quad != null; quad = quad.nextByFront) {
        skyline.trim(quad);
      }
      for (Quad quad = buckets[bucket], next; quad != null; quad = next) {
        next = quad.next;
        if (quad.solid && !quad.hidden && quad.sortDepth < foldDepth) {
          skyline.raise(quad);
        }
        if (!quad.hidden && !(quad.facet && quad.tint == 0)) {
          quad.next = quad.behind ? behind : inFront;
          behind = quad.behind ? quad : behind;
          inFront = quad.behind ? inFront : quad;
        }
      }
    }
    append(quads, behind);
    quads.endBehind();
    append(quads, inFront);
  }

  private static void append(QuadList quads, @Nullable Quad first) {
    for (Quad quad = first; quad != null; quad = quad.next) {
      quads.append(quad);
    }
  }
}
