package dev.switchback.cpu;

import dev.switchback.support.Colours;
import java.util.Arrays;

/**
 * Pixels that wait to be filtered and tinted. Fetching texels cannot be vectorised, but the sums
 * can, if they are done for many pixels at once. The JIT vectorises only small loops whose arrays
 * share an index.
 */
final class FilterQueue {
  /** Pixels; a power of two. The whole queue stays in the processor's nearest cache. */
  private static final int CAPACITY = 512;

  // Each pixel has a place in each of these parts of the array.
  private static final int TOP_LEFT = 0;
  private static final int TOP_RIGHT = CAPACITY;
  private static final int BOTTOM_LEFT = 2 * CAPACITY;
  private static final int BOTTOM_RIGHT = 3 * CAPACITY;
  private static final int FRACTIONS = 4 * CAPACITY;
  private static final int FACTORS = 5 * CAPACITY;
  private static final int ADDEND = 6 * CAPACITY;

  private final int[] parts = new int[7 * CAPACITY];

  /** The colours of the pixels that have been through, in the order in which they came. */
  int[] colours = new int[0];

  /** The pixels that have been filtered. */
  private int done;

  /** The pixels that wait. */
  private int waiting;

  /** How many of those have had their tint written. */
  private int tinted;

  /** The {@link Tint} of the pixels that have none yet. */
  private int factors, addend;

  void reserve(int pixels) {
    colours = new int[pixels];
  }

  void clear() {
    done = 0;
    waiting = 0;
    tinted = 0;
  }

  /** The index among the colours that the next pixel will have. */
  int size() {
    return done + waiting;
  }

  /** Sets the tint of the pixels to come. */
  void tint(Tint next) {
    if (next.factors != factors || next.addend != addend) {
      writeTint();
      factors = next.factors;
      addend = next.addend;
    }
  }

  private void writeTint() {
    Arrays.fill(parts, FACTORS + tinted, FACTORS + waiting, factors);
    Arrays.fill(parts, ADDEND + tinted, ADDEND + waiting, addend);
    tinted = waiting;
  }

  /**
   * Adds a few pixels along a line through a level, and says whether all their texels are opaque.
   */
  boolean add(TexelLine line, int count) {
    if (waiting + count >= CAPACITY) {
      flush();
    }
    int[] queue = parts;
    int[] texels = line.texels;
    int u = line.u;
    int v = line.v;
    int shared = -1;
    int slot = waiting;
    waiting += count;
    do {
      int at = line.index(u, v);
      int topLeft = texels[at];
      int topRight = texels[at + 1];
      queue[slot + TOP_LEFT] = topLeft;
      queue[slot + FRACTIONS] = v << 16 | (u & 0xffff);
      queue[slot + TOP_RIGHT] = topRight;
      shared &= topLeft & topRight;
      int bottomLeft = texels[at + line.stride];
      int bottomRight = texels[at + line.stride + 1];
      queue[slot + BOTTOM_LEFT] = bottomLeft;
      queue[slot + BOTTOM_RIGHT] = bottomRight;
      shared &= bottomLeft & bottomRight;
      u += line.stepU;
      v += line.stepV;
      // The mask keeps the JIT from unrolling the loop, which costs more than it saves in one so
      // short.
      slot = (slot + 1) & (CAPACITY - 1);
    } while (slot != waiting);
    return shared >>> 24 == 255;
  }

  /** Works out the colours of all that wait: bilinear filtering, and then the tint. */
  void flush() {
    writeTint();
    int[] queue = parts;
    int count = waiting;
    for (int i = 0; i < count; i++) {
      int across = queue[i + FRACTIONS] >> 8 & 255;
      queue[i + TOP_LEFT] = Colours.blend(queue[i + TOP_LEFT], queue[i + TOP_RIGHT], across);
    }
    for (int i = 0; i < count; i++) {
      int across = queue[i + FRACTIONS] >> 8 & 255;
      queue[i + BOTTOM_LEFT] =
          Colours.blend(queue[i + BOTTOM_LEFT], queue[i + BOTTOM_RIGHT], across);
    }
    for (int i = 0; i < count; i++) {
      int down = queue[i + FRACTIONS] >>> 24;
      queue[i + TOP_LEFT] = Colours.blend(queue[i + TOP_LEFT], queue[i + BOTTOM_LEFT], down);
    }
    for (int i = 0; i < count; i++) {
      queue[i + ADDEND] = Tint.added(queue[i + TOP_LEFT], queue[i + ADDEND]);
    }
    for (int i = 0; i < count; i++) {
      queue[i + ADDEND] += Tint.redAndBlue(queue[i + TOP_LEFT], queue[i + FACTORS]);
    }
    for (int i = 0; i < count; i++) {
      queue[i + ADDEND] += Tint.green(queue[i + TOP_LEFT], queue[i + FACTORS]);
    }
    System.arraycopy(queue, ADDEND, colours, done, count);
    done += count;
    waiting = 0;
    tinted = 0;
  }
}
