package dev.switchback.road.shape;

import dev.switchback.support.Maths;

/**
 * The plane that touches the WGS 84 ellipsoid at a point, on which a road's plan lies. Places are
 * projected straight down onto it. Angles are degrees.
 *
 * @param originEast metres from the ellipsoid's axis to the plan's origin, along the plane
 * @param originNorth metres from the ellipsoid's centre to the plan's origin, along the plane
 * @param scale the plan's metres for each true metre
 */
public record TangentPlane(
    double latitude, double longitude, double originEast, double originNorth, double scale) {
  /** Metres from the Earth's centre to the equator. */
  public static final double RADIUS = 6_378_137;

  public static final double ECCENTRICITY_SQUARED = 6.694_379_990_14e-3;

  /** The square of the ratio of the polar radius to the equatorial. */
  private static final double AXIS_RATIO_SQUARED = 1 - ECCENTRICITY_SQUARED;

  public TangentPlane(double latitude, double longitude) {
    this(latitude, longitude, 0, 0, 1);
  }

  /** The same plane, with the plan's origin at a place. */
  public TangentPlane from(double north, double east) {
    return new TangentPlane(
        latitude, longitude, originEast + x(north, east), originNorth + y(north, east), scale);
  }

  public TangentPlane scaled(double factor) {
    return new TangentPlane(latitude, longitude, originEast, originNorth, scale * factor);
  }

  /** The cosine of the angle between a place and the point of tangency, seen from the centre. */
  public double nearness(double north, double east) {
    return sin(north) * sin(latitude) + cos(north) * cos(latitude) * cos(east - longitude);
  }

  /** The plan's x at a latitude and a longitude. */
  public double x(double north, double east) {
    return scale * (normalRadius(north) * cos(north) * sin(east - longitude) - originEast);
  }

  /** The plan's y at a latitude and a longitude. */
  public double y(double north, double east) {
    double along =
        AXIS_RATIO_SQUARED * sin(north) * cos(latitude)
            - cos(north) * cos(east - longitude) * sin(latitude);
    return scale * (normalRadius(north) * along - originNorth);
  }

  /** The latitude of a point of the plan. */
  public double latitudeAt(double x, double y) {
    double east = x / scale + originEast;
    double north = y / scale + originNorth;
    double up = up(east, north);
    double polar = up * sin(latitude) + north * cos(latitude);
    double outward = up * cos(latitude) - north * sin(latitude);
    return Math.toDegrees(
        StrictMath.atan2(polar / AXIS_RATIO_SQUARED, Maths.length(outward, east)));
  }

  /** The longitude of a point of the plan, from -180 to 180. */
  public double longitudeAt(double x, double y) {
    double east = x / scale + originEast;
    double north = y / scale + originNorth;
    double outward = up(east, north) * cos(latitude) - north * sin(latitude);
    return Maths.shortest(longitude + Math.toDegrees(StrictMath.atan2(east, outward)), 360);
  }

  /** Solves the ellipsoid's equation for the metres from its centre along the plane's normal. */
  private double up(double east, double north) {
    double sin = sin(latitude);
    double cos = cos(latitude);
    double a = cos * cos + sin * sin / AXIS_RATIO_SQUARED;
    double halfB = north * sin * cos * (1 / AXIS_RATIO_SQUARED - 1);
    double c =
        north * north * (sin * sin + cos * cos / AXIS_RATIO_SQUARED)
            + east * east
            - RADIUS * RADIUS;
    return (Math.sqrt(halfB * halfB - a * c) - halfB) / a;
  }

  /** The prime vertical radius of curvature. */
  private static double normalRadius(double latitude) {
    return RADIUS / Math.sqrt(1 - ECCENTRICITY_SQUARED * sin(latitude) * sin(latitude));
  }

  private static double sin(double degrees) {
    return Maths.sin(Math.toRadians(degrees));
  }

  private static double cos(double degrees) {
    return Maths.cos(Math.toRadians(degrees));
  }
}
