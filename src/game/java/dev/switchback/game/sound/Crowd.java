package dev.switchback.game.sound;

import static dev.switchback.game.sound.dsp.Signal.BLOCK_SECONDS;
import static dev.switchback.game.sound.dsp.Signal.sine;

import dev.switchback.game.sound.dsp.Filter;
import dev.switchback.game.sound.dsp.Signal;
import dev.switchback.game.sound.dsp.Wavetable;
import java.util.stream.IntStream;

/**
 * One grandstand: shouts and breath through the formants of an open mouth, with claps and now and
 * then a whistle. Its pace is its excitement, from 0 to 1.
 */
final class Crowd extends Texture {
  private static final int SHOUTERS = 6;
  private static final double WHISTLE_SECONDS = 0.55;

  private final float[] throat =
      new Wavetable(IntStream.rangeClosed(1, 16).mapToDouble(k -> 1.0 / k).toArray()).cycleFor(1);
  private final Filter first = new Filter(),
      second = new Filter(),
      third = new Filter().tune(2700, 0.3);
  private final Filter hands = new Filter().tune(1600, 0.8),
      air = new Filter().tune(4000, Filter.FLAT);
  private final double[] pitches = new double[SHOUTERS],
      lengths = new double[SHOUTERS],
      shares = new double[SHOUTERS];
  private final int[] phases = new int[SHOUTERS];
  private double clap, whistlePhase, whistleHertz, whistled = WHISTLE_SECONDS;

  Crowd(long seed) {
    super(0.2, seed);
    for (int i = 0; i < SHOUTERS; i++) {
      drawBreath(i);
      shares[i] = dice.unit();
    }
  }

  private void drawBreath(int shouter) {
    pitches[shouter] = dice.between(190, 460);
    lengths[shouter] = dice.between(0.5, 1.6);
    shares[shouter] = 0;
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
    first.tune(620 + 180 * excitement, 0.4);
    second.tune(1150 + 250 * excitement, 0.35);
    if (dice.chance((15 + 60 * excitement) * BLOCK_SECONDS)) {
      clap = dice.unit();
    }
    for (int i = 0; i < samples.length; i++) {
      clap *= 0.996;
      double mouths =
          first.band(samples[i]) + 0.7 * second.band(samples[i]) + 0.2 * third.band(samples[i]);
      samples[i] = (float) air.low(0.3 * mouths + 0.2 * hands.band(clap * hiss()));
    }
    whistle(excitement, samples);
  }

  /** A shout rises and falls, in pitch and in loudness. */
  private void shout(int shouter, double excitement, float[] samples) {
    shares[shouter] += BLOCK_SECONDS / lengths[shouter];
    if (shares[shouter] >= 1) {
      drawBreath(shouter);
    }
    double arch = sine(shares[shouter] / 2);
    int step = Wavetable.step(pitches[shouter] * (0.85 + 0.2 * arch + 0.15 * excitement));
    for (int i = 0; i < samples.length; i++) {
      phases[shouter] += step;
      samples[i] += (float) (0.07 * arch * Wavetable.read(throat, phases[shouter]));
    }
  }

  private void whistle(double excitement, float[] samples) {
    if (whistled >= WHISTLE_SECONDS && dice.chance((0.15 + excitement) * BLOCK_SECONDS)) {
      whistled = 0;
      whistleHertz = dice.between(2000, 2900);
    }
    for (int i = 0; i < samples.length && whistled < WHISTLE_SECONDS; i++) {
      double arch = sine(whistled / WHISTLE_SECONDS / 2);
      whistled += Signal.TICK;
      whistlePhase += whistleHertz * (0.8 + 0.2 * arch) * Signal.TICK;
      samples[i] += (float) (0.016 * arch * sine(whistlePhase));
    }
  }
}
