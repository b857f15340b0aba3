package dev.switchback.gl;

import static org.lwjgl.opengl.GL33C.*;

import dev.switchback.projection.Frame;

/** Batches a frame, and makes its draw calls in order. */
final class Passes {
  private static final int MIXED = 1, HARD = 2;

  /**
   * From this many pixels along its shorter side, a frame saves more than it spends by a draw call
   * for the middle of the road.
   */
  private static final int SPLITS_ROAD = 300;

  private final Variants quadPrograms =
      new Variants(macros -> new Program("quad.vert", "quad.frag", macros), "MIXED", "HARD");
  private final SkyAndGround world = new SkyAndGround();
  private final Vertices vertices = new Vertices();
  private final Atlas atlas;
  private final QuadBatch batch;

  Passes(Atlas atlas) {
    this.atlas = atlas;
    batch = new QuadBatch(atlas, vertices);
  }

  /** Whether the context that made it is the current one, as far as GL can tell. */
  boolean isReachable() {
    return vertices.isReachable();
  }

  void build(Frame frame) {
    batch.build(frame);
    if (frame.hasWorld()) {
      world.build(frame, batch.cover, batch.rowCover, shorterSide(frame) >= SPLITS_ROAD);
    }
  }

  /** Draws the frame that was built last, and returns the number of draw calls. */
  int draw(Frame frame) {
    vertices.upload();
    int sampling = frame.retro() ? HARD : vertices.anyHard ? MIXED : 0;
    int calls = 0;
    if (frame.hasWorld()) {
      world.upload(frame);
      calls += world.drawSky(frame);
      calls += drawQuads(batch.inFront, vertices.count(), sampling);
      calls += world.drawGround(frame);
    }
    return calls + drawQuads(0, batch.inFront, sampling);
  }

  private static int shorterSide(Frame frame) {
    return Math.min(frame.width(), frame.height());
  }

  private int drawQuads(int after, int by, int variant) {
    if (by == after) {
      return 0;
    }
    atlas.bind();
    quadPrograms.get(variant).use();
    glEnablei(GL_BLEND, 0);
    vertices.draw(after, by);
    return 1;
  }

  void delete() {
    world.delete();
    quadPrograms.delete();
    vertices.delete();
  }
}
