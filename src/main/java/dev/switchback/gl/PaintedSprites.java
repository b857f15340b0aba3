package dev.switchback.gl;

import dev.switchback.scene.Sprite;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;

/**
 * The sprites that have been painted, on the heap. Any thread may preload one; all else is for the
 * renderer's thread, which allocates nothing unless it has to paint.
 */
final class PaintedSprites {
  private static final class Entry {
    final Pyramid pyramid;

    /** The numbers of the frames at which it was last drawn, and last preloaded; or -1. */
    long drawn = -1;

    volatile long wanted = -1;

    /** Whether the view has shrunk since it was painted, so that a preload may paint it smaller. */
    volatile boolean outsized;

    volatile boolean replaced;

    Entry(Pyramid pyramid) {
      this.pyramid = pyramid;
    }

    long lastNeeded() {
      return Math.max(drawn, wanted);
    }
  }

  private final Map<Sprite, Entry> entries = new ConcurrentHashMap<>();

  /** An entry can be drawn at once, but waits here until a frame counts it among those held. */
  private final Queue<Entry> waiting = new ConcurrentLinkedQueue<>();

  private final List<Entry> held = new ArrayList<>(4096);
  private long bytes;

  long bytes() {
    return bytes;
  }

  int waiting() {
    return waiting.size();
  }

  /** Null unless it has been painted at this scale or a finer one. */
  @Nullable Pyramid find(Sprite sprite, double scale, long frame) {
    Entry entry = entries.get(sprite);
    if (entry == null || entry.pyramid.isCoarserThan(scale)) {
      return null;
    }
    entry.drawn = frame;
    return entry.pyramid;
  }

  /** Paints a sprite that a frame cannot do without. */
  Pyramid paint(Sprite sprite, double scale, int longestSide, long frame) {
    Entry entry = new Entry(new Pyramid(sprite, scale, longestSide));
    entry.drawn = frame;
    add(entry);
    takeIn();
    return entry.pyramid;
  }

  /** Paints a sprite if need be. Either way it is then spared for as long as one drawn now. */
  void preload(Sprite sprite, double scale, int longestSide, long frame) {
    Entry entry = entries.get(sprite);
    if (entry == null
        || entry.pyramid.isCoarserThan(scale)
        || (entry.outsized && entry.pyramid.isFinerThan(scale))) {
      entry = new Entry(new Pyramid(sprite, scale, longestSide));
      entry.wanted = frame;
      add(entry);
    } else {
      entry.wanted = frame;
    }
  }

  private void add(Entry entry) {
    Entry old = entries.put(entry.pyramid.sprite, entry);
    if (old != null) {
      old.replaced = true;
    }
    waiting.add(entry);
  }

  /** Takes in all that wait, and lets go of those that they replace. */
  void takeIn() {
    if (waiting.isEmpty()) {
      return;
    }
    for (Entry entry = waiting.poll(); entry != null; entry = waiting.poll()) {
      held.add(entry);
      bytes += entry.pyramid.bytes;
    }
    for (int i = held.size() - 1; i >= 0; i--) {
      if (held.get(i).replaced) {
        drop(i);
      }
    }
  }

  /**
   * Drops those that were needed longest ago until the rest fit, but none that the frame in hand
   * has drawn. Says whether they do fit.
   */
  boolean trim(long mostBytes, long frame) {
    // Each sweep reaches a little nearer to the present, which needs no sorting.
    for (long age = frame + 1; bytes > mostBytes && age >= 0; age -= age / 4 + 1) {
      for (int i = held.size() - 1; i >= 0 && bytes > mostBytes; i--) {
        if (frame - held.get(i).lastNeeded() >= age && held.get(i).drawn < frame) {
          drop(i);
        }
      }
    }
    return bytes <= mostBytes;
  }

  long bytesDrawnAfter(long frame) {
    long sum = 0;
    for (int i = 0; i < held.size(); i++) {
      sum += held.get(i).drawn > frame ? held.get(i).pyramid.bytes : 0;
    }
    return sum;
  }

  /**
   * Lets go of what is finer than a scale. What was preloaded stays until it is preloaded again,
   * since whoever did that wants no frame to wait for it.
   */
  void shrinkTo(double scale) {
    for (int i = held.size() - 1; i >= 0; i--) {
      Entry entry = held.get(i);
      entry.outsized = entry.pyramid.isFinerThan(scale);
      if (entry.outsized && entry.wanted < 0) {
        drop(i);
      }
    }
  }

  void clear() {
    takeIn();
    for (int i = held.size() - 1; i >= 0; i--) {
      drop(i);
    }
  }

  /** The last takes its place, so a loop that drops must run backwards. */
  private void drop(int index) {
    Entry entry = held.get(index);
    held.set(index, held.get(held.size() - 1));
    held.remove(held.size() - 1);
    entries.remove(entry.pyramid.sprite, entry);
    bytes -= entry.pyramid.bytes;
  }
}
