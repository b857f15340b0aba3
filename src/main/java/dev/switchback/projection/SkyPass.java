package dev.switchback.projection;

import static dev.switchback.support.Maths.TAU;
import static dev.switchback.support.Maths.clamp;
import static dev.switchback.support.Maths.lerp;
import static dev.switchback.support.Maths.smoothstep;
import static dev.switchback.support.Maths.wrap;
import static dev.switchback.support.Maths.wrapAngle;

import dev.switchback.scene.Conditions;
import dev.switchback.scene.Sprite;
import dev.switchback.scene.layout.Kit;
import dev.switchback.scene.theme.ThemeData;
import dev.switchback.support.Colours;
import dev.switchback.support.Hash;
import dev.switchback.support.Maths;
import java.util.Arrays;

/**
 * Lays what is too far off to come nearer: sun, moon, stars, clouds and the backdrop. All turn with
 * the heading.
 */
final class SkyPass {
  private static final double SUNRISE = 5.3, SUNSET = 19.5;
  private static final double SUN_RADIUS = 0.052;
  private static final int HIGH_SUN = 0xfffffdf0,
      LOW_SUN = 0xffffeeb0,
      HIGH_GLOW = 0xffffffff,
      LOW_GLOW = 0xffffc070;
  private static final int STARS = 260, CLOUDS = 16;

  /** Radians a second at which the fastest cloud drifts. */
  private static final double WIND = 0.002;

  private final Spine spine;
  private final Lens lens;
  private final Light light;

  /** For each star and cloud, four numbers in [0, 1) that settle its place and size. */
  private final double[] rolls = new double[4 * (STARS + CLOUDS)];

  SkyPass(Spine spine, Lens lens, Light light, long seed) {
    this.spine = spine;
    this.lens = lens;
    this.light = light;
    Arrays.setAll(rolls, i -> Hash.unit(seed, i));
  }

  void fill(Sky sky) {
    sky.horizonY = (float) lens.horizonY;
    sky.zenithY = (float) (lens.horizonY - 0.66 * lens.focal);
    sky.horizon = light.horizon;
    sky.zenith = light.zenith;
  }

  private void laySun(Quads quads, double cut, double hour) {
    // It rises a little right of north and sets a little left, where an endless road looks.
    double day = clamp((hour - SUNRISE) / (SUNSET - SUNRISE), -0.1, 1.1);
    double bearing = lerp(0.45, -0.3, day);
    double elevation = 0.85 * Maths.sin(Math.PI * day) - 0.01;
    double radius = SUN_RADIUS * lerp(0.8, 1.35, light.warmth);
    double glow = radius * lerp(3, 6, light.warmth);
    double shown = (1 - light.overcast) * smoothstep(1, 0.8, light.darkness);
    if (shown > 0) {
      layAt(
          quads,
          cut,
          Kit.GLOW,
          bearing,
          elevation - glow,
          2 * glow,
          Colours.withAlpha(
              Colours.mix(HIGH_GLOW, LOW_GLOW, light.warmth), shown * lerp(0.6, 1, light.warmth)),
          0);
      layAt(
          quads,
          cut,
          Kit.DISC,
          bearing,
          elevation - radius,
          2 * radius,
          Colours.withAlpha(Colours.mix(HIGH_SUN, LOW_SUN, light.warmth), shown),
          0);
    }
  }

  void lay(
      Quads quads, double cut, Conditions conditions, ThemeData from, ThemeData to, double blend) {
    laySun(quads, cut, conditions.hour());
    double night = smoothstep(0.45, 1, light.darkness) * (1 - light.overcast);
    if (night > 0) {
      layNightSky(quads, cut, night);
    }
    layClouds(
        quads,
        cut,
        lerp(lerp(from.sky().clouds(), to.sky().clouds(), blend), 1, light.rain + light.snow),
        conditions.seconds());
    // One backdrop sinks behind the horizon as the next rises, layer by layer.
    for (int i = 0; i < Math.max(from.layers().size(), to.layers().size()); i++) {
      layLayer(quads, cut, from, i, smoothstep(1, 0.2, blend));
      layLayer(quads, cut, to, i, smoothstep(0, 0.8, blend));
    }
  }

