package dev.switchback.road.read;

import java.io.IOException;
import java.io.InputStream;
import java.util.function.LongConsumer;

/** Reports how many bytes have been read so far. Closing it leaves its source open. */
class CountedStream extends InputStream {
  private final InputStream source;
  private final LongConsumer listener;
  private long total;

  CountedStream(InputStream source, LongConsumer listener) {
    this.source = source;
    this.listener = listener;
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
  }

  @Override
  public int read(byte[] buffer, int offset, int length) throws IOException {
    int count = source.read(buffer, offset, length);
    total += Math.max(0, count);
    listener.accept(total);
    return count;
  }

  /** A gzip file may hold several parts, and Java looks for another only if bytes are available. */
  @Override
  public int available() throws IOException {
    return source.available();
  }
}
