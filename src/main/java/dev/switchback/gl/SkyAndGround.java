package dev.switchback.gl;

import static org.lwjgl.opengl.GL33C.*;

import dev.switchback.gl.Trapezoids.Edge;
import dev.switchback.projection.Frame;
import dev.switchback.projection.Rows;

/**
 * Draws what is not made of quads: the sky, the middle of the road with a cheap shader, and the
 * rest of the ground with the full one.
 */
final class SkyAndGround {
  // The bits of ground.frag's variants, in the order of their macros below.
  private static final int ROADSIDE = 1;
  private static final int HEADLIGHTS = 2;
  private static final int DETAILED = 4;
  private static final int PAVED = 8;
  private static final int HARD = 16;
  private static final int GLOWING = 32;

  /** The sides overlap the middle by this many pixels, so that no crack opens between them. */
  private static final float OVERLAP = 1;

  private final ShaderVariants skyPrograms =
      new ShaderVariants(macros -> Trapezoids.program("sky.frag", macros), "HARD");
  private final ShaderVariants groundPrograms =
      new ShaderVariants(
          macros -> Trapezoids.program("ground.frag", macros),
          "ROADSIDE",
          "HEADLIGHTS",
          "DETAILED",
          "PAVED",
          "HARD",
          "GLOWING");
  private final Trapezoids sky = new Trapezoids();
  private final Trapezoids road = new Trapezoids();
  private final Trapezoids roadside = new Trapezoids();
  private final RowTexture rowTexture = new RowTexture();
  private final RowSlice slice = new RowSlice();
  private final Edge left = new Edge(), right = new Edge();

  /**
   * Builds the trapezoids of sky and ground that no quad hides, and packs the rows.
   *
   * @param split whether the middle of the road is worth a draw call of its own
   */
  void build(Frame frame, OcclusionMask skyOcclusion, OcclusionMask rowOcclusion, boolean split) {
    sky.clear(frame);
    road.clear(frame);
    roadside.clear(frame);
    Rows rows = frame.rows();
    // With land, the sky may show anywhere.
    int bottom = rows.detailed() ? frame.height() : rows.top();
    for (int y = 0, end; y < bottom; y = end) {
      end = Math.min(bottom, skyOcclusion.sliceEnd(y));
      sky.add(skyOcclusion, y, end, left.set(0, 0), right.set(frame.width(), frame.width()));
    }
    // The glow of the edge lines reaches the middle of the road, whose shader draws no edge lines.
    addRows(frame, rows, rowOcclusion, split && rows.glow() == 0);
    roadside.table = RowTexture.BRANCH_START;
    addRows(frame, frame.branch(), rowOcclusion, false);
    rowTexture.pack(frame);
  }

  private void addRows(Frame frame, Rows rows, OcclusionMask occlusion, boolean split) {
    for (int y = rows.top(), end; y < rows.bottom(); y = end) {
      end = Math.min(rows.bottom(), occlusion.sliceEnd(y));
      slice.findEnds(rows, y, end, frame.width());
      if (split && slice.findMiddle(rows, y, end)) {
        road.add(occlusion, y, end, slice.left, slice.right);
        roadside.add(
            occlusion,
            y,
            end,
            slice.leftEnd,
            right.set(slice.left.top + OVERLAP, slice.left.bottom + OVERLAP));
        roadside.add(
            occlusion,
            y,
            end,
            left.set(slice.right.top - OVERLAP, slice.right.bottom - OVERLAP),
            slice.rightEnd);
      } else {
        roadside.add(occlusion, y, end, slice.leftEnd, slice.rightEnd);
      }
    }
  }

  /**
   * Sends the rows. Textures are written before any drawing, so that no upload waits for a draw
   * call.
   */
  void upload(Frame frame) {
    rowTexture.upload(frame);
  }

  /** Draws the sky, and returns the number of draw calls. */
  int drawSky(Frame frame) {
    return sky.isEmpty() ? 0 : sky.draw(skyPrograms.get(frame.sky().steps() > 0 ? 1 : 0), frame, 1);
  }

  /** Draws the rows, and returns the number of draw calls. */
  int drawGround(Frame frame) {
    Rows rows = frame.rows();
    boolean rowsEnd = rows.detailed() || frame.branch().top() < frame.branch().bottom();
    int variant =
        (rows.headlights() > 0 ? HEADLIGHTS : 0)
            | (rowsEnd || frame.lean() != 0 ? DETAILED : 0)
            | (rowTexture.paved ? PAVED : 0)
            | (rows.glow() > 0 ? GLOWING : 0)
            | (frame.retro() ? HARD : 0);
    rowTexture.bind();
    glDisablei(GL_BLEND, 0);
    int calls = draw(road, variant, frame);
    if (rowsEnd) {
      glEnablei(GL_BLEND, 0);
    }
    return calls + draw(roadside, variant | ROADSIDE, frame);
  }

  private int draw(Trapezoids trapezoids, int variant, Frame frame) {
    return trapezoids.isEmpty()
        ? 0
        : trapezoids.draw(groundPrograms.get(variant), frame, rowTexture.capacity());
  }

  void delete() {
    skyPrograms.delete();
    groundPrograms.delete();
    sky.delete();
    road.delete();
    roadside.delete();
    rowTexture.delete();
  }
}
