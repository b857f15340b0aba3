package dev.switchback.road.read;

import dev.switchback.BadInputException;
import java.io.IOException;
import java.io.Reader;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Repairs the invalid XML that route planners write into names and links: a bare ampersand or
 * less-than sign, an entity from HTML, a control character. Each becomes plain text.
 */
final class XmlRepairReader extends Reader {
  private static final Pattern REFERENCE =
      Pattern.compile("&(?:amp|lt|gt|quot|apos|#0*(\\d{1,7})|#x0*(\\p{XDigit}{1,6}));");

  /** Enough characters to see a whole reference, or the start of a CDATA section. */
  private static final int LOOK_AHEAD = 16;

  private static final int MAX_FAULTS = 1_000_000;

  private final Reader source;
  private final char[] chunk = new char[1 << 13];
  private final StringBuilder raw = new StringBuilder();
  private final StringBuilder repaired = new StringBuilder();
  private final Matcher reference = REFERENCE.matcher("");
  private int delivered;
  private boolean ended;

  /** The text that ends the open comment or CDATA section; empty if none is open. */
  private String closing = "";

  private int faults;

  XmlRepairReader(Reader source) {
    this.source = source;
  }

  int faults() {
    return faults;
  }

  @Override
  public int read(char[] buffer, int offset, int length) throws IOException {
    while (delivered == repaired.length() && !ended) {
      refill();
    }
    int count = Math.min(length, repaired.length() - delivered);
    repaired.getChars(delivered, delivered + count, buffer, offset);
    delivered += count;
    return count == 0 && length > 0 ? -1 : count;
  }

  private void refill() throws IOException {
    int count = source.read(chunk);
    ended = count < 0;
    String text = raw.append(chunk, 0, Math.max(0, count)).toString();
    int end = Math.max(0, text.length() - (ended ? 0 : LOOK_AHEAD));
    repaired.setLength(0);
    delivered = 0;
    int copied = 0;
    for (int i = 0; i < end; i++) {
      String better = replacement(text, i);
      if (!better.isEmpty()) {
        repaired.append(text, copied, i).append(better);
        copied = i + 1;
        // Neither a logger's NUL padding nor a disabled declaration counts as a fault.
        faults += text.charAt(i) == 0 || text.charAt(i) == '?' ? 0 : 1;
      }
    }
    if (faults > MAX_FAULTS) {
      throw new BadInputException(
          "it is not XML: over " + MAX_FAULTS + " of its characters are out of place");
    }
    repaired.append(text, copied, end);
    raw.delete(0, end);
  }

  /** What a character must become; empty if it may stay. */
  private String replacement(String text, int i) {
    char c = text.charAt(i);
    if (!isAllowed(c) && !Character.isSurrogate(c)) {
      return " ";
    }
    if (!closing.isEmpty()) {
      closing = text.startsWith(closing, i) ? "" : closing;
    } else if (c == '?' && text.startsWith("?xml ", i)) {
      // Disables the declaration, which may be misplaced or wrong. The text is decoded already.
      return "?_";
    } else if (c == '&' && !isReference(text, i)) {
      return "&amp;";
    } else if (c == '<' && i + 1 < text.length()) {
      char next = text.charAt(i + 1);
      if (next == '!') {
        closing = text.startsWith("<![CDATA[", i) ? "]]>" : text.startsWith("<!--", i) ? "-->" : "";
      } else if (!Character.isLetter(next) && "/?_:".indexOf(next) < 0) {
        return "&lt;";
      }
    }
    return "";
  }

  private boolean isReference(String text, int i) {
    if (!reference.reset(text).region(i, text.length()).lookingAt()) {
      return false;
    }
    return reference.group(1) != null
        ? isAllowed(Integer.parseInt(reference.group(1)))
        : reference.group(2) == null || isAllowed(Integer.parseInt(reference.group(2), 16));
  }

  private static boolean isAllowed(int c) {
    return c < ' '
        ? c == '\n' || c == '\r' || c == '\t'
        : c < 0xd800 || (c > 0xdfff && c < 0xfffe) || (c > 0xffff && c <= Character.MAX_CODE_POINT);
  }

  @Override
  public void close() throws IOException {
    source.close();
  }
}
