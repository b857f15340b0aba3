package dev.switchback.road.read;

import dev.switchback.BadInputException;
import dev.switchback.support.InputFile;
import java.io.IOException;
import java.io.Reader;

/**
 * Stops a parser from swallowing one endless token, which it would have to hold in memory whole.
 */
final class MeteredReader extends Reader {
  private static final int LONGEST_TOKEN = 2 * InputFile.MEGABYTE;

  private final Reader source;
  private int sinceToken;
  private boolean usedUp;
  private char last = '\n';

  MeteredReader(Reader source) {
    this.source = source;
  }

  /** Notes that the parser has handed over a token. */
  void tokenRead() {
    sinceToken = 0;
  }

  /** Whether the parser has asked for more than there is. */
  boolean isUsedUp() {
    return usedUp;
  }

  /** Whether what has been read so far stops in the middle of a line. */
  boolean isMidLine() {
    return last != '\n' && last != '\r';
  }

  @Override
  public int read(char[] buffer, int offset, int length) throws IOException {
    int count = source.read(buffer, offset, length);
    sinceToken += count;
    usedUp = count < 0;
    last = count > 0 ? buffer[offset + count - 1] : last;
    if (sinceToken > LONGEST_TOKEN) {
      throw new BadInputException("it has a single value longer than the limit of 2 MB");
    }
    return count;
  }

  @Override
  public void close() throws IOException {
    source.close();
  }
}
