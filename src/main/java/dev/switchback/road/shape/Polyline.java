package dev.switchback.road.shape;

import static dev.switchback.support.Maths.clamp;
import static dev.switchback.support.Maths.lerp;
import static dev.switchback.support.Maths.wrapAngle;

import dev.switchback.support.Maths;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Points in a plane, x east and y north, with a height and two edges each. The arrays are open to
 * change.
 */
public final class Polyline {
  public final double[] x;
  public final double[] y;
  public final double[] z;
  public final double[] left;
  public final double[] right;
  public final boolean closed;

  public Polyline(int size, boolean closed) {
    x = new double[size];
    y = new double[size];
    z = new double[size];
    left = new double[size];
    right = new double[size];
    this.closed = closed;
  }

  public int size() {
    return x.length;
  }

  public int segments() {
    return closed ? size() : size() - 1;
  }

  /** An index brought into range: round a loop, or held at an open line's ends. */
  public int index(int i) {
    return i >= 0 && i < x.length
        ? i
        : closed ? Math.floorMod(i, x.length) : clamp(i, 0, x.length - 1);
  }

  /** How many points lie between two, the shorter way round. */
  public int apart(int i, int j) {
    int count = Math.abs(i - j);
    return closed ? Math.min(count, size() - count) : count;
  }

  public double distance(int i, int j) {
    return Maths.length(x[index(j)] - x[index(i)], y[index(j)] - y[index(i)]);
  }

  /** The direction from one point to another, clockwise from north. */
  public double bearing(int i, int j) {
    return StrictMath.atan2(x[index(j)] - x[index(i)], y[index(j)] - y[index(i)]);
  }

  /** The turn at a point in radians, positive to the right; 0 at an open line's ends. */
  public double turn(int i) {
    int before = index(i - 1);
    int at = index(i);
    int after = index(i + 1);
    double inX = x[at] - x[before];
    double inY = y[at] - y[before];
    double outX = x[after] - x[at];
    double outY = y[after] - y[at];
    return before == at || after == at
        ? 0
        : StrictMath.atan2(inY * outX - inX * outY, inX * outX + inY * outY);
  }

  public double length() {
    double length = 0;
    for (int i = 0; i < segments(); i++) {
      length += distance(i, i + 1);
    }
    return length;
  }

  /** The area within a loop: positive if it runs anticlockwise. */
  public double area() {
    double twice = 0;
    for (int i = 0; i < size(); i++) {
      twice += x[i] * y[index(i + 1)] - x[index(i + 1)] * y[i];
    }
    return twice / 2;
  }

  /** From edge to edge; NaN if the edges are not known. */
  public double meanWidth() {
    return IntStream.range(0, size()).mapToDouble(i -> left[i] + right[i]).average().orElseThrow();
  }

  public double medianStep() {
    return IntStream.range(0, segments())
        .mapToDouble(i -> distance(i, i + 1))
        .sorted()
        .skip(segments() / 2)
        .findFirst()
        .orElse(0);
  }

  /** Scales the plan about the origin until it has a length, and returns this line. */
  public Polyline scaleTo(double length) {
    double factor = length / length();
    for (int i = 0; i < size(); i++) {
      x[i] *= factor;
      y[i] *= factor;
    }
    return this;
  }

  /** A new line of this one's points, picked by index. */
  public Polyline pick(int count, boolean loop, IntUnaryOperator source) {
    Polyline picked = new Polyline(count, loop);
    for (int i = 0; i < count; i++) {
      int from = index(source.applyAsInt(i));
      picked.blend(i, this, from, from, 0);
    }
    return picked;
  }

  /** The same line the other way. A loop keeps its first point. */
  public Polyline reversed() {
    Polyline reversed = pick(size(), closed, i -> closed ? -i : size() - 1 - i);
    for (int i = 0; i < size(); i++) {
      double swapped = reversed.left[i];
      reversed.left[i] = reversed.right[i];
      reversed.right[i] = swapped;
    }
    return reversed;
  }

  /** Sets a point to a blend of two points of another line. */
  public void blend(int i, Polyline source, int from, int to, double share) {
    x[i] = lerp(source.x[from], source.x[to], share);
    y[i] = lerp(source.y[from], source.y[to], share);
    z[i] = lerp(source.z[from], source.z[to], share);
    left[i] = lerp(source.left[from], source.left[to], share);
    right[i] = lerp(source.right[from], source.right[to], share);
  }

  /**
   * The heading at each point. They are chosen so that a road whose heading is interpolated
   * linearly between them follows the chords closely. A loop has one more, for its return to the
   * first point.
   */
  public double[] headings() {
    double[] chords = new double[segments() + 4];
    for (int i = 0; i < chords.length; i++) {
      int segment = closed ? i - 2 : clamp(i - 2, 0, segments() - 1);
      double bearing = bearing(segment, segment + 1);
      chords[i] = i == 0 ? bearing : chords[i - 1] + wrapAngle(bearing - chords[i - 1]);
    }
    double[] headings = new double[segments() + 1];
    Arrays.setAll(
        headings, i -> (5 * (chords[i + 1] + chords[i + 2]) - chords[i] - chords[i + 3]) / 8);
    return headings;
  }
}
