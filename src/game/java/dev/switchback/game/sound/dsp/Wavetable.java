package dev.switchback.game.sound.dsp;

import static dev.switchback.support.Maths.TAU;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * One cycle of a waveform with a mean square of 1. It is kept at several levels of detail, each
 * with twice the harmonics of the last, so that no note need alias. Immutable.
 *
 * <p>A phase is an {@code int}, whose overflow is the end of the cycle.
 */
public final class Wavetable {
  public static final int MAX_HARMONICS = 128;

  private static final int SIZE_BITS = 11;
  private static final int SIZE = 1 << SIZE_BITS;
  private static final int FRACTION_BITS = 32 - SIZE_BITS;
  private static final double PHASE_A_CYCLE = 0x1p32;
  private static final double HIGHEST_HERTZ = 21_000;

  private final float[][] levels;

  /** From the amplitude of each harmonic's sine and cosine; the fundamental comes first. */
  public Wavetable(double[] sines, double[] cosines) {
    double[] sine = IntStream.range(0, SIZE).mapToDouble(i -> Math.sin(TAU * i / SIZE)).toArray();
    double power =
        IntStream.range(0, sines.length)
            .mapToDouble(k -> (sines[k] * sines[k] + cosines[k] * cosines[k]) / 2)
            .sum();
    double scale = 1 / Math.sqrt(power);
    levels = new float[Integer.numberOfTrailingZeros(MAX_HARMONICS) + 1][];
    float[] sum = new float[SIZE + 1];
    for (int level = 0, k = 1; level < levels.length; level++) {
      for (; k <= Math.min(1 << level, sines.length); k++) {
        for (int i = 0; i <= SIZE; i++) {
          double both =
              sines[k - 1] * sine[k * i % SIZE] + cosines[k - 1] * sine[(k * i + SIZE / 4) % SIZE];
          sum[i] += (float) (scale * both);
        }
      }
      levels[level] = Arrays.copyOf(sum, sum.length);
    }
  }

  /** From sines alone. */
  public Wavetable(double... sines) {
    this(sines, new double[sines.length]);
  }

  /** The level with the most harmonics that will not alias at a frequency. Do not write to it. */
  public float[] cycleFor(double hertz) {
    int harmonics = (int) Math.max(1, Math.min(MAX_HARMONICS, HIGHEST_HERTZ / hertz));
    return levels[31 - Integer.numberOfLeadingZeros(harmonics)];
  }

  /** What to add to a phase at each sample, for a frequency. */
  public static int step(double hertz) {
    return turns(hertz * Signal.SAMPLE_SECONDS);
  }

  /** Converts turns to a phase. */
  public static int turns(double turns) {
    return (int) (long) (turns * PHASE_A_CYCLE);
  }

  public static float read(float[] cycle, int phase) {
    int index = phase >>> FRACTION_BITS;
    float share = (phase & ((1 << FRACTION_BITS) - 1)) * (1f / (1 << FRACTION_BITS));
    return cycle[index] + share * (cycle[index + 1] - cycle[index]);
  }
}
