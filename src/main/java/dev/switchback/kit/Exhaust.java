package dev.switchback.kit;

import dev.switchback.scene.Conditions;
import dev.switchback.scene.Label;
import dev.switchback.scene.Placements;
import dev.switchback.scene.Sprite;
import dev.switchback.support.Assets;
import dev.switchback.support.Colours;
import dev.switchback.support.Maths;
import dev.switchback.vehicle.Size;

/** The flames behind a car that is boosting. */
final class Exhaust {
  static final Sprite FLAME = Sprite.decode("flame", Assets.bytes("assets/kit/flame.svg"), 96);

  /** Metres from the middle of the tail to each pipe, and from the road. */
  private static final double APART = 0.32, UP = 0.42;

  /** Metres from the middle of a two-wheeler's tail to each pipe. */
  private static final double TWO_WHEELER_APART = 0.22;

  /** Metres from the foot of a two-wheeler's picture to its pipes. */
  private static final double TWO_WHEELER_UP = 0.56;

  private Exhaust() {}

  /** A turned car's pipes close up, and stand higher in its picture, whose foot is then a wheel. */
  static void add(
      Placements placements,
      Conditions conditions,
      Size model,
      double tail,
      double offset,
      double lift,
      double yaw,
      double lean,
      double opacity) {
    boolean narrow = model.isTwoWheeler();
    double up = narrow ? TWO_WHEELER_UP : UP;
    for (int side = -1; side <= 1; side += 2) {
      double size = 0.5 + 0.1 * Maths.sin(conditions.seconds() * 71 + side);
      double aside = side * (narrow ? TWO_WHEELER_APART : APART) * Maths.cos(yaw);
      placements
          .add(FLAME, tail - 0.01, offset + aside * Maths.cos(lean) + up * Maths.sin(lean), size)
          .lift(
              lift
                  + up * Maths.cos(lean)
                  - aside * Maths.sin(lean)
                  - size / 2
                  + 0.08 * Math.abs(yaw))
          .tint(Colours.withAlpha(Colours.WHITE, opacity))
          .label(Label.NONE)
          .glowing(true);
    }
  }
}
