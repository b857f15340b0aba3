package dev.switchback.gl;

import dev.switchback.scene.Sprite;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import static org.lwjgl.opengl.GL33C.*;

/**
 * The one premultiplied texture that holds every sprite. It is a cache: sprites are painted when
 * they are first needed, and when it is full, the page that has gone unused longest is emptied.
 */
final class Atlas {
  /** The size for a 720p view. Sprites and atlas grow together with the view, so as much always fits. */
  private static final int WIDTH = 4096, PAGE_HEIGHT = 1280, PAGES = 6;

  private static final int MOST_WAITING = 6;

  /** Where a sprite's levels lie: for each, the x and y of its first texel, its width and its height. */
  static final class Entry {
    final int[] levels;
    final Silhouette silhouette;
    final Shelves page;

    private Entry(int[] levels, Silhouette silhouette, Shelves page) {
      this.levels = levels;
      this.silhouette = silhouette;
      this.page = page;
    }
  }

  private final int texture = glGenTextures();
  private final int longestSide = glGetInteger(GL_MAX_TEXTURE_SIZE);
  private final Map<Sprite, Entry> entries = new ConcurrentHashMap<>();
  private final BlockingQueue<Pyramid> waiting = new ArrayBlockingQueue<>(MOST_WAITING);
  private final List<Shelves> pages = new ArrayList<>();
  private volatile double scale;
  private volatile long frame;

  /** A share below 1 after a frame has asked for more than fits at once. */
  private volatile double squeeze = 1;

  int width() { return (int) (WIDTH * scale); }

  int height() { return (int) (PAGE_HEIGHT * scale) * PAGES; }

  /** The scale only ever grows, so that views of two sizes do not repaint everything in turn. */
  private double scaleFor(int viewHeight) {
    double wanted = viewHeight <= 400 ? 0.5 : viewHeight <= 900 ? 1 : viewHeight <= 1500 ? 1.5 : 2;
    return Math.max(scale, Math.min(wanted, (double) longestSide / (PAGE_HEIGHT * PAGES)));
  }

  void bind() { glBindTexture(GL_TEXTURE_2D, texture); }

  /** Binds the texture, fits it to the view, and takes in one sprite that another thread has painted. */
  @SuppressWarnings("NonAtomicVolatileUpdate") // Other threads only read the count.
  void begin(int viewHeight) {
    bind();
    frame++;
    if (scaleFor(viewHeight) != scale) {
      allocate(scaleFor(viewHeight));
    }
    Pyramid painted = waiting.poll();
    if (painted != null && painted.scale == scale * squeeze && !entries.containsKey(painted.sprite)) {
      insert(painted);
    }
  }

  private void allocate(double newScale) {
    entries.clear();
    scale = newScale;
    pages.clear();
    for (int i = 0; i < PAGES; i++) {
      pages.add(new Shelves(width(), i * height() / PAGES, height() / PAGES));
    }
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_LINEAR);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, GL_CLAMP_TO_EDGE);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, width(), height(), 0, GL_RGBA, GL_UNSIGNED_BYTE, 0L);
  }

  /** Paints a sprite on the calling thread, for a later frame to take in. False if too many are waiting. */
  boolean offer(Sprite sprite, int viewHeight) {
    double target = scaleFor(viewHeight);
    Entry entry = entries.get(sprite);
    if (entry != null && target == scale) {
      entry.page.lastNeeded = Math.max(entry.page.lastNeeded, frame - 1);
      return true;
    }
    return waiting.remainingCapacity() > 0 && waiting.offer(paint(sprite, target));
  }

  /** Finds a sprite, painting it if need be. Null if this frame has filled every page. */
  @Nullable Entry find(Sprite sprite) {
    Entry entry = entries.get(sprite);
    if (entry == null) {
      entry = insert(takeOrPaint(sprite));
    }
    if (entry != null && entry.page.lastNeeded != frame) {
      entry.page.lastNeeded = frame;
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

  /** Starts afresh, for a frame that did not fit; {@code smaller} if starting afresh was not enough. */
  void empty(boolean smaller) {
    if (smaller && squeeze < 0.05) {
      throw new IllegalStateException("one frame shows more sprites than the atlas can hold; use fewer or smaller ones");
    }
    squeeze = smaller ? squeeze / 2 : squeeze;
    entries.clear();
    pages.forEach(Shelves::clear);
  }

  private Pyramid paint(Sprite sprite, double atScale) {
    // The limits leave room on an empty page for the smaller levels, beside or below the first.
    return new Pyramid(sprite, atScale * squeeze, (int) (WIDTH * atScale * 0.6), (int) (PAGE_HEIGHT * atScale * 0.95));
  }

  private @Nullable Entry insert(Pyramid pyramid) {
    int[] levels = new int[4 * pyramid.levels.size()];
    Shelves stalest = pages.get(0);
    for (Shelves page : pages) {
      if (fits(pyramid, page, levels)) {
        return upload(pyramid, page, levels);
      }
      stalest = page.lastNeeded < stalest.lastNeeded ? page : stalest;
    }
    if (stalest.lastNeeded == frame) {
      return null;
    }
    Shelves emptied = stalest;
    entries.values().removeIf(entry -> entry.page.equals(emptied));
    emptied.clear();
    return fits(pyramid, emptied, levels) ? upload(pyramid, emptied, levels) : null;
  }

  private static boolean fits(Pyramid pyramid, Shelves page, int[] levels) {
    for (int i = 0; i < pyramid.levels.size(); i++) {
      Pyramid.Level level = pyramid.levels.get(i);
      if (!page.place(level.width + 2, level.height + 2)) {
        return false;
      }
      levels[4 * i] = page.x + 1;
      levels[4 * i + 1] = page.y + 1;
      levels[4 * i + 2] = level.width;
      levels[4 * i + 3] = level.height;
    }
    return true;
  }

  private Entry upload(Pyramid pyramid, Shelves page, int[] levels) {
    for (int i = 0; i < pyramid.levels.size(); i++) {
      Pyramid.Level level = pyramid.levels.get(i);
      glTexSubImage2D(GL_TEXTURE_2D, 0, levels[4 * i] - 1, levels[4 * i + 1] - 1, level.width + 2, level.height + 2, GL_RGBA, GL_UNSIGNED_BYTE, level.bordered);
    }
    Entry entry = new Entry(levels, pyramid.silhouette, page);
    page.lastNeeded = Math.max(page.lastNeeded, frame - 1);
    entries.put(pyramid.sprite, entry);
    return entry;
  }

  void delete() {
    glDeleteTextures(texture);
    entries.clear();
    waiting.clear();
  }
}
