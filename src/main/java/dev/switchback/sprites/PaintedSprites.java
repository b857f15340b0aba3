package dev.switchback.sprites;

import static java.util.Objects.requireNonNull;

import dev.switchback.scene.Sprite;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;

/**
 * The sprites that have been painted, on the heap. Any thread may preload one; all else is for the
 * renderer's thread, which allocates nothing unless it has to paint.
 */
public final class PaintedSprites {
  private static final class Entry {
    final Pyramid pyramid;

    /** The number of the frame that last drew it, or -1. */
    long lastDrawn = -1;

    /** The number of the frame at which it was last preloaded, or -1. */
    volatile long lastPreloaded = -1;

    /** Whether the view has shrunk since it was painted, so that a preload may paint it smaller. */
    volatile boolean outsized;

    volatile boolean replaced;

    Entry(Pyramid pyramid) {
      this.pyramid = pyramid;
    }

    long lastNeeded() {
      return Math.max(lastDrawn, lastPreloaded);
    }
  }

  private final boolean keepsEveryTier;

  /** Each tier's entries. If tiers are not kept apart, all entries are under the first. */
  private final Map<ResolutionTier, Map<Sprite, Entry>> entriesByTier =
      new EnumMap<>(ResolutionTier.class);

  /**
   * New entries. They can be drawn at once, but count against the budget only once the renderer's
   * thread has moved them to {@link #held}.
   */
  private final Queue<Entry> waiting = new ConcurrentLinkedQueue<>();

  private final List<Entry> held = new ArrayList<>(4096);
  private long bytes;

  private PaintedSprites(boolean keepsEveryTier) {
    this.keepsEveryTier = keepsEveryTier;
    for (ResolutionTier tier : ResolutionTier.values()) {
      entriesByTier.put(tier, new ConcurrentHashMap<>());
    }
  }

  /** A store that keeps one painting of each sprite, which also serves any coarser scale. */
  public static PaintedSprites finestOnly() {
    return new PaintedSprites(false);
  }

  /**
   * A store that keeps each tier apart, so that a picture never depends on what was drawn before.
   */
  public static PaintedSprites byTier() {
    return new PaintedSprites(true);
  }

  private Map<Sprite, Entry> entriesFor(Sprite sprite, double scale) {
    // A letter is the same in every tier, so one preload serves them all.
    boolean tiered =
        keepsEveryTier
            && (sprite.scalable()
                || Math.max(sprite.width(), sprite.height())
                    > ResolutionTier.SMALL.longestSprite());
    return requireNonNull(
        entriesByTier.get(tiered ? ResolutionTier.paintingAt(scale) : ResolutionTier.SMALL));
  }

  public long bytes() {
    return bytes;
  }

  public int waiting() {
    return waiting.size();
  }

  /** Finds a sprite for the current frame, painting it if need be. */
  public Pyramid find(Sprite sprite, double scale, int longestSide, long frame) {
    Entry entry = entriesFor(sprite, scale).get(sprite);
    if (entry == null || entry.pyramid.isCoarserThan(scale)) {
      entry = new Entry(new Pyramid(sprite, scale, longestSide));
      add(entry);
      admitWaiting();
    }
    entry.lastDrawn = frame;
    return entry.pyramid;
  }

  /** Paints a sprite if need be. For eviction, it then counts as if this frame had drawn it. */
  public void preload(Sprite sprite, double scale, int longestSide, long frame) {
    Entry entry = entriesFor(sprite, scale).get(sprite);
    if (entry == null
        || entry.pyramid.isCoarserThan(scale)
        || (entry.outsized && entry.pyramid.isFinerThan(scale))) {
      entry = new Entry(new Pyramid(sprite, scale, longestSide));
      entry.lastPreloaded = frame;
      add(entry);
    } else {
      entry.lastPreloaded = frame;
    }
  }

  private void add(Entry entry) {
    Entry old =
        entriesFor(entry.pyramid.sprite, entry.pyramid.scale).put(entry.pyramid.sprite, entry);
    if (old != null) {
      old.replaced = true;
    }
    waiting.add(entry);
  }

  /** Counts the waiting entries against the budget, and drops the entries that they replace. */
  public void admitWaiting() {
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
   * Evicts the least recently used sprites until the rest fit, but none that the current frame has
   * drawn. Returns whether they fit.
   */
  public boolean trim(long maxBytes, long frame) {
    // Each sweep lowers the age limit, which evicts the oldest first with no sorting.
    for (long age = frame + 1; bytes > maxBytes && age >= 0; age -= age / 4 + 1) {
      for (int i = held.size() - 1; i >= 0 && bytes > maxBytes; i--) {
        if (frame - held.get(i).lastNeeded() >= age && held.get(i).lastDrawn < frame) {
          drop(i);
        }
      }
    }
    return bytes <= maxBytes;
  }

  public long bytesDrawnAfter(long frame) {
    long sum = 0;
    for (int i = 0; i < held.size(); i++) {
      sum += held.get(i).lastDrawn > frame ? held.get(i).pyramid.bytes : 0;
    }
    return sum;
  }

  /**
   * Drops the sprites that were painted finer than a scale. A preloaded one stays until the next
   * preload replaces it, so that no frame has to wait while it is painted again.
   */
  public void shrinkTo(double scale) {
    for (int i = held.size() - 1; i >= 0; i--) {
      Entry entry = held.get(i);
      entry.outsized = entry.pyramid.isFinerThan(scale);
      if (entry.outsized && entry.lastPreloaded < 0) {
        drop(i);
      }
    }
  }

  public void clear() {
    admitWaiting();
    for (int i = held.size() - 1; i >= 0; i--) {
      drop(i);
    }
  }

  /** The last entry moves into the gap, so a loop that drops entries must run backwards. */
  private void drop(int index) {
    Entry entry = held.get(index);
    held.set(index, held.get(held.size() - 1));
    held.remove(held.size() - 1);
    entriesFor(entry.pyramid.sprite, entry.pyramid.scale).remove(entry.pyramid.sprite, entry);
    bytes -= entry.pyramid.bytes;
  }
}
