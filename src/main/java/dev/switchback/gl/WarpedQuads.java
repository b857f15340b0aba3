package dev.switchback.gl;

import dev.switchback.projection.Frame;
import dev.switchback.projection.Quads;
import dev.switchback.scene.Sprite;
import dev.switchback.sprites.Level;
import dev.switchback.sprites.Pyramid;
import dev.switchback.sprites.Sampling;

/** Batches the quads that are textured in perspective. */
final class WarpedQuads {

  private final Atlas atlas;
  private final Vertices vertices;

  WarpedQuads(Atlas atlas, Vertices vertices) {
    this.atlas = atlas;
    this.vertices = vertices;
  }

  void add(Frame frame, int quad, Pyramid pyramid) {
    Quads quads = frame.quads();
    float width = Sampling.width(quads, quad);
    float height = Sampling.height(quads, quad);
    Level level = pyramid.level(width, height);
    atlas.place(level);
    Sprite sprite = quads.sprite(quad);
    vertices.sample(sprite, width, height);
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
