package dev.switchback.cpu;

import dev.switchback.projection.Frame;
import dev.switchback.projection.Quads;
import dev.switchback.sprites.Level;
import dev.switchback.sprites.Silhouette;

/** Works out a sprite's corners: where each lies on the screen, and where in its level. */
final class SpriteMapping {
  private SpriteMapping() {}

  static void mapWarped(DrawItem item, Lean lean, Quads quads, int quad, Level level) {
    for (int corner = 0; corner < 4; corner++) {
      item.setCorner(corner, lean, quads.x(quad, corner), quads.y(quad, corner));
      item.u[corner] = Level.BORDER + quads.u(quad, corner) * level.width;
      item.v[corner] = Level.BORDER + quads.v(quad, corner) * level.height;
      item.depth[corner] = quads.depth(quad, corner);
    }
  }

  /**
   * A box is grown by half a texel, into the clear border that softens its edges; but not where it
   * was cut, or where it meets the next tile. It is then cut down to its ink, and to the frame.
   */
  static void mapBox(DrawItem item, Lean lean, Frame frame, int quad, Level level, Silhouette ink) {
    Quads quads = frame.quads();
    boolean tile = quads.shape(quad) == Quads.Shape.TILE;
    boolean mirrored = quads.u(quad, 0) > 0;
    float rim = quads.sprite(quad).scalable() ? 0.5f : 0;
    // A tile is sampled between the middles of its end texels, so that it has no seam.
    float inset = tile ? 0.5f : 0;

    // The whole sprite's place in the frame, before any cut.
    float startV = quads.v(quad, 0);
    float endV = quads.v(quad, 2);
    float wholeLeft = quads.x(quad, 0);
    float wide = quads.x(quad, 2) - wholeLeft;
    float high = (quads.y(quad, 2) - quads.y(quad, 0)) / (endV - startV);
    float wholeTop = quads.y(quad, 0) - startV * high;
    float columnsATexel = wide / (level.width - 2 * inset);
    float rowsATexel = high / level.height;

    float left = Math.max(0, wholeLeft - (tile ? 0 : rim * columnsATexel));
    float right = Math.min(frame.width(), quads.x(quad, 2) + (tile ? 0 : rim * columnsATexel));
    float top = Math.max(0, quads.y(quad, 0) - (startV > 0 ? 0 : rim * rowsATexel));
    float bottom = Math.min(frame.height(), quads.y(quad, 2) + (endV < 1 ? 0 : rim * rowsATexel));

    long inked = mirrored ? Long.reverse(ink.inkedColumns) : ink.inkedColumns;
    float cellWidth = wide / Silhouette.COLUMNS;
    float cellHeight = high / Silhouette.ROWS;
    float bleedX = Silhouette.BLEED_TEXELS * columnsATexel;
    float bleedY = Silhouette.BLEED_TEXELS * rowsATexel;
    left = Math.max(left, wholeLeft + Long.numberOfTrailingZeros(inked) * cellWidth - bleedX);
    right =
        Math.min(right, quads.x(quad, 2) - Long.numberOfLeadingZeros(inked) * cellWidth + bleedX);
    top = Math.max(top, wholeTop + ink.firstRow * cellHeight - bleedY);
    bottom = Math.min(bottom, wholeTop + ink.endRow * cellHeight + bleedY);

    item.setBox(lean, left, top, Math.max(left, right), Math.max(top, bottom));
    for (int corner = 0; corner < 4; corner++) {
      float across = ((corner == 0 || corner == 3 ? left : right) - wholeLeft) / columnsATexel;
      item.u[corner] = Level.BORDER + (mirrored ? level.width - across : inset + across);
      item.v[corner] = Level.BORDER + ((corner < 2 ? top : bottom) - wholeTop) / rowsATexel;
      item.depth[corner] = 1;
    }
  }
}
