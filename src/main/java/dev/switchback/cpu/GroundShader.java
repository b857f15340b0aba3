package dev.switchback.cpu;

import dev.switchback.projection.Frame;
import dev.switchback.projection.Rows;
import dev.switchback.road.Side;
import dev.switchback.support.Maths;

/**
 * Turns a row of a frame's table into a {@link GroundRow}. With its three parts it is the twin of
 * {@code ground.frag}. Each part says at which columns it changes, and the colour is then worked
 * out at those alone.
 */
final class GroundShader {

  /** Columns. Edges are clamped to this, as the GL renderer clamps them. */
  private static final double FURTHEST = 16_000;

  /** Columns for each row. */
  private static final double STEEPEST = 256;

  private final Roadside roadside = new Roadside();
  private final Markings markings = new Markings();
  private final GroundLight light = new GroundLight();

  /**
   * The width in columns of a line's soft edge, given its slope in columns a row. It is a box
   * filter, which is all the anti-aliasing that there is.
   */
  static float blur(float slope) {
    return 1 + 0.8f * Math.abs(slope);
  }

  /** Brings a share into the range from 0 to 1, and NaN to 0. */
  static float unit(float share) {
    return share > 0 ? (share < 1 ? share : 1) : 0;
  }

  void fill(GroundRow row, Frame frame, Rows rows, int y) {
    float left = (float) Maths.clamp(rows.edge(y, Side.LEFT), -FURTHEST, FURTHEST);
    float right = (float) Maths.clamp(rows.edge(y, Side.RIGHT), -FURTHEST, FURTHEST);
    row.clear();
    row.hard = frame.retro();
    row.edge = left;
    row.slope = (float) Maths.clamp(rows.slope(y, Side.LEFT), -STEEPEST, STEEPEST);
    row.spread = unit(rows.spread(y));
    row.paving.set(rows, y, left, right, row.hard);
    roadside.set(rows, y, left, right, row.paving, row.hard);
    markings.set(rows, y, left, right, row.hard);
    light.set(frame, rows, y);

    roadside.addKnots(row, Side.LEFT);
    markings.addKnots(row);
    roadside.addKnots(row, Side.RIGHT);
    light.addKnots(row);
    row.close();

    shade(row, rows.road(y), row.colours);
    if (row.paving.isGrainy()) {
      shade(row, rows.grain(y), row.grainColours);
    }
  }

  private void shade(GroundRow row, int road, int[] colours) {
    roadside.restart(road);
    float[] knots = row.knots;
    int last = row.count - 1;
    for (int knot = 0; knot <= last; knot++) {
      float column = row.hard ? row.middleAfter(knot) : knots[knot];
      int surface = roadside.colourAt(column);
      int lit = light.on(markings.on(surface, column), column);
      colours[knot] = roadside.fade(markings.glowOn(lit, column, light), column);
    }
  }
}
