package dev.switchback.gl;

import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Hands out rectangles of the atlas, in whole cells of a grid, and takes them back. */
final class AtlasAllocator {
  private static final int CELL_WIDTH = 32, CELL_HEIGHT = 16, SMALL_TO_ATLAS = 24;

  /** A rectangle of texels. */
  record Block(int x, int y, int width, int height) {
    boolean overlaps(int left, int top, int wide, int high) {
      return x < left + wide && left < x + width && y < top + high && top < y + height;
    }
  }

  private final int columns;
  private final List<BitSet> taken;
  private final BitSet blocked = new BitSet();

  AtlasAllocator(int width, int height) {
    columns = width / CELL_WIDTH;
    taken = Stream.generate(BitSet::new).limit(height / CELL_HEIGHT).toList();
  }

  private static int cells(int texels, int cell) {
    return (texels + cell - 1) / cell;
  }

  /**
   * The left of a rectangle at a block's corner, moved as far as it must be to lie within the
   * atlas.
   */
  int leftFor(Block corner, int width) {
    return Math.min(corner.x, (columns - cells(width, CELL_WIDTH)) * CELL_WIDTH);
  }

  /** The same for its top. */
  int topFor(Block corner, int height) {
    return Math.min(corner.y, (taken.size() - cells(height, CELL_HEIGHT)) * CELL_HEIGHT);
  }

  /**
   * A free place for a rectangle, or null. Small ones fill from the far end, so that they do not
   * litter the room for large ones.
   */
  @Nullable Block take(int width, int height) {
    int wide = cells(width, CELL_WIDTH);
    int high = cells(height, CELL_HEIGHT);
    boolean small = height < taken.size() * CELL_HEIGHT / SMALL_TO_ATLAS;
    for (int tried = 0; tried + high <= taken.size(); tried++) {
      int top = small ? taken.size() - high - tried : tried;
      blocked.clear();
      int left = 0;
      for (int row = top; row < top + high && left >= 0; row++) {
        blocked.or(taken.get(row));
        left = gap(left, wide);
      }
      if (left >= 0) {
        Block block =
            new Block(left * CELL_WIDTH, top * CELL_HEIGHT, wide * CELL_WIDTH, high * CELL_HEIGHT);
        mark(block, true);
        return block;
      }
    }
    return null;
  }

  /** The first column, from one on, that starts so many free ones; -1 if none does. */
  private int gap(int from, int wide) {
    for (int left = blocked.nextClearBit(from); left + wide <= columns; ) {
      int next = blocked.nextSetBit(left);
      if (next < 0 || next - left >= wide) {
        return left;
      }
      left = blocked.nextClearBit(next);
    }
    return -1;
  }

  void release(Block block) {
    mark(block, false);
  }

  private void mark(Block block, boolean used) {
    for (int row = block.y / CELL_HEIGHT; row < (block.y + block.height) / CELL_HEIGHT; row++) {
      taken.get(row).set(block.x / CELL_WIDTH, (block.x + block.width) / CELL_WIDTH, used);
    }
  }
}
