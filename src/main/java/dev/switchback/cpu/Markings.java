package dev.switchback.cpu;

import static dev.switchback.cpu.GroundShader.unit;
import static dev.switchback.support.Maths.clamp;

import dev.switchback.projection.Rows;
import dev.switchback.road.Paving;
import dev.switchback.road.Side;
import dev.switchback.support.Colours;

/** What lies on the road in one row: the wheel tracks in each lane, and the painted lines. */
final class Markings {
  private static final int MOST_LANES = 16;

  /** Lanes. */
  private static final float LINE_HALF_WIDTH = 0.022f;

  /** Lanes from the middle of a double line to that of each stroke. */
  private static final float DOUBLE_LINE_SPREAD = 0.042f;

  /** Metres. */
  private static final float EDGE_LINE_HALF_WIDTH = 0.09f;

  /** Metres from the edge to the middle of its line. */
  private static final float EDGE_LINE_INSET = 0.34f;

  /** Pixels. A hard line is at least one wide, until half of it is thinner than this. */
  private static final float THINNEST_HARD_LINE = 0.08f;

  /** Metres from the middle of a lane to that of each wheel track. */
  private static final float GAUGE = 0.85f;

  /** The same at least, in lanes. */
  private static final float LEAST_GAUGE = 0.1f;

  /** Gauges from the middle of a track to where it has faded out. */
  private static final float TRACK_HALF_WIDTH = 1 / 1.7f;

  /** The share of that in which it is at its darkest. */
  private static final float TRACK_CORE = 0.3f;

  /** The share of the light that the most worn track takes. */
  private static final float TRACK_DARKNESS = 0.13f;

  /** Columns. Tracks fade in a narrower lane, before they are thin enough to shimmer. */
  private static final float WORN_LANE = 64;

  /** More columns for each column that the lane moves in a row. */
  private static final float WORN_LANE_A_SLOPE = 32;

  /** One or two strokes, blurred: full within the core, and nothing beyond the rim. */
  private static final class Strokes {
    /** Columns: the middle of it all, and from there to the middle of each stroke. */
    float middle, spread;

    /** Columns from the middle of a stroke. */
    float core, rim;

    /** In 256ths. */
    float strength;

    int colour;

    void addKnots(GroundRow row) {
      if (strength >= 1) {
        if (spread > 0) {
          addStroke(row, middle - spread);
        }
        addStroke(row, middle + spread);
      }
    }

    private void addStroke(GroundRow row, float at) {
      row.add(at - rim < middle && at > middle ? middle : at - rim);
      row.add(at - core);
      row.add(at + core);
      row.add(at + rim > middle && at < middle ? middle : at + rim);
    }

    int on(int surface, float column) {
      float aside = Math.abs(Math.abs(column - middle) - spread);
      if (!(aside < rim)) {
        return surface;
      }
      float share = aside <= core ? strength : strength * (rim - aside) / (rim - core);
      return Colours.blend(surface, colour, (int) (share + 0.5f));
    }
  }

  /** The line at the left of each lane, and one more; and each lane's tracks. */
  private final Strokes[] lines = new Strokes[MOST_LANES + 1], tracks = new Strokes[MOST_LANES + 1];

  private int lanes;
  private float left, lanesAColumn;

  Markings() {
    for (int lane = 0; lane <= MOST_LANES; lane++) {
      lines[lane] = new Strokes();
      tracks[lane] = new Strokes();
    }
  }

  void set(Rows rows, int y, float leftEdge, float rightEdge, boolean hard) {
    lanes = clamp(rows.lanes(y), 1, MOST_LANES);
    left = leftEdge;
    float laneWidth = (rightEdge - leftEdge) / lanes;
    lanesAColumn = 1 / laneWidth;
    setEdgeLine(lines[0], rows, y, Side.LEFT, leftEdge, rightEdge - leftEdge, hard);
    setEdgeLine(lines[lanes], rows, y, Side.RIGHT, rightEdge, rightEdge - leftEdge, hard);
    setLaneLines(rows, y, laneWidth, hard);
    setTracks(rows, y, laneWidth);
  }

