package dev.switchback.gl;

import static dev.switchback.support.Maths.clamp;
import static org.lwjgl.opengl.GL33C.*;

import dev.switchback.projection.Band;
import dev.switchback.projection.Frame;
import dev.switchback.projection.Rows;
import dev.switchback.road.Paving;
import dev.switchback.road.Side;

/**
 * A frame's row table as an integer texture, which {@code ground.frag} reads. Each row has one
 * texel with all that the middle of the road needs, two for each side, one for wear and shadows,
 * and one for the paving. Most numbers are fixed point, and the shader divides by the factors that
 * multiply them here. It is packed tightly because in software rendering each word that is fetched
 * slows every pixel.
 */
final class RowTexture {
  /** The table of a fork's other branch starts this far across the texture. */
  static final float BRANCH_START = 0.5f;

  private static final int ROW_TEXELS = 7;
  private static final int TEXTURE_WIDTH = 16;
  private static final int ROW_WORDS = 4 * ROW_TEXELS;

  /**
   * Edges are kept within this many pixels of the frame, so that they fit their fixed-point fields.
   */
  private static final float MAX_COLUMN = 16_000;

  /**
   * A round width would fall exactly between two steps of its fixed-point field, and neighbouring
   * rows would round it different ways. This moves it off the tie.
   */
  private static final float ROUNDING_BIAS = 0.13f;

  /** Half the distance between a vehicle's left and right wheels. */
  private static final float HALF_TRACK_METRES = 0.85f;

  /** In a very wide lane, that half distance is stretched to this share of the lane. */
  private static final float MIN_HALF_TRACK_LANES = 0.1f;

  /**
   * Beside a crest, {@link Rows#spread} is so great that the verge would be blurred across the
   * whole row. It is limited to this.
   */
  private static final float MAX_SPREAD = 0.15f;

  // The flags of a paving, as ground.frag has them.
  private static final int DOUBLED = 1;
  private static final int EDGED = 2;
  private static final int DIRT = 4;
  private static final int COBBLES = 8;

  /** The colour that {@code ground.frag} gives the centre line, in a frame with no paving. */
  private static final int USUAL_CENTRE_LINE = 0xffffc21a;

  /** Wheel tracks fade in a lane narrower than this, before they are thin enough to shimmer. */
  private static final int WEAR_FADE_LANE_PIXELS = 64;

  /** That width grows by this for each unit of the summed slopes of the road's edges. */
  private static final int WEAR_FADE_PIXELS_PER_SLOPE = 16;

  private final int texture = glGenTextures();
  private int capacity;
  private int[] words = new int[0], branchWords = words;

  /** Whether the last frame had anything but the usual tarmac and lines. */
  boolean paved;

  /** The rows that the texture has room for. */
  int capacity() {
    return capacity;
  }

  void bind() {
    glBindTexture(GL_TEXTURE_2D, texture);
  }

  void pack(Frame frame) {
    if (words.length < frame.height() * ROW_WORDS) {
      words = new int[frame.height() * ROW_WORDS];
      branchWords = new int[words.length];
    }
    paved = isPaved(frame.rows()) || isPaved(frame.branch());
    pack(frame.rows(), words);
    pack(frame.branch(), branchWords);
  }

  private static boolean isPaved(Rows rows) {
    for (int y = rows.top(); y < rows.bottom(); y++) {
      if (rows.centreLine() != USUAL_CENTRE_LINE || !rows.paving(y).equals(Paving.TARMAC)) {
        return true;
      }
    }
    return false;
  }

