package dev.switchback.game.sound.dsp;

/** The units of sound, and the small functions that every voice uses. */
public final class Signal {
  /** Samples a second. */
  public static final int RATE = 44_100;

  /** Sound is made this many samples at a time. Pitches and filters move once a block. */
  public static final int BLOCK = 64;

  public static final double SAMPLE_SECONDS = 1.0 / RATE;
  public static final double BLOCK_SECONDS = BLOCK * SAMPLE_SECONDS;

  /** A gain below this, 80 dB down, is silence. */
  public static final double SILENT = 1e-4;

  /** Added to feedback, which would otherwise decay into denormal numbers and run slowly. */
  static final float ANTI_DENORMAL = 1e-18f;

  /** The gain that a pluck's attack adds in a second, which makes it 2.5 ms long. */
  private static final double ATTACK_RATE = 400;

  private Signal() {}

  /** The sine of a phase in turns, approximated by a parabola. */
  public static double sine(double turns) {
    double x = 2 * (turns - Math.floor(turns)) - 1;
    double rough = 4 * x * (Math.abs(x) - 1);
    return rough * (0.775 + 0.225 * Math.abs(rough));
  }

  /** An envelope with a click-free attack that falls to nothing over {@code length} seconds. */
  public static double pluck(double seconds, double length) {
    double left = Math.max(0, 1 - seconds / length);
    return Math.max(0, Math.min(1, seconds * ATTACK_RATE)) * left * left;
  }

  /** The frequency of a MIDI pitch, in which 60 is middle C. */
  public static double hertz(double pitch) {
    return 440 * Math.pow(2, (pitch - 69) / 12);
  }

  public static double gain(double decibels) {
    return Math.pow(10, decibels / 20);
  }

  /** The factor for one block of an exponential decay with this time constant. */
  public static double decayPerBlock(double seconds) {
    return Math.exp(-BLOCK_SECONDS / seconds);
  }
}
