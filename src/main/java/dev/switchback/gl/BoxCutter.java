package dev.switchback.gl;

import dev.switchback.projection.Frame;
import dev.switchback.projection.Quads;
import dev.switchback.sprites.Level;
import dev.switchback.sprites.Pyramid;
import dev.switchback.sprites.Silhouette;

/**
 * Cuts an upright sprite into the few rectangles that are worth drawing: those that have ink, lie
 * in the frame, and are not hidden by nearer sprites. Blended pixels are most of a frame's cost.
 */
final class BoxCutter {
  /** A slice costs two triangles, so it must be about this many pixels each way to pay. */
  private static final float LEAST_SLICE = 22;

  private final Atlas atlas;
  private final Vertices vertices;
  private final Cover cover;

  /** The whole sprite's place in the frame, before any cut. */
  private float left, top, cellWidth, cellHeight;

  /** The part of the frame that may be drawn. */
  private float minX, minY, maxX, maxY;

  /** From pixels to texels of the atlas. */
  private float texelX, texelY, texelsPerColumn, texelsPerRow;

  private float bleedX, bleedY;
  private boolean mirrored;

  BoxCutter(Atlas atlas, Vertices vertices, Cover cover) {
    this.atlas = atlas;
    this.vertices = vertices;
    this.cover = cover;
  }

  void cut(Frame frame, int quad, Pyramid pyramid) {
    if (!fit(frame, quad, pyramid)) {
      return;
    }
    Silhouette shape = pyramid.silhouette;
    float wide = maxX - minX;
    float from = greater(minY, top + shape.firstRow * cellHeight - bleedY);
    float to = lesser(maxY, top + shape.endRow * cellHeight + bleedY);
    if (wide < LEAST_SLICE
        || to - from < 1.5f * cover.sliceHeight()
        || !frame.quads().sprite(quad).scalable()) {
      slice(shape.inkedColumns, from, to);
    } else {
      for (float y = from, end; y < to; y = end) {
        end = cover.sliceEnd((int) (y + cover.sliceHeight() / 3f));
        end = to - end < cover.sliceHeight() / 3f ? to : end;
        slice(inkBetween(shape, y, end), y, end);
      }
    }
    if (shape.hidesAnything && frame.quads().tint(quad) >>> 24 == 255 && wide > 2 * LEAST_SLICE) {
      hideBehind(shape);
    }
  }

  /** Picks the level and works out the mapping. False if nothing of the sprite can show. */
  private boolean fit(Frame frame, int quad, Pyramid pyramid) {
    Quads quads = frame.quads();
    left = quads.x(quad, 0);
    float right = quads.x(quad, 2);
    float cut = quads.y(quad, 2);
    float shown = quads.v(quad, 2);
    float width = right - left;
    float start = quads.y(quad, 0);
    float skipped = quads.v(quad, 0);
    float height = (cut - start) / (shown - skipped);
    top = start - skipped * height;
    if (!(width > 0 && height > 0)) {
      return false;
    }
    Level level = pyramid.level(width, height);
    // A tile is sampled between the centres of its end texels, so that it meets the next with no
    // seam.
    float inset = quads.shape(quad) == Quads.Shape.TILE ? 0.5f : 0;
    texelsPerColumn = (level.width - 2 * inset) / width;
    texelsPerRow = level.height / height;
    boolean soft = quads.sprite(quad).scalable();
    vertices.sample(quads.sprite(quad), width, height);
    float columnsPerTexel = soft ? 1 / texelsPerColumn : 0;
    float rowsPerTexel = soft ? 1 / texelsPerRow : 0;
    float rim = inset > 0 ? 0 : columnsPerTexel / 2;
    minX = left - rim > 0 ? left - rim : 0;
    maxX = right + rim < frame.width() ? right + rim : frame.width();
    minY = greater(0, skipped > 0 ? start : top - rowsPerTexel / 2);
    float bottom = shown < 1 ? cut : cut + rowsPerTexel / 2;
    maxY = bottom < frame.height() ? bottom : frame.height();
    bleedX = Silhouette.BLEED_TEXELS * columnsPerTexel;
    bleedY = Silhouette.BLEED_TEXELS * rowsPerTexel;
    cellWidth = width / Silhouette.COLUMNS;
    cellHeight = height / Silhouette.ROWS;
    mirrored = quads.u(quad, 0) > 0;
    if (!(maxX > minX && maxY > minY) || cover.open(minX, minY, maxX, maxY) == 0) {
      return false;
    }
    atlas.place(level);
    texelX = level.x + (mirrored ? level.width : inset);
    texelY = level.y;
    texelsPerColumn = mirrored ? -texelsPerColumn : texelsPerColumn;
    return true;
  }

