package dev.switchback.game.sound;

import static dev.switchback.game.sound.dsp.Signal.BLOCK_SECONDS;
import static dev.switchback.game.sound.dsp.Signal.sine;

import dev.switchback.game.sound.dsp.Filter;
import dev.switchback.game.sound.dsp.Signal;
import dev.switchback.game.sound.dsp.Wavetable;
import java.util.stream.IntStream;

/**
 * One grandstand: shouts and breath through the formants of an open mouth, with claps and an
 * occasional whistle. Its parameter is its excitement, from 0 to 1.
 */
final class Crowd extends ContinuousSound {
  private static final int SHOUTERS = 6;
  private static final double WHISTLE_SECONDS = 0.55;

  private final float[] sawtooth =
      new Wavetable(IntStream.rangeClosed(1, 16).mapToDouble(k -> 1.0 / k).toArray()).cycleFor(1);
  private final Filter formant1 = new Filter();
  private final Filter formant2 = new Filter();
  private final Filter formant3 = new Filter().tune(2700, 0.3);
  private final Filter clapBand = new Filter().tune(1600, 0.8);
  private final Filter highCut = new Filter().tune(4000, Filter.FLAT);
  private final double[] pitches = new double[SHOUTERS];
  private final double[] shoutSeconds = new double[SHOUTERS];
  private final double[] shoutProgress = new double[SHOUTERS];
  private final int[] phases = new int[SHOUTERS];
  private double clapLevel;
  private double whistlePhase;
  private double whistleHertz;

  /** Seconds since the last whistle began. */
  private double whistleAge = WHISTLE_SECONDS;

  Crowd(long seed) {
    super(0.2, seed);
    for (int i = 0; i < SHOUTERS; i++) {
      startShout(i);
      shoutProgress[i] = dice.unit();
    }
  }

  private void startShout(int shouter) {
    pitches[shouter] = dice.between(190, 460);
    shoutSeconds[shouter] = dice.between(0.5, 1.6);
    shoutProgress[shouter] = 0;
  }

  @Override
  void render(float[] samples, double excitement, double time) {
    double swell = 0.8 + 0.12 * sine(0.31 * time) + 0.08 * sine(0.83 * time);
    for (int i = 0; i < samples.length; i++) {
      samples[i] = (float) (swell * hiss());
    }
    for (int shouter = 0; shouter < SHOUTERS; shouter++) {
      shout(shouter, excitement, samples);
    }
    formant1.tune(620 + 180 * excitement, 0.4);
    formant2.tune(1150 + 250 * excitement, 0.35);
    if (dice.chance((15 + 60 * excitement) * BLOCK_SECONDS)) {
      clapLevel = dice.unit();
    }
    for (int i = 0; i < samples.length; i++) {
      clapLevel *= 0.996;
      double mouths =
          formant1.band(samples[i])
              + 0.7 * formant2.band(samples[i])
              + 0.2 * formant3.band(samples[i]);
      samples[i] = (float) highCut.low(0.3 * mouths + 0.2 * clapBand.band(clapLevel * hiss()));
    }
    whistle(excitement, samples);
  }

  /** A shout rises and falls, in pitch and in loudness. */
  private void shout(int shouter, double excitement, float[] samples) {
    shoutProgress[shouter] += BLOCK_SECONDS / shoutSeconds[shouter];
    if (shoutProgress[shouter] >= 1) {
      startShout(shouter);
    }
    double arch = sine(shoutProgress[shouter] / 2);
    int step = Wavetable.step(pitches[shouter] * (0.85 + 0.2 * arch + 0.15 * excitement));
    for (int i = 0; i < samples.length; i++) {
      phases[shouter] += step;
      samples[i] += (float) (0.07 * arch * Wavetable.read(sawtooth, phases[shouter]));
    }
  }

  private void whistle(double excitement, float[] samples) {
    if (whistleAge >= WHISTLE_SECONDS && dice.chance((0.15 + excitement) * BLOCK_SECONDS)) {
      whistleAge = 0;
      whistleHertz = dice.between(2000, 2900);
    }
    for (int i = 0; i < samples.length && whistleAge < WHISTLE_SECONDS; i++) {
      double arch = sine(whistleAge / WHISTLE_SECONDS / 2);
      whistleAge += Signal.SAMPLE_SECONDS;
      whistlePhase += whistleHertz * (0.8 + 0.2 * arch) * Signal.SAMPLE_SECONDS;
      samples[i] += (float) (0.016 * arch * sine(whistlePhase));
    }
  }
}
