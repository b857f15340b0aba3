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

  private static final int SUNSET = 0xffffd2cc, NIGHT = 0xff5460b4, BEAM = 0xfffff2d2;
  private static final int DAWN_ZENITH = 0xff4a6cc4, DAWN_HORIZON = 0xffffc9b8;
  private static final int RAIN_ZENITH = 0xff4d5b78,
      RAIN_HORIZON = 0xff93a3b8,
      RAIN_LIGHT = 0xffb0bcd0;
  private static final int SNOW_ZENITH = 0xff93a6c6, SNOW_HORIZON = 0xffdde6f2;
  private static final int FOG_ZENITH = 0xffb4c2d2, FOG_HORIZON = 0xffd0d9e0;
  private static final int OVERCAST_NIGHT = 0xff2c3454;
  public static final int SNOW = 0xfff2f6ff, WET = 0xff1c2438;

  /** How much of the ground's colour snow hides, how much of the road's, and how much rain does. */
  private static final double SNOW_COVER = 0.8, SLUSH = 0.2, SOAKING = 0.3;

  /** The metres at which half is lost in haze. */
  private static final double CLEAR_VIEW = 640, WET_VIEW = 260, FOG_VIEW = 58;

  /** The hours between which the light turns from warm to white, and back. */
  private static final double DAWN = 6.4, MORNING = 8.6, NOON = 12, AFTERNOON = 15.8, DUSK = 18.2;

  /** How much of a dawn sky is dawn's own colours; the rest is the theme's sunset. */
  private static final double DAWN_SHARE = 0.6;

  /** The darkness at which each thing happens. */
  private static final double NIGHT_SHOWS = 0.08,
      LAMPS_ON = 0.16,
      POOLS_SHOW = 0.25,
      POOLS_FULL = 0.85;

  /** The shares of a theme's sky that full cloud hides. */
  private static final double ZENITH_HIDDEN = 0.9, HORIZON_HIDDEN = 0.85;

  /** Shares of the gloom of rain: what snow and fog have of it, and what night takes from it. */
  private static final double PALE_GLOOM = 0.3, GLOOM_LOST_AT_NIGHT = 0.7;

  /** In clear air the far distance keeps some colour. */
  private static final double THICKEST_CLEAR_HAZE = 0.8;

  /**
   * The share of haze that grows with depth. The rest grows with its square, sparing what is near.
   */
  private static final double EVEN_HAZE = 0.3;

  /**
   * The headlights' beam is at half strength so far aside, which grows with depth, and so far
   * ahead.
   */
  private static final double BEAM_HALF_WIDTH = 5, BEAM_SPREAD = 0.3, BEAM_REACH = 48;

  /** The beam's strength at the depth of the car, and from a little way ahead of it. */
  private static final double BEAM_BESIDE_CAR = 0.4,
      CAR_DEPTH = 6,
      BEAM_AHEAD = 0.85,
      BEAM_DEPTH = 14;

  public final Sunlight sun = new Sunlight();

  public int ambient;
  public int zenith;
  public int horizon;

  /** Each from 0 to 1. */
  public double darkness, warmth, overcast, rain, snow, fog, lamps, pools;

  /** As much of the headlights as shines where the camera looks. */
  public double beam;

  /** Whether the picture has hard pixels. */
  public boolean hard;

  /** The share that the host leaves of the veil before clouds and backdrop. */
  public double haziness;

  private double perMetre;
  private double thickest;

  public void set(
      Camera camera, Conditions conditions, ThemeData.Sky from, ThemeData.Sky to, double blend) {
    double hour = conditions.hour();
    darkness = conditions.darkness();
    warmth = hour < NOON ? smoothstep(MORNING, DAWN, hour) : smoothstep(AFTERNOON, DUSK, hour);
    rain = conditions.amount(Weather.RAIN);
    snow = conditions.amount(Weather.SNOW);
    fog = conditions.amount(Weather.FOG);
    overcast = rain + snow + fog;
    lamps = smoothstep(0, LAMPS_ON, darkness);
    pools = smoothstep(POOLS_SHOW, POOLS_FULL, darkness);
    beam = camera.backwards() ? 0 : conditions.headlights();
    hard = camera.retro();
    haziness = Math.min(1, conditions.haze());

    double dawn = hour < NOON ? DAWN_SHARE : 0;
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
    int onClouds = byTime(Colours.WHITE, SUNSET, OVERCAST_NIGHT);
    zenith =
        Colours.mix(
            zenith,
            Colours.multiply(
                rain > 0 ? RAIN_ZENITH : snow > 0 ? SNOW_ZENITH : FOG_ZENITH, onClouds),
            ZENITH_HIDDEN * overcast);
    horizon =
        Colours.mix(
            horizon,
            Colours.multiply(
                rain > 0 ? RAIN_HORIZON : snow > 0 ? SNOW_HORIZON : FOG_HORIZON, onClouds),
            HORIZON_HIDDEN * overcast);
    ambient =
        Colours.multiply(
            byTime(Colours.WHITE, SUNSET, NIGHT),
            Colours.mix(
                Colours.WHITE,
                RAIN_LIGHT,
                (rain + PALE_GLOOM * (snow + fog)) * (1 - GLOOM_LOST_AT_NIGHT * darkness)));
    perMetre =
        conditions.haze() * lerp(1 / CLEAR_VIEW, 1 / (fog > 0 ? FOG_VIEW : WET_VIEW), overcast);
    thickest = lerp(THICKEST_CLEAR_HAZE, 1, overcast);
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
    return hard ? Math.rint(lost * STEPS) / STEPS : lost;
  }

  /** How much shows of something that is fading in: with hard pixels, all or nothing. */
  public double faded(double share) {
    return !hard ? share : share < 0.5 ? 0 : 1;
  }

  /** The haze before something at a depth, as a quad carries it. */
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
        BEAM,
        beam
            * lerp(BEAM_BESIDE_CAR, BEAM_AHEAD, smoothstep(CAR_DEPTH, BEAM_DEPTH, depth))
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
