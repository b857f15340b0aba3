package dev.switchback.game.sound.dsp;

/** A line that remembers what was written to it. */
public final class Delay {
  private final float[] samples;
  private int next;

  /** It can look back at least so many samples. */
  public Delay(int longest) {
    samples = new float[2 * Integer.highestOneBit(longest)];
  }

  /** What was written so many writes ago, from 1. */
  public float read(int age) {
    return samples[(next - age) & (samples.length - 1)];
  }

  public void write(double sample) {
    samples[next++ & (samples.length - 1)] = (float) sample + Signal.FLOOR;
  }
}
