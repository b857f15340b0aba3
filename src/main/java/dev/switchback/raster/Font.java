package dev.switchback.raster;

/** The shapes of letters. Sizes are pixels to the em. */
public sealed interface Font permits TrueTypeFont, PixelFont {
  /** A letter's box, in pixels right and down from the pen, and how far the pen then moves. */
  record Metrics(int left, int top, int width, int height, double advance) {}

  Metrics measure(char letter, int size);

  /** The pixels to add between two letters. */
  double kerning(char first, char second, int size);

  /** Paints a letter's box in premultiplied white. It may be called on any thread. */
  int[] paint(char letter, int size, int width, int height);
}
