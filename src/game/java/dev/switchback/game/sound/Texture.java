package dev.switchback.game.sound;

import dev.switchback.game.sound.dsp.Bus;
import dev.switchback.game.sound.dsp.Glide;
import dev.switchback.game.sound.dsp.Panner;
import dev.switchback.game.sound.dsp.Signal;
import dev.switchback.support.Dice;

/** A sound that goes on for as long as its cause does. While it is silent it costs nothing. */
abstract class Texture {
  final Dice dice;

  private final Glide gain, pace = new Glide(0.05), pan = new Glide(0.03);
  private final Panner panner = new Panner();
  private final float[] block = new float[Signal.BLOCK];
  private double seconds;

  /** It comes and goes in about {@code onset} seconds. */
  Texture(double onset, long seed) {
    gain = new Glide(onset);
    dice = new Dice(seed);
  }

  /** Any thread may set it. What {@code newPace} means is up to each kind. */
  final void set(double loudness, double newPace, double side) {
    gain.set(loudness);
    pace.set(newPace);
    pan.set(side);
  }

  final void silence() {
    gain.set(0);
  }

  final void addTo(Bus bus) {
    double before = gain.value();
    double now = gain.next();
    pace.next();
    pan.next();
    if (before > 0 || now > 0) {
      seconds += Signal.BLOCK_SECONDS;
      render(block, pace.value(), seconds);
      panner.add(block, now, pan.value(), bus);
    }
  }

  final double hiss() {
    return dice.between(-1, 1);
  }

  /** Sets a block to what comes next, at full loudness. */
  abstract void render(float[] samples, double atPace, double time);
}
