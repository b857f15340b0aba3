package dev.switchback.game.sound;

import dev.switchback.game.sound.dsp.Filter;
import dev.switchback.game.sound.dsp.Signal;

/** A wash of far drops, and the taps of those that hit the car. Its pace is the car's speed. */
final class Rain extends Texture {
  private static final double TAPS_A_SECOND = 22, MORE_BY_SPEED = 0.5;

  /** The wash is faint, and above the engine's harmonics. The taps say that it is raining. */
  private static final double WASH = 0.02, TAPS = 0.6;

  private final Filter wash = new Filter().tune(6000, 0.8),
      top = new Filter().tune(8000, Filter.FLAT);
  private final Filter roof = new Filter();
  private double tap;

  Rain(long seed) {
    super(0.15, seed);
  }

  @Override
  void render(float[] samples, double speed, double time) {
    if (dice.chance((TAPS_A_SECOND + MORE_BY_SPEED * speed) * Signal.BLOCK_SECONDS)) {
      roof.tune(dice.between(1400, 4500), 0.15);
      tap = dice.unit() * dice.unit();
    }
    for (int i = 0; i < samples.length; i++) {
      tap *= 0.985;
      samples[i] = (float) top.low(WASH * wash.band(hiss()) + TAPS * roof.band(tap * hiss()));
    }
  }
}
