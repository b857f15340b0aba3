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
import dev.switchback.scene.theme.FurnitureSet;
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

  private static final double SUNRISE_HOUR = 5.3;
  private static final double SUNSET_HOUR = 19.5;

  /** The sun rises and sets near north, which is where an endless road looks. */
  private static final double SUNRISE_BEARING = 0.45;

  private static final double SUNSET_BEARING = -0.3;

  /** The sun runs on for this share of a day below the horizon. */
  private static final double TWILIGHT = 0.1;

  private static final double NOON_ELEVATION = 0.85;

  /** The sun's whole path is lowered by this much. */
  private static final double SUN_DIP = 0.01;

  private static final double SUN_RADIUS = 0.052;

  private static final double HIGH_SUN_SCALE = 0.8;
  private static final double LOW_SUN_SCALE = 1.35;
  private static final double HIGH_HALO_RADII = 3;
  private static final double LOW_HALO_RADII = 6;
  private static final double HIGH_HALO_OPACITY = 0.6;

  private static final int HIGH_SUN = 0xfffffdf0;
  private static final int LOW_SUN = 0xffffeeb0;
  private static final int HIGH_GLOW = 0xffffffff;
  private static final int LOW_GLOW = 0xffffc070;

  /** The darkness, from 0 to 1, from which the sun fades. */
  private static final double SUN_FADES = 0.8;

  /** The darkness from which the stars come out. */
  private static final double STARS_SHOW = 0.45;

  private static final double MOON_BEARING = 0.42;
  private static final double MOON_ELEVATION = 0.3;
  private static final double MOON_SIZE = 0.15;

  private static final int STARS = 260;
  private static final int STARLIGHT = 0xffe4ecff;

  private static final double LOWEST_STAR_ELEVATION = 0.1;
  private static final double STAR_ELEVATION_RANGE = 0.75;

  private static final double SMALLEST_STAR = 0.003;
  private static final double STAR_SIZE_RANGE = 0.004;
  private static final double FAINTEST_STAR_OPACITY = 0.4;

  private static final int CLOUDS = 16;

  /** Clouds take every seventh place round the sky, so that even a few lie all round. */
  private static final int CLOUD_STRIDE = 7;

  /** How far a cloud strays from its place, as a share of the gap between places. */
  private static final double CLOUD_SCATTER = 0.7;

  /** As the cover grows by one cloud, the share of that step at which the cloud appears. */
  private static final double CLOUD_ONSET = 0.45;

  /** The share of the step over which it fades in. */
  private static final double CLOUD_FADE = 0.125;

  /** A higher cloud is a nearer one: larger, faster and less hazy. */
  private static final double LOWEST_CLOUD_ELEVATION = 0.15;

  private static final double CLOUD_ELEVATION_RANGE = 0.27;
  private static final double SMALLEST_CLOUD = 0.055;
  private static final double CLOUD_SIZE_RANGE = 0.085;

  private static final double MIN_CLOUD_SCALE = 0.8;
  private static final double CLOUD_SCALE_SPREAD = 0.4;

  /** The haze over the furthest cloud, from 0 to 1. */
  private static final double CLOUD_HAZE = 0.3;

  /** How much less haze the nearest cloud has. */
  private static final double CLOUD_CLEARING = 0.2;

  /** How much more haze every cloud has at night. */
  private static final double NIGHT_HAZE = 0.4;

  /** The share of the zenith's colour in the nearest cloud's haze. */
  private static final double CLOUD_ZENITH = 0.6;

  /** The share of the horizon's colour in the clouds under a low sun. */
  private static final double WARM_CLOUD = 0.2;

  /** The same in bad weather. */
  private static final double GREY_CLOUD = 0.45;

  /** Radians a second at which the fastest cloud drifts. */
  private static final double WIND = 0.002;

  /** The slowest cloud's share of that speed. */
  private static final double SLOWEST_CLOUD = 0.4;

  private static final List<Fixture> SHAPES =
      List.of(Fixture.CLOUD_1, Fixture.CLOUD_2, Fixture.CLOUD_3);

  private final Spine spine;
  private final Lens lens;
  private final Light light;

  /** For each star and cloud, four numbers in [0, 1) that settle its place and size. */
  private final double[] randoms = new double[4 * (STARS + CLOUDS)];

  /** The row below which nothing of the sky shows. */
  private double cut;

  private FurnitureSet furniture = FurnitureSet.USUAL;

  public SkyPass(Spine spine, Lens lens, Light light, long seed) {
    this.spine = spine;
    this.lens = lens;
    this.light = light;
    Arrays.setAll(randoms, i -> Hash.unit(seed, i));
  }

  public void fill(SkyGradient sky) {
    sky.horizonY = (float) lens.horizonY;
    sky.zenithY = (float) (lens.horizonY - ZENITH * lens.focal);
    sky.horizon = light.horizon;
    sky.zenith = light.zenith;
    sky.steps = !light.hardPixels ? 0 : light.haziness > 0 ? Light.STEPS : 1;
  }

  /** Lays what shows above a row; {@code clouds} is the cover on a fine day, from 0 to 1. */
  public void lay(
      QuadList quads,
      double lowestRow,
      Conditions conditions,
      FurnitureSet pictures,
      double clouds) {
    cut = lowestRow;
    furniture = pictures;
    laySun(quads, conditions.hour());
    double night = smoothstep(STARS_SHOW, 1, light.darkness) * (1 - light.cloudCover);
    if (night > 0) {
      layNightSky(quads, night);
    }
    layClouds(quads, lerp(clouds, 1, light.rain + light.snow), conditions.seconds());
  }

  private void laySun(QuadList quads, double hour) {
    double day =
        clamp((hour - SUNRISE_HOUR) / (SUNSET_HOUR - SUNRISE_HOUR), -TWILIGHT, 1 + TWILIGHT);
    double bearing = lerp(SUNRISE_BEARING, SUNSET_BEARING, day);
    double elevation = NOON_ELEVATION * Maths.sin(Math.PI * day) - SUN_DIP;
    double radius = SUN_RADIUS * lerp(HIGH_SUN_SCALE, LOW_SUN_SCALE, light.warmth);
    double halo = radius * lerp(HIGH_HALO_RADII, LOW_HALO_RADII, light.warmth);
    double shown = (1 - light.cloudCover) * smoothstep(1, SUN_FADES, light.darkness);
    Sprite sun = furniture.get(Fixture.SUN);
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
      double elevation = LOWEST_STAR_ELEVATION + STAR_ELEVATION_RANGE * randoms[at + 1];
      double size = SMALLEST_STAR + STAR_SIZE_RANGE * randoms[at + 2] * randoms[at + 2];
      int tint =
          Colours.withAlpha(STARLIGHT, night * lerp(FAINTEST_STAR_OPACITY, 1, randoms[at + 3]));
      layAt(quads, PlainSprites.DOT, TAU * randoms[at], elevation, size, tint, 0);
    }
    int tint = Colours.withAlpha(Colours.WHITE, night);
    layAt(quads, furniture.get(Fixture.MOON), MOON_BEARING, MOON_ELEVATION, MOON_SIZE, tint, 0);
  }

  private void layClouds(QuadList quads, double cover, double seconds) {
    int lit =
        Colours.mix(
            light.ambient,
            light.horizon,
            WARM_CLOUD * light.warmth + GREY_CLOUD * light.cloudCover);
    for (int i = 0; i < CLOUDS; i++) {
      int at = 4 * (STARS + i);
      double nearness = randoms[at + 1];
      double opacity =
          clamp((cover * CLOUDS - i - CLOUD_ONSET) / CLOUD_FADE, 0, 1) * (1 - light.fog);
      double bearing =
          TAU * (i * CLOUD_STRIDE + CLOUD_SCATTER * randoms[at]) / CLOUDS
              + wrap(seconds * WIND * lerp(SLOWEST_CLOUD, 1, nearness), TAU);
      double height =
          (SMALLEST_CLOUD + CLOUD_SIZE_RANGE * nearness)
              * (MIN_CLOUD_SCALE + CLOUD_SCALE_SPREAD * randoms[at + 2]);
      int haze =
          Colours.withAlpha(
              Colours.mix(light.horizon, light.zenith, nearness * CLOUD_ZENITH),
              light.haziness * (CLOUD_HAZE - CLOUD_CLEARING * nearness)
                  + NIGHT_HAZE * light.darkness);
      if (opacity > 0) {
        Sprite cloud = furniture.get(SHAPES.get(i % SHAPES.size()));
        layAt(
            quads,
            cloud,
            bearing,
            LOWEST_CLOUD_ELEVATION + CLOUD_ELEVATION_RANGE * nearness,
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
    double middle =
        lens.centreX + wrapAngle(spine.direction * bearing - spine.heading) * lens.focal;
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
