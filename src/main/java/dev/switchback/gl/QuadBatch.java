package dev.switchback.gl;

import dev.switchback.projection.Frame;
import dev.switchback.projection.Quads;
import dev.switchback.projection.Rows;
import dev.switchback.road.Side;
import dev.switchback.scene.Sprite;

/** Turns a frame's quads into the vertices of one draw call. */
final class QuadBatch {
  private final Atlas atlas;
  private final Vertices vertices;

  /** What the last frame's quads hide of its sky, and of its rows. */
  final Cover cover = new Cover(), rowCover = new Cover();

  private final FacetOutline facets;

  private final BoxCutter cutter;

  QuadBatch(Atlas atlas, Vertices vertices) {
    this.atlas = atlas;
    this.vertices = vertices;
    cutter = new BoxCutter(atlas, vertices, cover);
    facets = new FacetOutline(vertices, cover);
  }

  void build(Frame frame) {
    do {
      tryToBuild(frame);
    } while (!atlas.fitted());
  }

  private void tryToBuild(Frame frame) {
    vertices.begin(frame, atlas);
    cover.clear(frame.width(), frame.height());
    add(frame, frame.quads().behind(), frame.quads().size());
    vertices.passRows();
    rowCover.copy(cover, frame.width(), frame.height());
    if (frame.quads().behind() > 0) {
      hideUnderRoad(frame.rows(), frame.height());
    }
    add(frame, 0, frame.quads().behind());
  }

  private void hideUnderRoad(Rows rows, int height) {
    for (int row = cover.rowFrom(rows.top()); cover.top(row) < height; row++) {
      float left = Float.NEGATIVE_INFINITY;
      float right = Float.POSITIVE_INFINITY;
      for (int y = (int) cover.top(row); y < Math.min(height, cover.top(row + 1)); y++) {
        left = Math.max(left, rows.edge(y, Side.LEFT) + 1 + Math.abs(rows.slope(y, Side.LEFT)));
        right = Math.min(right, rows.edge(y, Side.RIGHT) - 1 - Math.abs(rows.slope(y, Side.RIGHT)));
      }
      cover.hide(row, left, right);
    }
  }

  /** Adds a range of the quads, near to far. */
  private void add(Frame frame, int from, int to) {
    Quads quads = frame.quads();
    for (int quad = to - 1; quad >= from; quad--) {
      if (quads.tint(quad) >>> 24 == 0) {
        continue;
      }
      Pyramid pyramid = atlas.find(quads.sprite(quad));
      if (pyramid.silhouette.inkedColumns == 0) {
        continue;
      }
      vertices.colour(quads.tint(quad), quads.haze(quad));
      if (quads.isFacet(quad)) {
        Level flat = pyramid.largest();
        atlas.place(flat);
        facets.add(frame, quad, flat.x + 0.5f, flat.y + 0.5f);
      } else if (quads.shape(quad) == Quads.Shape.WARPED) {
        addWarped(quads, quad, pyramid);
      } else {
        cutter.cut(frame, quad, pyramid);
      }
    }
  }

  /** Whether a sprite that is meant to be shown pixel for pixel is larger than that. */
  static boolean isEnlargedExactly(Sprite sprite, float width, float height) {
    return !sprite.scalable()
        && ((sprite.width() > 1 && width > sprite.width() + 0.5f)
            || (sprite.height() > 1 && height > sprite.height() + 0.5f));
  }

  private void addWarped(Quads quads, int quad, Pyramid pyramid) {
    float width =
        Math.abs(quads.x(quad, 1) - quads.x(quad, 0))
            + Math.abs(quads.y(quad, 1) - quads.y(quad, 0));
    float height =
        Math.abs(quads.y(quad, 3) - quads.y(quad, 0))
            + Math.abs(quads.x(quad, 3) - quads.x(quad, 0));
    float across = Math.abs(quads.u(quad, 1) - quads.u(quad, 0));
    float down = Math.abs(quads.v(quad, 3) - quads.v(quad, 0));
    width = across > 0 ? width / across : width;
    height /= Math.max(0.05f, down);
    Level level = pyramid.level(width, height);
    atlas.place(level);
    if (isEnlargedExactly(quads.sprite(quad), width, height)) {
      vertices.unfiltered();
    }
    vertices.quad();
    for (int corner = 0; corner < 4; corner++) {
      vertices.corner(
          quads.x(quad, corner),
          quads.y(quad, corner),
          quads.depth(quad, corner),
          level.x + quads.u(quad, corner) * level.width,
          level.y + quads.v(quad, corner) * level.height);
    }
  }
}
