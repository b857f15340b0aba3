package dev.switchback.gl;

import java.util.ArrayList;
import java.util.List;

/** Packs rectangles into one page of the atlas, on shelves of about their own height. */
final class Shelves {
  private static final class Shelf {
    int top;
    int height;
    int used;
  }

  private final List<Shelf> shelves = new ArrayList<>();
  private final int width;
  private final int top;
  private final int bottom;
  private int next;

  /** Where the last rectangle went. */
  int x, y;

  /** The number of the last frame that needed anything here. */
  volatile long lastNeeded;

  Shelves(int width, int top, int height) {
    this.width = width;
    this.top = top;
    bottom = top + height;
    next = top;
  }

  void clear() {
    shelves.clear();
    next = top;
  }

  /** Finds room for a rectangle, and says whether there was any. */
  boolean place(int wide, int high) {
    Shelf best = null;
    for (int i = 0; i < shelves.size(); i++) {
      Shelf shelf = shelves.get(i);
      if (shelf.height >= high && shelf.used + wide <= width && (best == null || shelf.height < best.height)) {
        best = shelf;
      }
    }
    if ((best == null || best.height > high * 3 / 2 + 2) && next + high <= bottom) {
      best = new Shelf();
      best.top = next;
      best.height = high;
      shelves.add(best);
      next += high;
    }
    if (best == null) {
      return false;
    }
    x = best.used;
    y = best.top;
    best.used += wide;
    return true;
  }
}
