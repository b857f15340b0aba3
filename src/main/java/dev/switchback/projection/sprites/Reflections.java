package dev.switchback.projection.sprites;

import static dev.switchback.support.Maths.lerp;
import static dev.switchback.support.Maths.smoothstep;

import dev.switchback.projection.frame.PaintersOrder;
import dev.switchback.projection.frame.Quad;
import dev.switchback.projection.frame.QuadList;
import dev.switchback.projection.road.GroundPoint;
import dev.switchback.projection.road.Spine;
import dev.switchback.projection.view.Lens;
import dev.switchback.projection.view.Light;
import dev.switchback.scene.Label;
import dev.switchback.scene.Sprite;
import dev.switchback.scene.theme.PlainSprites;
import dev.switchback.support.Colours;

/** Lays what a wet road mirrors: lights, upside down and drawn out towards the camera. */
public final class Reflections {
  private static final double FADE_START_METRES = 90;
  private static final double FADE_END_METRES = 170;

  private static final double STRENGTH = 0.4;

  /** The factor by which the reflection of a low light is stretched. */
  private static final double STRETCH = 2.1;

  private static final double LOW_LIGHT_METRES = 2;

  /** A light this high is not stretched, or its reflection would leave the frame. */
  private static final double HIGH_LIGHT_METRES = 8;

  /** Nearer than this, the stretch lessens, so that the nearest car's reflection stays in view. */
  private static final double FULL_STRETCH_METRES = 30;

  private static final double MIN_STRETCH_METRES = 6;
  private static final double MIN_STRETCH = 0.6;

  private static final double STREAK_WIDTH_METRES = 2.6;
  private static final double STREAK_LENGTH_METRES = 15;

  private static final int LAMPLIGHT = 0xffffd9a0;

  private final Spine spine;
  private final Lens lens;
  private final Light light;
  private final PaintersOrder order;
  private final boolean wanted;

  public Reflections(Spine spine, Lens lens, Light light, PaintersOrder order, boolean wanted) {
    this.wanted = wanted;
    this.spine = spine;
    this.lens = lens;
    this.light = light;
    this.order = order;
  }

  /** The share of a light at a depth that is mirrored. */
  double strength(double depth) {
    return !wanted || light.rain == 0
        ? 0
        : STRENGTH * light.rain * smoothstep(FADE_END_METRES, FADE_START_METRES, depth);
  }

  /**
   * Mirrors a picture of lights that stands on a spot, given its size in metres. A negative width
   * swaps its left and right.
   */
  void lay(QuadList quads, Sprite lights, GroundPoint spot, double width, double height, int tint) {
    double length =
        height
            * (1
                + (lerp(
                            MIN_STRETCH,
                            STRETCH,
                            smoothstep(MIN_STRETCH_METRES, FULL_STRETCH_METRES, spot.z))
                        - 1)
                    * smoothstep(HIGH_LIGHT_METRES, LOW_LIGHT_METRES, height));
    layBelow(
        quads,
        lights,
        spot,
        width,
        length,
        Colours.withAlpha(tint, Colours.alpha(tint) * strength(spot.z)));
  }

  /** Lays the streak under a lamp that hangs over a spot. */
  void layStreak(QuadList quads, GroundPoint spot) {
    layBelow(
        quads,
        PlainSprites.GLOW,
        spot,
        STREAK_WIDTH_METRES,
        STREAK_LENGTH_METRES,
        Colours.withAlpha(LAMPLIGHT, Math.min(1, 2 * light.lamps * strength(spot.z))));
  }

  private void layBelow(
      QuadList quads, Sprite sprite, GroundPoint spot, double width, double length, int tint) {
    double ground = lens.row(spot.y, spot.z);
    if (spot.z < Lens.NEAR || ground >= lens.height) {
      return;
    }
    // It fades as its spot goes behind a crest, since what lies below is then other ground.
    double seen = smoothstep(1, 0, (ground - spine.clip[spot.node]) * spot.z / lens.focal);
    int faded = Colours.withAlpha(tint, Colours.alpha(tint) * seen);
    if (faded >>> 24 != 0) {
      double left = lens.column(spot.x - width / 2, spot.z);
      double right = lens.column(spot.x + width / 2, spot.z);
      double end = lens.row(spot.y - length, spot.z);
      Quad quad = quads.take(sprite, Quad.Layout.WARPED, faded, 0);
      quad.label = Label.NONE;
      quad.corner(0, left, end, spot.z, 0, 0);
      quad.corner(1, right, end, spot.z, 1, 0);
      quad.corner(2, right, ground, spot.z, 1, 1);
      quad.corner(3, left, ground, spot.z, 0, 1);
      order.insert(quad, spot.z, spot.z);
    }
  }
}
