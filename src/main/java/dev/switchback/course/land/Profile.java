package dev.switchback.course.land;

import static dev.switchback.support.Maths.clamp;
import static dev.switchback.support.Maths.lerp;

import dev.switchback.course.biome.Landform;

/**
 * The land on one side of the road at one distance: points from under the verge out to the horizon.
 * Strip {@code i} is the ground between point {@code i} and the next. It is refilled, so that
 * nothing is allocated.
 */
public class Profile {
  public static final int POINTS = 16;

  /** The point at which the level ground beside the road ends. */
  public static final int FOOT = 1;

  /** Each point's metres from the centre line, in increasing order. */
  public final float[] offset = new float[POINTS];

  /** Each point's metres above the road. */
  public final float[] height = new float[POINTS];

  /** From 0 for ground that rises and falls with the road, to 1 for a sea or a valley's floor. */
  public final float[] level = new float[POINTS];

  /** From 0 where the ground is flat out to the horizon, to 1 where the land has a shape. */
  public double relief;

  /** The landform that is giving way. */
  public Landform from = PlaceChain.FLAT;

  /** The landform that is taking over. */
  public Landform to = PlaceChain.FLAT;

  /** The stations of the {@link PlaceChain} that those two belong to. */
  public long fromStation, toStation;

  /** How far {@link #to} has taken over, from 0 to 1. */
  public double blend;

  /** How far each point is set back along the road, from 0 to 1, so that facets are irregular. */
  public final float[] stagger = new float[POINTS];

  /** Random bits for {@link #tone}. */
  long tones;

  /** A bit for each strip that is water. */
  public int wet;

  /** A bit for each strip that is its landform's own water, before any earthworks. */
  public int sea;

  /** A bit for each strip that lies under the water of a bridge. */
  public int flooded;

  /** A bit for each strip of water that a tunnel's hill has covered. */
  public int buried;

  /** How far below the road the ground lies beyond the draw distance. */
  public double farDepth;

  /** The point that throws a shadow across the road. */
  public double browOffset, browHeight;

  /**
   * The level of detail of a point: it is sampled along the road 2 to this power times less often
   * than the nearest points. Outer strips are wider, so their facets are longer too.
   */
  public static int coarseness(int point) {
    return point < 7 ? 0 : Math.min(3, (point - 5) / 2);
  }

  /** A number in [0, 1) for each of a strip's two facets, whose windings are -1 and 1. */
  public double tone(int strip, int winding) {
    return (Long.rotateLeft(tones, 4 * strip + winding) & 7) / 8.0;
  }

  /** The strip that lies at a distance from the centre line. */
  public int stripAt(double metres) {
    int strip = 0;
    while (strip < POINTS - 2 && offset[strip + 1] <= metres) {
      strip++;
    }
    return strip;
  }

  /** Metres above the road, at a distance from the centre line. */
  public double heightAt(double metres) {
    int strip = stripAt(metres);
    return lerp(
        height[strip],
        height[strip + 1],
        clamp((metres - offset[strip]) / (offset[strip + 1] - offset[strip]), 0, 1));
  }

  /** The steepest gradient between two offsets. */
  public double steepest(double from, double to) {
    double steepest = 0;
    for (int strip = stripAt(from), last = stripAt(to); strip <= last; strip++) {
      steepest =
          Math.max(
              steepest,
              Math.abs(height[strip + 1] - height[strip]) / (offset[strip + 1] - offset[strip]));
    }
    return steepest;
  }

  public boolean isWet(double metres) {
    return (wet >> stripAt(metres) & 1) != 0;
  }

  /** From the centre line to the nearest water; NaN if there is none. */
  public double shore() {
    return wet == 0 ? Double.NaN : offset[Integer.numberOfTrailingZeros(wet)];
  }
}
