package dev.switchback.gl;

import dev.switchback.projection.Frame;
import dev.switchback.projection.Quads;
import dev.switchback.projection.Rows;
import dev.switchback.road.Side;
import dev.switchback.scene.Sprite;
import dev.switchback.sprites.Level;
import dev.switchback.sprites.Pyramid;
import dev.switchback.sprites.Sampling;

/** Turns a frame's quads into vertices. */
final class QuadBatch {
  private final Atlas atlas;
  private final Vertices vertices;

  /** What the last frame's quads hide of its sky. */
  final OcclusionMask occlusion = new OcclusionMask();

  /** What its quads hide of its rows of ground. */
  final OcclusionMask rowOcclusion = new OcclusionMask();

  /** How many of the vertices' quads, from the nearest, are in front of the rows. */
  int inFront;

  private final FacetOutline facets;

  private final SpriteTrimmer trimmer;

  QuadBatch(Atlas atlas, Vertices vertices) {
    this.atlas = atlas;
    this.vertices = vertices;
    trimmer = new SpriteTrimmer(atlas, vertices, occlusion);
    facets = new FacetOutline(vertices);
  }

  void build(Frame frame) {
    do {
      tryToBuild(frame);
    } while (!atlas.fitted());
  }

  private void tryToBuild(Frame frame) {
    vertices.begin(frame, atlas);
    occlusion.clear(frame.width(), frame.height());
    add(frame, frame.quads().behind(), frame.quads().size());
    inFront = vertices.count();
    rowOcclusion.copy(occlusion, frame.width(), frame.height());
    if (frame.quads().behind() > 0) {
      hideUnderRoad(frame.rows(), frame.height());
    }
    add(frame, 0, frame.quads().behind());
  }

  private void hideUnderRoad(Rows rows, int height) {
    for (int row = occlusion.rowFrom(rows.top()); occlusion.top(row) < height; row++) {
      float left = Float.NEGATIVE_INFINITY;
      float right = Float.POSITIVE_INFINITY;
      for (int y = (int) occlusion.top(row); y < Math.min(height, occlusion.top(row + 1)); y++) {
        left = Math.max(left, rows.edge(y, Side.LEFT) + 1 + Math.abs(rows.slope(y, Side.LEFT)));
        right = Math.min(right, rows.edge(y, Side.RIGHT) - 1 - Math.abs(rows.slope(y, Side.RIGHT)));
      }
      occlusion.hide(row, left, right);
    }
  }

  /** Adds a range of the quads, near to far. */
  private void add(Frame frame, int from, int to) {
    Quads quads = frame.quads();
    Pyramid pyramid = null;
    Level flat = null;
    for (int quad = to - 1; quad >= from; quad--) {
      if (quads.tint(quad) >>> 24 == 0) {
        continue;
      }
      if (quads.isFacet(quad)) {
        flat = flat != null ? flat : place(quads.sprite(quad));
        facets.add(frame, quad, flat.x + 0.5f, flat.y + 0.5f);
        continue;
      }
      // Neighbours often share a sprite.
      pyramid =
          pyramid != null && pyramid.sprite.equals(quads.sprite(quad))
              ? pyramid
              : atlas.find(quads.sprite(quad));
      if (pyramid.silhouette.inkedColumns == 0) {
        continue;
      }
      vertices.colour(quads.tint(quad), quads.haze(quad));
      if (quads.shape(quad) == Quads.Shape.WARPED) {
        addWarped(quads, quad, pyramid);
      } else {
        trimmer.add(frame, quad, pyramid);
      }
    }
  }

  /** Adds a quad that is textured in perspective. */
  private void addWarped(Quads quads, int quad, Pyramid pyramid) {
    float width = Sampling.width(quads, quad);
    float height = Sampling.height(quads, quad);
    Level level = pyramid.level(width, height);
    atlas.place(level);
    vertices.sample(quads.sprite(quad), width, height);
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

  /** Puts the plain sprite that all facets share into the atlas. */
  private Level place(Sprite plain) {
    Level level = atlas.find(plain).largest();
    atlas.place(level);
    return level;
  }
}