  private void layNightSky(Quads quads, double cut, double night) {
    for (int at = 0; at < 4 * STARS; at += 4) {
      double elevation = 0.1 + 0.75 * rolls[at + 1];
      double size = 0.003 + 0.004 * rolls[at + 2] * rolls[at + 2];
      layAt(
          quads,
          cut,
          Kit.DOT,
          TAU * rolls[at],
          elevation,
          size,
          Colours.withAlpha(0xffe4ecff, night * (0.4 + 0.6 * rolls[at + 3])),
          0);
    }
    layAt(quads, cut, Kit.MOON, 0.42, 0.3, 0.15, Colours.withAlpha(Colours.WHITE, night), 0);
  }

  private void layClouds(Quads quads, double cut, double cover, double seconds) {
    int lit = Colours.mix(light.ambient, light.horizon, 0.2 * light.warmth + 0.45 * light.overcast);
    for (int i = 0; i < CLOUDS; i++) {
      int at = 4 * (STARS + i);
      // Seven is coprime with the count, so the clouds that a thin cover keeps are spread all
      // round.
      double opacity = clamp(8 * (cover * CLOUDS - i - 0.45), 0, 1) * (1 - light.fog);
      double bearing =
          TAU * (i * 7 + 0.7 * rolls[at]) / CLOUDS
              + wrap(seconds * WIND * (0.4 + 0.6 * rolls[at + 1]), TAU);
      double elevation = 0.15 + 0.27 * rolls[at + 1];
      double height = (0.055 + 0.085 * rolls[at + 1]) * (0.8 + 0.4 * rolls[at + 2]);
      int haze =
          Colours.withAlpha(
              Colours.mix(light.horizon, light.zenith, rolls[at + 1] * 0.6),
              0.3 - 0.2 * rolls[at + 1] + 0.4 * light.darkness);
      if (opacity > 0) {
        layAt(
            quads,
            cut,
            Kit.CLOUDS.get(i % Kit.CLOUDS.size()),
            bearing,
            elevation,
            height,
            Colours.withAlpha(lit, opacity),
            haze);
      }
    }
  }

  /** Lays a sprite in the sky; its place and height are in radians. */
  private void layAt(
      Quads quads,
      double cut,
      Sprite sprite,
      double bearing,
      double elevation,
      double height,
      int tint,
      int haze) {
    double middle = lens.centreX + wrapAngle(bearing - spine.heading) * lens.focal;
    double half = height * sprite.aspect() * lens.focal / 2;
    double bottom = lens.horizonY - elevation * lens.focal;
    double top = bottom - height * lens.focal;
    if (middle + half > 0 && middle - half < lens.width && bottom > 0 && top < cut) {
      quads
          .append(quads.take(sprite, Quads.Shape.BOX, tint, haze))
          .box(middle - half, top, middle + half, bottom, cut, false);
    }
  }

  private void layLayer(Quads quads, double cut, ThemeData theme, int index, double risen) {
    if (index >= theme.layers().size() || risen == 0) {
      return;
    }
    ThemeData.Layer layer = theme.layers().get(index);
    double width = TAU / layer.repeats() * lens.focal;
    double height = width / layer.sprite().aspect();
    double top = lens.horizonY + 1 - risen * height;
    double veil = Math.min(1, 0.55 * light.overcast + 0.45 * light.fog);
    if (top >= cut || veil == 1) {
      return;
    }
    // Nearer layers pass one more tile in a full turn: parallax that still closes on a lap.
    double scroll = wrap(spine.heading / TAU * (layer.repeats() + index) + 0.37 * index, 1);
    double first = wrap(lens.centreX - scroll * width, width) - width;
    int haze =
        Colours.withAlpha(
            light.horizon, lerp(layer.haze(), 1, Math.max(veil, 0.12 * light.warmth)));
    int tint = Colours.withAlpha(light.ambient, 1 - light.fog);
    Sprite lights = layer.sprite().lights();
    for (double left = first; left < lens.width; left += width) {
      quads
          .append(quads.take(layer.sprite(), Quads.Shape.TILE, tint, haze))
          .box(left, top, left + width, top + height, cut, false);
      if (lights != null && light.lamps > 0) {
        quads
            .append(
                quads.take(
                    lights,
                    Quads.Shape.TILE,
                    Colours.withAlpha(Colours.WHITE, light.lamps * (1 - veil)),
                    0))
            .box(left, top, left + width, top + height, cut, false);
      }
    }
  }
}
