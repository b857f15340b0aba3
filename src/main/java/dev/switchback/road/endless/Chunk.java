package dev.switchback.road.endless;

import static dev.switchback.support.Maths.TAU;

import dev.switchback.support.Maths;

/**
 * One whole period of x = A sin(2 pi y / L), turned so that it enters, and so also leaves, on
 * heading zero. It is addressed by distance along the curve, not along its axis.
 */
final class Chunk {
  /** The terms and steps needed to find a place on the curve to about a micrometre. */
  private record Precision(int harmonics, int samples, int newtonSteps) {}

  /** For slopes up to 1. */
  private static final Precision GENTLE = new Precision(10, 32, 3);

  /** For slopes up to 4.5, where each harmonic is still 0.6 of the last. */
  private static final Precision STEEP = new Precision(24, 64, 5);

  private final double length;
  private final double slope;
  private final double entryAngle;

  /** The mean of ds/dy over the period. */
  private final double stretch;

  /**
   * Arc length has no closed form, so it is a linear term plus a Fourier series. These are the
   * amplitudes of that series.
   */
  private final double[] harmonics;

  private final int newtonSteps;

  /**
   * Makes a chunk.
   *
   * @param length metres along the curve
   * @param slope dx/dy where it crosses its axis, 2 pi A / L; 0 is a straight
   */
  Chunk(double length, double slope) {
    this.length = length;
    this.slope = slope;
    entryAngle = StrictMath.atan(slope);
    Precision precision = Math.abs(slope) > 1 ? STEEP : GENTLE;
    int samples = precision.samples();
    harmonics = new double[precision.harmonics()];
    newtonSteps = precision.newtonSteps();
    double sum = 0;
    for (int i = 0; i < samples; i++) {
      double phase = Math.PI * i / samples;
      double speed = Maths.length(1, slope * Maths.cos(phase));
      sum += speed;
      for (int n = 1; n <= harmonics.length; n++) {
        harmonics[n - 1] += speed * Maths.cos(2 * n * phase) / (n * samples);
      }
    }
    stretch = sum / samples;
  }

  /** The chunk of a slope whose two bends have this radius at their tightest. */
  static Chunk ofRadius(double radius, double slope) {
    double period = TAU * Math.abs(slope) * radius;
    return new Chunk(period * new Chunk(1, slope).stretch, slope);
  }

  double length() {
    return length;
  }

  /** L: the length of the axis. */
  double period() {
    return length / stretch;
  }

  /** A: the greatest distance from the axis, positive if the curve first swings to its right. */
  double amplitude() {
    return slope * period() / TAU;
  }

  double heading(double along) {
    return slope == 0 ? 0 : StrictMath.atan(slope * Maths.cos(phase(along))) - entryAngle;
  }

  double curvature(double along) {
    if (slope == 0) {
      return 0;
    }
    double phase = phase(along);
    double speed = Maths.length(1, slope * Maths.cos(phase));
    return -slope * TAU / period() * Maths.sin(phase) / (speed * speed * speed);
  }

  /** Finds 2 pi y / L for a distance along the curve, by Newton's method. */
  private double phase(double along) {
    double phase = TAU * along / length;
    double target = phase * stretch;
    for (int step = 0; step < newtonSteps; step++) {
      double sin = Maths.sin(phase);
      double cos = Maths.cos(phase);
      double twiceCos = 2 * (cos * cos - sin * sin);
      double sine = 2 * sin * cos;
      double previous = 0;
      double arc = stretch * phase;
      for (double amplitude : harmonics) {
        arc += amplitude * sine;
        double next = twiceCos * sine - previous;
        previous = sine;
        sine = next;
      }
      phase -= (arc - target) / Maths.length(1, slope * cos);
    }
    return phase;
  }
}
