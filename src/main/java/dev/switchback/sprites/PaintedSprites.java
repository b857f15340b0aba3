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

  private final boolean keepsEveryGrade;

  /** The entries of each grade; or, unless every grade is kept, all entries in the first. */
  private final Map<Grade, Map<Sprite, Entry>> shelves = new EnumMap<>(Grade.class);

  /** An entry can be drawn at once, but waits here until a frame counts it among those held. */
  private final Queue<Entry> waiting = new ConcurrentLinkedQueue<>();

  private final List<Entry> held = new ArrayList<>(4096);
  private long bytes;

  private PaintedSprites(boolean keepsEveryGrade) {
    this.keepsEveryGrade = keepsEveryGrade;
    for (Grade grade : Grade.values()) {
      shelves.put(grade, new ConcurrentHashMap<>());
    }
  }

  /** A store that keeps one painting of each sprite, which also serves any coarser scale. */
  public static PaintedSprites finestOnly() {
    return new PaintedSprites(false);
  }

  /** A store that keeps each grade apart, so that what it gives never depends on what it had. */
  public static PaintedSprites byGrade() {
    return new PaintedSprites(true);
  }

  private Map<Sprite, Entry> shelf(Sprite sprite, double scale) {
    // A letter is the same at every grade, so one preload serves them all.
    boolean graded =
        keepsEveryGrade
            && (sprite.scalable()
                || Math.max(sprite.width(), sprite.height()) > Grade.SMALL.longestSprite());
    return requireNonNull(shelves.get(graded ? Grade.paintingAt(scale) : Grade.SMALL));
  }

  public long bytes() {
    return bytes;
  }

  public int waiting() {
    return waiting.size();
  }

  /** Finds a sprite for the frame in hand, painting it if need be. */
  public Pyramid find(Sprite sprite, double scale, int longestSide, long frame) {
    Entry entry = shelf(sprite, scale).get(sprite);
    if (entry == null || entry.pyramid.isCoarserThan(scale)) {
      entry = new Entry(new Pyramid(sprite, scale, longestSide));
      add(entry);
      takeIn();
    }
    entry.drawn = frame;
    return entry.pyramid;
  }

  /** Paints a sprite if need be. Either way it is then spared for as long as one drawn now. */
  public void preload(Sprite sprite, double scale, int longestSide, long frame) {
    Entry entry = shelf(sprite, scale).get(sprite);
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
    Entry old = shelf(entry.pyramid.sprite, entry.pyramid.scale).put(entry.pyramid.sprite, entry);
    if (old != null) {
      old.replaced = true;
    }
    waiting.add(entry);
  }

  /** Takes in all that wait, and lets go of those that they replace. */
  public void takeIn() {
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
  public boolean trim(long mostBytes, long frame) {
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

  public long bytesDrawnAfter(long frame) {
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
  public void shrinkTo(double scale) {
    for (int i = held.size() - 1; i >= 0; i--) {
      Entry entry = held.get(i);
      entry.outsized = entry.pyramid.isFinerThan(scale);
      if (entry.outsized && entry.wanted < 0) {
        drop(i);
      }
    }
  }

  public void clear() {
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
    shelf(entry.pyramid.sprite, entry.pyramid.scale).remove(entry.pyramid.sprite, entry);
    bytes -= entry.pyramid.bytes;
  }
}
