package dev.switchback.road.shape;

import java.util.Arrays;
import java.util.function.IntConsumer;

/** A spatial hash, which finds a line's points near a place in constant time. */
public final class PointGrid {
  private final Polyline line;
  private final double cell;

  /** The first point in each bucket of the hash table, or -1. */
  private final int[] heads;

  /** For each point, the next in its bucket, or -1. */
  private final int[] next;

  /** For each point, its cell's key. */
  private final long[] cells;

  /** Indexes every {@code stride}-th point, for searches that reach at most {@code cell} metres. */
  public PointGrid(Polyline line, double cell, int stride) {
    this.line = line;
    this.cell = cell;
    heads = new int[4 * Integer.highestOneBit(line.size() / stride + 1)];
    next = new int[line.size()];
    cells = new long[line.size()];
    Arrays.fill(heads, -1);
    for (int i = 0; i < line.size(); i += stride) {
      cells[i] = key(line.x[i], line.y[i]);
      next[i] = heads[slot(cells[i])];
      heads[slot(cells[i])] = i;
    }
  }

  private long key(double x, double y) {
    return ((long) Math.floor(x / cell) << 32) + (long) Math.floor(y / cell);
  }

  private int slot(long key) {
    return (int) ((key * 0x9e3779b97f4a7c15L) >>> 40) & (heads.length - 1);
  }

  /** Visits every indexed point within a cell's width of a point, and some beyond. */
  public void around(int point, IntConsumer visitor) {
    long centre = key(line.x[point], line.y[point]);
    for (long across = -1; across <= 1; across++) {
      for (long up = -1; up <= 1; up++) {
        long key = centre + (across << 32) + up;
        for (int i = heads[slot(key)]; i >= 0; i = next[i]) {
          if (cells[i] == key) {
            visitor.accept(i);
          }
        }
      }
    }
  }
}
