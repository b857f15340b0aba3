package dev.switchback.kit;

import static dev.switchback.support.Maths.smoothstep;

import dev.switchback.scene.Camera;
import dev.switchback.scene.Label;
import dev.switchback.scene.Placements;
import dev.switchback.scene.Sprite;
import dev.switchback.support.Assets;
import dev.switchback.support.Colours;
import dev.switchback.support.Maths;
import dev.switchback.vehicle.VehicleSize;
import java.util.List;

/** What the lamps of a vehicle that faces the camera add to its picture: glare, and a lit road. */
final class Headlights {
  private static final Sprite GLARE =
      Sprite.decode("glare", Assets.bytes("assets/kit/glare.svg"), 128);
  private static final Sprite BEAM = Sprite.decode("beam", Assets.bytes("assets/kit/beam.svg"), 96);

  static final List<Sprite> SPRITES = List.of(GLARE, BEAM);

  /** A lamp's distance from the middle, as a share of its vehicle's width. */
  private static final double LAMP_ASIDE_SHARE = 0.35;

  /** A lamp's height, as a share of its vehicle's. */
  private static final double LAMP_HEIGHT_SHARE = 0.43;

  private static final double MAX_LAMP_HEIGHT_METRES = 0.95;

  /** The share of a two-wheeler's height at which its one lamp is. */
  private static final double SINGLE_LAMP_HEIGHT_SHARE = 0.55;

  /** Metres from the foot of a vehicle's picture, which is its shadow's, to the road. */
  private static final double FOOT = 0.14;

  private static final double GLARE_WIDTH_METRES = 1.6;

  /** Metres of width that glare gains for each metre of range, so it shows before its vehicle. */
  private static final double GLARE_GROWTH = 0.016;

  /** Glare starts to fade this far off the beam's axis. */
  private static final double FULL_GLARE_RADIANS = 0.15;

  private static final double NO_GLARE_RADIANS = 0.75;

  private static final double POOL_LENGTH_METRES = 18;
  private static final double POOL_WIDTH_METRES = 6;

  /** Beyond this, the pool of light on the road would be too thin to see. */
  private static final double POOL_RANGE_METRES = 140;

  private Headlights() {}

  /**
   * Adds the glare and the pool for a vehicle whose nose is {@code range} metres from the camera.
   * It is turned {@code yaw} radians away, and leans {@code lean} radians clockwise in the picture.
   */
  static void add(
      Placements placements,
      Camera camera,
      VehicleSize model,
      double nose,
      double offset,
      double range,
      double yaw,
      double lean,
      double strength) {
    double nearer = camera.backwards() ? 1 : -1;
    double size = GLARE_WIDTH_METRES + GLARE_GROWTH * range;
    int glare =
        Colours.withAlpha(
            Colours.WHITE,
            strength * smoothstep(NO_GLARE_RADIANS, FULL_GLARE_RADIANS, Math.abs(yaw)));
    double up =
        Math.min(
            MAX_LAMP_HEIGHT_METRES,
            (model.isTwoWheeler() ? SINGLE_LAMP_HEIGHT_SHARE : LAMP_HEIGHT_SHARE) * model.height());
    for (int side = model.isTwoWheeler() ? 0 : -1; side <= 1 && glare >>> 24 != 0; side += 2) {
      double aside =
          side * LAMP_ASIDE_SHARE * model.width() * Maths.cos(yaw) + up * Maths.sin(lean);
      placements
          .add(GLARE, nose + nearer * 0.05, offset + aside, size)
          .lift(FOOT + up * Maths.cos(lean) - size / 2)
          .tint(glare)
          .label(Label.NONE)
          .glowing(true);
    }
    if (range < POOL_RANGE_METRES) {
      placements
          .add(BEAM, nose + nearer * 0.45 * POOL_LENGTH_METRES, offset, POOL_LENGTH_METRES)
          .width(POOL_WIDTH_METRES)
          .lying(true)
          .tint(
              Colours.withAlpha(
                  Colours.WHITE,
                  strength * smoothstep(POOL_RANGE_METRES, POOL_RANGE_METRES / 2, range)))
          .glowing(true);
    }
  }
}