  /** Binds the texture and sends it what was packed. */
  void upload(Frame frame) {
    bind();
    if (capacity < frame.height()) {
      capacity = frame.height();
      glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
      glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
      glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, GL_CLAMP_TO_EDGE);
      glTexImage2D(
          GL_TEXTURE_2D,
          0,
          GL_RGBA32UI,
          TEXTURE_WIDTH,
          capacity,
          0,
          GL_RGBA_INTEGER,
          GL_UNSIGNED_INT,
          0L);
    }
    upload(frame.rows(), 0, words);
    upload(frame.branch(), (int) (BRANCH_START * TEXTURE_WIDTH), branchWords);
  }

  private static void upload(Rows rows, int column, int[] table) {
    if (rows.top() < rows.bottom()) {
      glTexSubImage2D(
          GL_TEXTURE_2D,
          0,
          column,
          rows.top(),
          ROW_TEXELS,
          rows.bottom() - rows.top(),
          GL_RGBA_INTEGER,
          GL_UNSIGNED_INT,
          table);
    }
  }

  private void pack(Rows rows, int[] table) {
    for (int y = rows.top(), at = 0; y < rows.bottom(); y++, at += ROW_WORDS) {
      float left = (float) clamp(rows.edge(y, Side.LEFT), -MAX_COLUMN, MAX_COLUMN);
      float right = (float) clamp(rows.edge(y, Side.RIGHT), -MAX_COLUMN, MAX_COLUMN);
      table[at] = (int) (left * 64) << 9 | rows.oncomingLanes(y) << 5 | rows.lanes(y);
      table[at + 1] =
          Math.max(1, (int) ((right - left) * 32 / rows.lanes(y) + 0.5f)) << 12
              | Math.min(4095, (int) (rows.depth(y) * 32));
      table[at + 2] = withTopByte(rows.road(y), rows.dashes(y) * 255);
      table[at + 3] = withTopByte(rows.light(y), rows.haze(y) * 255);
      packSide(rows, y, Side.LEFT, table, at + 4);
      packSide(rows, y, Side.RIGHT, table, at + 12);
      packDetail(rows, y, (right - left) / rows.lanes(y), table, at + 20);
      if (paved) {
        packPaving(rows, y, (right - left) / rows.lanes(y), table, at + 24);
      }
    }
  }

  private static void packDetail(Rows rows, int y, float lanePixels, int[] words, int at) {
    float halfTracksPerLane =
        Math.min(
            1 / MIN_HALF_TRACK_LANES,
            lanePixels * rows.metresPerPixel(y, Side.LEFT) / HALF_TRACK_METRES);
    float wear =
        rows.wear(y)
            * Math.min(
                1,
                lanePixels
                    / (WEAR_FADE_LANE_PIXELS
                        + WEAR_FADE_PIXELS_PER_SLOPE
                            * Math.abs(rows.slope(y, Side.LEFT) + rows.slope(y, Side.RIGHT))));
    words[at] =
        (int) (wear * 255) << 16
            | clamp((int) ((rows.wearShift(y) + 0.5f) * 255), 0, 255) << 8
            | (int) (halfTracksPerLane * (255 / 16f));
    words[at + 1] = Float.floatToRawIntBits(Math.max(-MAX_COLUMN, rows.shadow(y, Side.LEFT)));
    words[at + 2] = Float.floatToRawIntBits(Math.min(MAX_COLUMN, rows.shadow(y, Side.RIGHT)));
    words[at + 3] = slopes(rows.slope(y, Side.LEFT), rows.spread(y));
  }

  private static void packPaving(Rows rows, int y, float lanePixels, int[] words, int at) {
    Paving paving = rows.paving(y);
    int flags =
        (paving.lines() == Paving.Lines.DOUBLE ? DOUBLED : 0)
            | (paving.edges() ? EDGED : 0)
            | (paving.surface() == Paving.Surface.DIRT ? DIRT : 0)
            | (paving.surface() == Paving.Surface.COBBLES ? COBBLES : 0);
    boolean coloured = paving.colour() != 0;
    float rowMetres = rows.depth(y) * rows.spread(y);
    words[at] = withTopByte(coloured ? paving.colour() : rows.line(), flags);
    words[at + 1] =
        withTopByte(
            coloured ? paving.colour() : rows.centreLine(), 64 * (float) Math.sqrt(rowMetres));
    words[at + 2] = withTopByte(rows.grain(y), rows.span(y) * 128);
    words[at + 3] =
        (int) (rows.along(y) * 1024) << 16
            | Math.min(65535, (int) (lanePixels * rows.metresPerPixel(y, Side.LEFT) * 128 + 0.5f));
  }

  private static int slopes(float slope, float spread) {
    return clamp((int) (slope * 128), Short.MIN_VALUE, Short.MAX_VALUE) << 16
        | Math.min(65535, (int) (spread * 65535));
  }

  private static void packSide(Rows rows, int y, Side side, int[] words, int at) {
    float shore = rows.reach(y, side, Band.RIM);
    float verge = rows.reach(y, side, Band.VERGE);
    float ground = rows.reach(y, side, Band.GROUND);
    float end = rows.end(y, side);
    // Where a row ends, its verge reaches all the way to that end.
    verge = Float.isFinite(end) ? Float.MAX_VALUE : verge;
    words[at] = Float.floatToRawIntBits(rows.metresPerPixel(y, side));
    words[at + 1] = slopes(rows.slope(y, side), Math.min(MAX_SPREAD, rows.spread(y)));
    // The shader makes every band at least a pixel wide, so an empty one copies the next colour.
    float kerb = rows.reach(y, side, Band.KERB);
    int groundColour = rows.colour(y, side, ground > verge ? Band.GROUND : Band.RIM);
    int vergeColour = verge > kerb ? rows.colour(y, side, Band.VERGE) : groundColour;
    words[at + 2] =
        withTopByte(kerb > 0 ? rows.colour(y, side, Band.KERB) : vergeColour, kerb * 200);
    words[at + 3] = Float.floatToRawIntBits(shore);
    words[at + 4] = withTopByte(vergeColour, verge * 12);
    words[at + 5] = withTopByte(groundColour, (shore - ground) * 2.5f + ROUNDING_BIAS);
    words[at + 6] =
        withTopByte(rows.colour(y, side, Band.RIM), (rows.reach(y, side, Band.SURF) - shore) * 64);
    words[at + 7] = withTopByte(rows.colour(y, side, Band.OUTER), Math.min(end * 12, 255));
  }

  /** Puts a number from 0 to 255 in a colour's top byte. */
  private static int withTopByte(int colour, float extra) {
    return Math.min(255, (int) (extra + 0.5f)) << 24 | (colour & 0xffffff);
  }

  void delete() {
    glDeleteTextures(texture);
  }
}
