package dev.switchback.road.shape;

import dev.switchback.support.Maths;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;

/**
 * A place where a line crosses itself.
 *
 * @param first the segment that gets there first
 * @param second the segment that gets there later
 * @param angle between them in radians, from 0 to a right angle
 */
public record Crossing(int first, int second, double angle) {

  /** The search stops at this many crossings, since such a line is no road. */
  private static final int MAX_CROSSINGS = 2000;

  /** The crossings of an evenly spaced line, in order. */
  public static List<Crossing> findAll(Polyline line) {
    List<Crossing> found = new ArrayList<>();
    PointGrid grid = new PointGrid(line, 2.5 * line.length() / line.segments(), 1);
    for (int i = 0; i < line.segments() && found.size() < MAX_CROSSINGS; i++) {
      int first = i;
      grid.around(
          i,
          second -> {
            if (second > first
                && second < line.segments()
                && line.apart(first, second) > 1
                && straddles(line, first, second)
                && straddles(line, second, first)) {
              double between =
                  Maths.shortest(
                      line.bearing(first, first + 1) - line.bearing(second, second + 1), Math.PI);
              found.add(new Crossing(first, second, Math.abs(between)));
            }
          });
    }
    return found;
  }

  /**
   * Whether the ends of another segment lie on opposite sides of a segment. An end that is exactly
   * in line counts as to the right, so that a crossing at a point is found only once.
   */
  private static boolean straddles(Polyline line, int segment, int other) {
    Coordinate from = point(line, segment);
    Coordinate to = point(line, segment + 1);
    return (Orientation.index(from, to, point(line, other)) > 0)
        != (Orientation.index(from, to, point(line, other + 1)) > 0);
  }

  private static Coordinate point(Polyline line, int i) {
    return new Coordinate(line.x[line.index(i)], line.y[line.index(i)]);
  }

  /** How many points lie between a point and the nearer of this crossing's two roads. */
  public int apart(Polyline line, int point) {
    return Math.min(line.apart(point, first), line.apart(point, second));
  }

  /** Whether two points are this crossing's two roads, each within {@code reach} points of it. */
  boolean joins(Polyline line, int i, int j, int reach) {
    return (line.apart(i, first) <= reach && line.apart(j, second) <= reach)
        || (line.apart(j, first) <= reach && line.apart(i, second) <= reach);
  }
}
