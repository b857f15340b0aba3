package dev.switchback.game.sound.dsp;

/**
 * Holds peaks under a ceiling by turning down in good time, and leaves all else untouched. To see
 * them coming it delays the sound by a block.
 */
public final class Limiter {
  /** A decibel below full scale, which leaves room for peaks between samples. */
  public static final double CEILING = 0.89;

  private static final double RECOVERY = Signal.remainder(0.15);

  private final Bus held = new Bus();
  private double heldRoom = 1, gain = 1;

  /** Takes a block, and sets {@code out} to the one before it. */
  public void pass(Bus in, Bus out) {
    double room = CEILING / Math.max(CEILING, in.peak());
    double next = Math.min(1 - (1 - gain) * RECOVERY, Math.min(room, heldRoom));
    out.clear();
    out.add(held, gain, next);
    held.clear();
    held.add(in, 1, 1);
    gain = next;
    heldRoom = room;
  }
}
