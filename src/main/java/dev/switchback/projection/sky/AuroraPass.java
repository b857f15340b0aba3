package dev.switchback.projection.sky;

import static dev.switchback.support.Maths.TAU;
import static dev.switchback.support.Maths.smoothstep;
import static dev.switchback.support.Maths.wrap;
import static dev.switchback.support.Maths.wrapAngle;

import dev.switchback.projection.frame.Quad;
import dev.switchback.projection.frame.QuadList;
import dev.switchback.projection.road.Spine;
import dev.switchback.projection.view.Lens;
import dev.switchback.projection.view.Light;
import dev.switchback.scene.Sprite;
import dev.switchback.support.Colours;
import dev.switchback.support.Maths;
import org.jspecify.annotations.Nullable;

/** Hangs the curtains of an aurora in the night sky. Bearings and sizes are in radians. */
public final class AuroraPass {
  /** The curtains round the whole sky. The first is in the north, where an endless road looks. */
  private static final int CURTAINS = 7;

  /** The quads in each. */
  private static final int PIECES = 24;

  /** The angle that one curtain covers. Neighbours overlap. */
  private static final double WIDTH = 1.7;

  private static final double HEIGHT = 0.3;

  /** The elevation of the middle of a hem. */
  private static final double ELEVATION = 0.25;

  /** How far a hem climbs from one end to the other. Neighbours climb opposite ways. */
  private static final double SLANT = 0.2;

  /** The height of the waves in a hem. */
  private static final double WAVE = 0.03;

  /** The waves along one curtain. */
  private static final double WAVES = 2.3;

  /** The seconds in which a wave passes. */
  private static final double PERIOD = 13;

  /** How far the folds swing sideways. */
  private static final double FOLD = 0.035;

  /** The darkness from which it shows. */
  private static final double SHOWS = 0.5;

  private final Spine spine;
  private final Lens lens;
  private final Light light;

  public AuroraPass(Spine spine, Lens lens, Light light) {
    this.spine = spine;
    this.lens = lens;
    this.light = light;
  }

  /** Lays what shows above a row, at a share of its full strength. */
  public void lay(
      QuadList quads, @Nullable Sprite curtain, double share, double cut, double seconds) {
    double opacity = share * smoothstep(SHOWS, 1, light.darkness) * (1 - light.cloudCover);
    if (curtain == null || opacity <= 0) {
      return;
    }
    int tint = Colours.withAlpha(Colours.WHITE, opacity);
    for (int i = 0; i < CURTAINS; i++) {
      double bearing = wrapAngle(spine.direction * TAU * i / CURTAINS - spine.heading);
      double phase = TAU * wrap(seconds / PERIOD, 1) + i * i;
      for (int piece = 0; piece < PIECES; piece++) {
        double from = (double) piece / PIECES;
        double to = (piece + 1.0) / PIECES;
        double left = column(bearing, from, phase);
        double right = column(bearing, to, phase);
        if (right > 0 && left < lens.width) {
          Quad quad = quads.append(quads.take(curtain, Quad.Layout.WARPED, tint, 0));
          hang(quad, 0, 3, left, hem(i, from, phase), from, cut);
          hang(quad, 1, 2, right, hem(i, to, phase), to, cut);
        }
      }
    }
  }

  private double column(double bearing, double along, double phase) {
    double fold = FOLD * Maths.cos(TAU * WAVES * along - phase);
    return lens.centreX + (bearing + WIDTH * (along - 0.5) + fold) * lens.focal;
  }

  /** The row of a curtain's hem. Two waves run against each other along it. */
  private double hem(int curtain, double along, double phase) {
    double waves = Maths.sin(TAU * WAVES * along - phase) + Maths.sin(TAU * along + phase);
    double slant = (curtain % 2 == 0 ? SLANT : -SLANT) * (along - 0.5);
    return lens.horizonY - (ELEVATION + slant + WAVE * waves) * lens.focal;
  }

  private void hang(
      Quad quad, int topCorner, int bottomCorner, double x, double hem, double u, double cut) {
    double height = HEIGHT * lens.focal;
    double bottom = Math.min(hem, cut);
    quad.corner(topCorner, x, Math.min(hem - height, cut), 1, u, 0);
    quad.corner(bottomCorner, x, bottom, 1, u, Math.max(0, 1 - (hem - bottom) / height));
  }
}
