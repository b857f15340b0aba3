package dev.switchback.road.io;

import dev.switchback.BadInputException;
import dev.switchback.road.shape.Fitting;
import dev.switchback.road.shape.Polyline;
import dev.switchback.road.shape.Survey;
import dev.switchback.support.Check;
import dev.switchback.support.Maths;
import dev.switchback.support.Words;
import java.util.ArrayList;
import java.util.List;

/** The lines that a file holds, as they are read, with the limits that every reader shares. */
final class Lines {
  static final int MOST_LINES = 10_000;
  static final int DEEPEST_NESTING = 64;

  private static final double EARTH_RADIUS = 6_378_137, ECCENTRICITY_SQUARED = 6.694_379_990_14e-3;

  private final List<Polyline> finished = new ArrayList<>();
  private Survey current = new Survey();
  private int points;
  private boolean geographic;

  /** Adds a point in metres. */
  void add(double x, double y, double z, double left, double right) {
    if (++points > Survey.MOST_POINTS) {
      throw new BadInputException("it has more points than the limit of " + Survey.MOST_POINTS);
    }
    current.add(x, y, z, left, right);
  }

  /** Adds a point in degrees. */
  void addOnEarth(double longitude, double latitude, double z, double left, double right) {
    geographic = true;
    add(
        Check.range("a longitude", longitude, -360, 360),
        Check.range("a latitude", latitude, -90, 90),
        z,
        left,
        right);
  }

  /** Ends the line being read. One of a single point is dropped. */
  void endLine() {
    if (current.size() > 1) {
      if (finished.size() == MOST_LINES) {
        throw new BadInputException("it has more lines than the limit of " + MOST_LINES);
      }
      Polyline line = current.toPolyline(Double.NaN);
      finished.add(geographic ? flattened(line) : line);
    }
    current = current.size() == 0 ? current : new Survey();
  }

  /** The lines so far, in metres. Edges that the file does not give are NaN. */
  List<Polyline> all() {
    return finished;
  }

  boolean isGeographic() {
    return geographic;
  }

  /**
   * Projects degrees on the WGS 84 ellipsoid onto the plane that touches it at the line's middle
   * point.
   */
  private static Polyline flattened(Polyline line) {
    double longitude = line.x[line.size() / 2];
    double latitude = Math.toRadians(line.y[line.size() / 2]);
    double originNorth = 0;
    double originEast = 0;
    for (int i = 0; i < line.size(); i++) {
      double east = Math.toRadians(line.x[i] - longitude);
      double sin = Maths.sin(Math.toRadians(line.y[i]));
      double cos = Maths.cos(Math.toRadians(line.y[i]));
      if (sin * Maths.sin(latitude) + cos * Maths.cos(latitude) * Maths.cos(east) < 0.5) {
        throw new BadInputException(
            "a line spans thousands of kilometres; the limit is "
                + Words.number(Fitting.LONGEST / 1000)
                + " km");
      }
      double radius = EARTH_RADIUS / Math.sqrt(1 - ECCENTRICITY_SQUARED * sin * sin);
      double x = radius * cos * Maths.sin(east);
      double y =
          radius
              * ((1 - ECCENTRICITY_SQUARED) * sin * Maths.cos(latitude)
                  - cos * Maths.cos(east) * Maths.sin(latitude));
      originEast = i == 0 ? x : originEast;
      originNorth = i == 0 ? y : originNorth;
      line.x[i] = x - originEast;
      line.y[i] = y - originNorth;
    }
    return line;
  }
}
