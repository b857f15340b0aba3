package dev.switchback.projection;

import dev.switchback.projection.Quads.Quad;
import dev.switchback.road.Side;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Gathers facets into one unbroken run, straight after the backdrop. A facet needs no texture, so a
 * run of them can be drawn at under half the cost. One can move there unless it overlaps something
 * that it would then pass, and which keeps its place. Overlap is judged at evenly spaced columns.
 */
final class FacetRun {
  private static final int GAPS = 256;

  /** A block has 2 to this power of columns. */
  private static final int BLOCK = 2;

  /** Neighbouring facets share an edge, which is no overlap. In pixels. */
  private static final float TOUCHING = 0.75f;

  /** The rows are marked in bands of this many. */
  private static final int BAND = 8;

  /** In each column, the highest and the lowest row of what has kept its place. */
  private static final class Marks {
    final float[] top = new float[GAPS + 1], bottom = new float[GAPS + 1];

    /** The same for blocks of columns, which settle most facets at once. */
    final float[] blockTop = new float[(GAPS >> BLOCK) + 1], blockBottom = blockTop.clone();

    void clear() {
      Arrays.fill(top, Float.POSITIVE_INFINITY);
      Arrays.fill(bottom, Float.NEGATIVE_INFINITY);
      Arrays.fill(blockTop, Float.POSITIVE_INFINITY);
      Arrays.fill(blockBottom, Float.NEGATIVE_INFINITY);
    }

    void add(int first, int last, float from, float to) {
      for (int i = first; i <= last; i++) {
        top[i] = Math.min(top[i], from);
        bottom[i] = Math.max(bottom[i], to);
      }
      for (int i = first >> BLOCK; i <= last >> BLOCK; i++) {
        blockTop[i] = Math.min(blockTop[i], from);
        blockBottom[i] = Math.max(blockBottom[i], to);
      }
    }

    boolean mayMeet(int first, int last, float from, float to) {
      boolean may = false;
      for (int i = first >> BLOCK; i <= last >> BLOCK; i++) {
        may |= Math.min(blockBottom[i] - from, to - blockTop[i]) > 0;
      }
      return may;
    }

    boolean meets(int column, float from, float to) {
      return from < bottom[column] && to > top[column];
    }
  }

  // What is near and what is far are kept apart, or all between them would count as taken.
  private final Marks behind = new Marks(), road = new Marks(), inFront = new Marks();

  /** The facet in hand: the columns that it crosses, and its highest and lowest row in each. */
  private int first, last;

  private final float[] top = new float[GAPS + 1], bottom = new float[GAPS + 1];
  private float gap, perPixel;

  void clear(Frame frame) {
    gap = (float) frame.width() / GAPS;
    perPixel = 1 / gap;
    behind.clear();
    road.clear();
    inFront.clear();
    markRows(frame.rows());
    markRows(frame.branch());
  }

  private void markRows(Rows rows) {
    for (int y = rows.top(); y < rows.bottom(); y += BAND) {
      int end = Math.min(rows.bottom(), y + BAND);
      float left = Math.min(rows.endColumn(y, Side.LEFT), rows.endColumn(end - 1, Side.LEFT));
      float right = Math.max(rows.endColumn(y, Side.RIGHT), rows.endColumn(end - 1, Side.RIGHT));
      mark(road, left, y, right, end);
    }
  }

  /** Appends the facets of a list that can join the run, and returns the rest of the list. */
  @Nullable Quad gather(@Nullable Quad list, Quads quads) {
    Quad rest = null;
    Quad lastKept = null;
    for (Quad quad = list, next; quad != null; quad = next) {
      next = quad.next;
      Marks own = quad.behind ? behind : inFront;
      if (!quad.facet) {
        mark(own, quad.left, quad.top - TOUCHING, quad.right, quad.bottom + TOUCHING);
      } else if (isFree(quad)) {
        quads.append(quad);
        continue;
      } else {
        for (int i = first; i <= last; i++) {
          own.add(i, i, top[i], bottom[i]);
        }
      }
      quad.next = null;
      if (lastKept == null) {
        rest = quad;
      } else {
        lastKept.next = quad;
      }
      lastKept = quad;
    }
    return rest;
  }

  /** Marks a box, out to the columns on either side of it. */
  private void mark(Marks marks, float left, float high, float right, float low) {
    marks.add(columnBefore(left), columnBefore(right + gap), high, low);
  }

  private int columnBefore(float x) {
    return Math.max(0, Math.min(GAPS, (int) (x * perPixel)));
  }

  private boolean mayMeet(Marks marks, Quad facet) {
    return marks.mayMeet(
        columnBefore(facet.left),
        columnBefore(facet.right + gap / 2),
        facet.top + TOUCHING,
        facet.bottom - TOUCHING);
  }

  private boolean isFree(Quad facet) {
    if (!mayMeet(behind, facet)
        && (facet.behind || !(mayMeet(inFront, facet) || mayMeet(road, facet)))) {
      return true;
    }
    measure(facet);
    for (int i = first; i <= last; i++) {
      float from = top[i] + TOUCHING, to = bottom[i] - TOUCHING;
      if (behind.meets(i, from, to)
          || (!facet.behind && (inFront.meets(i, from, to) || road.meets(i, from, to)))) {
        return false;
      }
    }
    return true;
  }

  /** Its corners run clockwise, so its upper edges run to the right. */
  private void measure(Quad facet) {
    float left = facet.left;
    float right = facet.right;
    first = left <= 0 ? 0 : columnBefore(left) + 1;
    last = columnBefore(right);
    if (last - first < 1) {
      // It is too narrow for the columns to tell its shape.
      first = columnBefore(left + gap / 2);
      last = columnBefore(right + gap / 2);
      Arrays.fill(top, first, last + 1, facet.top);
      Arrays.fill(bottom, first, last + 1, facet.bottom);
      return;
    }
    for (int corner = 0; corner < 3; corner++) {
      int next = corner == 2 ? 0 : corner + 1;
      float from = facet.x(corner), to = facet.x(next);
      if (from != to) {
        float[] rows = to > from ? top : bottom;
        float slope = (facet.y(next) - facet.y(corner)) / (to - from);
        float least = to > from ? from : to;
        int end = Math.min(last, columnBefore(to > from ? to : from));
        for (int i = least <= 0 ? 0 : columnBefore(least) + 1;
            i <= end && (to >= 0 || from >= 0);
            i++) {
          rows[i] = facet.y(corner) + (i * gap - from) * slope;
        }
      }
    }
  }
}
