package dev.switchback.road.io;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import dev.switchback.BadInputException;
import dev.switchback.support.Check;
import dev.switchback.support.Words;
import java.io.BufferedReader;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads a centre line from a table, with any common separator, a decimal point or comma, and lines
 * of text above it.
 */
final class CsvLineReader {
  /**
   * In order of preference: a file of semicolons and decimal commas also splits into numbers at its
   * commas.
   */
  private static final String SEPARATORS = ";\t|, ";

  private static final int SAMPLE = 1 << 15;

  private final Lines lines = new Lines();
  private final char separator;
  private List<String> lastText = List.of();
  private @Nullable CsvColumns columns;
  private int fieldsInHeader;
  private boolean inData;

  private CsvLineReader(char separator) {
    this.separator = separator;
  }

  static Lines read(BufferedReader source) throws IOException {
    char[] sample = new char[SAMPLE];
    source.mark(SAMPLE);
    int count = Math.max(0, source.read(sample));
    source.reset();
    CsvLineReader reader = new CsvLineReader(separatorOf(new String(sample, 0, count)));
    MeteredReader metered = new MeteredReader(source);
    long line = 0;
    try (CsvReader<CsvRecord> csv =
        CsvReader.builder()
            .fieldSeparator(reader.separator)
            .allowExtraFields(true)
            .allowMissingFields(true)
            .allowExtraCharsAfterClosingQuote(true)
            .ofCsvRecord(metered)) {
      for (CsvRecord row : csv) {
        line = row.getStartingLineNumber();
        metered.tokenRead();
        reader.take(row.getFields());
      }
    } catch (CsvParseException e) {
      throw new BadInputException(
          "after line "
              + line
              + ": "
              + (e.getCause() instanceof BadInputException cause
                  ? cause.getMessage()
                  : "not a valid table"),
          e);
    } catch (BadInputException e) {
      throw new BadInputException("line " + line + ": " + e.getMessage(), e);
    }
    reader.lines.endLine();
    return reader.lines;
  }

  private static char separatorOf(String sample) {
    char best = ',';
    long most = 0;
    for (int i = 0; i < SEPARATORS.length(); i++) {
      char separator = SEPARATORS.charAt(i);
      Pattern between = Pattern.compile(Pattern.quote(String.valueOf(separator)));
      long rows =
          sample
              .lines()
              .filter(
                  row ->
                      between
                              .splitAsStream(row.replace("\"", ""))
                              .filter(
                                  field ->
                                      field.matches(".{0,400}\\d\\s*")
                                          && !Double.isNaN(number(field)))
                              .count()
                          >= 2)
              .count();
      if (rows > 1.5 * (double) most) {
        best = separator;
        most = rows;
      }
    }
    return best;
  }

  private static double number(String field) {
    return Numbers.parse(field.replace(',', '.'));
  }

  private void take(List<String> row) {
    List<String> fields =
        separator == ' '
            ? row.stream()
                .filter(field -> !field.isEmpty() && !(field.equals("#") && !inData))
                .toList()
            : row;
    List<String> filled =
        fields.stream().filter(field -> !field.replace('\u001a', ' ').isBlank()).toList();
    if (filled.isEmpty() || (inData && (isComment(filled) || fields.equals(lastText)))) {
      return;
    }
    // Once the header has been seen, one number makes a row data, so that a bad first row is not
    // taken for a title.
    if (!inData
        && (isComment(filled)
            || filled.stream().filter(field -> !Double.isNaN(number(field))).count()
                < (columns == null ? 2 : 1))) {
      Optional<CsvColumns> named = CsvColumns.named(fields);
      if (named.isPresent() || (columns == null && filled.size() > 1)) {
        columns = named.orElse(null);
        lastText = fields;
        fieldsInHeader = fields.size();
      }
      return;
    }
    if (columns == null && fieldsInHeader == fields.size()) {
      throw new BadInputException(
          "the header "
              + Words.quote(String.join(",", lastText))
              + " names no coordinates; it needs x_m and y_m, or lat and lon");
    }
    if (columns == null) {
      columns = CsvColumns.unnamed(fields.lastIndexOf(filled.get(filled.size() - 1)) + 1);
      fieldsInHeader = fields.size();
    }
    if (fields.stream().skip(fieldsInHeader).anyMatch(field -> !field.isBlank())) {
      throw new BadInputException(
          "the row has "
              + fields.size()
              + " values for "
              + fieldsInHeader
              + " columns; if commas are decimal marks here, separate the values with semicolons");
    }
    inData = true;
    addPoint(fields, columns);
  }

  /**
   * A spreadsheet's errors, such as #N/A, also begin with the comment sign, and must not pass as
   * comments.
   */
  private static boolean isComment(List<String> filled) {
    String first = filled.get(0).strip();
    return first.startsWith("#")
        && !(filled.size() > 1
            && !Double.isNaN(number(filled.get(1)))
            && first.matches("#[A-Z][A-Z/0]*[!?]?|#+"));
  }

  private void addPoint(List<String> fields, CsvColumns at) {
    double x = value(fields, at.x(), true);
    double y = value(fields, at.y(), true);
    double z = value(fields, at.z(), false);
    double left = at.left() >= 0 ? width(fields, at.left()) : width(fields, at.width()) / 2;
    double right = at.right() >= 0 ? width(fields, at.right()) : width(fields, at.width()) / 2;
    if (at.geographic()) {
      lines.addOnEarth(x, y, z, left, right);
    } else {
      lines.add(x, y, z, left, right);
    }
  }

  private static double width(List<String> fields, int column) {
    double width = value(fields, column, false);
    return Double.isNaN(width)
        ? width
        : Check.range("the width in column " + (column + 1), width, 0, 1000);
  }

  private static double value(List<String> fields, int column, boolean required) {
    String field = column >= 0 && column < fields.size() ? fields.get(column) : "";
    double value = number(field);
    if (Double.isNaN(value)
        && (required
            || !Set.of("", "nan", "na", "n/a", "null")
                .contains(field.strip().toLowerCase(Locale.ROOT)))) {
      throw new BadInputException(
          "column "
              + (column + 1)
              + " is "
              + Words.quote(field)
              + "; it must be a plain number, with no unit or thousands mark");
    }
    return value;
  }
}
