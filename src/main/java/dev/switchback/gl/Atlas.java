package dev.switchback.gl;

import static org.lwjgl.opengl.GL33C.*;

import dev.switchback.scene.Sprite;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * The one premultiplied texture that holds every sprite. It is a cache: sprites are painted when
 * they are first needed, and when it is full, those that have gone unused longest make way.
 */
final class Atlas {
  /**
   * The side for a 720p view. Sprites and atlas grow together with the view, so as much always
   * fits. A row is no multiple of 4 KB, or a CPU's cache could hold only a few rows at once.
   */
  private static final int SIDE = 8160;

  /** Shrunk sprites grow back after this many frames in a row that would have fitted easily. */
  private static final int FRAMES_TO_RECOVER = 120;

  /** An atlas of 17 MB. A driver that cannot find that much will not draw anything. */
  private static final double SMALLEST_SCALE = 0.25;

  /**
   * Where a sprite's levels lie: for each, the x and y of its first texel, its width and its
   * height.
   */
  static final class Entry {
    final int[] levels;
    final Silhouette silhouette;
    private final Sprite sprite;
    private final AtlasAllocator.Block block;

    /** The number of the last frame that drew it. */
    private long drawn;

    /** The number of the frame at which it was last preloaded. */
    private volatile long wanted;

    private Entry(Pyramid pyramid, AtlasAllocator.Block block) {
      levels = pyramid.layout;
      silhouette = pyramid.silhouette;
      sprite = pyramid.sprite;
      this.block = block;
    }
  }

  private final int texture = glGenTextures();
  private final Map<Sprite, Entry> entries = new ConcurrentHashMap<>();

  /** The same entries, for the renderer's thread to go through without allocating. */
  private final List<Entry> held = new ArrayList<>();

  private final Queue<Pyramid> waiting = new ConcurrentLinkedQueue<>();
  private final AtomicLong frames = new AtomicLong();
  private AtlasAllocator allocator = new AtlasAllocator(0, 0);
  private long frame;
  private long texelsDrawn;
  private int easyFrames;
  private volatile double scale;

  /** Set by the driver's limit on a texture's side, and lowered if it runs out of memory. */
  private volatile double largestScale = (double) glGetInteger(GL_MAX_TEXTURE_SIZE) / SIDE;

  /** A share below 1 after a frame has asked for more than fits at once. */
  private volatile double squeeze = 1;

  int side() {
    return (int) (SIDE * scale);
  }

  /** The scale only ever grows, so that views of two sizes do not repaint everything in turn. */
  private double scaleFor(int viewSize) {
    double wanted = viewSize <= 400 ? 0.5 : viewSize <= 900 ? 1 : viewSize <= 1500 ? 1.5 : 2;
    return Math.max(scale, Math.min(wanted, largestScale));
  }

  void bind() {
    glBindTexture(GL_TEXTURE_2D, texture);
  }

  /**
   * Binds the texture, fits it to the view, and takes in one sprite that another thread has
   * painted.
   */
  void begin(int viewSize) {
    bind();
    frame = frames.incrementAndGet();
    if (scaleFor(viewSize) != scale) {
      allocate(scaleFor(viewSize));
    }
    easyFrames = squeeze < 1 && 8 * texelsDrawn < (long) side() * side() ? easyFrames + 1 : 0;
    texelsDrawn = 0;
    if (easyFrames == FRAMES_TO_RECOVER) {
      easyFrames = 0;
      squeeze = Math.min(1, 2 * squeeze);
      empty(false);
    }
    Pyramid painted = waiting.poll();
    if (painted != null
        && painted.scale == scale * squeeze
        && !entries.containsKey(painted.sprite)) {
      insert(painted);
    }
  }

