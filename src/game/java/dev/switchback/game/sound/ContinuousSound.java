package dev.switchback.game.sound;

import dev.switchback.game.sound.dsp.Bus;
import dev.switchback.game.sound.dsp.Panner;
import dev.switchback.game.sound.dsp.Signal;
import dev.switchback.game.sound.dsp.SmoothedValue;
import dev.switchback.support.SeededRandom;

/** A sound that lasts as long as its cause, such as wind or rain. While silent it costs nothing. */
abstract class ContinuousSound {
  final SeededRandom dice;

  private final SmoothedValue gain;
  private final SmoothedValue parameter = new SmoothedValue(0.05);
  private final SmoothedValue pan = new SmoothedValue(0.03);
  private final Panner panner = new Panner();
  private final float[] block = new float[Signal.BLOCK];
  private double seconds;

  /** It fades in and out in about {@code fadeSeconds}. */
  ContinuousSound(double fadeSeconds, long seed) {
    gain = new SmoothedValue(fadeSeconds);
    dice = new SeededRandom(seed);
  }

  /** Any thread may call this. Each subclass says what its parameter means. */
  final void set(double loudness, double newParameter, double side) {
    gain.set(loudness);
    parameter.set(newParameter);
    pan.set(side);
  }

  final void silence() {
    gain.set(0);
  }

  final void addTo(Bus bus) {
    double before = gain.value();
    double now = gain.next();
    parameter.next();
    pan.next();
    if (before > 0 || now > 0) {
      seconds += Signal.BLOCK_SECONDS;
      render(block, parameter.value(), seconds);
      panner.add(block, now, pan.value(), bus);
    }
  }

  /** A sample of white noise. */
  final double hiss() {
    return dice.between(-1, 1);
  }

  /** Fills a block with the next samples, at full loudness. */
  abstract void render(float[] samples, double parameterValue, double time);
}
