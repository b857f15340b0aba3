package dev.switchback.road.read;

import static dev.switchback.road.trace.Trace.Channel.X;
import static dev.switchback.road.trace.Trace.Channel.Y;

import dev.switchback.road.trace.Trace;
import dev.switchback.road.trace.Trace.Channel;
import java.util.stream.IntStream;

/** Brings a table's latitudes and longitudes to degrees, from the other forms that loggers use. */
final class AngleUnits {
  /** 90 and 180 degrees in NMEA's form, dddmm.mm. */
  private static final double NMEA_MAX_LATITUDE = 9000;

  private static final double NMEA_MAX_LONGITUDE = 18_000;

  private AngleUnits() {}

  /** The median of a channel's absolute values, leaving out zeros; 0 if it has no others. */
  static double medianMagnitude(Trace trace, Channel channel) {
    double[] sizes =
        IntStream.range(0, trace.size())
            .mapToDouble(i -> Math.abs(trace.get(channel, i)))
            .filter(size -> size > 0)
            .sorted()
            .toArray();
    return sizes.length == 0 ? 0 : sizes[sizes.length / 2];
  }

  static void convertToDegrees(Trace trace, ColumnHeader latitudes, Lines lines) {
    double east = medianMagnitude(trace, X);
    double north = medianMagnitude(trace, Y);
    if (latitudes.unit().startsWith("rad") && north <= Math.PI / 2) {
      scale(trace, 180 / Math.PI, "radians", lines);
    } else if (north > 90 || east > 360) {
      convertOutOfRange(trace, latitudes, east, north, lines);
    }
  }

  private static void convertOutOfRange(
      Trace trace, ColumnHeader latitudes, double east, double north, Lines lines) {
    if (north <= 180 && east <= 90) {
      trace.swap(X, Y);
      lines.note("swapped latitude and longitude, which are off the Earth as they are named");
    } else if (latitudes.unit().startsWith("min")) {
      scale(trace, 1 / 60.0, "minutes of arc", lines);
    } else if (north <= NMEA_MAX_LATITUDE
        && east <= NMEA_MAX_LONGITUDE
        && isDegreesAndMinutes(trace)) {
      for (int i = 0; i < trace.size(); i++) {
        trace.set(X, i, Cells.fromDegreesAndMinutes(trace.x(i)));
        trace.set(Y, i, Cells.fromDegreesAndMinutes(trace.y(i)));
      }
      lines.note("took the positions as degrees and minutes, as in NMEA");
    } else if (north > NMEA_MAX_LATITUDE && isWhole(trace)) {
      convertIntegers(trace, latitudes, Math.max(north, east / 2), lines);
    }
  }

  private static void convertIntegers(
      Trace trace, ColumnHeader latitudes, double size, Lines lines) {
    if (latitudes.unit().equals("semicircles")
        || latitudes.name().equals("positionlat")
        || size > 90e7) {
      scale(trace, FitReader.DEGREES_PER_SEMICIRCLE, "semicircles, as in FIT", lines);
    } else if (latitudes.unit().equals("e7") || size > 90e6) {
      scale(trace, 1e-7, "ten-millionths of a degree", lines);
    } else {
      scale(trace, 1e-6, "millionths of a degree", lines);
    }
  }

  private static void scale(Trace trace, double degrees, String unit, Lines lines) {
    trace.scale(degrees, X, Y);
    lines.note("took the positions as " + unit);
  }

  private static boolean isDegreesAndMinutes(Trace trace) {
    return IntStream.range(0, trace.size())
        .allMatch(i -> Math.abs(trace.x(i)) % 100 < 60 && Math.abs(trace.y(i)) % 100 < 60);
  }

  private static boolean isWhole(Trace trace) {
    return IntStream.range(0, trace.size())
        .allMatch(i -> trace.x(i) % 1 == 0 && trace.y(i) % 1 == 0);
  }
}
