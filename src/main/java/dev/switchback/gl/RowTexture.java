package dev.switchback.gl;

import dev.switchback.projection.Band;
import dev.switchback.projection.Rows;
import dev.switchback.road.Side;
import static dev.switchback.support.Maths.clamp;
import static org.lwjgl.opengl.GL33C.*;

/**
 * A frame's row table as a texture, five texels to a row: one for the whole row, then two for each
 * side. It is packed tight because in software rendering every word fetched costs every pixel.
 */
final class RowTexture {
  private static final int TEXELS = 5;
  private static final int WORDS = 4 * TEXELS;

  private final int texture = glGenTextures();
  private int[] words = new int[0];

  /** Binds the texture and brings it up to date. */
  void upload(Rows rows, int height) {
    glBindTexture(GL_TEXTURE_2D, texture);
    if (words.length < height * WORDS) {
      words = new int[height * WORDS];
      glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
      glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
      glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA32UI, TEXELS, height, 0, GL_RGBA_INTEGER, GL_UNSIGNED_INT, words);
    }
    for (int y = rows.top(), at = 0; y < height; y++, at += WORDS) {
      words[at] = Float.floatToRawIntBits(rows.edge(y, Side.LEFT));
      words[at + 1] = Float.floatToRawIntBits(rows.edge(y, Side.RIGHT));
      words[at + 2] = with(rows.road(y), rows.lanes(y));
      words[at + 3] = with(rows.light(y), rows.haze(y) * 255);
      packSide(rows, y, Side.LEFT, at + 4);
      packSide(rows, y, Side.RIGHT, at + 12);
    }
    glTexSubImage2D(GL_TEXTURE_2D, 0, 0, rows.top(), TEXELS, height - rows.top(), GL_RGBA_INTEGER, GL_UNSIGNED_INT, words);
  }

  private void packSide(Rows rows, int y, Side side, int at) {
    float shore = rows.reach(y, side, Band.RIM);
    int slope = clamp((int) (rows.slope(y, side) * 128), Short.MIN_VALUE, Short.MAX_VALUE);
    words[at] = Float.floatToRawIntBits(rows.metresPerPixel(y, side));
    words[at + 1] = slope << 16 | Math.min(65535, (int) (rows.spread(y) * 65535));
    words[at + 2] = with(rows.colour(y, side, Band.KERB), rows.reach(y, side, Band.KERB) * 200);
    words[at + 3] = Float.floatToRawIntBits(shore);
    words[at + 4] = with(rows.colour(y, side, Band.VERGE), rows.reach(y, side, Band.VERGE) * 12);
    words[at + 5] = with(rows.colour(y, side, Band.GROUND), (shore - rows.reach(y, side, Band.GROUND)) * 2.5f + 0.3f);
    words[at + 6] = with(rows.colour(y, side, Band.RIM), (rows.reach(y, side, Band.SURF) - shore) * 64);
    words[at + 7] = with(rows.colour(y, side, Band.OUTER), rows.dashes(y) * 255);
  }

  /** Puts a number from 0 to 255 in a colour's top byte. */
  private static int with(int colour, float extra) {
    return Math.min(255, (int) (extra + 0.5f)) << 24 | (colour & 0xffffff);
  }

  void delete() { glDeleteTextures(texture); }
}
