package dev.switchback.game.sound;

import dev.switchback.game.sound.dsp.Filter;
import dev.switchback.game.sound.dsp.Signal;

/** A wash of far drops, and the taps of those that hit the car. Its pace is the car's speed. */
final class Rain extends Texture {
  private static final double TAPS_A_SECOND = 22, MORE_BY_SPEED = 0.5;
  private final Filter wash = new Filter().tune(4200, 1.2),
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
      samples[i] = (float) top.low(0.05 * wash.band(hiss()) + 0.9 * roof.band(tap * hiss()));
    }
  }
}
