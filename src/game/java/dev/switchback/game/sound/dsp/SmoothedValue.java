package dev.switchback.game.sound.dsp;

/** A value that any thread may set, and that the sound's thread follows smoothly. */
public final class SmoothedValue {
  /** The share of a change that is still to go after a block. */
  private final double decay;

  private volatile double wanted;
  private double value;

  /** Takes the time constant, in which it covers all but 1/e of a change. */
  public SmoothedValue(double seconds) {
    decay = Signal.decayPerBlock(seconds);
  }

  public void set(double target) {
    wanted = target;
  }

  /** Moves on by a block, and returns the new value. */
  public double next() {
    double target = wanted;
    double gap = (value - target) * decay;
    value = Math.abs(gap) < Signal.SILENT ? target : target + gap;
    return value;
  }

  /** Where the last block left it. */
  public double value() {
    return value;
  }

  /** Goes straight to what was last set. */
  public void jump() {
    value = wanted;
  }
}
