package dev.switchback.game.bench;

/** Where the timed frames go. */
interface Target extends AutoCloseable {
  int framebuffer();

  /** Waits until all that has been drawn is there. */
  void finish();

  /** Times a gradient over the whole picture, which is the unit of drawing cost, in nanoseconds. */
  long timeFill();

  @Override
  void close();
}
