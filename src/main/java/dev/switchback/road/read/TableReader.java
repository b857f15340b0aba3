package dev.switchback.road.read;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import dev.switchback.BadInputException;
import dev.switchback.road.shape.Survey;
import dev.switchback.support.Words;
import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Reads a line from a table, with any common separator and any lines above it. It tells titles,
 * headers, units and comments from data, which it hands to {@link PositionCandidates}.
 */
final class TableReader {
  /**
   * A header is looked for in at most this many rows of text, and a title in this many rows at the
   * top.
   */
  private static final int MAX_TITLE_ROWS = 1000;

  /**
   * A header that comes after fewer data rows than this replaces the first, which was a summary's.
   */
  private static final int SUMMARY_ROWS = 5;

  private static final int MAX_ROWS = 5 * Survey.MAX_POINTS;

  /** What holding a cell costs in memory, besides its text. */
  private static final int CELL_OVERHEAD_CHARS = 20;

  private static final Pattern SPREADSHEET_ERROR = Pattern.compile("#[A-Z][A-Z/0]*[!?]?|#+");

  private record Row(long line, List<String> cells) {}

  private final Lines lines;
  private final char separator;
  private final TableTitles titles = new TableTitles();

  /** The rows so far, while no header has been seen: they may be titles, or the data itself. */
  private final List<Row> undecided = new ArrayList<>();

  private long undecidedChars;
  private PositionCandidates positions = new PositionCandidates(List.of(), 0);
  private List<String> header = List.of();
  private int textRows;
  private int rows;

  private TableReader(Lines lines, char separator) {
    this.lines = lines;
    this.separator = separator;
  }

  static void read(BufferedReader source, Lines lines) throws IOException {
    char[] sample = new char[Separators.SAMPLE_CHARS];
    source.mark(sample.length);
    int count = Math.max(0, source.read(sample));
    source.reset();
    new TableReader(lines, Separators.of(new String(sample, 0, count)))
        .read(new TokenLimitReader(source));
  }

  private void read(TokenLimitReader limited) throws IOException {
    // Each row waits for the next, since the last one may have been cut short.
    Row before = new Row(0, List.of());
    Row last = before;
    try (CsvReader<CsvRecord> csv =
        CsvReader.builder()
            .fieldSeparator(separator)
            .allowExtraFields(true)
            .allowMissingFields(true)
            .allowExtraCharsAfterClosingQuote(true)
            .ofCsvRecord(limited)) {
      for (CsvRecord record : csv) {
        limited.tokenRead();
        take(last);
        before = last;
        last = new Row(record.getStartingLineNumber(), cellsOf(record));
      }
    } catch (CsvParseException e) {
      throw new BadInputException(
          "after line "
              + last.line
              + ": "
              + (e.getCause() instanceof BadInputException cause
                  ? cause.getMessage()
                  : "not a valid table"),
          e);
    }
    if (limited.isMidLine() && positions.isCutShort(last.cells, before.cells)) {
      lines.damaged("line " + last.line + ": the file is cut short");
    } else {
      take(last);
    }
    if (positions.isEmpty()) {
      takeWithoutHeader();
    }
    lines.name(titles.name());
    positions.finish(lines);
  }

  private List<String> cellsOf(CsvRecord record) {
    return separator == ' '
        ? record.getFields().stream()
            .filter(cell -> !cell.isEmpty() && !(cell.equals("#") && positions.count() == 0))
            .toList()
        : record.getFields();
  }

  private void take(Row row) {
    if (++rows > MAX_ROWS) {
      throw new BadInputException("it has more rows than the limit of " + MAX_ROWS);
    }
    List<String> cells = row.cells;
    int first = firstFilled(cells);
    if (first == cells.size()) {
      return;
    }
    boolean comment = isComment(cells, first);
    if (!comment && positions.isData(cells)) {
      if (positions.count() > 0 || !isColumnNumbers(cells)) {
        positions.add(cells, row.line);
      }
    } else if (!takeHeader(cells, comment)) {
      takeText(row, comment);
    }
  }

  private static int firstFilled(List<String> cells) {
    int first = 0;
    while (first < cells.size() && Cells.plain(cells.get(first)).isEmpty()) {
      first++;
    }
    return first;
  }

