package dev.switchback.road.read;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Works out a table's delimiter from a sample of its start. */
final class Separators {
  static final int SAMPLE_CHARS = 1 << 15;

  /**
   * In order of preference: a file of semicolons and decimal commas also splits into numbers at its
   * commas.
   */
  private static final String CANDIDATES = ";\t|, ";

  private static final int MAX_TITLE_LINES = 300;
  private static final double MIN_NUMERIC_ROW_SHARE = 0.8;

  /** A separator beats a preferred one only if it splits this many times as many rows. */
  private static final double PREFERENCE_MARGIN = 1.5;

  private Separators() {}

  static char of(String sample) {
    char plain = byRows(sample, Separators::isPlainNumber).orElse(',');
    return plain != ' ' && hasHeader(sample, plain)
        ? plain
        : byHeader(sample)
            .or(() -> byRows(sample, Separators::isPlainNumber))
            .or(() -> byRows(sample, Separators::isValue))
            .orElse(',');
  }

  /** Whether a text has a header that names coordinates. */
  static boolean hasHeader(String sample) {
    return byHeader(sample).isPresent();
  }

  /** Whether a text has a header that names coordinates, or is mostly rows of numbers. */
  static boolean isTable(String sample) {
    long lines = sample.lines().filter(line -> !line.isBlank()).count();
    return !UnsupportedFormats.isBinary(sample)
        && (hasHeader(sample)
            || CANDIDATES
                .chars()
                .anyMatch(
                    c ->
                        rows(sample, (char) c, Separators::isValue)
                            > MIN_NUMERIC_ROW_SHARE * (double) lines + 0.5));
  }

  private static Optional<Character> byHeader(String sample) {
    return CANDIDATES
        .chars()
        .mapToObj(c -> (char) c)
        .filter(c -> rows(sample, c, Separators::isValue) > 1 && hasHeader(sample, c))
        .findFirst();
  }

  private static boolean hasHeader(String sample, char separator) {
    return sample
        .lines()
        .limit(MAX_TITLE_LINES)
        .map(line -> cells(line, separator))
        .anyMatch(row -> Columns.mayBeHeader(row) && !Columns.named(row).isEmpty());
  }

  private static Optional<Character> byRows(String sample, Predicate<String> counts) {
    Optional<Character> best = Optional.empty();
    long most = 0;
    for (int i = 0; i < CANDIDATES.length(); i++) {
      long rows = rows(sample, CANDIDATES.charAt(i), counts);
      if (rows > PREFERENCE_MARGIN * (double) most) {
        best = Optional.of(CANDIDATES.charAt(i));
        most = rows;
      }
    }
    return best;
  }

  /** How many lines have two or more cells that pass a test. */
  private static long rows(String sample, char separator, Predicate<String> counts) {
    return sample
        .lines()
        .filter(line -> cells(line, separator).stream().filter(counts).limit(2).count() == 2)
        .count();
  }

  private static List<String> cells(String line, char separator) {
    return List.of(
        line.replace("\"", "").split(separator == '|' ? "\\|" : String.valueOf(separator), -1));
  }

  private static boolean isPlainNumber(String cell) {
    String text = cell.stripTrailing();
    return !Double.isNaN(Cells.number(text)) && Character.isDigit(text.charAt(text.length() - 1));
  }

  private static boolean isValue(String cell) {
    return !Double.isNaN(Cells.degrees(cell)) || !Double.isNaN(Cells.length(cell, 1));
  }
}
