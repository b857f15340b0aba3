package dev.switchback.projection.sky;

import static dev.switchback.support.Maths.TAU;
import static dev.switchback.support.Maths.lerp;
import static dev.switchback.support.Maths.smoothstep;
import static dev.switchback.support.Maths.wrap;

import dev.switchback.projection.frame.Quad;
import dev.switchback.projection.frame.QuadList;
import dev.switchback.projection.road.Spine;
import dev.switchback.projection.view.Lens;
import dev.switchback.projection.view.Light;
import dev.switchback.scene.Sprite;
import dev.switchback.scene.theme.PlainSprites;
import dev.switchback.scene.theme.ThemeData;
import dev.switchback.support.Colours;

/**
 * Lays the strips of far hills and skylines that stand on the horizon and turn with the heading.
 */
public final class BackdropPass {

  /** The share of a change of theme by which the new backdrop has risen. */
  private static final double RISEN = 0.8;

  /** The share of the change from which the old backdrop sinks. */
  private static final double SINKING = 0.2;

  /** The share of the backdrop that any bad weather hides. */
  private static final double CLOUD_VEIL = 0.55;

  /** The share that fog hides on top of that. */
  private static final double FOG_VEIL = 0.45;

  /** The share that the glare of a low sun hides. */
  private static final double WARM_VEIL = 0.12;

  /** The share of a tile by which each layer is shifted, so that their joints do not line up. */
  private static final double STAGGER = 0.37;

  /** Over a valley, a band of mist joins the backdrop to the hazy ground. */
  private static final double MIST_OPACITY = 0.7;

  private static final double MIST_HEIGHT_RADIANS = 0.06;

  /** Radians by which the horizon must have sunk for the mist to show in full. */
  private static final double MISTY_DIP = 0.06;

  private final Spine spine;
  private final Lens lens;
  private final Light light;

  public BackdropPass(Spine spine, Lens lens, Light light) {
    this.spine = spine;
    this.lens = lens;
    this.light = light;
  }

  /**
   * Stands the backdrop on the {@code horizon} row, and cuts it off at the {@code cut} row. One
   * theme's layers sink as the next one's rise.
   */
  public void lay(
      QuadList quads, double horizon, double cut, ThemeData from, ThemeData to, double blend) {
    for (int i = 0; i < Math.max(from.layers().size(), to.layers().size()); i++) {
      layLayer(quads, horizon, cut, from, i, smoothstep(1, SINKING, blend));
      layLayer(quads, horizon, cut, to, i, smoothstep(0, RISEN, blend));
    }
    double mist =
        light.haziness
            * MIST_OPACITY
            * smoothstep(0, MISTY_DIP, (horizon - lens.horizonY) / lens.focal);
    if (mist > 0) {
      quads
          .append(
              quads.take(
                  PlainSprites.MIST, Quad.Layout.TILE, Colours.withAlpha(light.horizon, mist), 0))
          .box(0, cut - MIST_HEIGHT_RADIANS * lens.focal, lens.width, cut, cut, false);
    }
  }

  private void layLayer(
      QuadList quads, double horizon, double cut, ThemeData theme, int index, double risen) {
    if (index >= theme.layers().size() || risen == 0) {
      return;
    }
    ThemeData.Layer layer = theme.layers().get(index);
    double width = TAU / layer.repeats() * lens.focal;
    double height = width / layer.sprite().aspect();
    double top = horizon + 1 - risen * height;
    double veil =
        light.haziness * Math.min(1, CLOUD_VEIL * light.cloudCover + FOG_VEIL * light.fog);
    if (top >= cut || veil == 1) {
      return;
    }
    // Nearer layers pass one more tile in a full turn: parallax that still closes on a lap.
    double scroll = wrap(spine.heading / TAU * (layer.repeats() + index) + STAGGER * index, 1);
    double first = wrap(lens.centreX - scroll * width, width) - width;
    int haze =
        Colours.withAlpha(
            light.horizon,
            light.haziness * lerp(layer.haze(), 1, Math.max(veil, WARM_VEIL * light.warmth)));
    int tint = Colours.withAlpha(light.ambient, 1 - light.haziness * light.fog);
    int shine = Colours.withAlpha(Colours.WHITE, light.lamps * (1 - veil));
    Sprite lights = layer.sprite().lights();
    for (double left = first; left < lens.width; left += width) {
      quads
          .append(quads.take(layer.sprite(), Quad.Layout.TILE, tint, haze))
          .box(left, top, left + width, top + height, cut, false);
      if (lights != null && light.lamps > 0) {
        quads
            .append(quads.take(lights, Quad.Layout.TILE, shine, 0))
            .box(left, top, left + width, top + height, cut, false);
      }
    }
  }
}
