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
  private record Named(double metres, String name) {}

  private static final Named DECIMETRES = new Named(0.1, "tenths of a metre");
  private static final Named CENTIMETRES = new Named(0.01, "centimetres");
  private static final Named MILLIMETRES = new Named(0.001, "millimetres");
  private static final Named FEET = new Named(Cells.FOOT, "feet");

  /** A road in degrees spans less than this, and lies so many times its span from 0,0. */
  private static final double WIDEST_IN_DEGREES = 6, REMOTENESS = 3;

  private static final double AGREEMENT = 0.1;

  private double lastReading = Double.NaN;
  private int lastPoint;
  private double path, driven;

  /** Hears the odometer at the trace's newest point. It may be NaN, or start again each lap. */
  void hear(Trace trace, double reading) {
    if (!Double.isNaN(reading) && reading != lastReading) {
      if (reading > lastReading) {
        driven += reading - lastReading;
        path += trace.distance(lastPoint, trace.size() - 1);
      }
      lastReading = reading;
      lastPoint = trace.size() - 1;
    }
  }

  void settle(Trace trace, Columns columns, boolean clocked, Lines lines) {
    if (isDegrees(trace)) {
      takeAsDegrees(trace, columns, lines);
      return;
    }
    // Games put y up, and then the plan is in x and z.
    if (columns.height().name().endsWith("z")
        && span(trace, Y) < 0.2 * span(trace, HEIGHT)
        && span(trace, HEIGHT) > 0.3 * span(trace, X)) {
      trace.swap(Y, HEIGHT);
      lines.note("took y as the height and z as north; the road may be its own mirror image");
    }
    boolean stated = columns.x().hasLength() || columns.x().name().equals("xm");
    lines.unit(
        stated
            ? Unit.METRE
            : byOdometer(trace, columns.extras().odometer().hasLength())
                .or(() -> clocked ? bySpeed(trace) : Optional.empty())
                .orElse(Unit.UNSTATED));
  }

  /** The spread of a channel's values, without the few furthest out. */
  private static double span(Trace trace, Channel channel) {
    double[] sorted =
        IntStream.range(0, trace.size())
            .filter(i -> trace.x(i) != 0 || trace.y(i) != 0)
            .mapToDouble(i -> trace.get(channel, i))
            .filter(value -> !Double.isNaN(value))
            .sorted()
            .toArray();
    int spare = sorted.length / 50;
    return sorted.length == 0 ? 0 : sorted[sorted.length - 1 - spare] - sorted[spare];
  }

  private static boolean isDegrees(Trace trace) {
    double span = Math.max(span(trace, X), span(trace, Y));
    double east = AngleUnits.typical(trace, X);
    double north = AngleUnits.typical(trace, Y);
    return span > 0
        && span < WIDEST_IN_DEGREES
        && Math.max(east, north) > REMOTENESS * span
        && Math.max(east, north) <= 360
        && Math.min(east, north) <= 90;
  }

  private static void takeAsDegrees(Trace trace, Columns columns, Lines lines) {
    if (!columns.isNamed() && trace.has(LEFT)) {
      throw new BadInputException(
          "its positions look like degrees; add a first line that names the columns lat and lon");
    }
    boolean latitudeFirst =
        AngleUnits.typical(trace, Y) > 90
            || (!columns.isNamed() && AngleUnits.typical(trace, X) <= 90);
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
    double metres = driven / path;
    if (Math.abs(metres - 1) < AGREEMENT) {
      return inMetres ? Optional.of(Unit.METRE) : Optional.empty();
    }
    List<Named> units =
        inMetres
            ? List.of(DECIMETRES, CENTIMETRES, MILLIMETRES, FEET)
            : trace.length() > Fitting.LONGEST
                ? List.of(DECIMETRES, CENTIMETRES, MILLIMETRES)
                : List.of(DECIMETRES, CENTIMETRES);
    return units.stream()
        .filter(unit -> Math.abs(metres / unit.metres - 1) < AGREEMENT)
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

  private static Unit guess(Named unit, String reason) {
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
