package dev.switchback.road.shape;

import static dev.switchback.support.Maths.lerp;

import dev.switchback.BadInputException;
import dev.switchback.support.Check;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** Points as they are read, in any units. A height or an edge that is not known is NaN. */
public final class Survey {
  public static final int MAX_POINTS = 1_000_000;

  /** The values of each point: x, y, z, left and right. */
  private static final int FIELDS = 5;

  private static final double MAX_COORDINATE_METRES = 1e8;
  private static final double MAX_HEIGHT_METRES = 1e5;

  private double[] values = new double[4 * FIELDS];
  private int size;

  /** Refuses a point in metres that is too far out to be worked with. */
  public static void check(double x, double y, double z) {
    Check.range("x", x, -MAX_COORDINATE_METRES, MAX_COORDINATE_METRES);
    Check.range("y", y, -MAX_COORDINATE_METRES, MAX_COORDINATE_METRES);
    Check.range("the height", Double.isNaN(z) ? 0 : z, -MAX_HEIGHT_METRES, MAX_HEIGHT_METRES);
  }

  public void add(double x, double y, double z, double left, double right) {
    check(x, y, z);
    if (size == MAX_POINTS) {
      throw new BadInputException("there are more points than the limit of " + MAX_POINTS);
    }
    if (FIELDS * size == values.length) {
      values = Arrays.copyOf(values, FIELDS * Math.min(MAX_POINTS, 2 * size));
    }
    int at = FIELDS * size++;
    values[at] = x;
    values[at + 1] = y;
    values[at + 2] = z;
    values[at + 3] = left;
    values[at + 4] = right;
  }

  public int size() {
    return size;
  }

  /**
   * The points as an open line. Unknown values are interpolated. {@code width} is used if no edge
   * is known.
   */
  public Polyline toPolyline(double width) {
    Polyline line = new Polyline(size, false);
    copy(0, line.x, 0);
    copy(1, line.y, 0);
    copy(2, line.z, 0);
    copy(3, line.left, width / 2);
    copy(4, line.right, width / 2);
    return line;
  }

  private void copy(int field, double[] into, double fallback) {
    fill(into, i -> values[FIELDS * i + field], fallback);
  }

  /** Fills an array with values. Those that are NaN come from their neighbours, or the fallback. */
  public static void fill(double[] into, IntToDoubleFunction values, double fallback) {
    int known = -1;
    for (int i = 0; i < into.length; i++) {
      double value = values.applyAsDouble(i);
      if (!Double.isNaN(value)) {
        for (int gap = known + 1; gap < i; gap++) {
          into[gap] =
              known < 0 ? value : lerp(into[known], value, (double) (gap - known) / (i - known));
        }
        into[i] = value;
        known = i;
      }
    }
    Arrays.fill(into, known + 1, into.length, known < 0 ? fallback : into[known]);
  }
}