  private long inkBetween(Silhouette shape, float from, float to) {
    long ink = 0;
    int last = Math.min(Silhouette.ROWS - 1, (int) ((to + bleedY - top) / cellHeight));
    for (int row = Math.max(0, (int) ((from - bleedY - top) / cellHeight)); row <= last; row++) {
      ink |= shape.inked[row];
    }
    return ink;
  }

  /** The cells across which a gap in the ink is too narrow to be worth another rectangle. */
  private int bridge() {
    return (int) ((LEAST_SLICE + 2 * bleedX) / cellWidth) + 1;
  }

  /** Draws one slice as a rectangle for each run of ink. */
  private void slice(long ink, float from, float to) {
    int bridge = bridge();
    for (long rest = mirrored ? Long.reverse(ink) : ink, run; rest != 0; rest &= ~run) {
      run = Cover.firstRun(rest, bridge);
      draw(run, from, to);
    }
  }

  private void draw(long columns, float y0, float y1) {
    float x0 = greater(minX, left + Long.numberOfTrailingZeros(columns) * cellWidth - bleedX);
    float x1 =
        lesser(maxX, left + (Long.SIZE - Long.numberOfLeadingZeros(columns)) * cellWidth + bleedX);

    long open = x1 > x0 && y1 > y0 ? cover.open(x0, y0, x1, y1) : 0;
    for (long run; open != 0; open &= ~run) {
      run = Cover.firstRun(open, 2);
      add(greater(x0, cover.leftOf(run)), y0, lesser(x1, cover.rightOf(run)), y1);
    }
  }

  private void add(float x0, float y0, float x1, float y1) {
    float overlap = vertices.turn.overlap;
    addExactly(x0 - overlap, y0 - overlap, x1 + overlap, y1 + overlap);
  }

  private void addExactly(float x0, float y0, float x1, float y1) {
    float u0 = texelX + (x0 - left) * texelsPerColumn;
    float u1 = texelX + (x1 - left) * texelsPerColumn;
    float v0 = texelY + (y0 - top) * texelsPerRow;
    float v1 = texelY + (y1 - top) * texelsPerRow;
    vertices.quad();
    vertices.corner(x0, y0, 1, u0, v0);
    vertices.corner(x1, y0, 1, u1, v0);
    vertices.corner(x1, y1, 1, u1, v1);
    vertices.corner(x0, y1, 1, u0, v1);
  }

  private void hideBehind(Silhouette shape) {
    float rowsPerPixel = 1 / cellHeight;
    for (int row = cover.rowFrom(greater(minY, top + bleedY)), end = cover.rowTo(maxY);
        row < end;
        row++) {
      int last = (int) ((cover.top(row + 1) + bleedY - top) * rowsPerPixel);
      long solid = last < Silhouette.ROWS ? -1 : 0;
      for (int i = Math.max(0, (int) ((cover.top(row) - bleedY - top) * rowsPerPixel));
          i <= last && solid != 0;
          i++) {
        solid &= shape.opaque[i];
      }
      solid = mirrored ? Long.reverse(solid) : solid;
      for (long run; solid != 0; solid &= ~run) {
        run = Cover.firstRun(solid, 0);
        cover.hide(
            row,
            greater(minX, left + Long.numberOfTrailingZeros(run) * cellWidth + bleedX),
            lesser(maxX, left + (Long.SIZE - Long.numberOfLeadingZeros(run)) * cellWidth - bleedX));
      }
    }
  }

  // Math.min and Math.max on floats take care over NaN and signed zero, which costs here.
  private static float lesser(float a, float b) {
    return a < b ? a : b;
  }

  private static float greater(float a, float b) {
    return a > b ? a : b;
  }
}
