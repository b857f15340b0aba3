package dev.switchback.support;

import dev.switchback.BadInputException;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.stream.IntStream;

/** The wording that messages share. */
public final class Words {
  private static final int MAX_QUOTE_CHARS = 60;

  private Words() {}

  /** A number as a person would write it: no exponent and no trailing zeros. */
  public static String number(double value) {
    return Double.isFinite(value) && Math.abs(value) < 1e18
        ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
        : Double.toString(value);
  }

  /** A count with its noun, as in "1 fix" or "2 fixes". */
  public static String count(long count, String one, String many) {
    return count + " " + (count == 1 ? one : many);
  }

  /** A distance in whole metres or, from 10 km, in kilometres to one decimal place. */
  public static String distance(double metres) {
    return metres < 10_000
        ? Math.round(metres) + " m"
        : number(Math.rint(metres / 100) / 10) + " km";
  }

  public static String range(double low, double high) {
    boolean unbounded = high == Double.POSITIVE_INFINITY;
    return unbounded ? number(low) + " or more" : "from " + number(low) + " to " + number(high);
  }

  /** A user's text in quotes, cut short and kept to one line. */
  public static String quote(String text) {
    String shown =
        text.length() > MAX_QUOTE_CHARS ? text.substring(0, MAX_QUOTE_CHARS) + "..." : text;
    return '"' + oneLine(shown) + '"';
  }

  /** The text with each control character turned into a space. */
  public static String oneLine(String text) {
    return text.replaceAll("[\\p{Cc}\\p{Cs}\\u2028\\u2029\\ufffe\\uffff]", " ");
  }

  /** The name of an enum constant as files and flags spell it. */
  public static String lower(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  /** The candidate with the least Levenshtein distance from a word. */
  public static String nearest(String word, Collection<String> candidates) {
    String start = word.substring(0, Math.min(word.length(), MAX_QUOTE_CHARS));
    return candidates.stream()
        .min(Comparator.comparingInt(candidate -> editDistance(start, candidate)))
        .orElse("");
  }

  private static int editDistance(String from, String to) {
    int[] row = IntStream.rangeClosed(0, to.length()).toArray();
    for (int i = 1; i <= from.length(); i++) {
      int diagonal = row[0]++;
      for (int j = 1; j <= to.length(); j++) {
        int replace = diagonal + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replace, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[to.length()];
  }

  /** Why a file could not be read or written, without the exception's class or the path. */
  public static String reason(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    String reason =
        failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
    return reason == null ? "the system refused" : reason;
  }

  /**
   * The message for a failure: a {@link BadInputException}'s own, or else one that names the
   * exception's class.
   */
  public static String failure(Throwable failure) {
    return failure instanceof BadInputException
        ? String.valueOf(failure.getMessage())
        : oneLine("something unforeseen went wrong: " + failure);
  }
}
