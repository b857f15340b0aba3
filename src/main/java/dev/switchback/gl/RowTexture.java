package dev.switchback.gl;

import static dev.switchback.support.Maths.clamp;
import static org.lwjgl.opengl.GL33C.*;

import dev.switchback.projection.Band;
import dev.switchback.projection.Frame;
import dev.switchback.projection.Rows;
import dev.switchback.road.Paving;
import dev.switchback.road.Side;

/**
 * A frame's row table as a texture: for each row, one texel that is all the middle of the road
 * needs, then two for each side, one for the detail that land brings, and one for the paving. It is
 * packed tight because in software rendering every word fetched costs every pixel.
 */
final class RowTexture {
  /** The table of a fork's other branch starts this far across the texture. */
  static final float BRANCH = 0.5f;

  private static final int TEXELS = 7, TEXTURE_WIDTH = 16;
  private static final int WORDS = 4 * TEXELS;

  /**
   * Edges are kept within this many pixels of the frame, so that they fit their fixed-point fields.
   */
  private static final float FURTHEST = 16_000;

  /**
   * A round width would fall exactly between two steps, and rows would round it now one way and now
   * the other.
   */
  private static final float OFF_THE_TIE = 0.13f;

  /**
   * Half the metres between a vehicle's wheels, and the least share of a lane that a track is
   * given.
   */
  private static final float GAUGE = 0.85f, LEAST_GAUGE = 0.1f;

  /**
   * Beside a crest the spread is so great that, blurred by all of it, the verge would fill the row.
   */
  private static final float MOST_SPREAD = 0.15f;

  /** As {@code ground.frag} has them. */
  private static final int DOUBLED = 1,
      EDGED = 2,
      DIRT = 4,
      COBBLES = 8,
      USUAL_CENTRE_LINE = 0xffffc21a;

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
    if (words.length < frame.height() * WORDS) {
      words = new int[frame.height() * WORDS];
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
    upload(frame.branch(), (int) (BRANCH * TEXTURE_WIDTH), branchWords);
  }

  private static void upload(Rows rows, int column, int[] table) {
    if (rows.top() < rows.bottom()) {
      glTexSubImage2D(
          GL_TEXTURE_2D,
          0,
          column,
          rows.top(),
          TEXELS,
          rows.bottom() - rows.top(),
          GL_RGBA_INTEGER,
          GL_UNSIGNED_INT,
          table);
    }
  }

  private void pack(Rows rows, int[] table) {
    for (int y = rows.top(), at = 0; y < rows.bottom(); y++, at += WORDS) {
      float left = (float) clamp(rows.edge(y, Side.LEFT), -FURTHEST, FURTHEST);
      float right = (float) clamp(rows.edge(y, Side.RIGHT), -FURTHEST, FURTHEST);
      table[at] = (int) (left * 64) << 9 | rows.oncomingLanes(y) << 5 | rows.lanes(y);
      table[at + 1] =
          Math.max(1, (int) ((right - left) * 32 / rows.lanes(y) + 0.5f)) << 12
              | Math.min(4095, (int) (rows.depth(y) * 32));
      table[at + 2] = with(rows.road(y), rows.dashes(y) * 255);
      table[at + 3] = with(rows.light(y), rows.haze(y) * 255);
      packSide(rows, y, Side.LEFT, table, at + 4);
      packSide(rows, y, Side.RIGHT, table, at + 12);
      packDetail(rows, y, (right - left) / rows.lanes(y), table, at + 20);
      if (paved) {
        packPaving(rows, y, (right - left) / rows.lanes(y), table, at + 24);
      }
    }
  }

  private static void packDetail(Rows rows, int y, float lanePixels, int[] words, int at) {
    float perGauge =
        Math.min(1 / LEAST_GAUGE, lanePixels * rows.metresPerPixel(y, Side.LEFT) / GAUGE);
    // Tracks fade before they are thin enough to shimmer.
    float wear =
        rows.wear(y)
            * Math.min(
                1,
                lanePixels
                    / (64 + 16 * Math.abs(rows.slope(y, Side.LEFT) + rows.slope(y, Side.RIGHT))));
    words[at] =
        (int) (wear * 255) << 16
            | clamp((int) ((rows.wearShift(y) + 0.5f) * 255), 0, 255) << 8
            | (int) (perGauge * (255 / 16f));
    words[at + 1] = Float.floatToRawIntBits(Math.max(-FURTHEST, rows.shadow(y, Side.LEFT)));
    words[at + 2] = Float.floatToRawIntBits(Math.min(FURTHEST, rows.shadow(y, Side.RIGHT)));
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
    words[at] = with(coloured ? paving.colour() : rows.line(), flags);
    words[at + 1] =
        with(coloured ? paving.colour() : rows.centreLine(), 64 * (float) Math.sqrt(rowMetres));
    words[at + 2] = with(rows.grain(y), rows.span(y) * 128);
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
    // A row that ends is verge up to there.
    verge = Float.isFinite(end) ? Float.MAX_VALUE : verge;
    words[at] = Float.floatToRawIntBits(rows.metresPerPixel(y, side));
    words[at + 1] = slopes(rows.slope(y, side), Math.min(MOST_SPREAD, rows.spread(y)));
    // The shader gives every band a pixel at least, so one with no width takes its neighbour's
    // colour.
    float kerb = rows.reach(y, side, Band.KERB);
    int groundColour = rows.colour(y, side, ground > verge ? Band.GROUND : Band.RIM);
    int vergeColour = verge > kerb ? rows.colour(y, side, Band.VERGE) : groundColour;
    words[at + 2] = with(kerb > 0 ? rows.colour(y, side, Band.KERB) : vergeColour, kerb * 200);
    words[at + 3] = Float.floatToRawIntBits(shore);
    words[at + 4] = with(vergeColour, verge * 12);
    words[at + 5] = with(groundColour, (shore - ground) * 2.5f + OFF_THE_TIE);
    words[at + 6] =
        with(rows.colour(y, side, Band.RIM), (rows.reach(y, side, Band.SURF) - shore) * 64);
    words[at + 7] = with(rows.colour(y, side, Band.OUTER), Math.min(end * 12, 255));
  }

  /** Puts a number from 0 to 255 in a colour's top byte. */
  private static int with(int colour, float extra) {
    return Math.min(255, (int) (extra + 0.5f)) << 24 | (colour & 0xffffff);
  }

  void delete() {
    glDeleteTextures(texture);
  }
}
