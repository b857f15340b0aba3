package dev.switchback.road.read;

import static dev.switchback.road.trace.Trace.Channel.X;
import static dev.switchback.road.trace.Trace.Channel.Y;

import dev.switchback.road.shape.TangentPlane;
import dev.switchback.road.trace.Contents.Unit;
import dev.switchback.road.trace.Piece;
import dev.switchback.road.trace.Trace;
import dev.switchback.support.Assets;
import dev.switchback.support.Maths;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Deals with GeoJSON that is not in degrees. National grids and UTM zones are true to within a part
 * in a thousand, so only their unit matters. Mercator is not, and is turned back into degrees.
 */
final class Projections {
  private static final Pattern EPSG_CODE = Pattern.compile("(\\d{4,6})\\s*$");
  private static final Set<Integer> WEB_MERCATOR = Set.of(3857, 3785, 900913, 102100, 102113);
  private static final Set<Integer> WORLD_MERCATOR = Set.of(3395, 3832, 54004);
  private static final int WGS_84 = 4326;

  private Projections() {}

  /**
   * Converts the lines to degrees or to a plane. {@code crs} names their coordinate system, or is
   * empty.
   */
  static void resolve(Lines lines, String crs) {
    List<Trace> traces = lines.pieces().stream().map(Piece::trace).toList();
    if (2 * traces.stream().filter(Lines::isMostlyOnEarth).count() > traces.size()) {
      return;
    }
    Matcher digits = EPSG_CODE.matcher(crs);
    int code = digits.find() ? Integer.parseInt(digits.group(1)) : 0;
    String projected = "the file is projected" + (code == 0 ? "" : " (EPSG:" + code + ")");
    Trace first = traces.get(0);
    if (Math.abs(first.x(0)) <= 90
        && Math.abs(first.y(0)) <= 180
        && (code == 0 || code == WGS_84)) {
      traces.forEach(trace -> trace.swap(X, Y));
      lines.note("took each position as latitude first, as the other order is off the Earth");
    } else if (WEB_MERCATOR.contains(code) || WORLD_MERCATOR.contains(code)) {
      double eccentricity =
          WEB_MERCATOR.contains(code) ? 0 : Math.sqrt(TangentPlane.ECCENTRICITY_SQUARED);
      traces.forEach(trace -> fromMercator(trace, eccentricity));
      lines.note(projected + "; undid the stretch of its Mercator map");
    } else {
      traces.forEach(trace -> trace.setGeographic(false));
      lines.unit(
          isInFeet(code)
              ? new Unit(Cells.METRES_PER_FOOT, true, projected + "; converted its feet to metres")
              : new Unit(
                  1,
                  true,
                  projected
                      + "; took its coordinates as metres"
                      + (code == 0
                          ? ", and if they are not, --set length gives its real length"
                          : "")));
    }
  }

  private static void fromMercator(Trace trace, double eccentricity) {
    for (int i = 0; i < trace.size(); i++) {
      double stretch = StrictMath.exp(Maths.clamp(trace.y(i) / TangentPlane.RADIUS, -10, 10));
      double latitude = 0;
      // Each round gains two digits, and a sphere needs only the first.
      for (int round = 0; round < (eccentricity == 0 ? 1 : 6); round++) {
        double sin = eccentricity * Maths.sin(latitude);
        latitude =
            2 * StrictMath.atan(stretch * StrictMath.pow((1 + sin) / (1 - sin), eccentricity / 2))
                - Math.PI / 2;
      }
      trace.set(X, i, Math.toDegrees(trace.x(i) / TangentPlane.RADIUS));
      trace.set(Y, i, Math.toDegrees(latitude));
    }
  }

  private static boolean isInFeet(int code) {
    return Pattern.compile("(\\d+)(?:-(\\d+))?")
        .matcher(Assets.text("assets/roads/grids-in-feet.txt").replaceAll("#.*", ""))
        .results()
        .anyMatch(
            run -> {
              int first = Integer.parseInt(run.group(1));
              int last = run.group(2) == null ? first : Integer.parseInt(run.group(2));
              return code >= first && code <= last;
            });
  }
}
