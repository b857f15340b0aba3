package dev.switchback.projection.view;

import static dev.switchback.support.Maths.lerp;
import static dev.switchback.support.Maths.smoothstep;

import dev.switchback.scene.Camera;
import dev.switchback.scene.Conditions;
import dev.switchback.scene.Weather;
import dev.switchback.scene.theme.ThemeData;
import dev.switchback.support.Colours;
import dev.switchback.support.Maths;

/** The light and haze of one frame. Sky, ground and sprites all take theirs from here. */
public final class Light {
  public static final int TUNNEL = 0xffe2cfbc;

  /** The steps of haze and of the sky in a picture with hard pixels. */
  public static final int STEPS = 8;

  private static final int SUNSET_LIGHT = 0xffffd2cc;
  private static final int NIGHT_LIGHT = 0xff5460b4;
  private static final int BEAM_COLOUR = 0xfffff2d2;

  private static final int DAWN_ZENITH = 0xff4a6cc4;
  private static final int DAWN_HORIZON = 0xffffc9b8;

  private static final int RAIN_ZENITH = 0xff4d5b78;
  private static final int RAIN_HORIZON = 0xff93a3b8;
  private static final int RAIN_LIGHT = 0xffb0bcd0;

  private static final int SNOW_ZENITH = 0xff93a6c6;
  private static final int SNOW_HORIZON = 0xffdde6f2;

  private static final int FOG_ZENITH = 0xffb4c2d2;
  private static final int FOG_HORIZON = 0xffd0d9e0;

  private static final int OVERCAST_NIGHT = 0xff2c3454;
  public static final int SNOW = 0xfff2f6ff;
  public static final int WET = 0xff1c2438;

  /** The share of the ground's colour that snow hides. */
  private static final double SNOW_COVER = 0.8;

  /** The share of the road's colour that snow hides. */
  private static final double SLUSH = 0.2;

  /** The share of the road's colour that rain darkens. */
  private static final double SOAKING = 0.3;

  /** The depth at which half of a colour is lost in haze. */
  private static final double CLEAR_VIEW_METRES = 640;

  private static final double WET_VIEW_METRES = 260;
  private static final double FOG_VIEW_METRES = 58;

  /**
   * The light turns from warm to white between dawn and morning, and back between afternoon and
   * dusk.
   */
  private static final double DAWN_HOUR = 6.4;

  private static final double MORNING_HOUR = 8.6;
  private static final double NOON_HOUR = 12;
  private static final double AFTERNOON_HOUR = 15.8;
  private static final double DUSK_HOUR = 18.2;

  /** How much of a dawn sky is dawn's own colours; the rest is the theme's sunset. */
  private static final double DAWN_SHARE = 0.6;

  /** The darkness, from 0 to 1, at which night's colours start to show. */
  private static final double NIGHT_SHOWS = 0.08;

  /** The darkness by which lamps are fully lit. */
  private static final double LAMPS_ON = 0.16;

  /** The darkness at which lamps start to light the ground. */
  private static final double POOLS_SHOW = 0.25;

  /** The darkness by which they light it fully. */
  private static final double POOLS_FULL = 0.85;

  /** The share of a theme's sky that full cloud hides overhead. */
  private static final double ZENITH_HIDDEN = 0.9;

  /** The share that it hides at the horizon. */
  private static final double HORIZON_HIDDEN = 0.85;

  /** Snow and fog dim the light by this share of what rain does. */
  private static final double PALE_GLOOM = 0.3;

  /** The share of that dimming which is left out at night. */
  private static final double GLOOM_LOST_AT_NIGHT = 0.7;

  /** The most of a colour that haze takes in clear air. */
  private static final double THICKEST_CLEAR_HAZE = 0.8;

  /**
   * The share of haze that grows with depth. The rest grows with its square, sparing what is near.
   */
  private static final double EVEN_HAZE = 0.3;

  /** Metres to the side at which the headlights are at half strength, at the camera. */
  private static final double BEAM_HALF_WIDTH = 5;

  /** Metres by which that grows for each metre of depth. */
  private static final double BEAM_SPREAD = 0.3;

  /** Metres ahead at which the headlights are at half strength. */
  private static final double BEAM_REACH = 48;

  /** The beam's strength at the car's own depth. */
  private static final double BEAM_BESIDE_CAR = 0.4;

  private static final double CAR_DEPTH_METRES = 6;

  /** The beam's strength from {@link #FULL_BEAM_METRES} on. */
  private static final double BEAM_AHEAD = 0.85;

  private static final double FULL_BEAM_METRES = 14;

  public final Sunlight sun = new Sunlight();

  public int ambient;
  public int zenith;
  public int horizon;

  /** Each from 0 to 1. */
  public double darkness, warmth, cloudCover, rain, snow, fog, lamps, lampPools;

  /** The headlights' strength from 0 to 1. It is 0 in a view backwards. */
  public double beam;

  /** Whether the picture has hard pixels. */
  public boolean hardPixels;

  /** The share of the usual haze over clouds and backdrop that the host has asked for. */
  public double haziness;

  private double perMetre;
  private double thickest;

