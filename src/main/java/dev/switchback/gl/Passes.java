package dev.switchback.gl;

import static org.lwjgl.opengl.GL33C.*;

import dev.switchback.projection.Frame;

/** Batches a frame, and makes its draw calls in order. */
final class Passes {
  /**
   * The bit of the variant of {@code quad.frag} in which some sprites show their nearest texels.
   */
  private static final int MIXED = 1;

  /** The bit of the variant in which all of them do. */
  private static final int HARD = 2;

  /**
   * In a frame whose shorter side is at least this, the cheap shader for the middle of the road is
   * worth its extra draw call.
   */
  private static final int SPLIT_ROAD_FROM_PIXELS = 300;

  private final ShaderVariants quadPrograms =
      new ShaderVariants(macros -> new Program("quad.vert", "quad.frag", macros), "MIXED", "HARD");
  private final SkyAndGround world = new SkyAndGround();
  private final Vertices vertices = new Vertices();
  private final Atlas atlas;
  private final QuadBatch batch;

  Passes(Atlas atlas) {
    this.atlas = atlas;
    batch = new QuadBatch(atlas, vertices);
  }

  /** Whether the context that made it is the current one, as far as GL can tell. */
  boolean isContextCurrent() {
    return vertices.isContextCurrent();
  }

  void build(Frame frame) {
    batch.build(frame);
    if (frame.hasWorld()) {
      world.build(
          frame, batch.occlusion, batch.rowOcclusion, shorterSide(frame) >= SPLIT_ROAD_FROM_PIXELS);
    }
  }

  /** Draws the frame that was built last, and returns the number of draw calls. */
  int draw(Frame frame) {
    vertices.upload();
    int sampling = frame.retro() ? HARD : vertices.anyNearest ? MIXED : 0;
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

  private int drawQuads(int from, int to, int variant) {
    if (to == from) {
      return 0;
    }
    atlas.bind();
    quadPrograms.get(variant).use();
    glEnablei(GL_BLEND, 0);
    vertices.draw(from, to);
    return 1;
  }

  void delete() {
    world.delete();
    quadPrograms.delete();
    vertices.delete();
  }
}
