package dev.switchback.game.sound.dsp;

import static dev.switchback.game.sound.dsp.Signal.BLOCK;

import java.util.Arrays;

/** One block of stereo sound, to which voices add. Full scale is 1. */
public final class Bus {
  public final float[] left = new float[BLOCK];
  public final float[] right = new float[BLOCK];

  public void clear() {
    Arrays.fill(left, 0);
    Arrays.fill(right, 0);
  }

  /** Adds another bus, at a gain that moves evenly through the block. */
  public void add(Bus other, double from, double to) {
    add(other.left, from, to, left);
    add(other.right, from, to, right);
  }

  /** Adds one channel to another, at a gain that moves evenly through the block. */
  public static void add(float[] source, double from, double to, float[] into) {
    float gain = (float) from;
    float step = (float) ((to - from) / BLOCK);
    for (int i = 0; i < BLOCK; i++) {
      gain += step;
      into[i] += gain * source[i];
    }
  }

  double peak() {
    float peak = 0;
    for (int i = 0; i < BLOCK; i++) {
      peak = Math.max(peak, Math.max(Math.abs(left[i]), Math.abs(right[i])));
    }
    return peak;
  }
}
