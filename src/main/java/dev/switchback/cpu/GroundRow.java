package dev.switchback.cpu;

import static dev.switchback.support.Maths.clamp;

import java.util.Arrays;

/**
 * One row of ground, as its colours at a few columns, which are called knots. From each knot to the
 * next the colour changes evenly, or with hard pixels not at all.
 */
final class GroundRow {
  /** Enough for a road of eight lanes at night. */
  private static final int USUAL_KNOTS = 144;

  /** Columns from 0 to the first knot, on the left, and to the last, on the right. */
  private static final float FURTHEST = 500_000;

  /** The frame that it was last filled for. */
  volatile long frameNumber;

  int count;
  float[] knots = new float[USUAL_KNOTS];

  /** Premultiplied, since a row may end. */
  int[] colours = new int[USUAL_KNOTS];

  /** The colours where the grain of dirt or cobbles shows in full. */
  int[] grainColours = new int[USUAL_KNOTS];

  final Grain.Row paving = new Grain.Row();
  boolean hard;

  /** The column of the road's left edge. */
  float edge;

  /** The columns by which that edge moves right for each row down. */
  float slope;

  /** How much the slope of a line along the road grows with each column to the right. */
  float spread;

  void clear() {
    knots[0] = -FURTHEST;
    count = 1;
  }

  /** Adds a knot in its place. They come almost in order, so this is an insertion sort. */
  void add(float column) {
    if (Math.abs(column) < FURTHEST) {
      if (count + 1 == knots.length) {
        knots = Arrays.copyOf(knots, 2 * count);
        colours = new int[knots.length];
        grainColours = new int[knots.length];
      }
      int place = count++;
      for (; knots[place - 1] > column; place--) {
        knots[place] = knots[place - 1];
      }
      knots[place] = column;
    }
  }

  /** Adds the last knot. */
  void close() {
    knots[count++] = FURTHEST;
  }

  /** The column half way from a knot to the next. */
  float middleAfter(int knot) {
    return (knots[knot] + knots[Math.min(knot + 1, count - 1)]) / 2;
  }

  /** The first knot beyond a column, looked for from a guess. */
  int knotAfter(float column, int guess) {
    int knot = clamp(guess, 1, count - 1);
    while (knot > 1 && knots[knot - 1] > column) {
      knot--;
    }
    while (knot < count - 1 && knots[knot] <= column) {
      knot++;
    }
    return knot;
  }

  /** Whether grain shows between a knot and the one before. */
  boolean isGrainy(int knot) {
    return paving.isGrainy()
        && (grainColours[knot - 1] != colours[knot - 1] || grainColours[knot] != colours[knot]);
  }

  /** The columns that a line along the road moves right for each row down. */
  float slopeAt(float column) {
    return slope + (column - edge) * spread;
  }
}
