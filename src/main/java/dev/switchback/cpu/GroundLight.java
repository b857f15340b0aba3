package dev.switchback.cpu;

import static dev.switchback.cpu.GroundShader.unit;

import dev.switchback.projection.Frame;
import dev.switchback.projection.Rows;
import dev.switchback.road.Side;
import dev.switchback.support.Colours;
import dev.switchback.support.Maths;

/** The light on one row of ground: the land's shadows, the headlights' beam, and the haze. */
final class GroundLight {
  /** A shadow's edge is blurred over the focal length divided by this. */
  private static final float SHADOW_SHARPNESS = 45;

  // The beam's colour. A level of 255 leaves the ground's colour as it is.
  private static final int BEAM_RED = 330;
  private static final int BEAM_GREEN = 305;
  private static final int BEAM_BLUE = 255;

  /** Metres of depth at which the beam starts. */
  private static final double BEAM_STARTS = 5;

  /** Metres of depth by which it is at its brightest. */
  private static final double BEAM_FULL = 11;

  /** Metres of depth from which it fades. */
  private static final float BEAM_FADES = 12.5f;

  /** Metres of depth by which it is gone. */
  private static final float BEAM_GONE = 95.8f;

  /** Metres by which each side of it widens for each metre of depth. */
  private static final float BEAM_WIDENING = 0.52f;

  /** Metres of depth at which it would have no width. */
  private static final float BEAM_APEX = 2.7f;

  /** The straight ramps that stand for each side of the beam's curve. */
  private static final int BEAM_RAMPS = 6;

  /** The levels of brightness that the beam has with hard pixels. */
  private static final int BEAM_STEPS = 3;

  /** Where the shadow from the left ends. */
  private final Ramp leftShadow = new Ramp();

  /** Where the shadow from the right starts. */
  private final Ramp rightShadow = new Ramp();

  private int light, shadowed;

  /** The beam's strength in its middle, from 0 to 1. */
  private float beam;

  /** Its middle column. */
  private float beamMiddle;

  /** Half its width, in columns. */
  private float beamHalfWidth;

  /** The 65,536ths of a colour that are left by the haze, for each level of light. */
  private int clear;

  /** What the haze adds. */
  private int hazeColour;

  private boolean hard;

  /** What was last shaded, and how it came out. About every other knot has the same again. */
  private int lastSurface, lastShadow, lastLit, lastColour;

  void set(Frame frame, Rows rows, int y) {
    hard = frame.retro();
    lastLit = -1;
    float blur = hard ? 0 : rows.focalLength() / SHADOW_SHARPNESS;
    leftShadow.set(rows.shadow(y, Side.LEFT), blur);
    rightShadow.set(rows.shadow(y, Side.RIGHT), blur);
    light = rows.light(y);
    shadowed = Colours.multiply(light, rows.shadowColour());

    float depth = rows.depth(y);
    float reach = unit((BEAM_GONE - depth) / (BEAM_GONE - BEAM_FADES));
    beam = rows.headlights() * reach * reach;
    beam *= beam > 0 ? (float) Maths.smoothstep(BEAM_STARTS, BEAM_FULL, depth) : 0;
    beamMiddle = frame.width() / 2f;
    beamHalfWidth = BEAM_WIDENING * (depth - BEAM_APEX) * rows.focalLength() / depth;

    int haze = (int) (256 * unit(rows.haze(y)) + 0.5f);
    clear = ((256 - haze) << 8) / 255;
    hazeColour = Argb.scale(frame.sky().horizon(), haze);
  }

  void addKnots(GroundRow row) {
    leftShadow.addKnots(row);
    rightShadow.addKnots(row);
    if (beam > 0 && hard) {
      for (int step = 0; step + 0.5f < beam * BEAM_STEPS; step++) {
        double pool = Math.sqrt((step + 0.5) / BEAM_STEPS / beam);
        float aside = beamHalfWidth * (float) Math.sqrt(1 - pool);
        row.add(beamMiddle - aside);
        row.add(beamMiddle + aside);
      }
    } else if (beam > 0) {
      for (int ramp = -BEAM_RAMPS; ramp <= BEAM_RAMPS; ramp++) {
        row.add(beamMiddle + beamHalfWidth * ramp / BEAM_RAMPS);
      }
    }
  }

  /** An unlit colour as it appears at a column. */
  int on(int surface, float column) {
    int shadow = Math.max(256 - leftShadow.at(column), rightShadow.at(column));
    int lit = beam > 0 ? beamAt(column) : 0;
    if (surface != lastSurface || shadow != lastShadow || lit != lastLit) {
      lastSurface = surface;
      lastShadow = shadow;
      lastLit = lit;
      lastColour =
          shade(surface, shadow == 0 ? light : Colours.blend(light, shadowed, shadow), lit);
    }
    return lastColour;
  }

  /** A colour that shines by its own light, as it appears through the haze. */
  int shining(int colour) {
    return shade(colour, Colours.WHITE, 0);
  }

  private int shade(int surface, int falling, int lit) {
    return Argb.OPAQUE
        | channel(surface, falling, BEAM_RED, lit, 16)
        | channel(surface, falling, BEAM_GREEN, lit, 8)
        | channel(surface, falling, BEAM_BLUE, lit, 0);
  }

  /** In 256ths. */
  private int beamAt(float column) {
    float aside = (column - beamMiddle) / beamHalfWidth;
    float pool = unit(1 - aside * aside);
    float strength = beam * pool * pool;
    return hard ? 256 * Math.round(strength * BEAM_STEPS) / BEAM_STEPS : (int) (256 * strength);
  }

  private int channel(int surface, int falling, int beamLevel, int lit, int shift) {
    int level = falling >> shift & 255;
    level += ((beamLevel - level) * lit) >> 8;
    int shown = ((surface >> shift & 255) * level * clear + (1 << 15)) >> 16;
    return Math.min(255, shown + (hazeColour >> shift & 255)) << shift;
  }
}
