package dev.switchback.gl;

import dev.switchback.sprites.Level;
import java.util.BitSet;
import java.util.stream.Stream;

/** Gives levels their places in a square texture, in whole cells of a grid, and takes them back. */
final class AtlasAllocator {
  /** A cell's side in texels. */
  static final int CELL = 16;

  static final int LONGEST_SIDE = 16_384;

  /** A level counts as small if the texture is more than this many times as high. */
  private static final int SMALL_TO_TEXTURE = 24;

  private static final int MAX_CELLS = LONGEST_SIDE / CELL;

  /** The taken cells of each row. All rows are made now, so that growing allocates nothing. */
  private final BitSet[] taken =
      Stream.generate(() -> new BitSet(MAX_CELLS)).limit(MAX_CELLS).toArray(BitSet[]::new);

  private final BitSet blocked = new BitSet(MAX_CELLS);

  /** The cells along a side. */
  private int size;

  /** Sets the texture's side, while no level has a place. */
  void resize(int side) {
    size = side / CELL;
  }

  private static int cells(int texels) {
    return (texels + CELL - 1) / CELL;
  }

  /** The texels that a level takes up. */
  static long area(Level level) {
    return (long) cells(level.outerWidth()) * cells(level.outerHeight()) * CELL * CELL;
  }

  /**
   * Gives a level a place, if there is room. Small levels fill from the far end, so that they do
   * not fragment the room for large ones.
   */
  boolean allocate(Level level) {
    int wide = cells(level.outerWidth());
    int high = cells(level.outerHeight());
    boolean small = high * SMALL_TO_TEXTURE < size;
    for (int tried = 0; tried + high <= size; tried++) {
      int top = small ? size - high - tried : tried;
      blocked.clear();
      int left = 0;
      for (int row = top; row < top + high && left >= 0; row++) {
        blocked.or(taken[row]);
        left = findGap(left, wide);
      }
      if (left >= 0) {
        level.x = left * CELL + Level.BORDER;
        level.y = top * CELL + Level.BORDER;
        mark(level, true);
        return true;
      }
    }
    return false;
  }

  /**
   * The first column at or after {@code from} that starts {@code wide} free cells; -1 if none does.
   */
  private int findGap(int from, int wide) {
    for (int left = blocked.nextClearBit(from); left + wide <= size; ) {
      int next = blocked.nextSetBit(left);
      if (next < 0 || next - left >= wide) {
        return left;
      }
      left = blocked.nextClearBit(next);
    }
    return -1;
  }

  void release(Level level) {
    mark(level, false);
  }

  private void mark(Level level, boolean used) {
    int left = level.x / CELL;
    int top = level.y / CELL;
    for (int row = top; row < top + cells(level.outerHeight()); row++) {
      taken[row].set(left, left + cells(level.outerWidth()), used);
    }
    level.isUnpacked = used;
  }
}
