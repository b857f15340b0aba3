package dev.switchback.projection.sky;

import static dev.switchback.support.Maths.TAU;
import static dev.switchback.support.Maths.clamp;
import static dev.switchback.support.Maths.lerp;
import static dev.switchback.support.Maths.smoothstep;
import static dev.switchback.support.Maths.wrap;
import static dev.switchback.support.Maths.wrapAngle;

import dev.switchback.projection.frame.Quad;
import dev.switchback.projection.frame.QuadList;
import dev.switchback.projection.frame.SkyGradient;
import dev.switchback.projection.road.Spine;
import dev.switchback.projection.view.Lens;
import dev.switchback.projection.view.Light;
import dev.switchback.scene.Conditions;
import dev.switchback.scene.Sprite;
import dev.switchback.scene.theme.Fixture;
import dev.switchback.scene.theme.Kit;
import dev.switchback.scene.theme.PlainSprites;
import dev.switchback.support.Colours;
import dev.switchback.support.Hash;
import dev.switchback.support.Maths;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Fills the sky, and lays its sun, moon, stars and clouds, which turn with the heading. Bearings,
 * elevations and sizes are in radians.
 */
public final class SkyPass {
  /** The elevation by which the sky has the zenith's colour. */
  private static final double ZENITH = 0.66;

  /** The sun rises a little right of north and sets a little left, where an endless road looks. */
  private static final double SUNRISE = 5.3, SUNSET = 19.5, RISES_AT = 0.45, SETS_AT = -0.3;

  /** The sun runs on for this share of a day below the horizon. */
  private static final double TWILIGHT = 0.1;

  private static final double SUN_CLIMB = 0.85, SUN_DIP = 0.01, SUN_RADIUS = 0.052;

  /** A high sun and a low one: its size, and its glow's size and opacity. */
  private static final double HIGH_SIZE = 0.8,
      LOW_SIZE = 1.35,
      HIGH_HALO = 3,
      LOW_HALO = 6,
      HIGH_HALO_OPACITY = 0.6;

  private static final int HIGH_SUN = 0xfffffdf0,
      LOW_SUN = 0xffffeeb0,
      HIGH_GLOW = 0xffffffff,
      LOW_GLOW = 0xffffc070;

  /** The darkness from which the sun fades and the stars come out. */
  private static final double SUN_FADES = 0.8, STARS_SHOW = 0.45;

  private static final double MOON_BEARING = 0.42, MOON_ELEVATION = 0.3, MOON_SIZE = 0.15;
  private static final int STARS = 260, STARLIGHT = 0xffe4ecff;
  private static final double LOWEST_STAR = 0.1, STAR_BELT = 0.75;
  private static final double SMALLEST_STAR = 0.003, STAR_GROWTH = 0.004, FAINTEST_STAR = 0.4;

  /** The stride is coprime with the count, so the clouds that a thin cover keeps lie all round. */
  private static final int CLOUDS = 16, CLOUD_STRIDE = 7;

  /** In clouds: how far one strays from its place, and the cover at and over which it appears. */
  private static final double CLOUD_SCATTER = 0.7, CLOUD_ONSET = 0.45, CLOUD_FADE = 0.125;

  /** A higher cloud is a nearer one: larger, faster and less hazy. */
  private static final double LOWEST_CLOUD = 0.15,
      CLOUD_BELT = 0.27,
      SMALLEST_CLOUD = 0.055,
      CLOUD_GROWTH = 0.085;

  private static final double LEAST_CLOUD_SCALE = 0.8, CLOUD_SCALE_SPREAD = 0.4;
  private static final double CLOUD_HAZE = 0.3,
      CLOUD_CLEARING = 0.2,
      NIGHT_HAZE = 0.4,
      CLOUD_ZENITH = 0.6;

  /** How much of the horizon's colour lights the clouds, under a low sun and in bad weather. */
  private static final double WARM_CLOUD = 0.2, GREY_CLOUD = 0.45;

  /** Radians a second at which the fastest cloud drifts, and the slowest one's share of that. */
  private static final double WIND = 0.002, SLOWEST_CLOUD = 0.4;

  private static final List<Fixture> SHAPES =
      List.of(Fixture.CLOUD_1, Fixture.CLOUD_2, Fixture.CLOUD_3);

  private final Spine spine;
  private final Lens lens;
  private final Light light;

  /** For each star and cloud, four numbers in [0, 1) that settle its place and size. */
  private final double[] rolls = new double[4 * (STARS + CLOUDS)];

  /** The row below which nothing of the sky shows. */
  private double cut;

  private Kit kit = Kit.USUAL;

  public SkyPass(Spine spine, Lens lens, Light light, long seed) {
    this.spine = spine;
    this.lens = lens;
    this.light = light;
    Arrays.setAll(rolls, i -> Hash.unit(seed, i));
  }

  public void fill(SkyGradient sky) {
    sky.horizonY = (float) lens.horizonY;
    sky.zenithY = (float) (lens.horizonY - ZENITH * lens.focal);
    sky.horizon = light.horizon;
    sky.zenith = light.zenith;
    sky.steps = !light.hard ? 0 : light.haziness > 0 ? Light.STEPS : 1;
  }

