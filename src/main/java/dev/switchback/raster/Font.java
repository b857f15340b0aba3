package dev.switchback.raster;

/** The shapes of letters. A letter is a code point, and sizes are pixels to the em. */
public sealed interface Font permits TrueTypeFont, PixelFont {
  /** A letter's box, in pixels right and down from the pen, and how far the pen then moves. */
  record Metrics(int left, int top, int width, int height, double advance) {}

  boolean has(int letter);

  Metrics measure(int letter, int size);

  /** The pixels to add between two letters. */
  double kerning(int first, int second, int size);

  /** Paints a letter's box in premultiplied white. It may be called on any thread. */
  int[] paint(int letter, int size, int width, int height);
}
