package dev.switchback.road.shape;

import dev.switchback.support.Maths;
import org.jspecify.annotations.Nullable;

/** Curves through a line's points, sampled at equal distances. */
public final class Splines {

  /**
   * How far a curve through surveyed points may bow away from the straight line between two, in
   * metres.
   */
  private static final double MAX_BOW = 3;

  /** A segment of this many metres or more leaves most of a turn to a shorter neighbour. */
  private static final double LONG_SEGMENT = 25;

  /**
   * Gives the inner two control points of the cubic Bezier curve over a segment, as x1, y1, x2, y2.
   */
  private interface Handles {
    void find(Polyline line, int segment, double[] handles);
  }

  private Splines() {}

  /** A centripetal Catmull-Rom spline, which has no cusps or loops within a segment. */
  public static Polyline centripetal(Polyline line, double step) {
    return sample(line, step, Splines::centripetalHandles);
  }

  /** A spline that keeps close to the chords, however uneven the points are. */
  static Polyline taut(Polyline line, double step) {
    return sample(line, step, Splines::tautHandles);
  }

  private static void centripetalHandles(Polyline line, int segment, double[] handles) {
    centripetalHandle(line, segment, 1, handles, 0);
    centripetalHandle(line, segment + 1, -1, handles, 2);
  }

  private static void centripetalHandle(
      Polyline line, int point, int direction, double[] handles, int to) {
    int at = line.index(point);
    int behind = line.index(point - direction);
    int ahead = line.index(point + direction);
    double before = Math.sqrt(line.distance(behind, at));
    double after = Math.sqrt(line.distance(at, ahead));
    double forward = before == 0 ? 1 : before / (before + after);
    double backward = before == 0 ? 0 : after * after / (before * (before + after));
    handles[to] =
        line.x[at]
            + (forward * (line.x[ahead] - line.x[at]) + backward * (line.x[at] - line.x[behind]))
                / 3;
    handles[to + 1] =
        line.y[at]
            + (forward * (line.y[ahead] - line.y[at]) + backward * (line.y[at] - line.y[behind]))
                / 3;
  }

  private static void tautHandles(Polyline line, int segment, double[] handles) {
    double length = line.distance(segment, segment + 1);
    double chord = line.bearing(segment, segment + 1);
    for (int end = 0; end < 2; end++) {
      int at = line.index(segment + end);
      double turn = line.turn(at);
      double incoming =
          incomingShare(line.distance(at - 1, at), line.distance(at, at + 1), Math.abs(turn));
      double swing = end == 0 ? -(1 - incoming) * turn : incoming * turn;
      double reach =
          (end == 0 ? 1 : -1)
              * Math.min(length / 3, 4 * MAX_BOW / 3 / Math.max(1e-9, Math.abs(swing)));
      handles[2 * end] = line.x[at] + reach * Maths.sin(chord + swing);
      handles[2 * end + 1] = line.y[at] + reach * Maths.cos(chord + swing);
    }
  }

  /**
   * The share of the turn at a point that the segment before it takes. It is shared as on a circle
   * through the three points, unless that would make a long segment bow too far.
   */
  private static double incomingShare(double before, double after, double turn) {
    double onCircle = before / (before + after);
    double spare = Math.min(0.5, 2 * MAX_BOW / (Math.max(before, after) * turn + 1e-9));
    return Math.max(before, after) < LONG_SEGMENT
        ? onCircle
        : before > after ? Math.min(onCircle, spare) : Math.max(onCircle, 1 - spare);
  }

  private static Polyline sample(Polyline line, double step, Handles source) {
    int segments = line.segments();
    double[] handles = new double[4 * segments];
    double[] one = new double[4];
    for (int i = 0; i < segments; i++) {
      source.find(line, i, one);
      System.arraycopy(one, 0, handles, 4 * i, 4);
    }
    // The curve is walked twice: once to measure it, and once to drop points along it.
    double length = walk(line, handles, step, null, 0);
    int count = Math.max(3, (int) Math.round(length / step));
    Polyline result = new Polyline(line.closed ? count : count + 1, line.closed);
    walk(line, handles, step, result, length / count);
    if (!line.closed) {
      result.blend(count, line, segments, segments, 0);
    }
    return result;
  }

  /** Returns the length of the curve. Given a line {@code into}, also fills that with points. */
  private static double walk(
      Polyline line, double[] handles, double step, @Nullable Polyline into, double spacing) {
    double travelled = 0;
    int placed = 0;
    for (int i = 0; i < line.segments(); i++) {
      int next = line.index(i + 1);
      int pieces = (int) Math.ceil(line.distance(i, next) * 1.5 / step + 1e-9);
      double x = line.x[i];
      double y = line.y[i];
      for (int piece = 1; piece <= pieces; piece++) {
        double toX =
            bezier(
                line.x[i],
                handles[4 * i],
                handles[4 * i + 2],
                line.x[next],
                (double) piece / pieces);
        double toY =
            bezier(
                line.y[i],
                handles[4 * i + 1],
                handles[4 * i + 3],
                line.y[next],
                (double) piece / pieces);
        double span = Maths.length(toX - x, toY - y);
        for (;
            into != null && placed < into.segments() && placed * spacing < travelled + span;
            placed++) {
          double t = (piece - 1 + (placed * spacing - travelled) / span) / pieces;
          into.blend(placed, line, i, next, t);
          into.x[placed] = bezier(line.x[i], handles[4 * i], handles[4 * i + 2], line.x[next], t);
          into.y[placed] =
              bezier(line.y[i], handles[4 * i + 1], handles[4 * i + 3], line.y[next], t);
        }
        travelled += span;
        x = toX;
        y = toY;
      }
    }
    return travelled;
  }

  /** One coordinate of a cubic Bezier curve. */
  public static double bezier(double a, double b, double c, double d, double t) {
    double s = 1 - t;
    return s * s * (s * a + 3 * t * b) + t * t * (3 * s * c + t * d);
  }
}
