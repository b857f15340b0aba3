package dev.switchback.game.sound;

import static dev.switchback.support.Maths.TAU;

/** The small parts that every voice is made of. */
final class Signal {
  static final double TICK = 1.0 / Mixer.RATE;

  private Signal() {}

  /** A sine of a phase in turns, from a parabola: near enough for the ear. */
  static double sine(double turns) {
    double x = 2 * (turns - Math.floor(turns)) - 1;
    double rough = 4 * x * (Math.abs(x) - 1);
    return rough * (0.775 + 0.225 * Math.abs(rough));
  }

  static double saw(double turns) {
    return 2 * (turns - Math.floor(turns)) - 1;
  }

  /** Rounds off peaks; the result is always within 1 either way. */
  static double soften(double sample) {
    return sample / Math.sqrt(1 + sample * sample);
  }

  /** An envelope with a click-free attack that falls to nothing over {@code length} seconds. */
  static double pluck(double seconds, double length) {
    double left = Math.max(0, 1 - seconds / length);
    return Math.min(1, seconds * 400) * left * left;
  }

  /** A two-pole state-variable filter. */
  static final class Filter {
    double low, band;

    /** Takes a sample and returns the low-passed one; less damping rings more. */
    double pass(double sample, double hertz, double damping) {
      double rate = Math.min(0.9, TAU * hertz * TICK);
      low += rate * band;
      band += rate * (sample - low - damping * band);
      return low;
    }
  }
}