  /** Lays what shows above a row; {@code clouds} is the cover on a fine day, from 0 to 1. */
  public void lay(
      QuadList quads, double lowestRow, Conditions conditions, Kit furniture, double clouds) {
    cut = lowestRow;
    kit = furniture;
    laySun(quads, conditions.hour());
    double night = smoothstep(STARS_SHOW, 1, light.darkness) * (1 - light.overcast);
    if (night > 0) {
      layNightSky(quads, night);
    }
    layClouds(quads, lerp(clouds, 1, light.rain + light.snow), conditions.seconds());
  }

  private void laySun(QuadList quads, double hour) {
    double day = clamp((hour - SUNRISE) / (SUNSET - SUNRISE), -TWILIGHT, 1 + TWILIGHT);
    double bearing = lerp(RISES_AT, SETS_AT, day);
    double elevation = SUN_CLIMB * Maths.sin(Math.PI * day) - SUN_DIP;
    double radius = SUN_RADIUS * lerp(HIGH_SIZE, LOW_SIZE, light.warmth);
    double halo = radius * lerp(HIGH_HALO, LOW_HALO, light.warmth);
    double shown = (1 - light.overcast) * smoothstep(1, SUN_FADES, light.darkness);
    Sprite sun = kit.get(Fixture.SUN);
    if (shown > 0 && !PlainSprites.DISC.equals(sun)) {
      layAt(
          quads,
          sun,
          bearing,
          elevation - 2 * radius,
          4 * radius,
          Colours.withAlpha(Colours.WHITE, shown),
          0);
    } else if (shown > 0) {
      int glow =
          Colours.withAlpha(
              Colours.mix(HIGH_GLOW, LOW_GLOW, light.warmth),
              shown * lerp(HIGH_HALO_OPACITY, 1, light.warmth));
      int disc = Colours.withAlpha(Colours.mix(HIGH_SUN, LOW_SUN, light.warmth), shown);
      layAt(quads, PlainSprites.GLOW, bearing, elevation - halo, 2 * halo, glow, 0);
      layAt(quads, PlainSprites.DISC, bearing, elevation - radius, 2 * radius, disc, 0);
    }
  }

  private void layNightSky(QuadList quads, double night) {
    for (int at = 0; at < 4 * STARS; at += 4) {
      double elevation = LOWEST_STAR + STAR_BELT * rolls[at + 1];
      double size = SMALLEST_STAR + STAR_GROWTH * rolls[at + 2] * rolls[at + 2];
      int tint = Colours.withAlpha(STARLIGHT, night * lerp(FAINTEST_STAR, 1, rolls[at + 3]));
      layAt(quads, PlainSprites.DOT, TAU * rolls[at], elevation, size, tint, 0);
    }
    int tint = Colours.withAlpha(Colours.WHITE, night);
    layAt(quads, kit.get(Fixture.MOON), MOON_BEARING, MOON_ELEVATION, MOON_SIZE, tint, 0);
  }

  private void layClouds(QuadList quads, double cover, double seconds) {
    int lit =
        Colours.mix(
            light.ambient, light.horizon, WARM_CLOUD * light.warmth + GREY_CLOUD * light.overcast);
    for (int i = 0; i < CLOUDS; i++) {
      int at = 4 * (STARS + i);
      double nearness = rolls[at + 1];
      double opacity =
          clamp((cover * CLOUDS - i - CLOUD_ONSET) / CLOUD_FADE, 0, 1) * (1 - light.fog);
      double bearing =
          TAU * (i * CLOUD_STRIDE + CLOUD_SCATTER * rolls[at]) / CLOUDS
              + wrap(seconds * WIND * lerp(SLOWEST_CLOUD, 1, nearness), TAU);
      double height =
          (SMALLEST_CLOUD + CLOUD_GROWTH * nearness)
              * (LEAST_CLOUD_SCALE + CLOUD_SCALE_SPREAD * rolls[at + 2]);
      int haze =
          Colours.withAlpha(
              Colours.mix(light.horizon, light.zenith, nearness * CLOUD_ZENITH),
              light.haziness * (CLOUD_HAZE - CLOUD_CLEARING * nearness)
                  + NIGHT_HAZE * light.darkness);
      if (opacity > 0) {
        Sprite cloud = kit.get(SHAPES.get(i % SHAPES.size()));
        layAt(
            quads,
            cloud,
            bearing,
            LOWEST_CLOUD + CLOUD_BELT * nearness,
            height,
            Colours.withAlpha(lit, opacity),
            haze);
      }
    }
  }

  private void layAt(
      QuadList quads,
      @Nullable Sprite sprite,
      double bearing,
      double elevation,
      double height,
      int tint,
      int haze) {
    if (sprite == null) {
      return;
    }
    double middle = lens.centreX + wrapAngle(spine.sense * bearing - spine.heading) * lens.focal;
    double half = height * sprite.aspect() * lens.focal / 2;
    double bottom = lens.horizonY - elevation * lens.focal;
    double top = bottom - height * lens.focal;
    if (middle + half > 0 && middle - half < lens.width && bottom > 0 && top < cut) {
      quads
          .append(quads.take(sprite, Quad.Layout.BOX, tint, haze))
          .box(middle - half, top, middle + half, bottom, cut, false);
    }
  }
}
