package dev.switchback.road.circuit;

import static dev.switchback.support.Maths.TAU;
import static dev.switchback.support.Maths.lerp;

import dev.switchback.road.shape.Polyline;
import dev.switchback.road.shape.Smoothing;
import dev.switchback.support.Maths;
import dev.switchback.support.SeededRandom;
import java.util.Arrays;

/**
 * The Carvatar project's radial method: control points at random radii round a centre, joined and
 * smoothed. The names are those of its settings, and its units are its own.
 *
 * @param warp how far the result is stretched and twisted, from 0 to 1, so that it is less like a
 *     star
 */
public record RadialLayout(
    int trackSize,
    int downStep,
    double radiusLow,
    double radiusHigh,
    double radiusOffset,
    int hardFrom,
    int hardTo,
    int hardThreshold,
    double hardValue,
    int smoothIterations,
    double warp)
    implements Layout {

  /** No control point comes nearer to the centre than this share of the mean radius. */
  private static final double INNERMOST = 0.04;

  /**
   * The moving average leaves the star's arms pointed, so a warped loop is also blurred over this
   * share of its length.
   */
  private static final double ROUNDING = 0.0125;

  private static final int ROUNDING_PASSES = 4;

  @Override
  public Polyline draw(SeededRandom random, CircuitSettings settings, double boldness) {
    Polyline loop = fillIn(drawRadii(random, boldness * lerp(0.4, 1.6, settings.difficulty())));
    for (int i = 0; i < smoothIterations; i++) {
      average(loop.x);
      average(loop.y);
    }
    // A loop that cannot be finished as it is may still fit as an oval.
    return distort(loop.scaleTo(TAU), random, warp * boldness, Math.max(warp, 1 - boldness));
  }

  double[] drawRadii(SeededRandom random, double variety) {
    double[] radii = new double[(trackSize + downStep - 1) / downStep];
    double sum = 0;
    for (int i = 0; i < radii.length; i++) {
      boolean hard = hardFrom + random.below(hardTo - hardFrom) >= hardThreshold;
      radii[i] = (hard ? hardValue : radiusOffset) + random.between(radiusLow, radiusHigh);
      sum += Math.abs(radii[i]);
    }
    double mean = Math.max(1, sum / radii.length);
    Arrays.setAll(radii, i -> Math.max(INNERMOST * mean, lerp(mean, radii[i], variety)));
    return radii;
  }

  /**
   * Joins the control points with straight lines; the last stretch may be shorter than the rest.
   */
  Polyline fillIn(double[] radii) {
    Polyline loop = new Polyline(trackSize, true);
    for (int i = 0; i < trackSize; i++) {
      int control = i / downStep;
      int from = control * downStep;
      int to = Math.min(trackSize, from + downStep);
      double share = (double) (i - from) / (to - from);
      double next = radii[(control + 1) % radii.length];
      loop.x[i] =
          lerp(
              radii[control] * Maths.sin(TAU * from / trackSize),
              next * Maths.sin(TAU * to / trackSize),
              share);
      loop.y[i] =
          lerp(
              radii[control] * Maths.cos(TAU * from / trackSize),
              next * Maths.cos(TAU * to / trackSize),
              share);
    }
    return loop;
  }

  /** One pass of a wrapping three-point moving average. */
  static void average(double[] values) {
    double first = values[0];
    double previous = values[values.length - 1];
    for (int i = 0; i < values.length; i++) {
      double current = values[i];
      values[i] = (previous + current + (i + 1 < values.length ? values[i + 1] : first)) / 3;
      previous = current;
    }
  }

  /** Twists the loop more the further out it is, stretches it, bows it and rounds it. */
  private static Polyline distort(
      Polyline loop, SeededRandom random, double twisting, double stretching) {
    double twist = twisting * random.sign() * random.between(0.3, 1.3);
    double bow = twisting * random.sign() * random.between(0.1, 0.5);
    double stretch = 1 + stretching * random.between(twisting, 1.4);
    double tilt = random.between(0, TAU);
    for (int i = 0; i < loop.size(); i++) {
      Point point = new Point(loop.x[i], loop.y[i]);
      Point twisted =
          new Point(0, 0).plus(Point.at(point.angle() + twist * point.length()), point.length());
      double along = twisted.x() * stretch;
      double across = twisted.y() + bow * along * along;
      loop.x[i] = along * Maths.cos(tilt) - across * Maths.sin(tilt);
      loop.y[i] = along * Maths.sin(tilt) + across * Maths.cos(tilt);
    }
    Polyline rounded = loop;
    for (int pass = 0; pass < ROUNDING_PASSES && twisting > 0 && rounded.length() > 0; pass++) {
      rounded = Smoothing.rounded(rounded, twisting * ROUNDING);
    }
    return rounded;
  }
}
