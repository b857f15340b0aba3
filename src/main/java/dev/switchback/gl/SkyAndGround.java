package dev.switchback.gl;

import static org.lwjgl.opengl.GL33C.*;

import dev.switchback.gl.Patches.Edge;
import dev.switchback.projection.Frame;
import dev.switchback.projection.Rows;
import dev.switchback.projection.Sky;

/**
 * Draws what is not made of quads: the sky, the middle of the road with a cheap shader, and the
 * rest of the ground with the full one.
 */
final class SkyAndGround {
  private static final int ROADSIDE = 1,
      HEADLIGHTS = 2,
      DETAILED = 4,
      PAVED = 8,
      HARD = 16,
      GLOWING = 32;

  /** The sides overlap the middle by this many pixels, so that no crack opens between them. */
  private static final float OVERLAP = 1;

  private final Variants skyPrograms =
      new Variants(macros -> Patches.program("sky.frag", macros), "HARD");
  private final Variants groundPrograms =
      new Variants(
          macros -> Patches.program("ground.frag", macros),
          "ROADSIDE",
          "HEADLIGHTS",
          "DETAILED",
          "PAVED",
          "HARD",
          "GLOWING");
  private final Patches sky = new Patches();
  private final Patches road = new Patches();
  private final Patches roadside = new Patches();
  private final RowTexture rowTexture = new RowTexture();
  private final RowSlice slice = new RowSlice();
  private final Edge left = new Edge(), right = new Edge();

  /**
   * Shares out what the quads leave of the frame, and packs the rows.
   *
   * @param split whether the middle of the road is worth a draw call of its own
   */
  void build(Frame frame, Cover overSky, Cover overRows, boolean split) {
    sky.clear(frame);
    road.clear(frame);
    roadside.clear(frame);
    Rows rows = frame.rows();
    // With land, the sky may show anywhere.
    int bottom = rows.detailed() ? frame.height() : rows.top();
    for (int y = 0, end; y < bottom; y = end) {
      end = Math.min(bottom, overSky.sliceEnd(y));
      sky.add(overSky, y, end, left.set(0, 0), right.set(frame.width(), frame.width()));
    }
    // The glow of the edge lines reaches the middle of the road, whose shader knows no edges.
    addRows(frame, rows, overRows, split && rows.glow() == 0);
    roadside.table = RowTexture.BRANCH;
    addRows(frame, frame.branch(), overRows, false);
    rowTexture.pack(frame);
  }

  private void addRows(Frame frame, Rows rows, Cover cover, boolean split) {
    for (int y = rows.top(), end; y < rows.bottom(); y = end) {
      end = Math.min(rows.bottom(), cover.sliceEnd(y));
      slice.findEnds(rows, y, end, frame.width());
      if (split && slice.findMiddle(rows, y, end)) {
        road.add(cover, y, end, slice.left, slice.right);
        roadside.add(
            cover,
            y,
            end,
            slice.leftEnd,
            right.set(slice.left.top + OVERLAP, slice.left.bottom + OVERLAP));
        roadside.add(
            cover,
            y,
            end,
            left.set(slice.right.top - OVERLAP, slice.right.bottom - OVERLAP),
            slice.rightEnd);
      } else {
        roadside.add(cover, y, end, slice.leftEnd, slice.rightEnd);
      }
    }
  }

  /** Sends the rows. Textures are written before any drawing, so that none waits on it. */
  void upload(Frame frame) {
    rowTexture.upload(frame);
  }

  /** Draws the sky, and returns the number of draw calls. */
  int drawSky(Frame frame) {
    Sky colours = frame.sky();
    return sky.isEmpty()
        ? 0
        : sky.draw(
            skyPrograms.get(colours.steps() > 0 ? 1 : 0),
            frame,
            1,
            colours.horizon(),
            colours.zenith(),
            colours.zenithY(),
            1 / (colours.horizonY() - colours.zenithY()),
            colours.steps());
  }

  /** Draws the rows, and returns the number of draw calls. */
  int drawGround(Frame frame) {
    Rows rows = frame.rows();
    boolean ending = rows.detailed() || frame.branch().top() < frame.branch().bottom();
    int variant =
        (rows.headlights() > 0 ? HEADLIGHTS : 0)
            | (ending || frame.lean() != 0 ? DETAILED : 0)
            | (rowTexture.paved ? PAVED : 0)
            | (rows.glow() > 0 ? GLOWING : 0)
            | (frame.retro() ? HARD : 0);
    rowTexture.bind();
    glDisablei(GL_BLEND, 0);
    int calls = draw(road, variant, frame);
    if (ending) {
      glEnablei(GL_BLEND, 0);
    }
    return calls + draw(roadside, variant | ROADSIDE, frame);
  }

  private int draw(Patches patches, int variant, Frame frame) {
    Rows rows = frame.rows();
    return patches.isEmpty()
        ? 0
        : patches.draw(
            groundPrograms.get(variant),
            frame,
            rowTexture.capacity(),
            rows.line(),
            frame.sky().horizon(),
            rows.headlights(),
            frame.width() / 2f,
            1 / rows.focalLength());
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
