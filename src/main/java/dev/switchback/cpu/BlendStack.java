package dev.switchback.cpu;

/**
 * The runs of pixels in a band that must wait until all behind them has been drawn: translucent
 * ones, and those that are still to be filtered. They are pushed from front to back, and blended
 * from back to front.
 */
final class BlendStack {
  /** An entry is the index of a run's first pixel, its length, and its colour. */
  private static final int ENTRY = 3;

  final FilterQueue filtered = new FilterQueue();

  /**
   * A negative length marks a filtered run, whose third number is its place among the queue's
   * colours. A length of 0 marks the start of a layer.
   */
  private int[] entries = new int[0];

  private int size;

  /** What lies under each filtered pixel, in the same order. */
  private int[] under = new int[0];

  /** Makes room for a number of pixels. */
  void reserve(int pixels) {
    if (under.length < pixels) {
      under = new int[pixels];
      entries = new int[ENTRY * pixels];
      filtered.reserve(pixels);
    }
  }

  void clear() {
    size = 0;
    filtered.clear();
  }

  /** Whether it holds no more than {@code count} entries, and as many filtered pixels. */
  boolean isWithin(int count) {
    return size <= ENTRY * count && filtered.size() <= count;
  }

  /** Pushes one translucent, premultiplied colour for a run of pixels. */
  void push(int index, int length, int colour) {
    int[] to = entries;
    int at = size;
    to[at] = index;
    to[at + 2] = colour;
    to[at + 1] = length;
    size = at + ENTRY;
  }

  /** Starts a layer with filtered runs. No two of its runs may overlap. */
  void startLayer() {
    push(0, 0, filtered.size());
  }

  /** Pushes a run whose colours are the next to be added to the queue. */
  void pushFiltered(int index, int length) {
    int last = size - ENTRY;
    if (entries[last] - entries[last + 1] == index && entries[last + 1] < 0) {
      entries[last + 1] -= length;
    } else {
      push(index, -length, filtered.size());
    }
  }

  /** Blends all that was pushed into the pixels. */
  void blend(int[] pixels) {
    filtered.flush();
    int[] stack = entries;
    int layerEnd = 0;
    int coloursEnd = filtered.size();
    for (int at = size - ENTRY; at >= 0; at -= ENTRY) {
      int length = stack[at + 1];
      if (length == 1) {
        pixels[stack[at]] = Argb.over(stack[at + 2], pixels[stack[at]]);
      } else if (length > 0) {
        Argb.over(stack[at + 2], pixels, stack[at], stack[at] + length);
      } else if (length < 0) {
        layerEnd = Math.max(layerEnd, at + ENTRY);
        System.arraycopy(pixels, stack[at], under, stack[at + 2], -length);
      } else {
        Argb.over(filtered.colours, under, stack[at + 2], coloursEnd);
        putBack(pixels, at, layerEnd);
        coloursEnd = stack[at + 2];
        layerEnd = 0;
      }
    }
  }

  private void putBack(int[] pixels, int from, int to) {
    for (int at = from; at < to; at += ENTRY) {
      if (entries[at + 1] < 0) {
        System.arraycopy(under, entries[at + 2], pixels, entries[at], -entries[at + 1]);
      }
    }
  }
}
