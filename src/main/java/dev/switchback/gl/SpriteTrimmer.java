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
final class SpriteTrimmer {
  /** A slice costs two triangles, so it must be about this large each way to save any time. */
  private static final float MIN_SLICE_PIXELS = 22;

  private final Atlas atlas;
  private final Vertices vertices;
  private final OcclusionMask occlusion;

  /** The whole sprite's place in the frame, before any cut. */
  private float left, top;

  /** The size in pixels of a cell of the sprite's silhouette. */
  private float cellWidth, cellHeight;

  /** The part of the frame that may be drawn. */
  private float minX, minY, maxX, maxY;

  /** From pixels to texels of the atlas. */
  private float texelX, texelY, texelsPerColumn, texelsPerRow;

  /** The pixels by which filtering spreads ink. */
  private float bleedX, bleedY;

  private boolean mirrored;

  SpriteTrimmer(Atlas atlas, Vertices vertices, OcclusionMask occlusion) {
    this.atlas = atlas;
    this.vertices = vertices;
    this.occlusion = occlusion;
  }

  void add(Frame frame, int quad, Pyramid pyramid) {
    if (!fit(frame, quad, pyramid)) {
      return;
    }
    Silhouette shape = pyramid.silhouette;
    float wide = maxX - minX;
    float from = max(minY, top + shape.firstRow * cellHeight - bleedY);
    float to = min(maxY, top + shape.endRow * cellHeight + bleedY);
    if (wide < MIN_SLICE_PIXELS
        || to - from < 1.5f * occlusion.sliceHeight()
        || !frame.quads().sprite(quad).scalable()) {
      slice(shape.inkedColumns, from, to);
    } else {
      for (float y = from, end; y < to; y = end) {
        end = occlusion.sliceEnd((int) (y + occlusion.sliceHeight() / 3f));
        end = to - end < occlusion.sliceHeight() / 3f ? to : end;
        slice(inkBetween(shape, y, end), y, end);
      }
    }
    if (shape.hidesAnything
        && frame.quads().tint(quad) >>> 24 == 255
        && wide > 2 * MIN_SLICE_PIXELS) {
      addOccluder(shape);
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
    minY = max(0, skipped > 0 ? start : top - rowsPerTexel / 2);
    float bottom = shown < 1 ? cut : cut + rowsPerTexel / 2;
    maxY = bottom < frame.height() ? bottom : frame.height();
    bleedX = Silhouette.BLEED_TEXELS * columnsPerTexel;
    bleedY = Silhouette.BLEED_TEXELS * rowsPerTexel;
    cellWidth = width / Silhouette.COLUMNS;
    cellHeight = height / Silhouette.ROWS;
    mirrored = quads.u(quad, 0) > 0;
    if (!(maxX > minX && maxY > minY) || occlusion.visibleColumns(minX, minY, maxX, maxY) == 0) {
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

  /** A gap in the ink of fewer cells than this is not worth another rectangle. */
  private int minGap() {
    return (int) ((MIN_SLICE_PIXELS + 2 * bleedX) / cellWidth) + 1;
  }

  /** Draws one slice as a rectangle for each run of ink. */
  private void slice(long ink, float from, float to) {
    int minGap = minGap();
    for (long rest = mirrored ? Long.reverse(ink) : ink, run; rest != 0; rest &= ~run) {
      run = OcclusionMask.firstRun(rest, minGap);
      draw(run, from, to);
    }
  }

  private void draw(long columns, float y0, float y1) {
    float x0 = max(minX, left + Long.numberOfTrailingZeros(columns) * cellWidth - bleedX);
    float x1 =
        min(maxX, left + (Long.SIZE - Long.numberOfLeadingZeros(columns)) * cellWidth + bleedX);

    long visible = x1 > x0 && y1 > y0 ? occlusion.visibleColumns(x0, y0, x1, y1) : 0;
    for (long run; visible != 0; visible &= ~run) {
      run = OcclusionMask.firstRun(visible, 2);
      addRectangle(max(x0, occlusion.leftOf(run)), y0, min(x1, occlusion.rightOf(run)), y1);
    }
  }

  private void addRectangle(float x0, float y0, float x1, float y1) {
    float overlap = vertices.clipSpace.overlap;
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

  private void addOccluder(Silhouette shape) {
    float rowsPerPixel = 1 / cellHeight;
    for (int row = occlusion.rowFrom(max(minY, top + bleedY)), end = occlusion.rowTo(maxY);
        row < end;
        row++) {
      int last = (int) ((occlusion.top(row + 1) + bleedY - top) * rowsPerPixel);
      long solid = last < Silhouette.ROWS ? -1 : 0;
      for (int i = Math.max(0, (int) ((occlusion.top(row) - bleedY - top) * rowsPerPixel));
          i <= last && solid != 0;
          i++) {
        solid &= shape.opaque[i];
      }
      solid = mirrored ? Long.reverse(solid) : solid;
      for (long run; solid != 0; solid &= ~run) {
        run = OcclusionMask.firstRun(solid, 0);
        occlusion.hide(
            row,
            max(minX, left + Long.numberOfTrailingZeros(run) * cellWidth + bleedX),
            min(maxX, left + (Long.SIZE - Long.numberOfLeadingZeros(run)) * cellWidth - bleedX));
      }
    }
  }

  // Math.min and Math.max handle NaN and signed zero, which is too slow here.
  private static float min(float a, float b) {
    return a < b ? a : b;
  }

  private static float max(float a, float b) {
    return a > b ? a : b;
  }
}
