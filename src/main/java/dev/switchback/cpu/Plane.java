package dev.switchback.cpu;

import dev.switchback.support.Maths;

/** A value that changes evenly across the screen: {@code perColumn * x + perRow * y + base}. */
final class Plane {
  double perColumn, perRow, base;

  /** Twice the area of the triangle of three corners; positive if they run clockwise. */
  static double twiceArea(float[] x, float[] y, int first, int second, int third) {
    return ((double) x[second] - x[first]) * ((double) y[third] - y[first])
        - ((double) x[third] - x[first]) * ((double) y[second] - y[first]);
  }

  /**
   * Makes it the distance inside an edge of a clockwise shape, and returns the edge's length. The
   * same edge the other way round gives exactly its negative, so neighbours leave no crack.
   */
  double setToDistance(float[] x, float[] y, int from, int to) {
    double across = (double) x[to] - x[from];
    double down = (double) y[to] - y[from];
    double length = Maths.length(across, down);
    double scale = 1 / length;
    perColumn = -down * scale;
    perRow = across * scale;
    base = ((double) x[from] * y[to] - (double) x[to] * y[from]) * scale;
    return length;
  }

  /**
   * Makes it pass through values at three corners: corner 0, another, and the one after that.
   *
   * @param perArea 1 over their {@link #twiceArea}
   */
  void fit(
      float[] x, float[] y, int corner, double perArea, double first, double second, double third) {
    double toSecond = (second - first) * perArea;
    double toThird = (third - first) * perArea;
    perColumn = toSecond * ((double) y[corner + 1] - y[0]) - toThird * ((double) y[corner] - y[0]);
    perRow = toThird * ((double) x[corner] - x[0]) - toSecond * ((double) x[corner + 1] - x[0]);
    base = first - perColumn * x[0] - perRow * y[0];
  }

  /** The value at a place. */
  double atPlace(double x, double y) {
    return perColumn * x + perRow * y + base;
  }

  /** The value at the middle of a pixel. */
  double at(int column, int row) {
    return atPlace(column + 0.5, row + 0.5);
  }
}