  private static void setEdgeLine(
      Strokes line, Rows rows, int y, Side side, float edge, float roadWidth, boolean hard) {
    Paving paving = rows.paving(y);
    float metresAColumn = rows.metresPerPixel(y, side);
    float columnsAMetre = Grain.narrowing(roadWidth * metresAColumn) / metresAColumn;
    float inset = (side == Side.LEFT ? EDGE_LINE_INSET : -EDGE_LINE_INSET) * columnsAMetre;
    line.middle = edge + inset;
    line.spread = 0;
    line.colour = paving.colour() != 0 ? paving.colour() : rows.line();
    float slope = rows.slope(y, side) + inset * rows.spread(y);
    blur(line, EDGE_LINE_HALF_WIDTH * columnsAMetre, slope, paving.edges() ? 1 : 0, hard);
  }

  private void setLaneLines(Rows rows, int y, float laneWidth, boolean hard) {
    Paving paving = rows.paving(y);
    float leftSlope = rows.slope(y, Side.LEFT);
    float slopeALane = (rows.slope(y, Side.RIGHT) - leftSlope) / lanes;
    for (int lane = 1; lane < lanes; lane++) {
      Strokes line = lines[lane];
      boolean centre = lane == rows.oncomingLanes(y);
      boolean doubled = centre || paving.lines() == Paving.Lines.DOUBLE;
      line.middle = left + lane * laneWidth;
      line.spread = doubled ? DOUBLE_LINE_SPREAD * laneWidth : 0;
      line.colour =
          paving.colour() != 0 ? paving.colour() : centre ? rows.centreLine() : rows.line();
      float slope = leftSlope + lane * slopeALane;
      blur(line, LINE_HALF_WIDTH * laneWidth, slope, centre ? 1 : rows.dashes(y), hard);
    }
  }

  /** A line that is thinner than the blur is as wide as that, and fainter. */
  private static void blur(Strokes line, float halfWidth, float slope, float shown, boolean hard) {
    if (hard) {
      float pixel = Math.max(1, Math.abs(slope));
      line.core = Math.max(halfWidth, pixel / 2);
      line.rim = line.core;
      line.strength = halfWidth < THINNEST_HARD_LINE * pixel ? 0 : 256 * unit(shown);
    } else {
      float halfBlur = GroundShader.blur(slope) / 2;
      line.core = Math.abs(halfWidth - halfBlur);
      line.rim = halfWidth + halfBlur;
      line.strength = 256 * unit(shown) * unit(halfWidth / halfBlur);
    }
  }

  private void setTracks(Rows rows, int y, float laneWidth) {
    float slope = Math.abs(rows.slope(y, Side.LEFT) + rows.slope(y, Side.RIGHT)) / 2;
    float wear = unit(rows.wear(y)) * unit(laneWidth / (WORN_LANE + WORN_LANE_A_SLOPE * slope));
    float gauge = Math.max(LEAST_GAUGE * laneWidth, GAUGE / rows.metresPerPixel(y, Side.LEFT));
    for (int lane = 0; lane < lanes; lane++) {
      Strokes pair = tracks[lane];
      pair.middle = left + (lane + 0.5f + rows.wearShift(y)) * laneWidth;
      pair.spread = gauge;
      pair.rim = TRACK_HALF_WIDTH * gauge;
      pair.core = TRACK_CORE * pair.rim;
      pair.strength = 256 * TRACK_DARKNESS * wear;
    }
  }

  void addKnots(GroundRow row) {
    for (int lane = 0; lane < lanes; lane++) {
      lines[lane].addKnots(row);
      tracks[lane].addKnots(row);
    }
    lines[lanes].addKnots(row);
  }

  /** An unlit colour, with whatever lies on it at a column. */
  int on(int surface, float column) {
    float lane = (column - left) * lanesAColumn;
    int worn = lane > 0 && lane < lanes ? tracks[(int) lane].on(surface, column) : surface;
    return lines[clamp((int) (lane + 0.5f), 0, lanes)].on(worn, column);
  }
}
