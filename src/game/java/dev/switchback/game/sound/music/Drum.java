package dev.switchback.game.sound.music;

import static dev.switchback.game.sound.dsp.Signal.sine;

import dev.switchback.game.sound.dsp.Filter;
import dev.switchback.game.sound.dsp.Signal;
import dev.switchback.support.SeededRandom;

/** The percussion. Each is a few decaying tones over a band of noise. */
enum Drum implements Timbre {
  KICK(0.3, 1500, 5000),
  SNARE(0.3, 900, 8000),
  CLAP(0.35, 900, 3200),
  RIM(0.08, 1800, 6000),
  HAT(0.08, 7000, 13_000),
  OPEN_HAT(0.32, 6500, 12_000),
  SHAKER(0.1, 5000, 9000),
  RIDE(1.0, 5500, 11_000),
  CRASH(2.2, 3200, 10_000),
  SWELL(1.5, 2500, 8000),
  TOM(0.4, 400, 3000),
  CONGA(0.22, 1200, 4000),
  COWBELL(0.25, 2000, 4000);
  private static final double ATTACK_SECONDS = 0.0006;
  private static final double FADE_SECONDS = 0.02;

  private final double seconds;

  /** The band of its noise, in hertz. */
  private final double lowest, highest;

  Drum(double seconds, double lowest, double highest) {
    this.seconds = seconds;
    this.lowest = lowest;
    this.highest = highest;
  }

  /** Synthesises one stroke, which begins and ends in silence and has a peak of 1. */
  float[] render() {
    SeededRandom noise = new SeededRandom(name().hashCode());
    Filter lowCut = new Filter().tune(lowest, Filter.FLAT);
    Filter highCut = new Filter().tune(highest, Filter.FLAT);
    float[] samples = new float[(int) (seconds * Signal.RATE)];
    float peak = 0;
    for (int i = 0; i < samples.length; i++) {
      double time = i * Signal.SAMPLE_SECONDS;
      double edges = Math.min(1, Math.min(time / ATTACK_SECONDS, (seconds - time) / FADE_SECONDS));
      samples[i] = (float) (edges * sampleAt(time, highCut.low(lowCut.high(noise.between(-1, 1)))));
      peak = Math.max(peak, Math.abs(samples[i]));
    }
    for (int i = 0; i < samples.length; i++) {
      samples[i] /= peak;
    }
    return samples;
  }

  private double sampleAt(double t, double hiss) {
    return switch (this) {
      case KICK -> skin(t, 52, 130, 0.022) * decay(t, 0.075) + 0.7 * hiss * decay(t, 0.006);
      case SNARE ->
          0.7 * skin(t, 185, 70, 0.012) * decay(t, 0.04)
              + 0.3 * sine(332 * t) * decay(t, 0.03)
              + 1.5 * hiss * decay(t, 0.065);
      case CLAP -> hiss * (t < 0.03 ? decay(t % 0.01, 0.004) : decay(t - 0.03, 0.07));
      case RIM -> (sine(470 * t) + 0.8 * sine(1690 * t) + hiss) * decay(t, 0.011);
      case HAT -> (hiss + 0.1 * metal(t)) * decay(t, 0.016);
      case OPEN_HAT -> (hiss + 0.1 * metal(t)) * decay(t, 0.085);
      case SHAKER -> hiss * t * decay(t, 0.012);
      case RIDE -> hiss * (decay(t, 0.02) + 0.4 * decay(t, 0.3)) + 0.12 * metal(t) * decay(t, 0.25);
      case CRASH -> (hiss + 0.04 * metal(t)) * decay(t, 0.5);
      case SWELL -> hiss * t * t * t;
      case TOM -> skin(t, 122, 60, 0.05) * decay(t, 0.1) + 0.8 * hiss * decay(t, 0.02);
      case CONGA ->
          (skin(t, 262, 40, 0.01) + 0.25 * sine(418 * t)) * decay(t, 0.05) + hiss * decay(t, 0.005);
      case COWBELL ->
          (sine(587 * t) + 0.8 * sine(871 * t) + 0.3 * sine(1761 * t) + 0.2 * sine(2613 * t))
              * (decay(t, 0.012) + 0.5 * decay(t, 0.06));
    };
  }

  private static double decay(double time, double seconds) {
    return Math.exp(-time / seconds);
  }

  /** A drumhead, whose pitch starts {@code sharp} hertz too high and settles. */
  private static double skin(double time, double hertz, double sharp, double settling) {
    return sine(hertz * time + sharp * settling * (1 - decay(time, settling)));
  }

  /** The inharmonic partials of a cymbal. */
  private static double metal(double t) {
    return sine(3371 * t) + sine(4783 * t) + sine(5923 * t) + sine(7207 * t) + sine(8861 * t);
  }
}
