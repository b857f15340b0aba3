package dev.switchback.projection.view;

import static dev.switchback.support.Maths.clamp;
import static dev.switchback.support.Maths.lerp;
import static dev.switchback.support.Maths.smoothstep;

import dev.switchback.scene.layout.Section;
import dev.switchback.support.Colours;

/**
 * The direction of the light on the land, and the shadows that it throws. It comes more from the
 * side than the sun in the sky does, which lights one wall of a canyon and shades the other.
 */
public final class Sunlight {
  private static final int SHADE = 0xff646cbc;
  private static final int SUNLIT = 0xfffffae8;
  private static final int SHADOW = 0xff9294c0;

  /** The light comes from the east until this hour. */
  private static final double EAST_UNTIL_HOUR = 8.5;

  /** From this hour it comes from the west, to match the shading painted into sprites. */
  private static final double WEST_FROM_HOUR = 11.5;

  /** The light's direction at noon: units east or west for each unit of height. */
  private static final double HIGH_ASIDE = 1.05;

  /** The same at sunset. */
  private static final double LOW_ASIDE = 1.8;

  /** Units north for each unit of height, at noon. */
  private static final double HIGH_NORTH = -0.3;

  /** The same at sunset. */
  private static final double LOW_NORTH = 0.35;

  /** How fast a facet darkens as it turns from the light. */
  private static final double DARKENING = 0.66;

  /** How fast it lightens as it turns towards the light. */
  private static final double LIGHTENING = 0.55;

  /** An upright face sees half of the sky, and is this much darker for it. */
  private static final double OCCLUSION = 0.14;

  /**
   * The share of the contrast between facets that is left with no sun, so that the land keeps its
   * shape.
   */
  private static final double DULL = 0.62;

  /** The darkness by which shadows have gone. */
  private static final double DUSK = 0.5;

  private double east, north, up;
  private double contrast;

  /** How strong shadows are, from 0 to 1. */
  public double strength;

  void set(double hour, Light light) {
    double aside =
        lerp(HIGH_ASIDE, LOW_ASIDE, light.warmth)
            * lerp(1, -1, smoothstep(EAST_UNTIL_HOUR, WEST_FROM_HOUR, hour));
    double ahead = lerp(HIGH_NORTH, LOW_NORTH, light.warmth);
    // The moon stands in one place, so that midnight has no jump.
    east = lerp(aside, -HIGH_ASIDE, light.darkness);
    north = lerp(ahead, HIGH_NORTH, light.darkness);
    up = 1 / Math.sqrt(1 + east * east + north * north);
    east *= up;
    north *= up;
    strength = (1 - light.cloudCover) * smoothstep(DUSK, 0, light.darkness);
    contrast = lerp(DULL, 1, strength);
  }

  /** The colour that multiplies what lies in a shadow. */
  public int shadow() {
    return Colours.mix(Colours.WHITE, SHADOW, strength);
  }

  /** How many metres to the right a shadow falls across a section, for each metre of height. */
  public double shadowLength(Section section) {
    return (north * section.headingSin - east * section.headingCos) / up;
  }

  /**
   * Shades a facet's colour. Its unit normal is given in a section's axes: across the road, up, and
   * along the road. Level ground keeps its colour.
   */
  public int shade(
      int colour, Section section, double across, double above, double along, double tone) {
    double facing =
        across * (east * section.headingCos - north * section.headingSin)
            + above * up
            + along * section.direction * (east * section.headingSin + north * section.headingCos);
    double gain = (facing - up) * contrast - OCCLUSION * (1 - above) + tone;
    return gain < 0
        ? Colours.multiply(
            colour, Colours.mix(Colours.WHITE, SHADE, clamp(-gain * DARKENING, 0, 1)))
        : Colours.mix(colour, SUNLIT, clamp(gain * LIGHTENING, 0, 1));
  }
}
