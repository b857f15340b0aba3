package dev.switchback.cpu;

import static dev.switchback.support.Maths.clamp;

import dev.switchback.support.Colours;

/**
 * Draws a table of rows, each as ramps of colour from one of its knots to the next.
 *
 * <p>When the frame leans, a row of the screen crosses several of the table's, a piece of each.
 * Every knot is then followed along the road to where the piece crosses it, so that lines have no
 * steps.
 */
final class GroundPainter {

  /**
   * Columns for each pixel. A piece that is parallel to a line is taken to approach it this fast.
   */
  private static final float MIN_CLOSING = 0.01f;

  private final BandBuffer band;
  private final Lean lean;
  private final GroundShader shader = new GroundShader();
  private final Grain grain = new Grain();

  /** The current piece: its row of the table, and its first column on the screen. */
  private GroundRow ground = new GroundRow();

  private int first;

  /** That pixel's column in the frame, and the rows by which it is below the middle of its row. */
  private float column, belowMiddle;

  /** The knot that ends the current ramp. The next piece starts near it. */
  private int knot;

  /** Where the pixels start that have been written but not yet covered. */
  private int opaqueFrom;

  GroundPainter(BandBuffer band, Lean lean) {
    this.band = band;
    this.lean = lean;
  }

  void paint(GroundTable table) {
    for (int y = band.top; y < band.bottom; y++) {
      band.row(y);
      knot = 0;
      for (int x = band.nextOpen(0, band.width), end;
          x < band.width;
          x = band.nextOpen(end, band.width)) {
        end = band.nextCovered(x, band.width);
        paintRun(table, x, end, y);
      }
    }
  }

  private void paintRun(GroundTable table, int from, int to, int y) {
    double down = lean.frameYStep;
    double pixelsARow = 1 / Math.abs(down);
    double startX = lean.frameX(from, y);
    double startY = lean.frameY(from, y);
    opaqueFrom = from;
    for (int x = from, end; x < to; x = end) {
      double frameY = startY + (x - from) * down;
      int row = (int) frameY;
      double intoRow = frameY - row;
      end = x + 1 + clamp((int) ((down < 0 ? intoRow : 1 - intoRow) * pixelsARow), 0, to - x - 1);
      if (table.has(row)) {
        ground = table.row(row, shader);
        first = x;
        column = (float) (startX + (x - from) * lean.frameXStep);
        belowMiddle = (float) (intoRow - 0.5);
        paintPiece(end);
      } else {
        leaveOpen(x, end);
      }
    }
    leaveOpen(to, to);
  }

  private void paintPiece(int to) {
    int last = ground.count - 1;
    knot = ground.knotAfter(column - belowMiddle * ground.slopeAt(column), knot);
    float before = pixelsTo(ground.knots[knot - 1]);
    for (int x = first; ; knot++) {
      float after = pixelsTo(ground.knots[knot]);
      int end = knot == last ? to : first + Math.min((int) (after + 1), to - first);
      if (end > x) {
        paintRamp(x, end, before, after);
        x = end;
      }
      if (x == to) {
        return;
      }
      before = after;
    }
  }

  /** How far along the piece it crosses the line that passes through a column of its row. */
  private float pixelsTo(float place) {
    float slope = ground.slopeAt(place);
    float closing = (float) lean.frameXStep - (float) lean.frameYStep * slope;
    return (place + belowMiddle * slope - column) / (closing > MIN_CLOSING ? closing : MIN_CLOSING);
  }

  /** Draws pixels that lie between two knots, given how far along the piece those are. */
  private void paintRamp(int from, int to, float before, float after) {
    int left = ground.colours[knot - 1];
    int right = ground.hard ? left : ground.colours[knot];
    boolean opaque = (left & right) >>> 24 == 255;
    boolean grainy = ground.isGrainy(knot);
    if (opaque && left == right && !grainy) {
      band.fill(from, to, left);
      return;
    }
    float perPixel = ground.hard ? 0 : BandBuffer.WHOLE / (after - before);
    int share = clamp((int) ((from - first - before) * perPixel), 0, BandBuffer.WHOLE);
    int step = Math.max(0, (int) perPixel);
    if ((long) step * (to - from - 1) > BandBuffer.WHOLE - share) {
      step = (BandBuffer.WHOLE - share) / (to - from - 1);
    }
    if (!opaque) {
      leaveOpen(from, to);
      for (int x = from; x < to && (left | right) != 0; x++, share += step) {
        band.stack(x, 1, Colours.blend(left, right, share >> 8));
      }
    } else if (grainy) {
      paintGrain(from, to, share, step);
    } else {
      band.ramp(from, to, left, right, share, step);
    }
  }

  /**
   * Dirt and cobbles change with every pixel, between a plain ramp and one of the grain's colour.
   */
  private void paintGrain(int from, int to, int firstShare, int step) {
    grain.use(ground.paving);
    int[] plain = ground.colours, grainy = ground.grainColours;
    for (int x = from, share = firstShare; x < to; x++, share += step) {
      float place = column + (x - first) * (float) lean.frameXStep;
      float below = belowMiddle + (x - first) * (float) lean.frameYStep;
      band.pixels[band.indexOf(x)] =
          Colours.blend(
              Colours.blend(plain[knot - 1], plain[knot], share >> 8),
              Colours.blend(grainy[knot - 1], grainy[knot], share >> 8),
              grain.at(place - below * ground.slopeAt(place)));
    }
  }

  /** Covers what has been written before some pixels that are to stay open. */
  private void leaveOpen(int from, int to) {
    if (opaqueFrom < from) {
      band.cover(opaqueFrom, from);
    }
    opaqueFrom = to;
  }
}
