package dev.switchback.projection;

import dev.switchback.projection.Quads.Quad;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Sorts quads far to near in linear time, with a bucket for each node of the spine. Ties keep their
 * order.
 */
final class PaintersOrder {
  private @Nullable Quad[] buckets = new Quad[0];

  void clear(int nodes) {
    if (buckets.length < nodes) {
      buckets = new Quad[nodes];
    }
    Arrays.fill(buckets, null);
  }

  void insert(Quad quad, int node, double depth) {
    quad.sortDepth = depth;
    Quad before = null;
    Quad after = buckets[node];
    while (after != null && after.sortDepth >= depth) {
      before = after;
      after = after.next;
    }
    quad.next = after;
    if (before == null) {
      buckets[node] = quad;
    } else {
      before.next = quad;
    }
  }

  void appendTo(Quads quads) {
    for (int node = buckets.length - 1; node >= 0; node--) {
      for (Quad quad = buckets[node]; quad != null; quad = quad.next) {
        quads.append(quad);
      }
    }
  }
}
