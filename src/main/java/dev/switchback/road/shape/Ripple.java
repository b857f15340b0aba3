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

  /** Metres of blur that keep the ripple. */
  private static final double NARROW_BLUR = 30;

  /** Metres of blur that remove the ripple. */
  private static final double BROAD_BLUR = 150;

  /** A place ripples where its gradients after those two blurs differ by more than this. */
  private static final double RIPPLE_GRADIENT = 0.06;

  /** Heights are suspect if this share of a road ripples. */
  private static final double SUSPECT_SHARE = 0.08;

  /** They are also suspect if this many metres ripple, on top of a quarter of that share. */
  private static final double SUSPECT_LENGTH = 3000;

  /**
   * Suspect heights are noise if their fine detail is over this share of their ripple. A road that
   * really rolls is smoother.
   */
  private static final double MIN_JAGGEDNESS = 0.5;

  /** The lower threshold that is used where the ripple also turns climbs into descents. */
  private static final double MIN_JAGGEDNESS_ON_CLIMB = 0.35;

  /** A real climb of this gradient hardly ever runs downhill. */
  private static final double CLIMB_GRADIENT = 0.05;

  /** The lower threshold applies if over this share of a road slopes against such a climb. */
  private static final double MAX_SHARE_AGAINST_CLIMB = 0.03;

  /** The blur is widened until doubling it would change the gradients by less than this. */
  private static final double SETTLED_GRADIENT = 0.009;

  private static final double MAX_BLUR_METRES = 300;
  private static final double BLUR_GROWTH = 1.25;

  /** The approximate metres between the heights that are examined. */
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
    if (ripple.heights.length * ripple.spacing > 2 * BROAD_BLUR && ripple.isNoise()) {
      double blur = ripple.blurNeeded();
      smooth(line.z, blur / step, line.closed);
      notes.accept(
          "smoothed the heights over "
              + Words.distance(2 * blur)
              + ", as they ripple like those of a terrain model");
    }
  }

  private boolean isNoise() {
    double[] narrow = gradients(NARROW_BLUR);
    double[] broad = gradients(BROAD_BLUR);
    int count = narrow.length;
    long rippling =
        IntStream.range(0, count)
            .filter(i -> Math.abs(narrow[i] - broad[i]) > RIPPLE_GRADIENT)
            .count();
    long against =
        IntStream.range(0, count)
            .filter(i -> Math.abs(broad[i]) > CLIMB_GRADIENT && narrow[i] * broad[i] < 0)
            .count();
    double jaggedness = rmsDifference(gradients(SPACING), narrow) / rmsDifference(narrow, broad);
    return rippling
            > Math.min(SUSPECT_SHARE * count, SUSPECT_LENGTH / spacing + SUSPECT_SHARE * count / 4)
        && jaggedness
            > (against > MAX_SHARE_AGAINST_CLIMB * count
                ? MIN_JAGGEDNESS_ON_CLIMB
                : MIN_JAGGEDNESS);
  }

  private double blurNeeded() {
    double blur = 2 * NARROW_BLUR;
    while (blur * BLUR_GROWTH < MAX_BLUR_METRES
        && rmsDifference(gradients(blur), gradients(2 * blur)) > SETTLED_GRADIENT) {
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

  private static double rmsDifference(double[] one, double[] other) {
    return Math.sqrt(
        IntStream.range(0, one.length)
                .mapToDouble(i -> (one[i] - other[i]) * (one[i] - other[i]))
                .sum()
            / one.length);
  }

  /**
   * Blurs in place. A blur leaves the ends of an open line where they are, and those are as noisy
   * as any other height, so each is first moved onto a least-squares line.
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
