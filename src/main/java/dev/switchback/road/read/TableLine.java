package dev.switchback.road.read;

import static dev.switchback.road.trace.Trace.Channel.LAP;
import static dev.switchback.road.trace.Trace.Channel.LEFT;
import static dev.switchback.road.trace.Trace.Channel.RIGHT;

import dev.switchback.BadInputException;
import dev.switchback.road.trace.Piece;
import dev.switchback.road.trace.Trace;
import dev.switchback.support.Check;
import dev.switchback.support.Words;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The polyline in one set of a table's columns. An error is stored and not thrown, since it matters
 * only if this set is chosen as the road.
 */
final class TableLine {
  /** A clock that has passed this is counting milliseconds since 1970, and not seconds. */
  private static final double MAX_EPOCH_SECONDS = 1e11;

  private static final Pattern UNDER_A_THOUSAND = Pattern.compile("-?[7-9]\\d\\d");
  private static final Pattern OVER_A_THOUSAND = Pattern.compile("-?1[.,][0-2]\\d\\d");

  private final Trace trace;
  private final PlaneUnits planeUnits = new PlaneUnits();
  private final Set<String> converted = new TreeSet<>();
  private final LooseHeights looseHeights = new LooseHeights();
  private Columns columns;
  private List<String> lastRow = List.of();
  private @Nullable BadInputException fault;
  private int blanks;
  private int fixes;
  private boolean timesInSeconds;

  TableLine(Columns columns) {
    this.columns = columns;
    trace = new Trace(columns.geographic());
  }

  Columns columns() {
    return columns;
  }

  Trace trace() {
    return trace;
  }

  /** How many points differ from the one before, and are not 0,0. */
  int fixes() {
    return fixes;
  }

  boolean hasFailed() {
    return fault != null;
  }

  void throwFault() {
    if (fault != null) {
      throw fault;
    }
  }

  void skip(List<String> row, boolean aboveTheData) {
    boolean blank =
        Cells.isBlank(columns.x().cellOf(row)) && Cells.isBlank(columns.y().cellOf(row));
    boolean numbers = row.stream().anyMatch(cell -> !Double.isNaN(Cells.number(cell)));
    blanks += !aboveTheData || (blank && numbers) ? 1 : 0;
    if (blank && numbers) {
      looseHeights.add(
          trace.size(),
          Cells.length(columns.height().cellOf(row), columns.height().metres()),
          seconds(row));
    }
    columns = aboveTheData && !numbers ? columns.withUnitsFrom(row) : columns;
  }

  /** Returns whether the row gave a point. */
  boolean add(List<String> row, long line, int headerSize) {
    int before = trace.size();
    try {
      if (fault == null) {
        addPoint(row, headerSize);
      }
    } catch (BadInputException e) {
      fault = new BadInputException("line " + line + ": " + e.getMessage(), e);
    }
    return trace.size() > before;
  }

  private void addPoint(List<String> row, int headerSize) {
    checkForDecimalCommas(row, headerSize);
    double x = checked(columns.x(), row, columns.east(row));
    double y = checked(columns.y(), row, columns.north(row));
    if (Double.isNaN(x) || Double.isNaN(y)) {
      blanks++;
      return;
    }
    checkForThousandsMarks(row);
    int i = Lines.addTo(trace, x, y, length(columns.height(), row), seconds(row));
    fixes += (x != 0 || y != 0) && (i == 0 || x != trace.x(i - 1) || y != trace.y(i - 1)) ? 1 : 0;
    trace.set(LEFT, i, edge(columns.left(), row));
    trace.set(RIGHT, i, edge(columns.right(), row));
    trace.set(LAP, i, Cells.number(columns.extras().lap().cellOf(row)));
    if (!columns.geographic()) {
      ColumnHeader odometer = columns.extras().odometer();
      planeUnits.addOdometerReading(trace, Cells.length(odometer.cellOf(row), odometer.metres()));
    }
    if (i == 0) {
      noteUnit(columns.height(), row);
      noteUnit(columns.geographic() ? columns.width() : columns.x(), row);
    }
  }

