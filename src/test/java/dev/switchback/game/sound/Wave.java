package dev.switchback.game.sound;

import static dev.switchback.game.sound.dsp.Signal.BLOCK;
import static dev.switchback.game.sound.dsp.Signal.RATE;

import dev.switchback.game.sound.dsp.Bus;
import dev.switchback.game.sound.dsp.MusicPlayback;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Recorded sound, and measurements of it that owe nothing to the code that made it. */
public final class Wave {
  public final double[] left, right;

  public Wave(double[] left, double[] right) {
    this.left = left;
    this.right = right;
  }

  public static Wave of(short[] interleaved) {
    return new Wave(channel(interleaved, 0), channel(interleaved, 1));
  }

  private static double[] channel(short[] interleaved, int side) {
    return IntStream.range(0, interleaved.length / 2)
        .mapToDouble(i -> interleaved[2 * i + side] / 32768.0)
        .toArray();
  }

  public static Wave of(Mixer mixer, double seconds) {
    short[] samples = new short[2 * (int) (seconds * RATE)];
    mixer.mix(samples);
    return of(samples);
  }

  /** Plays a piece to its end, or until a time limit. */
  public static Wave of(MusicPlayback piece, double seconds) {
    int most = BLOCK * (int) (seconds * RATE / BLOCK), length = 0;
    double[] left = new double[most], right = new double[most];
    Bus bus = new Bus();
    for (boolean goesOn = true; goesOn && length < most; ) {
      bus.clear();
      goesOn = piece.addTo(bus);
      for (int i = 0; i < BLOCK; i++, length++) {
        left[length] = bus.left[i];
        right[length] = bus.right[i];
      }
    }
    return new Wave(Arrays.copyOf(left, length), Arrays.copyOf(right, length));
  }

  public double seconds() {
    return (double) left.length / RATE;
  }

  public Wave between(double from, double to) {
    int first = (int) (from * RATE), end = (int) (to * RATE);
    return new Wave(Arrays.copyOfRange(left, first, end), Arrays.copyOfRange(right, first, end));
  }

  public Wave swapped() {
    return new Wave(right, left);
  }

  public double peak() {
    return IntStream.range(0, left.length)
        .mapToDouble(i -> Math.max(Math.abs(left[i]), Math.abs(right[i])))
        .max()
        .orElseThrow();
  }

  /** The left channel's root mean square. */
  public double level() {
    return Math.sqrt(Arrays.stream(left).map(x -> x * x).average().orElseThrow());
  }

  /** The left channel's largest jump from one sample to the next. */
  public double sharpestStep() {
    return IntStream.range(1, left.length)
        .mapToDouble(i -> Math.abs(left[i] - left[i - 1]))
        .max()
        .orElseThrow();
  }

  /** The amplitude of one frequency in the left channel, by Goertzel's sum in a smooth window. */
  public double amplitude(double hertz) {
    double twiceCosine = 2 * Math.cos(2 * Math.PI * hertz / RATE);
    double last = 0, before = 0, step = 1.0 / left.length;
    for (int i = 0; i < left.length; i++) {
      double arch = i * step * (1 - i * step);
      double next = 30 * arch * arch * left[i] + twiceCosine * last - before;
      before = last;
      last = next;
    }
    return 2 * Math.sqrt(last * last + before * before - twiceCosine * last * before) / left.length;
  }

  /** The strongest frequency in a range, to a two-hundredth of it. */
  public double pitch(double low, double high) {
    double best = low, strongest = 0;
    for (int i = 0; i <= 200; i++) {
      double hertz = low + (high - low) * i / 200;
      double amplitude = amplitude(hertz);
      best = amplitude > strongest ? hertz : best;
      strongest = Math.max(strongest, amplitude);
    }
    return best;
  }

  /**
   * Spectral flatness in a band: the geometric mean of the power over its arithmetic mean. It is
   * about 0.56 for white noise, and near 0 for a note.
   */
  public double flatness(double low, double high) {
    Wave part = between(0, Math.min(seconds(), 0.1));
    double[] powers =
        IntStream.range(0, (int) ((high - low) * part.seconds()))
            .mapToDouble(i -> Math.pow(part.amplitude(low + i / part.seconds()), 2))
            .toArray();
    return Math.exp(Arrays.stream(powers).map(Math::log).average().orElseThrow())
        / Arrays.stream(powers).average().orElseThrow();
  }

  /** Integrated loudness in LUFS, as in ITU-R BS.1770, with its filters for 44.1 kHz. */
  public double loudness() {
    int hop = RATE / 10;
    double[] tenths = new double[left.length / hop];
    for (double[] channel : new double[][] {left, right}) {
      double[] shelved = biquad(channel, 1.53084123, -2.65098, 1.16907908, -1.66365511, 0.71259543);
      double[] weighted = biquad(shelved, 1, -2, 1, -1.98916967, 0.98919904);
      for (int i = 0; i < tenths.length * hop; i++) {
        tenths[i / hop] += weighted[i] * weighted[i] / hop;
      }
    }
    double[] blocks =
        IntStream.range(3, tenths.length)
            .mapToDouble(i -> (tenths[i - 3] + tenths[i - 2] + tenths[i - 1] + tenths[i]) / 4)
            .filter(power -> lufs(power) > -70)
            .toArray();
    double gate = Arrays.stream(blocks).average().orElse(0) / 10;
    return lufs(Arrays.stream(blocks).filter(power -> power > gate).average().orElse(0));
  }

  private static double lufs(double power) {
    return -0.691 + 10 * Math.log10(power);
  }

  private static double[] biquad(
      double[] x, double b0, double b1, double b2, double a1, double a2) {
    double[] y = new double[x.length];
    for (int i = 2; i < x.length; i++) {
      y[i] = b0 * x[i] + b1 * x[i - 1] + b2 * x[i - 2] - a1 * y[i - 1] - a2 * y[i - 2];
    }
    return y;
  }
}
