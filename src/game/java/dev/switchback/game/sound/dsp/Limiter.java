package dev.switchback.game.sound.dsp;

/**
 * A look-ahead limiter. It lowers the gain before a peak that would pass the ceiling, and leaves
 * all else untouched. Looking ahead delays the sound by a block.
 */
public final class Limiter {
  /** A decibel below full scale, which leaves room for peaks between samples. */
  public static final double CEILING = 0.89;

  /** The share of a gain reduction that is left after a block. */
  private static final double RELEASE = Signal.decayPerBlock(0.15);

  private final Bus delayed = new Bus();
  private double delayedMaxGain = 1;
  private double gain = 1;

  /** Takes a block, and sets {@code out} to the one before it. */
  public void process(Bus in, Bus out) {
    double maxGain = CEILING / Math.max(CEILING, in.peak());
    double next = Math.min(1 - (1 - gain) * RELEASE, Math.min(maxGain, delayedMaxGain));
    out.clear();
    out.add(delayed, gain, next);
    delayed.clear();
    delayed.add(in, 1, 1);
    gain = next;
    delayedMaxGain = maxGain;
  }
}
