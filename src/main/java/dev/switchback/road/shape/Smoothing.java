package dev.switchback.road.shape;

import static dev.switchback.support.Maths.clamp;

import java.util.Arrays;

/** Filters for evenly spaced values, round a loop or along an open line. */
public final class Smoothing {

  /** The kernel is cut off at this many standard deviations. */
  private static final double KERNEL_SIGMAS = 3.5;

  private Smoothing() {}

  /**
   * A Gaussian blur in place, with {@code sigma} in samples. An open line's ends stay where they
   * are.
   */
  public static void blur(double[] values, double sigma, boolean closed) {
    int size = values.length;
    int reach = Math.min(size - 1, (int) Math.ceil(KERNEL_SIGMAS * sigma));
    double[] weights = new double[reach + 1];
    Arrays.setAll(weights, i -> StrictMath.exp(-0.5 * i * i / (sigma * sigma)));
    double total = -weights[0];
    for (double weight : weights) {
      total += 2 * weight;
    }
    // Beyond an open line's ends the values are reflected through the end point.
    double[] padded = new double[size + 2 * reach];
    for (int i = -reach; i < size + reach; i++) {
      int end = clamp(i, 0, size - 1);
      padded[i + reach] =
          i == end
              ? values[i]
              : closed ? values[Math.floorMod(i, size)] : 2 * values[end] - values[2 * end - i];
    }
    for (int i = 0; i < size; i++) {
      double sum = weights[0] * padded[i + reach];
      for (int k = 1; k <= reach; k++) {
        sum += weights[k] * (padded[i + reach - k] + padded[i + reach + k]);
      }
      values[i] = sum / total;
    }
  }

  /** A loop blurred along its length, over a share of that length. */
  public static Polyline rounded(Polyline loop, double share) {
    Polyline even = Splines.centripetal(loop, loop.length() * Math.max(share / 4, 1 / 4000.0));
    blur(even.x, share * even.size(), true);
    blur(even.y, share * even.size(), true);
    return even;
  }

  /** A blur that adds back what it took from broad shapes, so that it does not cut corners. */
  static void blurKeepingShape(double[] values, double sigma, boolean closed) {
    double[] lost = values.clone();
    blur(values, sigma, closed);
    Arrays.setAll(lost, i -> lost[i] - values[i]);
    blur(lost, sigma, closed);
    Arrays.setAll(values, i -> values[i] + lost[i]);
  }

  /** Lowers values in place until no two neighbours differ by more than {@code rise}. */
  public static void limitSlope(double[] values, double rise, boolean closed) {
    int size = values.length;
    int span = closed ? 2 * size : size;
    for (int i = 1; i < span; i++) {
      values[i % size] = Math.min(values[i % size], values[(i - 1) % size] + rise);
    }
    for (int i = span - 2; i >= 0; i--) {
      values[i % size] = Math.min(values[i % size], values[(i + 1) % size] + rise);
    }
  }
}