  private void checkForDecimalCommas(List<String> row, int headerSize) {
    if (row.size() > headerSize
        && !(columns.isNamed()
            && columns.x().cellOf(row).contains(".")
            && columns.y().cellOf(row).contains("."))
        && row.stream().skip(headerSize).anyMatch(cell -> !Cells.plain(cell).isEmpty())) {
      throw new BadInputException(
          "the row has "
              + row.size()
              + " values for "
              + headerSize
              + " columns; if commas are decimal marks here, separate the values with semicolons");
    }
  }

  /** "1,020" could be 1.02, but in the row next to 990 its comma must be a thousands mark. */
  private void checkForThousandsMarks(List<String> row) {
    for (ColumnHeader column : List.of(columns.x(), columns.y(), columns.height())) {
      String now = column.cellOf(row);
      String before = column.cellOf(lastRow);
      if (crossesAThousand(before, now) || crossesAThousand(now, before)) {
        throw new BadInputException(
            "column "
                + (column.index() + 1)
                + " goes from "
                + Words.quote(before)
                + " to "
                + Words.quote(now)
                + "; save it with no thousands marks");
      }
    }
    lastRow = row;
  }

  private static boolean crossesAThousand(String under, String over) {
    return under.length() <= 4
        && UNDER_A_THOUSAND.matcher(under).matches()
        && OVER_A_THOUSAND.matcher(over).matches();
  }

  private void noteUnit(ColumnHeader column, List<String> row) {
    String own = Cells.unitOf(column.cellOf(row));
    String unit = own.isEmpty() ? column.unit() : own;
    double metres = Cells.metresIn(unit);
    if (metres > 0 && metres != 1) {
      converted.add(metres == Cells.METRES_PER_FOOT ? "feet" : unit);
    }
  }

  private static double checked(ColumnHeader column, List<String> row, double value) {
    String cell = column.cellOf(row);
    if (Double.isNaN(value) && !Cells.isBlank(cell)) {
      throw new BadInputException(
          "column "
              + (column.index() + 1)
              + " is "
              + Words.quote(cell)
              + "; it must be a number, with no thousands mark");
    }
    return value;
  }

  private static double length(ColumnHeader column, List<String> row) {
    return column.isPresent()
        ? checked(column, row, Cells.length(column.cellOf(row), column.metres()))
        : Double.NaN;
  }

  private double edge(ColumnHeader own, List<String> row) {
    ColumnHeader column = own.isPresent() ? own : columns.width();
    double width = length(column, row);
    return Double.isNaN(width)
        ? width
        : Check.range("the width in column " + (column.index() + 1), width, 0, 1000)
            / (own.isPresent() ? 1 : 2);
  }

  private double seconds(List<String> row) {
    ColumnHeader time = columns.extras().time();
    String cell = Cells.plain(time.cellOf(row));
    if (cell.indexOf(':') >= 0) {
      timesInSeconds = true;
      return Times.ofClock(cell);
    }
    double number = Cells.number(cell);
    boolean sixDigits = (cell.indexOf('.') < 0 ? cell.length() : cell.indexOf('.')) == 6;
    timesInSeconds |= !time.unit().isEmpty();
    if (time.unit().equals("ms") || time.unit().equals("millis") || number > MAX_EPOCH_SECONDS) {
      return number / 1000;
    }
    return columns.extras().dated() && sixDigits && time.unit().isEmpty()
        ? Times.ofDigits(number)
        : time.unit().startsWith("min") ? 60 * number : number;
  }

  void finish(Lines lines) {
    throwFault();
    blanks -= looseHeights.giveTo(trace);
    if (!converted.isEmpty()) {
      lines.note("converted " + String.join(" and ", converted) + " to metres");
    }
    if (trace.size() > 1 && columns.geographic()) {
      AngleUnits.convertToDegrees(trace, columns.y(), lines);
    } else if (trace.size() > 1) {
      planeUnits.resolve(trace, columns, timesInSeconds, lines);
    }
    lines.skipped(blanks);
    lines.addLine(new Piece(trace, "", Piece.Kind.JOURNEY, 0));
  }
}
