package dev.switchback.cpu;

import static java.util.Objects.requireNonNull;

import dev.switchback.projection.Frame;
import dev.switchback.projection.Rows;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The rows of a road or a branch. Each is worked out by the first thread that has to draw it. */
final class GroundTable {
  private GroundRow[] rows = new GroundRow[0];
  private @Nullable Frame frame;
  private @Nullable Rows source;
  private int top, bottom;
  private long frameNumber;

  void begin(Frame next, Rows itsRows) {
    frame = next;
    source = itsRows;
    top = itsRows.top();
    bottom = itsRows.bottom();
    frameNumber++;
    reserve(next.height());
  }

  /** Makes room for a frame's rows, so that a fork's coming into view allocates nothing. */
  private void reserve(int height) {
    int had = rows.length;
    if (had < height) {
      rows = Arrays.copyOf(rows, height);
      for (int y = had; y < height; y++) {
        rows[y] = new GroundRow();
      }
    }
  }

  boolean has(int y) {
    return y >= top && y < bottom;
  }

  /** Finds a row; the calling thread's shader works it out if need be. */
  GroundRow row(int y, GroundShader shader) {
    GroundRow row = rows[y];
    if (row.frameNumber != frameNumber) {
      synchronized (row) {
        if (row.frameNumber != frameNumber) {
          shader.fill(row, requireNonNull(frame), requireNonNull(source), y);
          row.frameNumber = frameNumber;
        }
      }
    }
    return row;
  }
}
