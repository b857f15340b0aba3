package dev.switchback.gl;

import static dev.switchback.support.Maths.clamp;

import dev.switchback.projection.Frame;
import dev.switchback.projection.Quads;
import dev.switchback.scene.Sprite;
import dev.switchback.sprites.Level;
import dev.switchback.sprites.Pyramid;
import dev.switchback.sprites.Sampling;
import dev.switchback.sprites.Silhouette;

/** Batches the quads that are textured in perspective, and lets opaque ones hide what is behind. */
final class WarpedQuads {

  private final Atlas atlas;
  private final Vertices vertices;
  private final Cover cover;
  private final float[] x = new float[4], y = new float[4];

  WarpedQuads(Atlas atlas, Vertices vertices, Cover cover) {
    this.atlas = atlas;
    this.vertices = vertices;
    this.cover = cover;
  }

  void add(Frame frame, int quad, Pyramid pyramid) {
    Quads quads = frame.quads();
    for (int corner = 0; corner < 4; corner++) {
      x[corner] = quads.x(quad, corner);
      y[corner] = quads.y(quad, corner);
    }
    float left = Math.min(Math.min(x[0], x[1]), Math.min(x[2], x[3]));
    float right = Math.max(Math.max(x[0], x[1]), Math.max(x[2], x[3]));
    float top = Math.min(Math.min(y[0], y[1]), Math.min(y[2], y[3]));
    float bottom = Math.max(Math.max(y[0], y[1]), Math.max(y[2], y[3]));
    if (cover.hides(left, top, right, bottom)) {
      return;
    }
    float width = Sampling.width(quads, quad);
    float height = Sampling.height(quads, quad);
    Level level = pyramid.level(width, height);
    atlas.place(level);
    Sprite sprite = quads.sprite(quad);
    vertices.sample(sprite, width, height);
    vertices.quad();
    for (int corner = 0; corner < 4; corner++) {
      vertices.corner(
          x[corner],
          y[corner],
          quads.depth(quad, corner),
          level.x + quads.u(quad, corner) * level.width,
          level.y + quads.v(quad, corner) * level.height);
    }
    if (pyramid.silhouette.hidesAnything
        && quads.tint(quad) >>> 24 == 255
        && cover.isWorthHiding(right - left, bottom - top)
        && x[0] == x[3]
        && x[1] == x[2]) {
      hideBehindWall(quads, quad, pyramid.silhouette, level);
    }
  }

  /** Hides what is behind the longest band of a wall's picture that is opaque from end to end. */
  private void hideBehindWall(Quads quads, int quad, Silhouette shape, Level level) {
    float bleed = level.width > 1 ? Silhouette.BLEED_TEXELS / level.width : 0;
    float from = Math.min(quads.u(quad, 0), quads.u(quad, 1)) - bleed;
    float to = Math.max(quads.u(quad, 0), quads.u(quad, 1)) + bleed;
    if (from < 0 || to >= 1) {
      return;
    }
    long columns =
        Cover.span((int) (from * Silhouette.COLUMNS), (int) (to * Silhouette.COLUMNS) + 1);
    int first = 0, rows = 0;
    for (int row = 0, run = 0; row < Silhouette.ROWS; row++) {
      run = (shape.opaque[row] & columns) == columns ? run + 1 : 0;
      first = run > rows ? row + 1 - run : first;
      rows = Math.max(rows, run);
    }
    float high = (float) first / Silhouette.ROWS + Silhouette.BLEED_TEXELS / level.height;
    float low = (float) (first + rows) / Silhouette.ROWS - Silhouette.BLEED_TEXELS / level.height;
    if (low > high
        && narrow(quads, quad, 0, 3, high, low)
        && narrow(quads, quad, 1, 2, high, low)) {
      cover.hideConvex(x, y, 4);
    }
  }

  /** Moves the two corners of a wall's end to two rows of its picture, or as near as it has. */
  private boolean narrow(Quads quads, int quad, int upper, int lower, float high, float low) {
    float start = quads.v(quad, upper), shown = quads.v(quad, lower) - start;
    float top = y[upper], height = y[lower] - top;
    y[upper] = top + height * (float) clamp((high - start) / shown, 0, 1);
    y[lower] = top + height * (float) clamp((low - start) / shown, 0, 1);
    return y[lower] > y[upper];
  }
}