  /**
   * A spreadsheet's errors, such as #N/A, also begin with the comment sign, and must not pass as
   * comments.
   */
  private static boolean isComment(List<String> cells, int first) {
    String start = cells.get(first).strip();
    return start.startsWith("#")
        && !(first + 1 < cells.size()
            && !Double.isNaN(Cells.number(cells.get(first + 1)))
            && SPREADSHEET_ERROR.matcher(start).matches());
  }

  /** Some loggers number their columns in a row under the units. */
  private static boolean isColumnNumbers(List<String> cells) {
    return cells.size() > 3
        && cells.get(0).isBlank()
        && IntStream.range(2, cells.size())
            .allMatch(
                i ->
                    cells.get(i).isBlank()
                        || Cells.number(cells.get(i)) == Cells.number(cells.get(i - 1)) + 1);
  }

  /** Takes a row as a header, if it is one. */
  private boolean takeHeader(List<String> cells, boolean comment) {
    if (cells.equals(header)) {
      return true;
    }
    if ((comment && positions.count() > 0)
        || textRows++ > MAX_TITLE_ROWS
        || !Columns.mayBeHeader(cells)) {
      return false;
    }
    List<Columns> named = Columns.named(cells);
    if (named.isEmpty() || positions.count() >= SUMMARY_ROWS) {
      return false;
    }
    header = cells;
    positions = new PositionCandidates(named, cells.size());
    undecided.clear();
    return true;
  }

  private void takeText(Row row, boolean comment) {
    if (positions.count() == 0 && rows < MAX_TITLE_ROWS) {
      titles.offer(row.cells);
    }
    if (positions.isEmpty()) {
      undecided.add(row);
      undecidedChars +=
          row.cells.stream().mapToInt(cell -> cell.length() + CELL_OVERHEAD_CHARS).sum();
      if (undecided.size() == MAX_TITLE_ROWS || undecidedChars > MAX_ROWS) {
        takeWithoutHeader();
      }
    } else if (!comment) {
      positions.skip(row.cells);
    }
  }

  /** The data begins at the first row with two numbers, unless that row is a title. */
  private void takeWithoutHeader() {
    List<Row> held = List.copyOf(undecided);
    undecided.clear();
    for (int i = 0; i < held.size(); i++) {
      Row row = held.get(i);
      if (startsData(row.cells, held.get(Math.min(held.size() - 1, i + SUMMARY_ROWS)).cells)) {
        positions = new PositionCandidates(List.of(unnamedColumns(row)), row.cells.size());
        textRows = MAX_TITLE_ROWS + 1;
        held.subList(i, held.size()).forEach(this::take);
        return;
      }
      header = filled(row.cells).size() > 1 ? row.cells : header;
    }
    if (held.size() > 1) {
      throw new BadInputException(
          "it holds no road: it has no header that names x_m and y_m, or lat and lon, and no rows of numbers");
    }
  }

  /** A row of text and numbers is a title if a later row has no text. */
  private static boolean startsData(List<String> cells, List<String> later) {
    return !isComment(cells, firstFilled(cells))
        && (Columns.hasHemispheres(cells)
            || (filled(cells).size() - textIn(cells) >= 2
                && (textIn(cells) == 0 || textIn(later) > 0)));
  }

  private static List<String> filled(List<String> cells) {
    return cells.stream().filter(cell -> !Cells.plain(cell).isEmpty()).toList();
  }

  private static long textIn(List<String> cells) {
    return cells.stream()
        .filter(cell -> !Cells.isBlank(cell) && Double.isNaN(Cells.length(cell, 1)))
        .count();
  }

  private Columns unnamedColumns(Row first) {
    List<String> filled = filled(first.cells);
    try {
      if (header.size() == first.cells.size() && !Columns.hasHemispheres(filled)) {
        throw new BadInputException(
            "the header "
                + Words.quote(String.join(",", header))
                + " names no coordinates; it needs x_m and y_m, or lat and lon");
      }
      return Columns.unnamed(
          first.cells.subList(0, first.cells.lastIndexOf(filled.get(filled.size() - 1)) + 1));
    } catch (BadInputException e) {
      throw new BadInputException("line " + first.line + ": " + e.getMessage(), e);
    }
  }
}
