package dev.switchback.kit;

import static dev.switchback.support.Maths.smoothstep;

import dev.switchback.scene.Camera;
import dev.switchback.scene.Label;
import dev.switchback.scene.Placements;
import dev.switchback.scene.Sprite;
import dev.switchback.support.Assets;
import dev.switchback.support.Colours;
import dev.switchback.support.Maths;
import dev.switchback.vehicle.Size;
import java.util.List;

/** What the lamps of a vehicle that faces the camera add to its picture: glare, and a lit road. */
final class Headlights {
  private static final Sprite GLARE =
      Sprite.decode("glare", Assets.bytes("assets/kit/glare.svg"), 128);
  private static final Sprite BEAM = Sprite.decode("beam", Assets.bytes("assets/kit/beam.svg"), 96);

  static final List<Sprite> SPRITES = List.of(GLARE, BEAM);

  /** A lamp's place, as shares of its vehicle's width and height, and the highest in metres. */
  private static final double APART = 0.35, UP = 0.43, HIGHEST = 0.95;

  /** The share of a two-wheeler's height at which its one lamp is. */
  private static final double SINGLE_UP = 0.55;

  /** Metres from the foot of a vehicle's picture, which is its shadow's, to the road. */
  private static final double FOOT = 0.14;

  /** Glare is so many metres wide, and grows with range, so it shows before its vehicle does. */
  private static final double GLARE_SIZE = 1.6, GLARE_GROWTH = 0.016;

  /** Radians off the beam's axis between which the glare fades. */
  private static final double FULL = 0.15, GONE = 0.75;

  /** The pool on the road, in metres. Beyond the last figure it would be too thin to see. */
  private static final double POOL_LENGTH = 18, POOL_WIDTH = 6, POOL_RANGE = 140;

  private Headlights() {}

  /**
   * Adds them for a nose at a place, {@code range} metres off, turned {@code yaw} away and leaning
   * so many radians clockwise in the picture.
   */
  static void add(
      Placements placements,
      Camera camera,
      Size model,
      double nose,
      double offset,
      double range,
      double yaw,
      double lean,
      double strength) {
    double nearer = camera.backwards() ? 1 : -1;
    double size = GLARE_SIZE + GLARE_GROWTH * range;
    int glare = Colours.withAlpha(Colours.WHITE, strength * smoothstep(GONE, FULL, Math.abs(yaw)));
    double up = Math.min(HIGHEST, (model.isTwoWheeler() ? SINGLE_UP : UP) * model.height());
    for (int side = model.isTwoWheeler() ? 0 : -1; side <= 1 && glare >>> 24 != 0; side += 2) {
      double aside = side * APART * model.width() * Maths.cos(yaw) + up * Maths.sin(lean);
      placements
          .add(GLARE, nose + nearer * 0.05, offset + aside, size)
          .lift(FOOT + up * Maths.cos(lean) - size / 2)
          .tint(glare)
          .label(Label.NONE)
          .glowing(true);
    }
    if (range < POOL_RANGE) {
      placements
          .add(BEAM, nose + nearer * 0.45 * POOL_LENGTH, offset, POOL_LENGTH)
          .width(POOL_WIDTH)
          .lying(true)
          .tint(
              Colours.withAlpha(
                  Colours.WHITE, strength * smoothstep(POOL_RANGE, POOL_RANGE / 2, range)))
          .glowing(true);
    }
  }
}
