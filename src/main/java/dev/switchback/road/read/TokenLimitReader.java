package dev.switchback.road.read;

import dev.switchback.BadInputException;
import dev.switchback.support.InputFile;
import java.io.IOException;
import java.io.Reader;

/** Limits the length of one token, which a parser would have to hold in memory whole. */
final class TokenLimitReader extends Reader {
  private static final int MAX_TOKEN_CHARS = 2 * InputFile.MEGABYTE;

  private final Reader source;
  private int sinceToken;
  private boolean atEnd;
  private char last = '\n';

  TokenLimitReader(Reader source) {
    this.source = source;
  }

  /** Notes that the parser has handed over a token. */
  void tokenRead() {
    sinceToken = 0;
  }

  /** Whether the parser has asked for more than there is. */
  boolean isAtEnd() {
    return atEnd;
  }

  /** Whether what has been read so far stops in the middle of a line. */
  boolean isMidLine() {
    return last != '\n' && last != '\r';
  }

  @Override
  public int read(char[] buffer, int offset, int length) throws IOException {
    int count = source.read(buffer, offset, length);
    sinceToken += count;
    atEnd = count < 0;
    last = count > 0 ? buffer[offset + count - 1] : last;
    if (sinceToken > MAX_TOKEN_CHARS) {
      throw new BadInputException("it has a single value longer than the limit of 2 MB");
    }
    return count;
  }

  @Override
  public void close() throws IOException {
    source.close();
  }
}
