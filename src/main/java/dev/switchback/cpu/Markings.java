package dev.switchback.cpu;

import static dev.switchback.cpu.GroundShader.unit;
import static dev.switchback.support.Maths.clamp;

import dev.switchback.projection.Rows;
import dev.switchback.road.Paving;
import dev.switchback.road.Side;
import dev.switchback.support.Colours;

/** What lies on the road in one row: the wheel tracks in each lane, and the painted lines. */
final class Markings {
  private static final int MAX_LANES = 16;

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
  private static final float MIN_GAUGE = 0.1f;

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

  /** From the middle of a glowing line to the rim of its halo, in the line's half widths. */
  private static final float HALO_REACH = 7;

  /** The share of the line's colour in the middle of its halo. */
  private static final float HALO_STRENGTH = 0.4f;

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
      return on(surface, column, colour, 1);
    }

    /** The same in another colour, and with a share of its strength. */
    int on(int surface, float column, int paint, float shown) {
      float aside = Math.abs(Math.abs(column - middle) - spread);
      if (!(aside < rim)) {
        return surface;
      }
      float share = aside <= core ? strength : strength * (rim - aside) / (rim - core);
      return Colours.blend(surface, paint, (int) (share * shown + 0.5f));
    }
  }

  /** The line at the left of each lane, and one more; and each lane's tracks. */
  private final Strokes[] lines = new Strokes[MAX_LANES + 1], tracks = new Strokes[MAX_LANES + 1];

  /** The halo of each line, when they glow. */
  private final Strokes[] halos = new Strokes[MAX_LANES + 1];

  /** How far the lines shine by their own light, from 0 to 1. */
  private float glow;

  private int lanes;
  private float left, lanesAColumn;

  Markings() {
    for (int lane = 0; lane <= MAX_LANES; lane++) {
      lines[lane] = new Strokes();
      halos[lane] = new Strokes();
      tracks[lane] = new Strokes();
    }
  }

  void set(Rows rows, int y, float leftEdge, float rightEdge, boolean hard) {
    lanes = clamp(rows.lanes(y), 1, MAX_LANES);
    left = leftEdge;
    glow = rows.glow();
    float laneWidth = (rightEdge - leftEdge) / lanes;
    lanesAColumn = 1 / laneWidth;
    setEdgeLine(0, rows, y, Side.LEFT, leftEdge, rightEdge - leftEdge, hard);
    setEdgeLine(lanes, rows, y, Side.RIGHT, rightEdge, rightEdge - leftEdge, hard);
    setLaneLines(rows, y, laneWidth, hard);
    setTracks(rows, y, laneWidth);
  }

  private void setEdgeLine(
      int lane, Rows rows, int y, Side side, float edge, float roadWidth, boolean hard) {
    Strokes line = lines[lane];
    Paving paving = rows.paving(y);
    float metresAColumn = rows.metresPerPixel(y, side);
    float columnsAMetre = Grain.narrowing(roadWidth * metresAColumn) / metresAColumn;
    float inset = (side == Side.LEFT ? EDGE_LINE_INSET : -EDGE_LINE_INSET) * columnsAMetre;
    line.middle = edge + inset;
    line.spread = 0;
    line.colour = paving.colour() != 0 ? paving.colour() : rows.line();
    float slope = rows.slope(y, side) + inset * rows.spread(y);
    setLine(lane, EDGE_LINE_HALF_WIDTH * columnsAMetre, slope, paving.edges() ? 1 : 0, hard);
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
      setLine(lane, LINE_HALF_WIDTH * laneWidth, slope, centre ? 1 : rows.dashes(y), hard);
    }
  }

  private void setLine(int lane, float halfWidth, float slope, float shown, boolean hard) {
    Strokes line = lines[lane];
    if (glow > 0) {
      // A halo is a wider line, blurred by as much as it is wide.
      float reach = HALO_REACH * halfWidth;
      halos[lane].middle = line.middle;
      halos[lane].spread = line.spread;
      blur(
          halos[lane],
          reach / 2,
          reach + GroundShader.blur(slope),
          hard ? 0 : HALO_STRENGTH * shown);
    }
    if (hard) {
      float pixel = Math.max(1, Math.abs(slope));
      line.core = Math.max(halfWidth, pixel / 2);
      line.rim = line.core;
      line.strength = halfWidth < THINNEST_HARD_LINE * pixel ? 0 : 256 * unit(shown);
    } else {
      blur(line, halfWidth, GroundShader.blur(slope), shown);
    }
  }

  /** A line that is thinner than the blur is as wide as that, and fainter. */
  private static void blur(Strokes line, float halfWidth, float blur, float shown) {
    float halfBlur = blur / 2;
    line.core = Math.abs(halfWidth - halfBlur);
    line.rim = halfWidth + halfBlur;
    line.strength = 256 * unit(shown) * unit(halfWidth / halfBlur);
  }

  private void setTracks(Rows rows, int y, float laneWidth) {
    float slope = Math.abs(rows.slope(y, Side.LEFT) + rows.slope(y, Side.RIGHT)) / 2;
    float wear = unit(rows.wear(y)) * unit(laneWidth / (WORN_LANE + WORN_LANE_A_SLOPE * slope));
    float gauge = Math.max(MIN_GAUGE * laneWidth, GAUGE / rows.metresPerPixel(y, Side.LEFT));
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
    for (int lane = 0; glow > 0 && lane <= lanes; lane++) {
      halos[lane].addKnots(row);
    }
  }

  /** A lit colour, with whatever glows on it at a column. */
  int glowOn(int lit, float column, GroundLight light) {
    if (glow == 0) {
      return lit;
    }
    int lane = clamp((int) ((column - left) * lanesAColumn + 0.5f), 0, lanes);
    int paint = light.shining(lines[lane].colour);
    return lines[lane].on(halos[lane].on(lit, column, paint, glow), column, paint, glow);
  }

  /** An unlit colour, with whatever lies on it at a column. */
  int on(int surface, float column) {
    float lane = (column - left) * lanesAColumn;
    int worn = lane > 0 && lane < lanes ? tracks[(int) lane].on(surface, column) : surface;
    return lines[clamp((int) (lane + 0.5f), 0, lanes)].on(worn, column);
  }
}
