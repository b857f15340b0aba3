package dev.switchback.projection.sky;

import static dev.switchback.support.Maths.TAU;
import static dev.switchback.support.Maths.smoothstep;
import static dev.switchback.support.Maths.wrap;

import dev.switchback.projection.frame.Quad;
import dev.switchback.projection.frame.QuadList;
import dev.switchback.projection.road.Spine;
import dev.switchback.projection.view.Lens;
import dev.switchback.projection.view.Light;
import dev.switchback.road.Road;
import dev.switchback.scene.Camera;
import dev.switchback.scene.Conditions;
import dev.switchback.scene.theme.PlainSprites;
import dev.switchback.support.Colours;
import dev.switchback.support.Hash;
import dev.switchback.support.Maths;
import java.util.Arrays;
import java.util.BitSet;

/**
 * Lays rain and snow: a box of drops that repeats through the world, so that driving streams them
 * past.
 */
public final class WeatherPass {
  private static final int DROPS = 260;

  private static final double BOX_WIDTH_METRES = 20;
  private static final double BOX_HEIGHT_METRES = 9;
  private static final double BOX_DEPTH_METRES = 16;
  private static final double NEAREST_DROP_METRES = 1.5;

  /** The share of the box that lies above the camera. */
  private static final double OVERHEAD = 0.62;

  /** The share of the box's depth over which drops fade in. */
  private static final double FADE_IN = 0.25;

  private static final double RAIN_METRES_A_SECOND = 11;
  private static final double SNOW_METRES_A_SECOND = 1.4;

  private static final double RAIN_OPACITY = 0.42;
  private static final double SNOW_OPACITY = 0.9;

  private static final double FLAKE_RADIUS_METRES = 0.045;

  /** Metres above a raindrop at which its streak ends. */
  private static final double STREAK_HEIGHT = 0.55;

  /** Metres to its right at which the streak ends. */
  private static final double STREAK_SLANT = 0.06;

  /**
   * The share of the camera's speed at which drops pass. At full speed each would last one frame.
   */
  private static final double DRAG = 0.3;

  private final Spine spine;
  private final Lens lens;
  private final Light light;
  private final double[] randoms = new double[3 * DROPS];
  private final double boxesAMetre;

  public WeatherPass(Road road, Spine spine, Lens lens, Light light) {
    this.spine = spine;
    this.lens = lens;
    this.light = light;
    boxesAMetre =
        road.closed()
            ? Math.ceil(road.length() * DRAG / BOX_DEPTH_METRES) / road.length()
            : DRAG / BOX_DEPTH_METRES;
    Arrays.setAll(randoms, i -> Hash.unit(0, i));
  }

  public void lay(QuadList quads, Camera camera, Conditions conditions, BitSet roofed) {
    boolean rain = light.rain > 0;
    int count = (int) (DROPS * (light.rain + light.snow));
    double fallen =
        wrap(
            conditions.seconds()
                * (rain ? RAIN_METRES_A_SECOND : SNOW_METRES_A_SECOND)
                / BOX_HEIGHT_METRES,
            1);
    double driven = wrap(spine.direction * camera.distance() * boxesAMetre, 1);
    double turned = wrap(spine.heading * 3 / TAU + camera.offset() / BOX_WIDTH_METRES, 1);
    int colour = Colours.mix(light.ambient, Colours.WHITE, 0.5);
    for (int at = 0; at < 3 * count; at += 3) {
      double nearness = fraction(randoms[at] + driven);
      double depth = NEAREST_DROP_METRES + BOX_DEPTH_METRES * (1 - nearness);
      double right = BOX_WIDTH_METRES * (fraction(randoms[at + 1] + 1 - turned) - 0.5);
      double up = BOX_HEIGHT_METRES * (OVERHEAD - fraction(randoms[at + 2] + fallen));
      double x = lens.column(right, depth);
      double y = lens.row(up, depth);
      int node = Math.min(spine.last, (int) (spine.cameraAt + depth / spine.step));
      boolean sheltered = spine.sections[node].structure.covered() || roofed.get(node);
      if (sheltered
          || x < 0
          || x > lens.width
          || y < 0
          || y > lens.height
          || up < -camera.height()) {
        continue;
      }
      double opacity = smoothstep(0, FADE_IN, nearness);
      if (rain) {
        layStreak(
            quads,
            right,
            up,
            depth,
            Math.abs(camera.travel()),
            Colours.withAlpha(colour, RAIN_OPACITY * opacity));
      } else {
        double radius = FLAKE_RADIUS_METRES * lens.focal / depth;
        quads.add(
            PlainSprites.DOT,
            x - radius,
            y - radius,
            x + radius,
            y + radius,
            Colours.withAlpha(colour, SNOW_OPACITY * opacity));
      }
    }
  }

  private static double fraction(double positive) {
    return positive - (int) positive;
  }

  private void layStreak(
      QuadList quads, double right, double up, double depth, double travel, int tint) {
    double tailDepth = depth + Math.min(1.2, travel * 0.6);
    double headX = lens.column(right, depth);
    double headY = lens.row(up, depth);
    double tailX = lens.column(right + STREAK_SLANT, tailDepth);
    double tailY = lens.row(up + STREAK_HEIGHT, tailDepth);
    double half =
        lens.focal
            * (0.0013 + 0.006 / depth)
            / Math.max(1e-6, Maths.length(headX - tailX, headY - tailY));
    double acrossX = (headY - tailY) * half;
    double acrossY = (tailX - headX) * half;
    Quad quad = quads.append(quads.take(PlainSprites.DOT, Quad.Layout.WARPED, tint, 0));
    quad.corner(0, tailX - acrossX, tailY - acrossY, 1, 0, 0);
    quad.corner(1, tailX + acrossX, tailY + acrossY, 1, 1, 0);
    quad.corner(2, headX + acrossX, headY + acrossY, 1, 1, 1);
    quad.corner(3, headX - acrossX, headY - acrossY, 1, 0, 1);
  }
}
