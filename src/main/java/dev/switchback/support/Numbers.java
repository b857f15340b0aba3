package dev.switchback.support;

import java.math.BigDecimal;
import java.util.StringJoiner;

/**
 * Reads and writes decimal numbers, and only those: not Java's hexadecimal, suffixes, NaN or
 * Infinity.
 */
public final class Numbers {
  private static final int MAX_CHARS = 400;

  private Numbers() {}

  /** Numbers to four decimal places, the same in every locale. */
  public static String join(String separator, double... values) {
    StringJoiner text = new StringJoiner(separator);
    for (double value : values) {
      text.add(BigDecimal.valueOf(Math.round(value * 10_000), 4).toPlainString());
    }
    return text.toString();
  }

  /** The number, or NaN if the text is not one. */
  public static double parse(String text) {
    String plain = text.replace('\u2212', '-').replace('\u00a0', ' ').strip();
    return plain.length() <= MAX_CHARS && isDecimal(plain) ? Double.parseDouble(plain) : Double.NaN;
  }

  /**
   * Checks the syntax before parsing, since an exception for each of a table's millions of text
   * cells would be too slow.
   */
  private static boolean isDecimal(String text) {
    int start = afterSign(text, 0);
    int point = afterDigits(text, start);
    boolean fraction = text.startsWith(".", point);
    int end = fraction ? afterDigits(text, point + 1) : point;
    if (end - start == (fraction ? 1 : 0)) {
      return false;
    }
    if (end < text.length() && Character.toLowerCase(text.charAt(end)) == 'e') {
      int exponent = afterSign(text, end + 1);
      return exponent < text.length() && afterDigits(text, exponent) == text.length();
    }
    return end == text.length();
  }

  private static int afterSign(String text, int at) {
    return text.startsWith("-", at) || text.startsWith("+", at) ? at + 1 : at;
  }

  private static int afterDigits(String text, int from) {
    int at = from;
    while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
      at++;
    }
    return at;
  }
}
