package dev.switchback.support;

/** Small functions that give the same bits on every JVM. */
public final class Maths {
  public static final double TAU = 2 * Math.PI;

  private Maths() {}

  public static double clamp(double value, double low, double high) {
    return value < low ? low : value > high ? high : value;
  }

  public static int clamp(int value, int low, int high) {
    return Math.max(low, Math.min(high, value));
  }

  /**
   * The lesser of two numbers. It is faster than {@code Math.min}, since it does not handle NaN or
   * signed zero.
   */
  public static double lesser(double a, double b) {
    return a < b ? a : b;
  }

  /** The greater of two numbers, with the same caveat as {@link #lesser}. */
  public static double greater(double a, double b) {
    return a > b ? a : b;
  }

  public static double lerp(double from, double to, double share) {
    return from + (to - from) * share;
  }

  /** Eases from 0 at {@code from} to 1 at {@code to}; either may be the greater. */
  public static double smoothstep(double from, double to, double value) {
    double t = clamp((value - from) / (to - from), 0, 1);
    return t * t * (3 - 2 * t);
  }

  /** Moves a value towards a target by at most {@code step}. */
  public static double approach(double value, double target, double step) {
    return value + clamp(target - value, -step, step);
  }

  /** Brings a value into [0, period). */
  public static double wrap(double value, double period) {
    double wrapped = value - period * Math.floor(value / period);
    return wrapped >= period || wrapped < 0 ? 0 : wrapped;
  }

  /** Brings a value into [-period / 2, period / 2]: the short way round. */
  public static double shortest(double value, double period) {
    return value - period * Math.rint(value / period);
  }

  /** Brings an angle into [-pi, pi]. */
  public static double wrapAngle(double radians) {
    return shortest(radians, TAU);
  }

  /**
   * The sine, by Taylor series, to within 1e-13. {@code Math.sin} may differ between machines, and
   * {@code StrictMath.sin} is a native call on Java 17, too slow for every segment of every frame.
   */
  public static double sin(double radians) {
    double halfTurns = Math.rint(radians * (1 / Math.PI));
    double x = radians - halfTurns * Math.PI;
    double s = x * x;
    double tail =
        1 / 362880.0
            + s
                * (-1 / 39916800.0
                    + s
                        * (1 / 6227020800.0
                            + s * (-1 / 1307674368000.0 + s * (1 / 355687428096000.0))));
    double sine = x + x * s * (-1 / 6.0 + s * (1 / 120.0 + s * (-1 / 5040.0 + s * tail)));
    return ((long) halfTurns & 1) == 0 ? sine : -sine;
  }

  /** The cosine, as exact and as portable as {@link #sin}. */
  public static double cos(double radians) {
    return sin(radians + Math.PI / 2);
  }

  /** The length of a vector, without the cost of {@code Math.hypot}'s care for overflow. */
  public static double length(double x, double y) {
    return Math.sqrt(x * x + y * y);
  }
}
