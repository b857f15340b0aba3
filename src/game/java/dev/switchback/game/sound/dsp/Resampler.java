package dev.switchback.game.sound.dsp;

import static dev.switchback.support.Maths.TAU;

/** Brings stereo sound from another rate to the mixer's, through a windowed sinc. */
public final class Resampler {
  /** The kernel is tabled at this many places between two samples, and interpolated. */
  private static final int PHASES = 128;

  /** The kernel's length, in samples at the lower of the two rates. */
  private static final int SPAN = 48;

  /** The cut-off as a share of the lower rate. The transition band ends below Nyquist, at 0.5. */
  private static final double CUT_OFF = 0.44;

  /** Input samples for each output sample. */
  private final double stride;

  private final int taps;
  private final float[][] kernels;

  /** Ring buffers that hold each sample twice, so that the latest ones are always contiguous. */
  private final float[] lefts, rights;

  private int oldest;

  /** Where the next output lies between two input samples; from 1 on, it needs another. */
  private double position = 1;

  public Resampler(int fromRate) {
    stride = (double) fromRate / Signal.RATE;
    double stretch = Math.max(1, stride);
    taps = (int) Math.ceil(SPAN * stretch);
    lefts = new float[2 * taps];
    rights = new float[2 * taps];
    kernels = new float[PHASES + 1][taps];
    for (int phase = 0; phase <= PHASES; phase++) {
      for (int tap = 0; tap < taps; tap++) {
        double from = tap + 1 - taps / 2.0 - (double) phase / PHASES;
        double turn = TAU * from / taps;
        double blackman = 0.42 + 0.5 * Math.cos(turn) + 0.08 * Math.cos(2 * turn);
        double angle = TAU * CUT_OFF / stretch * from;
        double sinc = angle == 0 ? 1 : Math.sin(angle) / angle;
        kernels[phase][tap] = (float) (2 * CUT_OFF / stretch * sinc * blackman);
      }
    }
  }

  /** How many samples it remembers. */
  public int taps() {
    return taps;
  }

  /** Whether it must be given another sample before it can give one. */
  public boolean needsInput() {
    return position >= 1;
  }

  public void push(float left, float right) {
    lefts[oldest] = left;
    lefts[oldest + taps] = left;
    rights[oldest] = right;
    rights[oldest + taps] = right;
    oldest = oldest + 1 == taps ? 0 : oldest + 1;
    position--;
  }

  /** Adds the next sample to a place on a bus. */
  public void pull(Bus bus, int at) {
    int phase = (int) (position * PHASES);
    float share = (float) (position * PHASES - phase);
    float[] before = kernels[phase], after = kernels[phase + 1];
    float left = 0, right = 0;
    for (int tap = 0; tap < taps; tap++) {
      float weight = before[tap] + share * (after[tap] - before[tap]);
      left += weight * lefts[oldest + tap];
      right += weight * rights[oldest + tap];
    }
    bus.left[at] += left;
    bus.right[at] += right;
    position += stride;
  }
}
