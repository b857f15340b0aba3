package dev.switchback.game.sound;

import dev.switchback.game.sound.dsp.Filter;
import dev.switchback.game.sound.dsp.Signal;

/**
 * A wash of far drops, and the taps of those that hit the car. Its parameter is the car's speed.
 */
final class Rain extends ContinuousSound {
  private static final double TAPS_A_SECOND = 22;
  private static final double TAPS_A_METRE = 0.5;

  /** The wash is faint and above the engine's harmonics, so the taps are what is heard as rain. */
  private static final double WASH_GAIN = 0.02;

  private static final double TAP_GAIN = 0.6;

  private final Filter wash = new Filter().tune(6000, 0.8);
  private final Filter highCut = new Filter().tune(8000, Filter.FLAT);
  private final Filter roof = new Filter();
  private double tap;

  Rain(long seed) {
    super(0.15, seed);
  }

  @Override
  void render(float[] samples, double speed, double time) {
    if (dice.chance((TAPS_A_SECOND + TAPS_A_METRE * speed) * Signal.BLOCK_SECONDS)) {
      roof.tune(dice.between(1400, 4500), 0.15);
      tap = dice.unit() * dice.unit();
    }
    for (int i = 0; i < samples.length; i++) {
      tap *= 0.985;
      samples[i] =
          (float) highCut.low(WASH_GAIN * wash.band(hiss()) + TAP_GAIN * roof.band(tap * hiss()));
    }
  }
}
