package dev.switchback.game.sound.dsp;

import static dev.switchback.game.sound.dsp.Signal.BLOCK;

import java.util.Arrays;

/** A room: eight delays that feed one another through a Hadamard matrix. */
public final class Reverb {
  private static final int LINES = 8;

  /** The bass is kept out, where it would only be mud. */
  private static final double LOWEST_HERTZ = 260;

  /** The share of each new sample that passes the walls' low-pass. */
  private static final float BRIGHTNESS = 0.62f;

  private static final float SCATTER = 0.6f, OUTPUT = 0.3f;

  /** In samples. They are primes, so that their echoes seldom coincide. */
  private final int[] lengths = {1123, 1361, 1571, 1847, 2111, 2423, 2741, 3067};

  private final int[] scatterLengths = {149, 379, 547};
  private final Delay[] lines = delays(lengths), scatterers = delays(scatterLengths);
  private final Filter lowCut = new Filter().tune(LOWEST_HERTZ, Filter.FLAT);
  private final float[] losses = new float[LINES], dulled = new float[LINES];
  private final float[] input = new float[BLOCK];
  private final float[][] taps = new float[LINES][BLOCK];

  /** A room in which low notes take so many seconds to fall by 60 dB. */
  public Reverb(double seconds) {
    for (int line = 0; line < LINES; line++) {
      losses[line] =
          (float) (Signal.gain(-60 * lengths[line] * Signal.TICK / seconds) / Math.sqrt(LINES));
    }
  }

  private static Delay[] delays(int[] lengths) {
    return Arrays.stream(lengths).mapToObj(Delay::new).toArray(Delay[]::new);
  }

  /** Takes a block, and adds the room's answer to a bus. */
  public void add(float[] block, Bus bus) {
    scatter(block);
    for (int line = 0; line < LINES; line++) {
      float[] out = line % 2 == 0 ? bus.left : bus.right;
      float[] tap = taps[line];
      float dull = dulled[line];
      for (int i = 0; i < BLOCK; i++) {
        dull += BRIGHTNESS * (lines[line].read(lengths[line] - i) - dull);
        out[i] += OUTPUT * dull;
        tap[i] = losses[line] * dull;
      }
      dulled[line] = dull;
    }
    for (int span = 1; span < LINES; span *= 2) {
      for (int line = 0; line < LINES; line++) {
        if ((line & span) == 0) {
          sumAndDifference(taps[line], taps[line + span]);
        }
      }
    }
    for (int line = 0; line < LINES; line++) {
      for (int i = 0; i < BLOCK; i++) {
        lines[line].write(taps[line][i] + input[i]);
      }
    }
  }

  /** Smears the input through all-pass filters, so that a drum does not come back as a rattle. */
  private void scatter(float[] block) {
    for (int i = 0; i < BLOCK; i++) {
      float sample = (float) lowCut.high(block[i]);
      for (int stage = 0; stage < scatterers.length; stage++) {
        float old = scatterers[stage].read(scatterLengths[stage]);
        float fed = sample + SCATTER * old;
        scatterers[stage].write(fed);
        sample = old - SCATTER * fed;
      }
      input[i] = sample;
    }
  }

  private static void sumAndDifference(float[] first, float[] second) {
    for (int i = 0; i < BLOCK; i++) {
      float sum = first[i] + second[i];
      second[i] = first[i] - second[i];
      first[i] = sum;
    }
  }
}
