package dev.switchback.road.trace;

import static dev.switchback.road.shape.TangentPlane.ECCENTRICITY_SQUARED;
import static dev.switchback.road.shape.TangentPlane.RADIUS;

import dev.switchback.BadInputException;
import dev.switchback.road.shape.Fitting;
import dev.switchback.road.shape.TangentPlane;
import dev.switchback.support.Maths;
import dev.switchback.support.Words;

/** Degrees and metres on the WGS 84 ellipsoid. */
final class Earth {

  private Earth() {}

  /** The metres in a degree of longitude, at a latitude. */
  static double degreeEast(double latitude) {
    double cos = Maths.cos(Math.toRadians(latitude));
    return Math.toRadians(RADIUS) * cos / Math.sqrt(1 - ECCENTRICITY_SQUARED * (1 - cos * cos));
  }

  /** The metres in a degree of latitude, at a latitude. */
  static double degreeNorth(double latitude) {
    double sin = Maths.sin(Math.toRadians(latitude));
    double squash = 1 - ECCENTRICITY_SQUARED * sin * sin;
    return Math.toRadians(RADIUS) * (1 - ECCENTRICITY_SQUARED) / (squash * Math.sqrt(squash));
  }

  /**
   * Projects degrees, in place, onto the plane that touches the Earth at a line's middle point. The
   * first point becomes the origin.
   */
  static TangentPlane flatten(double[] xs, double[] ys, int size) {
    TangentPlane plane = new TangentPlane(ys[size / 2], xs[size / 2]).from(ys[0], xs[0]);
    for (int i = 0; i < size; i++) {
      double north = ys[i];
      double east = xs[i];
      if (plane.nearness(north, east) < 0.5) {
        throw new BadInputException(
            "a line spans thousands of kilometres; the limit is "
                + Words.number(Fitting.LONGEST / 1000)
                + " km");
      }
      xs[i] = plane.x(north, east);
      ys[i] = plane.y(north, east);
    }
    return plane;
  }
}
