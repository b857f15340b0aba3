package dev.switchback.cpu;

import static java.util.Objects.requireNonNull;

import dev.switchback.projection.Band;
import dev.switchback.projection.Frame;
import dev.switchback.projection.Rows;
import dev.switchback.road.Side;
import dev.switchback.scene.Label;
import java.util.Arrays;

/**
 * Draws a frame's items as labels, from front to back. Nothing is blended: a pixel belongs to the
 * nearest item that hides at least half of it.
 */
final class MaskPainter implements RunPainter {
  /** A texel's alpha times its quad's, from which it hides half of what is behind. */
  private static final int HALF_OPAQUE = 255 * 255 / 2;

  /** A black texel with less alpha than this is a shadow that was painted into its sprite. */
  private static final int DARKEST_SHADOW = 192;

  private final DrawList list;
  private final BandBuffer band = new BandBuffer();
  private final SpritePainter sprites;
  private final TexelLine line;
  private final ConvexSpans outline = new ConvexSpans();
  private final Plane edge = new Plane();

  /** Those of the current sprite. */
  private int label, opacity;

  MaskPainter(DrawList list) {
    this.list = list;
    line = new TexelLine(list.texels());
    sprites = new SpritePainter(band, this);
  }

  void paint(Frame frame, int[] labels) {
    Arrays.fill(labels, 0, frame.width() * frame.height(), Label.SKY);
    band.target(labels, 0, frame.width(), frame.width());
    for (int top = 0; top < frame.height(); top += BandBuffer.ROWS) {
      band.open(top, Math.min(frame.height(), top + BandBuffer.ROWS));
      for (int item = list.size() - 1; item >= 0; item--) {
        if (list.reaches(item, band.top, band.bottom)) {
          paint(frame, list.get(item));
        }
      }
    }
  }

  private void paint(Frame frame, DrawItem item) {
    int top = Math.max(band.top, item.top);
    int bottom = Math.min(band.bottom, item.bottom);
    if (!band.hides(item.left, top, item.right, bottom)) {
      switch (item.kind) {
        case SKY -> {}
        case ROAD -> paintGround(frame.rows(), top, bottom);
        case BRANCH -> paintGround(frame.branch(), top, bottom);
        case FACET -> paintFacet(item, top, bottom);
        case SPRITE -> {
          if (item.label != Label.NONE) {
            sprites.paint(item, top, bottom);
          }
        }
      }
    }
  }

  private void paintGround(Rows rows, int top, int bottom) {
    for (int y = top; y < bottom; y++) {
      band.row(y);
      for (int x = band.nextOpen(0, band.width);
          x < band.width;
          x = band.nextOpen(x + 1, band.width)) {
        int row = (int) list.lean.frameY(x, y);
        int ground =
            row >= rows.top() && row < rows.bottom()
                ? groundAt(rows, list.lean.frameX(x, y), row)
                : Label.NONE;
        if (ground != Label.NONE) {
          set(x, ground);
        }
      }
    }
  }

  private static int groundAt(Rows rows, double column, int row) {
    Side side = column < rows.edge(row, Side.LEFT) ? Side.LEFT : Side.RIGHT;
    double beyond = side.sign() * (column - rows.edge(row, side)) * rows.metresPerPixel(row, side);
    if (beyond <= 0) {
      return Label.ROAD;
    }
    // Half a pixel more leaves no crack between a row's end and the land.
    if (beyond > rows.end(row, side) + rows.metresPerPixel(row, side) / 2) {
      return Label.NONE;
    }
    return beyond <= rows.reach(row, side, Band.VERGE) ? Label.VERGE : Label.LAND;
  }

  private void paintFacet(DrawItem facet, int top, int bottom) {
    if (!(Plane.twiceArea(facet.x, facet.y, 0, 1, 2) > 0)) {
      return;
    }
    outline.box(facet.left, facet.right, band.top);
    for (int corner = 0; corner < 3; corner++) {
      edge.setToDistance(facet.x, facet.y, corner, (corner + 1) % 3);
      outline.cut(edge, FacetPainter.HARD_MARGIN);
    }
    for (int y = top; y < bottom; y++) {
      band.row(y);
      int last = outline.to(y);
      for (int x = band.nextOpen(outline.from(y), last); x < last; x = band.nextOpen(x + 1, last)) {
        set(x, facet.label);
      }
    }
  }

  @Override
  public void use(DrawItem quad) {
    line.use(requireNonNull(quad.level), true);
    label = quad.label;
    opacity = quad.tint >>> 24;
  }

  @Override
  public void draw(int from, int to, double u, double v, double stepU, double stepV) {
    line.set(u, v, stepU, stepV, to - from);
    for (int x = from; x < to; x++) {
      int texel = line.texels[line.index()];
      int alpha = texel >>> 24;
      boolean shadow = (texel & 0xffffff) == 0 && alpha < DARKEST_SHADOW;
      if (alpha * opacity >= HALF_OPAQUE && !shadow) {
        set(x, label);
      }
      line.advance(1);
    }
  }

  private void set(int x, int value) {
    band.pixels[band.indexOf(x)] = value;
    band.cover(x, x + 1);
  }
}
