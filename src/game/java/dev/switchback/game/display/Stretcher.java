package dev.switchback.game.display;

import static dev.switchback.support.Maths.clamp;

import dev.switchback.game.platform.Picture;
import dev.switchback.support.Colours;
import dev.switchback.support.ParallelLoop;
import java.util.Arrays;
import java.util.concurrent.Executor;

/**
 * Enlarges a picture with bilinear filtering. Each row is widened once, and each new row is a blend
 * of two widened ones. The blends are loops over arrays with one index, which the JIT vectorises.
 */
final class Stretcher {
  private static final int BAND_ROWS = 48;

  private final ParallelLoop bands;
  private final ParallelLoop.Body stretchBand = this::stretchBand;
  private final RowBuffers[] buffers;
  private Picture from = new Picture(0, 0), to = from;

  /** For each new column, the old column to its left. */
  private int[] columns = new int[0];

  /** For each new column, the weight of the old column to its right, in 256ths. */
  private int[] weights = new int[0];

  /** One thread's scratch rows. */
  private static final class RowBuffers {
    int[] upper = new int[0], lower = upper, scratch = upper;
  }

  Stretcher(Executor executor, int threads) {
    bands = new ParallelLoop(executor, threads);
    buffers = new RowBuffers[threads];
    Arrays.setAll(buffers, thread -> new RowBuffers());
  }

  void stretch(Picture small, Picture large) {
    from = small;
    to = large;
    int width = to.width();
    if (columns.length != width) {
      columns = new int[width];
      weights = new int[width];
      for (RowBuffers rows : buffers) {
        rows.upper = new int[width];
        rows.lower = new int[width];
        rows.scratch = new int[width];
      }
    }
    for (int x = 0; x < width; x++) {
      int place = place(x, from.width(), width);
      columns[x] = place >> 8;
      weights[x] = place & 255;
    }
    bands.run((to.height() - 1) / BAND_ROWS + 1, stretchBand);
  }

  /** Where the middle of a new pixel lies, in 256ths of an old one from the middle of the first. */
  private static int place(int pixel, int oldSide, int newSide) {
    return clamp((int) ((256L * pixel + 128) * oldSide / newSide) - 128, 0, 256 * (oldSide - 1));
  }

  private void stretchBand(int band, int thread) {
    RowBuffers rows = buffers[thread];
    int upperRow = Integer.MIN_VALUE;
    for (int y = band * BAND_ROWS; y < Math.min(to.height(), (band + 1) * BAND_ROWS); y++) {
      int place = place(y, from.height(), to.height());
      int row = place >> 8;
      if (row != upperRow) {
        if (row == upperRow + 1) {
          System.arraycopy(rows.lower, 0, rows.upper, 0, to.width());
        } else {
          widen(row, rows.upper, rows.scratch);
        }
        widen(Math.min(row + 1, from.height() - 1), rows.lower, rows.scratch);
        upperRow = row;
      }
      blend(rows.upper, rows.lower, place & 255, rows.scratch);
      System.arraycopy(rows.scratch, 0, to.pixels(), y * to.width(), to.width());
    }
  }

  private void widen(int row, int[] widened, int[] right) {
    int[] pixels = from.pixels();
    int[] lefts = columns;
    int start = row * from.width();
    int last = start + from.width() - 1;
    for (int x = 0; x < lefts.length; x++) {
      widened[x] = pixels[start + lefts[x]];
      right[x] = pixels[Math.min(last, start + lefts[x] + 1)];
    }
    int[] toRight = weights;
    for (int x = 0; x < widened.length; x++) {
      widened[x] = Colours.blend(widened[x], right[x], toRight[x]);
    }
  }

  private static void blend(int[] upper, int[] lower, int weight, int[] blended) {
    for (int x = 0; x < blended.length; x++) {
      blended[x] = Colours.blend(upper[x], lower[x], weight);
    }
  }
}
