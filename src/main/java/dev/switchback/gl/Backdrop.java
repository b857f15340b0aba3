package dev.switchback.gl;

import static org.lwjgl.opengl.GL33C.*;

import dev.switchback.projection.Frame;
import dev.switchback.projection.Rows;
import dev.switchback.projection.Sky;
import dev.switchback.road.Paving;
import dev.switchback.road.Side;
import java.util.List;

/**
 * Draws what lies under the quads, each pixel at most once: the sky, the middle of the road with a
 * cheap shader, and the rest of the ground with the full one.
 */
final class Backdrop {
  /** The middle of the road starts this many metres inside each edge, clear of the edge line. */
  private static final float INSET = 0.55f;

  /** A middle narrower than this many pixels is not worth its triangles. */
  private static final int NARROWEST = 64;

  /** The edges are smooth enough to be measured only in every so many rows. */
  private static final int PROBE = 4;

  private static final int ROADSIDE = 1, HEADLIGHTS = 2, DETAILED = 4, PAVED = 8, HARD = 16;

  private final Variants skyPrograms =
      new Variants(macros -> Patches.program("sky.frag", macros), "HARD");
  private final Variants groundPrograms =
      new Variants(
          macros -> Patches.program("ground.frag", macros),
          "ROADSIDE",
          "HEADLIGHTS",
          "DETAILED",
          "PAVED",
          "HARD");
  private final Patches sky = new Patches();
  private final Patches road = new Patches();
  private final Patches roadside = new Patches();
  private final RowTexture rowTexture = new RowTexture();
  private final RowTexture branchTexture = new RowTexture();

  /** The core profile draws nothing without a vertex array, even an empty one. */
  private final int noVertices = glGenVertexArrays();

  /** Sends the row table. Uploads come before any drawing, so that none waits on it. */
  void upload(Frame frame) {
    if (frame.rows().top() < frame.height()) {
      rowTexture.upload(frame.rows(), frame.height());
    }
    if (frame.branch().top() < frame.branch().bottom()) {
      branchTexture.upload(frame.branch(), frame.height());
    }
  }

  /**
   * Draws the sky, down to the ground or, behind land, all the way. Returns the number of draw
   * calls.
   */
  int drawSky(Frame frame, Cover cover) {
    int bottom = frame.rows().detailed() ? frame.height() : frame.rows().top();
    sky.clear();
    for (int y = 0, slice = cover.sliceHeight(); y < bottom; y += slice) {
      sky.add(cover, 0, y, frame.width(), Math.min(bottom, y + slice));
    }
    glBindVertexArray(noVertices);
    Sky colours = frame.sky();
    return sky.draw(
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
  int drawGround(Frame frame, Cover cover) {
    road.clear();
    roadside.clear();
    for (int y = frame.rows().top(), end; y < frame.height(); y = end) {
      end = Math.min(frame.height(), cover.sliceEnd(y));
      divide(frame, cover, y, end);
    }
    glBindVertexArray(noVertices);
    rowTexture.bind();
    glDisablei(GL_BLEND, 0);
    int calls = draw(road, false, frame, rowTexture);
    if (frame.rows().detailed()) {
      glEnablei(GL_BLEND, 0);
    }
    return calls + draw(roadside, true, frame, rowTexture) + drawBranch(frame, cover);
  }

  private int drawBranch(Frame frame, Cover cover) {
    Rows rows = frame.branch();
    if (rows.top() == rows.bottom()) {
      return 0;
    }
    roadside.clear();
    for (int y = rows.top(), end; y < rows.bottom(); y = end) {
      end = Math.min(rows.bottom(), cover.sliceEnd(y));
      roadside.add(
          cover,
          Math.max(0, -end(rows, Side.LEFT, y, end)),
          y,
          Math.min(frame.width(), end(rows, Side.RIGHT, y, end)),
          end);
    }
    branchTexture.bind();
    glEnablei(GL_BLEND, 0);
    return draw(roadside, true, frame, branchTexture);
  }

  private int draw(Patches patches, boolean beside, Frame frame, RowTexture table) {
    Rows rows = frame.rows();
    boolean detailed = rows.detailed() || frame.lean() != 0 || table.equals(branchTexture);
    Program program =
        groundPrograms.get(
            (beside ? ROADSIDE : 0)
                | (rows.headlights() > 0 ? HEADLIGHTS : 0)
                | (detailed ? DETAILED : 0)
                | (table.paved ? PAVED : 0)
                | (frame.retro() ? HARD : 0));
    return patches.draw(
        program,
        frame,
        table.capacity(),
        rows.line(),
        frame.sky().horizon(),
        rows.headlights(),
        frame.width() / 2f,
        1 / rows.focalLength());
  }

  /** Shares some rows of ground between the two shaders. */
  private void divide(Frame frame, Cover cover, int from, int to) {
    Rows rows = frame.rows();
    float left = 0;
    float right = frame.width();
    // The cheap shader compares each row with the next, so it cannot span a crest or a change of
    // lanes.
    int first = from - 1;
    int last = Math.min(frame.height() - 1, to);
    for (int y = first + 1; y <= last && right > 0; y++) {
      right =
          first >= rows.top()
                  && rows.lanes(y) == rows.lanes(y - 1)
                  && rows.depth(y - 1) < 1.15f * rows.depth(y)
              ? right
              : 0;
    }
    for (int y = first; y < last + PROBE && right > left; y += PROBE) {
      int row = Math.min(y, last);
      float laneLine =
          (rows.edge(row, Side.RIGHT) - rows.edge(row, Side.LEFT))
              / rows.lanes(row)
              * (rows.paving(row).lines() == Paving.Lines.DOUBLE ? 0.08f : 0.04f);
      left = Math.max(left, rows.edge(row, Side.LEFT) + inset(rows, row, Side.LEFT, laneLine));
      right = Math.min(right, rows.edge(row, Side.RIGHT) - inset(rows, row, Side.RIGHT, laneLine));
    }
    float leftEnd = Math.max(0, -end(rows, Side.LEFT, from, to));
    float rightEnd = Math.min(frame.width(), end(rows, Side.RIGHT, from, to));
    if (right - left < NARROWEST) {
      roadside.add(cover, leftEnd, from, rightEnd, to);
      return;
    }
    int start = ((int) left + 3) & ~3;
    int stop = right == frame.width() ? frame.width() : (int) right & ~3;
    roadside.add(cover, leftEnd, from, start, to);
    road.add(cover, start, from, stop, to);
    roadside.add(cover, stop, from, rightEnd, to);
  }

  /** The column beyond which some rows have all ended, times the side's sign. */
  private static float end(Rows rows, Side side, int from, int to) {
    float end = Float.NEGATIVE_INFINITY;
    for (int y = from; y < to && end < Float.POSITIVE_INFINITY; y++) {
      float beyond = rows.end(y, side) / rows.metresPerPixel(y, side);
      end =
          Math.max(
              end,
              side.sign() * rows.edge(y, side)
                  + beyond * (1 + rows.spread(y))
                  + Math.abs(rows.slope(y, side))
                  + 1);
    }
    return end;
  }

  private static float inset(Rows rows, int y, Side side, float laneLine) {
    return Math.max(laneLine, INSET / rows.metresPerPixel(y, side))
        + Math.abs(rows.slope(y, side))
        + 1;
  }

  void delete() {
    skyPrograms.delete();
    groundPrograms.delete();
    List.of(sky, road, roadside).forEach(Patches::delete);
    rowTexture.delete();
    branchTexture.delete();
    glDeleteVertexArrays(noVertices);
  }
}
