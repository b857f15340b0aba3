package dev.switchback.cpu;

import dev.switchback.projection.Band;
import dev.switchback.projection.Rows;
import dev.switchback.road.Side;
import dev.switchback.support.Colours;

/** The road and the bands on either side of it in one row, from left to right, and its two ends. */
final class Roadside {
  private static final Band[] BANDS = Band.values();

  /** Columns from the road at which a band with no end is taken to end. */
  private static final float ENDLESS = 1e6f;

  /** Surf that is narrower than this share of a pixel's blur is left out. */
  private static final float THINNEST_SURF = 0.25f;

  /**
   * A limit on the row's spread. Beside a crest it is so great that the verge's blur would fill the
   * row.
   */
  private static final float MAX_SPREAD = 0.15f;

  /** The road's colour is in the middle of the colours. Boundary i lies after colour i. */
  private static final int ROAD = BANDS.length;

  private final int[] colours = new int[2 * ROAD + 1];

  /** Each boundary is a ramp. The last has none after it, and is never reached. */
  private final Ramp[] boundaries = new Ramp[2 * ROAD + 1];

  private final Ramp leftEnd = new Ramp(), rightEnd = new Ramp();

  /** The first boundary that the last column had not passed. */
  private int reached;

  Roadside() {
    for (int i = 0; i < boundaries.length; i++) {
      boundaries[i] = new Ramp();
    }
    boundaries[2 * ROAD].set(Float.POSITIVE_INFINITY, 0);
  }

  void set(Rows rows, int y, float left, float right, Grain.Row paving, boolean hard) {
    setSide(rows, y, Side.LEFT, left, paving, hard);
    setSide(rows, y, Side.RIGHT, right, paving, hard);
  }

  private void setSide(Rows rows, int y, Side side, float edge, Grain.Row paving, boolean hard) {
    int sign = side == Side.LEFT ? -1 : 1;
    float columnsAMetre = 1 / rows.metresPerPixel(y, side);
    float slope = rows.slope(y, side);
    float spread = sign * Math.min(MAX_SPREAD, rows.spread(y));
    boolean ends = rows.end(y, side) < Float.POSITIVE_INFINITY;
    boolean kerbed = rows.reach(y, side, Band.KERB) > 0;
    setColours(rows, y, side, ends);
    // The verge eats into a dirt road's edge.
    float out = kerbed ? 0 : -paving.raggedness(side) * columnsAMetre;
    float blur = hard ? 0 : GroundShader.blur(slope);
    boundaries[boundary(sign, 0)].set(edge + sign * out, blur);
    for (int band = 1; band < ROAD; band++) {
      // A row that ends is verge up to there. Each band is given room for its boundaries to blend.
      float reach =
          ends && band > 1 ? ENDLESS : rows.reach(y, side, BANDS[band - 1]) * columnsAMetre;
      out = reach < out + blur ? out + blur : reach < ENDLESS ? reach : ENDLESS;
      blur = hard || out >= ENDLESS ? 0 : GroundShader.blur(slope + out * spread);
      boundaries[boundary(sign, band)].set(edge + sign * out, blur);
    }
    float surf = rows.reach(y, side, Band.SURF) - rows.reach(y, side, Band.RIM);
    if (!(surf * columnsAMetre > THINNEST_SURF * blur)) {
      colours[colour(sign, Band.SURF)] = colours[colour(sign, Band.OUTER)];
    }
    float end = ends ? rows.end(y, side) * columnsAMetre : Float.POSITIVE_INFINITY;
    (sign < 0 ? leftEnd : rightEnd)
        .set(edge + sign * end, hard || !ends ? 0 : GroundShader.blur(slope + end * spread));
  }

  /** A band with no width takes the colour of the one beyond it. */
  private void setColours(Rows rows, int y, Side side, boolean ends) {
    int sign = side == Side.LEFT ? -1 : 1;
    float kerb = rows.reach(y, side, Band.KERB);
    float verge = ends ? ENDLESS : rows.reach(y, side, Band.VERGE);
    int colour = rows.colour(y, side, Band.RIM);
    colours[colour(sign, Band.OUTER)] = rows.colour(y, side, Band.OUTER);
    colours[colour(sign, Band.SURF)] = rows.colour(y, side, Band.SURF);
    colours[colour(sign, Band.RIM)] = colour;
    colour = rows.reach(y, side, Band.GROUND) > verge ? rows.colour(y, side, Band.GROUND) : colour;
    colours[colour(sign, Band.GROUND)] = colour;
    colour = verge > kerb ? rows.colour(y, side, Band.VERGE) : colour;
    colours[colour(sign, Band.VERGE)] = colour;
    colours[colour(sign, Band.KERB)] = kerb > 0 ? rows.colour(y, side, Band.KERB) : colour;
  }

  @SuppressWarnings("EnumOrdinal") // Bands are declared from the road outward.
  private static int colour(int sign, Band band) {
    return ROAD + sign * (1 + band.ordinal());
  }

  /** The boundary on the road's side of a band, counted outward. */
  private static int boundary(int sign, int band) {
    return sign < 0 ? ROAD - 1 - band : ROAD + band;
  }

  void addKnots(GroundRow row, Side side) {
    int first = side == Side.LEFT ? 0 : ROAD;
    for (int i = first; i < first + ROAD; i++) {
      boolean byRoad = i == ROAD - 1 || i == ROAD;
      if (byRoad || colours[i] != colours[i + 1]) {
        boundaries[i].addKnots(row);
      }
    }
    (side == Side.LEFT ? leftEnd : rightEnd).addKnots(row);
  }

  /** Starts again from the left, with a colour for the road. */
  void restart(int road) {
    colours[ROAD] = road;
    reached = 0;
  }

  /** The unlit colour at a column, which must be no further left than the last. */
  int colourAt(float column) {
    while (reached < 2 * ROAD && column >= boundaries[reached].to) {
      reached++;
    }
    Ramp next = boundaries[reached];
    return column > next.from
        ? Colours.blend(colours[reached], colours[reached + 1], next.at(column))
        : colours[reached];
  }

  /** Fades a colour out at the row's ends. */
  int fade(int colour, float column) {
    return column >= leftEnd.to && column <= rightEnd.from
        ? colour
        : Argb.scale(colour, Math.min(leftEnd.at(column), 256 - rightEnd.at(column)));
  }
}
