package dev.switchback.road;

import java.awt.geom.Line2D;
import java.util.List;
import java.util.stream.IntStream;

/** Plain geometry on a track's plan, for tests. */
public final class Plans {
  private Plans() {}

  public static double east(Track track, double distance, double offset) {
    return track.x(distance) + offset * Math.cos(track.heading(distance));
  }

  public static double north(Track track, double distance, double offset) {
    return track.y(distance) - offset * Math.sin(track.heading(distance));
  }

  /** The distance from a point to the centre line. */
  public static double distanceTo(Track track, double x, double y) {
    return distanceTo(points(track), x, y);
  }

  public static double distanceTo(List<double[]> line, double x, double y) {
    double nearest = Double.POSITIVE_INFINITY;
    for (int i = 1; i < line.size(); i++) {
      nearest =
          Math.min(
              nearest,
              Line2D.ptSegDistSq(
                  line.get(i - 1)[0], line.get(i - 1)[1], line.get(i)[0], line.get(i)[1], x, y));
    }
    return Math.sqrt(nearest);
  }

  /** Every point, with a lap's first repeated. */
  public static List<double[]> points(Track track) {
    return IntStream.rangeClosed(0, track.segments())
        .mapToObj(
            i ->
                new double[] {
                  track.x(i * track.segmentLength()), track.y(i * track.segmentLength())
                })
        .toList();
  }

  public static double length(List<double[]> line) {
    return IntStream.range(1, line.size())
        .mapToDouble(
            i ->
                Math.hypot(
                    line.get(i)[0] - line.get(i - 1)[0], line.get(i)[1] - line.get(i - 1)[1]))
        .sum();
  }

  /** Twice the signed area. */
  public static double winding(List<double[]> line) {
    return IntStream.range(1, line.size())
        .mapToDouble(i -> line.get(i - 1)[0] * line.get(i)[1] - line.get(i)[0] * line.get(i - 1)[1])
        .sum();
  }

  /** Whether each edge runs forwards at every segment. */
  public static boolean edgesNeverFold(Track track) {
    return IntStream.range(0, track.segments())
        .mapToDouble(i -> (i + 0.5) * track.segmentLength())
        .allMatch(
            at -> Math.abs(track.curvature(at)) * track.edge(at, Side.of(track.curvature(at))) < 1);
  }
}
