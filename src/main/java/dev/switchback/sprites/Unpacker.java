package dev.switchback.sprites;

import java.nio.ByteBuffer;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;

/** Inflates a level a few rows at a time, so that the work stays in the processor's cache. */
public final class Unpacker implements AutoCloseable {
  /** A good size for the buffer that takes the rows. The widest row fits in it. */
  public static final int BUFFER_BYTES = 1 << 17;

  private final Inflater inflater = new Inflater(true);
  private int rowBytes;
  private int rowsLeft;

  /** Starts on a level's top row, which is border. */
  public void start(Level level) {
    inflater.reset();
    inflater.setInput(level.deflated);
    rowBytes = Integer.BYTES * level.outerWidth();
    rowsLeft = level.outerHeight();
  }

  /** Fills a buffer with as many of the next rows as fit, and returns how many that was. */
  public int nextRows(ByteBuffer buffer) {
    int rows = Math.min(buffer.capacity() / rowBytes, rowsLeft);
    rowsLeft -= rows;
    try {
      inflater.inflate(buffer.clear().limit(rows * rowBytes));
    } catch (DataFormatException e) {
      throw new IllegalStateException("a painted sprite cannot be unpacked", e);
    }
    buffer.flip();
    return rows;
  }

  @Override
  public void close() {
    inflater.end();
  }
}
