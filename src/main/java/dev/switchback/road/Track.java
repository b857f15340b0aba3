package dev.switchback.road;

import dev.switchback.road.built.SampledTrack;
import dev.switchback.road.shape.Fitting;
import dev.switchback.road.shape.Survey;
import dev.switchback.road.shape.TangentPlane;
import dev.switchback.support.Check;
import java.util.List;

/**
 * A finite road with a plan: a lap, or an open road from a start to a finish. Immutable.
 *
 * @since 1.0.0
 */
public sealed interface Track extends Road permits SampledTrack {
  /** The number of segments. A lap has as many points, and an open road one more. */
  int segments();

  /** Metres east of the plan's origin. */
  double x(double distance);

  /** Metres north of the plan's origin. */
  double y(double distance);

  /**
   * The degrees north, on WGS 84, of the centre line at a distance. It is NaN unless the track was
   * read from a file that gives latitudes and longitudes.
   *
   * @since 1.2.0
   */
  default double latitude(double distance) {
    TangentPlane plane = ((SampledTrack) this).plane();
    return plane == null ? Double.NaN : plane.latitudeAt(x(distance), y(distance));
  }

  /**
   * The degrees east of the centre line at a distance, from -180 to 180; NaN where {@link
   * #latitude} is.
   *
   * @since 1.2.0
   */
  default double longitude(double distance) {
    TangentPlane plane = ((SampledTrack) this).plane();
    return plane == null ? Double.NaN : plane.longitudeAt(x(distance), y(distance));
  }

  /**
   * The metres along the track at which it is nearest to a position; NaN where {@link #latitude}
   * is. Search from 0 to {@link #length} for all of it. To follow a ride on a road that passes a
   * place twice, search a little way on from the last answer.
   *
   * @param latitude degrees north, within 90 either way
   * @param longitude degrees east, within 360 either way
   * @param from metres at which the search starts, within 1e9 either way. On a lap it may count on
   *     past the line, and the answer then does too.
   * @param to metres at which it ends; no less than {@code from}
   * @throws dev.switchback.BadInputException if a figure is out of range
   * @since 1.2.0
   */
  default double nearest(double latitude, double longitude, double from, double to) {
    Check.range("the latitude", latitude, -90, 90);
    Check.range("the longitude", longitude, -360, 360);
    Check.range("the start of the search", from, -1e9, 1e9);
    Check.range("the end of the search", to, from, Double.POSITIVE_INFINITY);
    SampledTrack track = (SampledTrack) this;
    TangentPlane plane = track.plane();
    return plane == null
        ? Double.NaN
        : track.nearestTo(plane.x(latitude, longitude), plane.y(latitude, longitude), from, to);
  }

  /**
   * Runs a smooth road through points, with a centripetal spline. It must come to 100 m or more.
   * Bends under 7 m in radius are eased, gradients are held to 25%, and crossings become bridges.
   * For a recorded trace, with its noise and stops, use {@code Recipe.load}.
   *
   * @param points each is {x, y} or {x, y, height} in metres, x east and y north
   * @param closed whether the last point joins the first
   * @param width metres, from 2 to 40
   * @throws dev.switchback.BadInputException if the width or a point is out of range, or the points
   *     make no such road
   */
  static Track through(List<double[]> points, boolean closed, double width) {
    Check.range("width", width, 2, 40);
    Survey survey = new Survey();
    for (double[] point : points) {
      Check.range("the number of coordinates in a point", point.length, 2, 3);
      survey.add(
          point[0],
          point[1],
          point.length > 2 ? Check.finite("a point's height", point[2]) : Double.NaN,
          width / 2,
          width / 2);
    }
    return new SampledTrack(Fitting.through(survey.toPolyline(width), closed), 3);
  }

  /**
   * A stretch of any road, up to 1,000 km long, as an open road that starts at the origin. It keeps
   * the shape, the edges, the lanes, the paving, the land and the structures, and has no walls or
   * forks.
   *
   * @throws dev.switchback.BadInputException if the start or the length is out of range
   */
  static Track stretch(Road road, double from, double length) {
    Check.range("the start of the stretch", from, -1e13, 1e13);
    Check.range("the length of the stretch", length, 10, Fitting.LONGEST);
    return SampledTrack.copyOf(road, from, length, false);
  }
}