  /** Gives the texture the storage for a scale, or failing that for the largest that it can. */
  private void allocate(double wanted) {
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_LINEAR);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, GL_CLAMP_TO_EDGE);
    double granted = wanted;
    while (!takesSide((int) (SIDE * granted))) {
      if (granted <= SMALLEST_SCALE) {
        // The old storage is gone too, so the next frame must ask again.
        scale = 0;
        throw new IllegalStateException(
            "the graphics driver has no memory left for sprites; close other programs");
      }
      granted = Math.max(SMALLEST_SCALE, granted - 0.5);
      largestScale = granted;
    }
    scale = granted;
    empty(false);
  }

  /** Only the error flag tells: Mesa reports the size that was asked for, and draws black. */
  private static boolean takesSide(int side) {
    clearErrors();
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, side, side, 0, GL_RGBA, GL_UNSIGNED_BYTE, 0L);
    return !clearErrors();
  }

  /** Whether there were any. A driver may keep a flag for each kind, and a lost one never stops. */
  private static boolean clearErrors() {
    int flags = 0;
    while (flags < 8 && glGetError() != GL_NO_ERROR) {
      flags++;
    }
    return flags > 0;
  }

  /** Paints a sprite on the calling thread, for a later frame to take in. */
  void offer(Sprite sprite, int viewSize) {
    double target = scaleFor(viewSize);
    Entry entry = entries.get(sprite);
    if (entry != null && target == scale) {
      entry.wanted = frames.get();
    } else if (waiting.stream().noneMatch(painted -> painted.sprite.equals(sprite))) {
      waiting.add(paint(sprite, target));
    }
  }

  int waiting() {
    return waiting.size();
  }

  /** Finds a sprite, painting it if need be. Null if this frame's own sprites leave it no room. */
  @Nullable Entry find(Sprite sprite) {
    Entry entry = entries.get(sprite);
    if (entry == null) {
      entry = insert(takeOrPaint(sprite));
    }
    if (entry != null && entry.drawn != frame) {
      entry.drawn = frame;
      texelsDrawn += (long) entry.block.width() * entry.block.height();
    }
    return entry;
  }

  private Pyramid takeOrPaint(Sprite sprite) {
    for (Pyramid painted : waiting) {
      if (painted.sprite.equals(sprite) && painted.scale == scale * squeeze) {
        waiting.remove(painted);
        return painted;
      }
    }
    return paint(sprite, scale);
  }

  /** Starts afresh; with {@code smaller}, for a frame that did not fit even so. */
  void empty(boolean smaller) {
    if (smaller && squeeze < 0.05) {
      throw new IllegalStateException(
          "one frame shows more sprites than the atlas can hold; use fewer or smaller ones");
    }
    if (smaller) {
      squeeze /= 2;
    }
    entries.clear();
    held.clear();
    allocator = new AtlasAllocator(side(), side());
  }

  private Pyramid paint(Sprite sprite, double atScale) {
    return new Pyramid(sprite, atScale * squeeze, (int) (SIDE * atScale / 2));
  }

  private @Nullable Entry insert(Pyramid pyramid) {
    int[] levels = pyramid.layout;
    int width = 0;
    int height = 0;
    for (int at = 0; at < levels.length; at += 4) {
      width = Math.max(width, levels[at] + levels[at + 2] + 1);
      height = Math.max(height, levels[at + 1] + levels[at + 3] + 1);
    }
    AtlasAllocator.Block block = allocator.take(width, height);
    if (block == null && evictFor(width, height)) {
      block = allocator.take(width, height);
    }
    if (block == null) {
      return null;
    }
    for (int at = 0; at < levels.length; at += 4) {
      levels[at] += block.x();
      levels[at + 1] += block.y();
      glTexSubImage2D(
          GL_TEXTURE_2D,
          0,
          levels[at] - 1,
          levels[at + 1] - 1,
          levels[at + 2] + 2,
          levels[at + 3] + 2,
          GL_RGBA,
          GL_UNSIGNED_BYTE,
          pyramid.levels.get(at / 4).bordered);
    }
    Entry entry = new Entry(pyramid, block);
    held.add(entry);
    entry.wanted = frame;
    entries.put(pyramid.sprite, entry);
    return entry;
  }

  /**
   * Clears room for a rectangle at the place whose sprites were needed longest ago. Evicting by age
   * alone would free scattered scraps. False if this frame needs something in every place.
   */
  private boolean evictFor(int width, int height) {
    Entry best = null;
    long oldest = Long.MAX_VALUE;
    for (int i = 0; i < held.size(); i++) {
      long needed =
          lastNeeded(
              allocator.leftFor(held.get(i).block, width),
              allocator.topFor(held.get(i).block, height),
              width,
              height,
              oldest);
      if (needed < oldest) {
        oldest = needed;
        best = held.get(i);
      }
    }
    for (int i = held.size() - 1; best != null && i >= 0; i--) {
      if (held.get(i)
          .block
          .overlaps(
              allocator.leftFor(best.block, width),
              allocator.topFor(best.block, height),
              width,
              height)) {
        Entry evicted = held.remove(i);
        allocator.release(evicted.block);
        entries.remove(evicted.sprite);
      }
    }
    return best != null;
  }

  /**
   * When anything in a rectangle was last needed; it stops looking once that is as late as {@code
   * enough}.
   */
  private long lastNeeded(int x, int y, int width, int height, long enough) {
    long newest = 0;
    for (int i = 0; i < held.size() && newest < enough; i++) {
      Entry entry = held.get(i);
      if (entry.block.overlaps(x, y, width, height)) {
        newest =
            entry.drawn == frame
                ? Long.MAX_VALUE
                : Math.max(newest, Math.max(entry.drawn, entry.wanted));
      }
    }
    return newest;
  }

  void delete() {
    glDeleteTextures(texture);
    entries.clear();
    held.clear();
    waiting.clear();
  }
}
