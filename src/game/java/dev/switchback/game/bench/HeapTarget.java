package dev.switchback.game.bench;

import dev.switchback.support.Colours;
import java.util.Arrays;

/** Stands for a framebuffer on a machine with no OpenGL 3.3. Frames are not shown at all. */
final class HeapTarget implements Target {
  private final int[] pixels;
  private final int width;

  HeapTarget(int width, int height) {
    this.width = width;
    pixels = new int[width * height];
  }

  @Override
  public int framebuffer() {
    return 0;
  }

  @Override
  public void finish() {}

  @Override
  public long timeFill() {
    long start = System.nanoTime();
    for (int row = 0; row < pixels.length; row += width) {
      Arrays.fill(
          pixels, row, row + width, Colours.scale(Colours.WHITE, (double) row / pixels.length));
    }
    return System.nanoTime() - start;
  }

  @Override
  public void close() {}
}
