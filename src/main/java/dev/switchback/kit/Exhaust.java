package dev.switchback.kit;

import dev.switchback.scene.Conditions;
import dev.switchback.scene.Placements;
import dev.switchback.scene.Sprite;
import dev.switchback.support.Assets;
import dev.switchback.support.Colours;
import dev.switchback.support.Maths;

/** The flames behind a car that is boosting. */
final class Exhaust {
  static final Sprite FLAME = Sprite.decode("flame", Assets.bytes("assets/kit/flame.svg"), 96);

  /** Metres from the middle of the tail to each pipe, and from the road. */
  private static final double APART = 0.32, UP = 0.42;

  private Exhaust() {}

  /** A turned car's pipes close up, and stand higher in its picture, whose foot is then a wheel. */
  static void add(
      Placements placements,
      Conditions conditions,
      double tail,
      double offset,
      double lift,
      double yaw,
      double opacity) {
    for (int side = -1; side <= 1; side += 2) {
      double size = 0.5 + 0.1 * Maths.sin(conditions.seconds() * 71 + side);
      placements
          .add(FLAME, tail - 0.01, offset + side * APART * Maths.cos(yaw), size)
          .lift(lift + UP - size / 2 + 0.08 * Math.abs(yaw))
          .tint(Colours.withAlpha(Colours.WHITE, opacity))
          .glowing(true);
    }
  }
}