  public void set(
      Camera camera, Conditions conditions, ThemeData.Sky from, ThemeData.Sky to, double blend) {
    double hour = conditions.hour();
    darkness = conditions.darkness();
    warmth =
        hour < NOON_HOUR
            ? smoothstep(MORNING_HOUR, DAWN_HOUR, hour)
            : smoothstep(AFTERNOON_HOUR, DUSK_HOUR, hour);
    rain = conditions.amount(Weather.RAIN);
    snow = conditions.amount(Weather.SNOW);
    fog = conditions.amount(Weather.FOG);
    cloudCover = rain + snow + fog;
    lamps = smoothstep(0, LAMPS_ON, darkness);
    lampPools = smoothstep(POOLS_SHOW, POOLS_FULL, darkness);
    beam = camera.backwards() ? 0 : conditions.headlights();
    hardPixels = camera.retro();
    haziness = Math.min(1, conditions.haze());

    double dawn = hour < NOON_HOUR ? DAWN_SHARE : 0;
    int warmZenith =
        Colours.mix(
            Colours.mix(from.sunset().first(), to.sunset().first(), blend), DAWN_ZENITH, dawn);
    int warmHorizon =
        Colours.mix(
            Colours.mix(from.sunset().second(), to.sunset().second(), blend), DAWN_HORIZON, dawn);
    zenith =
        byTime(
            Colours.mix(from.noon().first(), to.noon().first(), blend),
            warmZenith,
            Colours.mix(from.night().first(), to.night().first(), blend));
    horizon =
        byTime(
            Colours.mix(from.noon().second(), to.noon().second(), blend),
            warmHorizon,
            Colours.mix(from.night().second(), to.night().second(), blend));
    int onClouds = byTime(Colours.WHITE, SUNSET_LIGHT, OVERCAST_NIGHT);
    zenith =
        Colours.mix(
            zenith,
            Colours.multiply(
                rain > 0 ? RAIN_ZENITH : snow > 0 ? SNOW_ZENITH : FOG_ZENITH, onClouds),
            ZENITH_HIDDEN * cloudCover);
    horizon =
        Colours.mix(
            horizon,
            Colours.multiply(
                rain > 0 ? RAIN_HORIZON : snow > 0 ? SNOW_HORIZON : FOG_HORIZON, onClouds),
            HORIZON_HIDDEN * cloudCover);
    ambient =
        Colours.multiply(
            byTime(Colours.WHITE, SUNSET_LIGHT, NIGHT_LIGHT),
            Colours.mix(
                Colours.WHITE,
                RAIN_LIGHT,
                (rain + PALE_GLOOM * (snow + fog)) * (1 - GLOOM_LOST_AT_NIGHT * darkness)));
    perMetre =
        conditions.haze()
            * lerp(
                1 / CLEAR_VIEW_METRES,
                1 / (fog > 0 ? FOG_VIEW_METRES : WET_VIEW_METRES),
                cloudCover);
    thickest = lerp(THICKEST_CLEAR_HAZE, 1, cloudCover);
    sun.set(hour, this);
  }

  private int byTime(int noon, int sunset, int night) {
    return Colours.mix(
        Colours.mix(noon, sunset, warmth), night, smoothstep(NIGHT_SHOWS, 1, darkness));
  }

  /** How much is lost in haze at a depth, from 0 to 1. */
  public double haze(double depth) {
    double q = depth * perMetre;
    double thickness = q * (EVEN_HAZE + (1 - EVEN_HAZE) * q);
    double lost = thickest * thickness / (1 + thickness);
    return hardPixels ? Math.rint(lost * STEPS) / STEPS : lost;
  }

  /** How much shows of something that is fading in: with hard pixels, all or nothing. */
  public double faded(double share) {
    return !hardPixels ? share : share < 0.5 ? 0 : 1;
  }

  /** The haze in front of something at a depth: the colour, with the amount in its alpha. */
  public int hazeAt(double depth) {
    return Colours.withAlpha(horizon, haze(depth));
  }

  /** The light on something upright, headlights included. */
  public int on(double right, double depth, boolean covered) {
    int base = covered ? TUNNEL : ambient;
    if (beam == 0) {
      return base;
    }
    double aside = right / (BEAM_HALF_WIDTH + BEAM_SPREAD * depth);
    double far = depth / BEAM_REACH;
    return Colours.mix(
        base,
        BEAM_COLOUR,
        beam
            * lerp(
                BEAM_BESIDE_CAR, BEAM_AHEAD, smoothstep(CAR_DEPTH_METRES, FULL_BEAM_METRES, depth))
            / ((1 + far * far) * (1 + aside * aside * aside * aside)));
  }

  /** The light on the land. The beam is wider than it is high. */
  public int onLand(double right, double up, double depth) {
    return beam == 0 ? ambient : on(Maths.length(right, 2 * Math.max(0, up)), depth, false);
  }

  /** A colour of the ground under a share of the snow that is lying. */
  public int snowedOn(int colour, double share) {
    return snow > 0 ? Colours.mix(colour, SNOW, SNOW_COVER * snow * share) : colour;
  }

  /** The road's colour in the weather: rain darkens it, and snow lightens it. */
  public int weathered(int road) {
    return snow > 0
        ? Colours.mix(road, SNOW, SLUSH * snow)
        : Colours.mix(road, WET, SOAKING * rain);
  }

  /** The tint of a light. Lights carry further through haze than lit surfaces do. */
  public static int shining(double strength, int haze) {
    return Colours.withAlpha(
        Colours.WHITE, strength * (1 - Colours.alpha(haze) * Colours.alpha(haze)));
  }
}
