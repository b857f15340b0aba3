package dev.switchback.cpu;

import dev.switchback.sprites.Level;
import dev.switchback.sprites.Unpacker;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The levels that have been drawn lately, unpacked into one array. It is a clock cache: a hand goes
 * round the array, passes over what is still on the screen, and writes over the rest.
 */
final class TexelCache {

  /**
   * A level counts as on the screen for this many frames, since views, mirrors and the HUD are a
   * frame each.
   */
  private static final int ON_SCREEN = 8;

  /** A full cache grows by this factor. */
  private static final double GROWTH = 1.5;

  /** A texel and its bit. */
  private static final double BYTES_A_TEXEL = Integer.BYTES + 1.0 / Byte.SIZE;

  /** Premultiplied ARGB. Each level's rows follow each other, border and all, from its start. */
  int[] texels = new int[0];

  /**
   * A bit for each texel, set if the square of four that it is the top left of has one colour.
   * Filtering changes nothing there, so a run of set bits is a run of pixels to fill.
   */
  long[] flat = new long[0];

  private final Unpacker unpacker = new Unpacker();
  private final ByteBuffer rowBytes = ByteBuffer.allocate(Unpacker.BUFFER_BYTES);
  private final IntBuffer rowTexels =
      rowBytes.duplicate().order(ByteOrder.nativeOrder()).asIntBuffer();

  /** In the order of their starts. */
  private final List<Level> levels = new ArrayList<>(4096);

  /** The hand is just before the level with this index. */
  private int hand;

  private long frame;

  /** Texels. It grows to this size at once. */
  private long usualSize;

  /** Texels. It passes this size only for the sake of one frame. */
  private long sizeLimit;

  long bytes() {
    return (long) (BYTES_A_TEXEL * texels.length);
  }

  void begin(long frameNumber, long usualTexels, long mostBytes) {
    frame = frameNumber;
    sizeLimit = (long) ((double) mostBytes / BYTES_A_TEXEL);
    usualSize = Math.min(usualTexels, sizeLimit);
    if (texels.length > sizeLimit && GROWTH * (double) texelsOnScreen() < (double) sizeLimit) {
      while (!levels.isEmpty()) {
        levels.remove(levels.size() - 1).isUnpacked = false;
      }
      hand = 0;
      resize(0);
    }
  }

  private long texelsOnScreen() {
    long sum = 0;
    for (int i = 0; i < levels.size(); i++) {
      sum += levels.get(i).lastDrawn >= frame - ON_SCREEN ? size(levels.get(i)) : 0;
    }
    return sum;
  }

  /** Unpacks a level if need be, and keeps it where it is for the rest of the frame. */
  void hold(Level level) {
    level.lastDrawn = frame;
    if (!level.isUnpacked) {
      int size = size(level);
      while (!findRoom(size, frame - ON_SCREEN)
          && (texels.length < sizeLimit - Long.SIZE || !findRoom(size, frame))) {
        grow(size);
      }
      level.start = endBefore(hand);
      level.isUnpacked = true;
      levels.add(hand++, level);
      unpack(level);
      markFlat(level);
    }
  }

  /** Texels, rounded up so that no two levels share a word of bits. */
  private static int size(Level level) {
    return (level.outerWidth() * level.outerHeight() + Long.SIZE - 1) & -Long.SIZE;
  }

  private int endBefore(int index) {
    return index == 0 ? 0 : levels.get(index - 1).start + size(levels.get(index - 1));
  }

  /** Moves the hand to a gap of a size, dropping on the way what was last drawn before a frame. */
  private boolean findRoom(int size, long keptSince) {
    for (int laps = 0; laps < 2; ) {
      boolean atEnd = hand == levels.size();
      if ((atEnd ? texels.length : levels.get(hand).start) - endBefore(hand) >= size) {
        return true;
      } else if (atEnd) {
        hand = 0;
        laps++;
      } else if (levels.get(hand).lastDrawn < keptSince) {
        levels.remove(hand).isUnpacked = false;
      } else {
        hand++;
      }
    }
    return false;
  }

  private void grow(int needed) {
    long wanted = Math.max(usualSize, (long) (GROWTH * texels.length) + needed);
    resize(texels.length < sizeLimit - Long.SIZE ? Math.min(wanted, sizeLimit) : wanted);
    hand = levels.size();
  }

  private void resize(long size) {
    if (size > Integer.MAX_VALUE - Long.SIZE) {
      throw new IllegalStateException(
          "one frame shows more sprites than an array can hold; use fewer or smaller ones");
    }
    flat = Arrays.copyOf(flat, (int) (size / Long.SIZE));
    texels = Arrays.copyOf(texels, flat.length * Long.SIZE);
  }

  private void unpack(Level level) {
    unpacker.start(level);
    for (int row = 0, rows; row < level.outerHeight(); row += rows) {
      rows = unpacker.nextRows(rowBytes);
      rowTexels.get(0, texels, level.start + row * level.outerWidth(), rows * level.outerWidth());
    }
  }

  /** The last row has no squares, and so no bits set. */
  private void markFlat(Level level) {
    int[] from = texels;
    int width = level.outerWidth();
    int end = level.start + (level.outerHeight() - 1) * width - 1;
    for (int first = level.start; first < level.start + size(level); first += Long.SIZE) {
      long bits = 0;
      for (int at = Math.min(end, first + Long.SIZE) - 1; at >= first; at--) {
        int texel = from[at];
        int unlike =
            (texel ^ from[at + 1]) | (texel ^ from[at + width]) | (texel ^ from[at + width + 1]);
        // Only 0 less 1 has its top bit set.
        bits = bits << 1 | (Integer.toUnsignedLong(unlike) - 1) >>> 63;
      }
      flat[first / Long.SIZE] = bits;
    }
  }
}
