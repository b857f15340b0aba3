package dev.switchback.game.sound.dsp;

/** A delay line: a ring buffer of past samples. */
public final class Delay {
  private final float[] samples;
  private int next;

  /** It can look back at least {@code longest} samples. */
  public Delay(int longest) {
    samples = new float[2 * Integer.highestOneBit(longest)];
  }

  /** The sample that was written {@code age} writes ago; the latest has age 1. */
  public float read(int age) {
    return samples[(next - age) & (samples.length - 1)];
  }

  public void write(double sample) {
    samples[next++ & (samples.length - 1)] = (float) sample + Signal.ANTI_DENORMAL;
  }
}
