package dev.switchback.road.trace;

import dev.switchback.BadInputException;
import dev.switchback.road.shape.Fitting;
import dev.switchback.support.Maths;
import dev.switchback.support.Words;

/** Degrees and metres on the WGS 84 ellipsoid. */
public final class Earth {
  public static final double RADIUS = 6_378_137, ECCENTRICITY_SQUARED = 6.694_379_990_14e-3;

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
  static void flatten(double[] xs, double[] ys, int size) {
    double longitude = xs[size / 2];
    double latitude = Math.toRadians(ys[size / 2]);
    double originNorth = 0;
    double originEast = 0;
    for (int i = 0; i < size; i++) {
      double east = Math.toRadians(xs[i] - longitude);
      double sin = Maths.sin(Math.toRadians(ys[i]));
      double cos = Maths.cos(Math.toRadians(ys[i]));
      if (sin * Maths.sin(latitude) + cos * Maths.cos(latitude) * Maths.cos(east) < 0.5) {
        throw new BadInputException(
            "a line spans thousands of kilometres; the limit is "
                + Words.number(Fitting.LONGEST / 1000)
                + " km");
      }
      double radius = RADIUS / Math.sqrt(1 - ECCENTRICITY_SQUARED * sin * sin);
      double x = radius * cos * Maths.sin(east);
      double y =
          radius
              * ((1 - ECCENTRICITY_SQUARED) * sin * Maths.cos(latitude)
                  - cos * Maths.cos(east) * Maths.sin(latitude));
      originEast = i == 0 ? x : originEast;
      originNorth = i == 0 ? y : originNorth;
      xs[i] = x - originEast;
      ys[i] = y - originNorth;
    }
  }
}
