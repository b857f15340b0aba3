package dev.switchback.road.read;

import static dev.switchback.road.trace.Trace.Channel.HEIGHT;
import static dev.switchback.road.trace.Trace.Channel.LEFT;
import static dev.switchback.road.trace.Trace.Channel.SECONDS;
import static dev.switchback.road.trace.Trace.Channel.X;
import static dev.switchback.road.trace.Trace.Channel.Y;

import dev.switchback.BadInputException;
import dev.switchback.road.shape.Fitting;
import dev.switchback.road.trace.Contents.Unit;
import dev.switchback.road.trace.Scale;
import dev.switchback.road.trace.Trace;
import dev.switchback.road.trace.Trace.Channel;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Works out what a table's x and y are in: metres, degrees, or the smaller unit that its own
 * distances or times show.
 */
final class PlaneUnits {
  private record NamedUnit(double metres, String name) {}

  private static final NamedUnit DECIMETRES = new NamedUnit(0.1, "tenths of a metre");
  private static final NamedUnit CENTIMETRES = new NamedUnit(0.01, "centimetres");
  private static final NamedUnit MILLIMETRES = new NamedUnit(0.001, "millimetres");
  private static final NamedUnit FEET = new NamedUnit(Cells.METRES_PER_FOOT, "feet");

  /** A road in degrees spans less than this. */
  private static final double MAX_SPAN_DEGREES = 6;

  /** A road in degrees lies at least this many times its span from 0,0. */
  private static final double MIN_SPANS_FROM_ORIGIN = 3;

  /** A unit fits if it makes the path agree with the odometer to within this share. */
  private static final double ODOMETER_TOLERANCE = 0.1;

  /** Y is the height if it spans less than this share of z's span. */
  private static final double FLAT_Y_SHARE = 0.2;

  /** Z is north only if it spans more than this share of x's span. */
  private static final double WIDE_Z_SHARE = 0.3;

  private double lastReading = Double.NaN;
  private int lastPoint;
  private double pathLength;
  private double odometerLength;

  /**
   * Takes the odometer's reading at the trace's newest point. It may be NaN, or start again each
   * lap.
   */
  void addOdometerReading(Trace trace, double reading) {
    if (!Double.isNaN(reading) && reading != lastReading) {
      if (reading > lastReading) {
        odometerLength += reading - lastReading;
        pathLength += trace.distance(lastPoint, trace.size() - 1);
      }
      lastReading = reading;
      lastPoint = trace.size() - 1;
    }
  }

  void resolve(Trace trace, Columns columns, boolean timesInSeconds, Lines lines) {
    if (isDegrees(trace)) {
      takeAsDegrees(trace, columns, lines);
      return;
    }
    // Games put y up, and then the plan is in x and z.
    if (columns.height().name().endsWith("z")
        && span(trace, Y) < FLAT_Y_SHARE * span(trace, HEIGHT)
        && span(trace, HEIGHT) > WIDE_Z_SHARE * span(trace, X)) {
      trace.swap(Y, HEIGHT);
      lines.note("took y as the height and z as north; the road may be its own mirror image");
    }
    boolean stated = columns.x().hasLength() || columns.x().name().equals("xm");
    lines.unit(
        stated
            ? Unit.METRE
            : byOdometer(trace, columns.extras().odometer().hasLength())
                .or(() -> timesInSeconds ? bySpeed(trace) : Optional.empty())
                .orElse(Unit.UNSTATED));
  }

  /** The range of a channel's values, without the 2% at each extreme. */
  private static double span(Trace trace, Channel channel) {
    double[] sorted =
        IntStream.range(0, trace.size())
            .filter(i -> trace.x(i) != 0 || trace.y(i) != 0)
            .mapToDouble(i -> trace.get(channel, i))
            .filter(value -> !Double.isNaN(value))
            .sorted()
            .toArray();
    int trimmed = sorted.length / 50;
    return sorted.length == 0 ? 0 : sorted[sorted.length - 1 - trimmed] - sorted[trimmed];
  }

  private static boolean isDegrees(Trace trace) {
    double span = Math.max(span(trace, X), span(trace, Y));
    double east = AngleUnits.medianMagnitude(trace, X);
    double north = AngleUnits.medianMagnitude(trace, Y);
    return span > 0
        && span < MAX_SPAN_DEGREES
        && Math.max(east, north) > MIN_SPANS_FROM_ORIGIN * span
        && Math.max(east, north) <= 360
        && Math.min(east, north) <= 90;
  }

  private static void takeAsDegrees(Trace trace, Columns columns, Lines lines) {
    if (!columns.isNamed() && trace.has(LEFT)) {
      throw new BadInputException(
          "its positions look like degrees; add a first line that names the columns lat and lon");
    }
    boolean latitudeFirst =
        AngleUnits.medianMagnitude(trace, Y) > 90
            || (!columns.isNamed() && AngleUnits.medianMagnitude(trace, X) <= 90);
    if (latitudeFirst) {
      trace.swap(X, Y);
    }
    trace.setGeographic(true);
    lines.note(
        "took the positions as degrees, with "
            + (columns.isNamed() ? "x" : "the first column")
            + (latitudeFirst ? " as latitude" : " as longitude")
            + "; to say which is which, name the columns lat and lon");
  }

  /** An odometer with no unit may be in kilometres or miles, so it proves less. */
  private Optional<Unit> byOdometer(Trace trace, boolean inMetres) {
    double metres = odometerLength / pathLength;
    if (Math.abs(metres - 1) < ODOMETER_TOLERANCE) {
      return inMetres ? Optional.of(Unit.METRE) : Optional.empty();
    }
    List<NamedUnit> units =
        inMetres
            ? List.of(DECIMETRES, CENTIMETRES, MILLIMETRES, FEET)
            : trace.length() > Fitting.LONGEST
                ? List.of(DECIMETRES, CENTIMETRES, MILLIMETRES)
                : List.of(DECIMETRES, CENTIMETRES);
    return units.stream()
        .filter(unit -> Math.abs(metres / unit.metres - 1) < ODOMETER_TOLERANCE)
        .findFirst()
        .map(unit -> guess(unit, "its distances show"));
  }

  private static Optional<Unit> bySpeed(Trace trace) {
    double[] speeds =
        IntStream.range(1, trace.size())
            .mapToDouble(
                i -> trace.distance(i - 1, i) / (trace.get(SECONDS, i) - trace.get(SECONDS, i - 1)))
            .filter(speed -> speed > 0 && Double.isFinite(speed))
            .sorted()
            .toArray();
    double speed = speeds.length < trace.size() / 4 + 1 ? 0 : speeds[speeds.length / 2];
    return List.of(DECIMETRES, CENTIMETRES, MILLIMETRES).stream()
        .filter(unit -> speed > Scale.FASTEST_CAR && speed * unit.metres <= Scale.FASTEST_CAR)
        .findFirst()
        .map(unit -> guess(unit, "no car is as fast as metres would make it"));
  }

  private static Unit guess(NamedUnit unit, String reason) {
    return new Unit(
        unit.metres,
        true,
        "took the coordinates as "
            + unit.name
            + ", as "
            + reason
            + "; --set length overrules that");
  }
}
