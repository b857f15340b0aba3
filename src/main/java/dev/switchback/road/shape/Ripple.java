package dev.switchback.road.shape;

import dev.switchback.support.Maths;
import dev.switchback.support.Words;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The false ups and downs in heights that were looked up in a terrain model. Such a model gives the
 * hillside beside the road, so its errors last longer than a receiver's and need a wider blur.
 */
final class Ripple {
  /** Gradients are compared after blurs of these widths, in metres. */
  private static final double NEAR = 30, BROAD = 150;

  /** A place ripples where those two gradients differ by more than this. */
  private static final double RIPPLE = 0.06;

  /** Heights are in doubt if this share of a road ripples. */
  private static final double DOUBTFUL_SHARE = 0.08;

  /** On a long road, this many metres of ripple count for as much. */
  private static final double DOUBTFUL_LENGTH = 3000;

  /** Noise has at least this much fine detail for its ripple. A road that really rolls has less. */
  private static final double JAGGED = 0.5;

  /** Less is proof enough where the ripple also turns a climb into a descent. */
  private static final double JAGGED_ON_A_CLIMB = 0.35;

  /** A real climb of this gradient hardly ever runs downhill. */
  private static final double CLIMB = 0.05;

  /** The share of a road that may run against a climb. */
  private static final double MOST_AGAINST = 0.03;

  /** The blur is widened until doubling it would change the gradients by less than this. */
  private static final double SETTLED = 0.009;

  private static final double WIDEST_BLUR = 300;
  private static final double BLUR_GROWTH = 1.25;

  /** Heights are judged at about every so many metres. */
  private static final double SPACING = 10;

  private final double[] heights;
  private final double spacing;
  private final boolean closed;

  private Ripple(Polyline line, double step) {
    int stride = (int) (SPACING / step);
    heights =
        IntStream.range(0, line.size() / stride).mapToDouble(i -> line.z[i * stride]).toArray();
    spacing = stride * step;
    closed = line.closed;
  }

  /** Smooths the heights of an evenly spaced line if they ripple, and otherwise leaves them. */
  static void remove(Polyline line, double step, Consumer<String> notes) {
    Ripple ripple = new Ripple(line, step);
    if (ripple.heights.length * ripple.spacing > 2 * BROAD && ripple.isFalse()) {
      double blur = ripple.blurNeeded();
      smooth(line.z, blur / step, line.closed);
      notes.accept(
          "smoothed the heights over "
              + Words.distance(2 * blur)
              + ", as they ripple like those of a terrain model");
    }
  }

  private boolean isFalse() {
    double[] near = gradients(NEAR);
    double[] broad = gradients(BROAD);
    int count = near.length;
    long rippling =
        IntStream.range(0, count).filter(i -> Math.abs(near[i] - broad[i]) > RIPPLE).count();
    long against =
        IntStream.range(0, count)
            .filter(i -> Math.abs(broad[i]) > CLIMB && near[i] * broad[i] < 0)
            .count();
    double jaggedness = difference(gradients(SPACING), near) / difference(near, broad);
    return rippling
            > Math.min(
                DOUBTFUL_SHARE * count, DOUBTFUL_LENGTH / spacing + DOUBTFUL_SHARE * count / 4)
        && jaggedness > (against > MOST_AGAINST * count ? JAGGED_ON_A_CLIMB : JAGGED);
  }

  private double blurNeeded() {
    double blur = 2 * NEAR;
    while (blur * BLUR_GROWTH < WIDEST_BLUR
        && difference(gradients(blur), gradients(2 * blur)) > SETTLED) {
      blur *= BLUR_GROWTH;
    }
    return blur;
  }

  private double[] gradients(double blur) {
    double[] smooth = heights.clone();
    smooth(smooth, blur / spacing, closed);
    return IntStream.range(1, smooth.length)
        .mapToDouble(i -> (smooth[i] - smooth[i - 1]) / spacing)
        .toArray();
  }

  /** The root of the mean square. */
  private static double difference(double[] one, double[] other) {
    return Math.sqrt(
        IntStream.range(0, one.length)
                .mapToDouble(i -> (one[i] - other[i]) * (one[i] - other[i]))
                .sum()
            / one.length);
  }

  /**
   * A blur holds an open line's ends, which are as far out as any height, so they are fitted first.
   */
  private static void smooth(double[] values, double sigma, boolean closed) {
    if (!closed) {
      int last = values.length - 1;
      int reach = Maths.clamp((int) (2.5 * sigma), 1, last);
      double first = intercept(i -> values[i], reach);
      values[last] = intercept(i -> values[last - i], reach);
      values[0] = first;
    }
    Smoothing.blur(values, sigma, closed);
  }

  /** Where the least-squares line through the values from 0 to {@code last} starts. */
  private static double intercept(IntToDoubleFunction values, int last) {
    return IntStream.rangeClosed(0, last)
            .mapToDouble(i -> (4.0 * last + 2 - 6.0 * i) * values.applyAsDouble(i))
            .sum()
        / ((last + 1.0) * (last + 2));
  }
}
