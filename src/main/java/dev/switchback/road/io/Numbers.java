package dev.switchback.road.io;

import java.math.BigDecimal;
import java.util.StringJoiner;

/**
 * Reads and writes decimal numbers, and only those: not Java's hexadecimal, suffixes, NaN or
 * Infinity.
 */
final class Numbers {
  private static final int LONGEST = 400;

  private Numbers() {}

  /** Numbers to four decimal places, the same in every locale. */
  static String join(String separator, double... values) {
    StringJoiner text = new StringJoiner(separator);
    for (double value : values) {
      text.add(BigDecimal.valueOf(Math.round(value * 10_000), 4).toPlainString());
    }
    return text.toString();
  }

  /** The number, or NaN if the text is not one. */
  static double parse(String text) {
    String plain = text.replace('\u2212', '-').replace('\u00a0', ' ').strip();
    if (plain.isEmpty()
        || plain.length() > LONGEST
        || !plain.chars().allMatch(c -> "0123456789+-.eE".indexOf(c) >= 0)) {
      return Double.NaN;
    }
    try {
      return Double.parseDouble(plain);
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }
}
