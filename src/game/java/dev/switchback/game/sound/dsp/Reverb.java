package dev.switchback.game.sound.dsp;

import static dev.switchback.game.sound.dsp.Signal.BLOCK;

import java.util.Arrays;

/** A feedback delay network: eight delay lines that feed one another through a Hadamard matrix. */
public final class Reverb {
  private static final int LINES = 8;

  /** Bass is kept out of the reverb, which it would muddy. */
  private static final double LOWEST_HERTZ = 260;

  /** The share of each new sample that passes the walls' low-pass. */
  private static final float BRIGHTNESS = 0.62f;

  private static final float ALL_PASS_GAIN = 0.6f;
  private static final float OUTPUT_GAIN = 0.3f;

  /** The delay lines' lengths in samples. They are primes, so that their echoes seldom coincide. */
  private final int[] lengths = {1123, 1361, 1571, 1847, 2111, 2423, 2741, 3067};

  private final int[] allPassLengths = {149, 379, 547};
  private final Delay[] lines = delays(lengths);
  private final Delay[] allPasses = delays(allPassLengths);
  private final Filter lowCut = new Filter().tune(LOWEST_HERTZ, Filter.FLAT);
  private final float[] feedbackGains = new float[LINES];
  private final float[] lowPassed = new float[LINES];
  private final float[] input = new float[BLOCK];
  private final float[][] taps = new float[LINES][BLOCK];

  /** Takes the seconds in which low notes fall by 60 dB. */
  public Reverb(double seconds) {
    for (int line = 0; line < LINES; line++) {
      feedbackGains[line] =
          (float)
              (Signal.gain(-60 * lengths[line] * Signal.SAMPLE_SECONDS / seconds)
                  / Math.sqrt(LINES));
    }
  }

  private static Delay[] delays(int[] lengths) {
    return Arrays.stream(lengths).mapToObj(Delay::new).toArray(Delay[]::new);
  }

  /** Takes a block, and adds its reverberation to a bus. */
  public void add(float[] block, Bus bus) {
    diffuse(block);
    for (int line = 0; line < LINES; line++) {
      float[] out = line % 2 == 0 ? bus.left : bus.right;
      float[] tap = taps[line];
      float low = lowPassed[line];
      for (int i = 0; i < BLOCK; i++) {
        low += BRIGHTNESS * (lines[line].read(lengths[line] - i) - low);
        out[i] += OUTPUT_GAIN * low;
        tap[i] = feedbackGains[line] * low;
      }
      lowPassed[line] = low;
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
  private void diffuse(float[] block) {
    for (int i = 0; i < BLOCK; i++) {
      float sample = (float) lowCut.high(block[i]);
      for (int stage = 0; stage < allPasses.length; stage++) {
        float old = allPasses[stage].read(allPassLengths[stage]);
        float fed = sample + ALL_PASS_GAIN * old;
        allPasses[stage].write(fed);
        sample = old - ALL_PASS_GAIN * fed;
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
