package dev.switchback.gl;

import static org.lwjgl.opengl.GL33C.*;

import dev.switchback.projection.Frame;
import java.nio.FloatBuffer;
import java.util.List;
import org.lwjgl.system.MemoryUtil;

/** Trapezia of the frame for one shader to fill, less what opaque sprites will cover anyway. */
final class Patches {
  /** A side of a patch: its columns at the top and at the bottom. */
  static final class Edge {
    float top, bottom;

    Edge set(float atTop, float atBottom) {
      top = atTop;
      bottom = atBottom;
      return this;
    }

    float least() {
      return top < bottom ? top : bottom;
    }

    float most() {
      return top > bottom ? top : bottom;
    }
  }

  private static final int VERTEX_FLOATS = 3, PATCH_FLOATS = 6 * VERTEX_FLOATS;

  /** A gap of fewer cells than this is not worth two more triangles. */
  private static final int BRIDGE = 3;

  private static final int FRAME = 0, FIRST = 1, SECOND = 2, THIRD = 3, FOURTH = 4, TURN = 5;

  private final ClipSpace turn = new ClipSpace();
  private final int vertexArray = glGenVertexArrays();
  private final int buffer = glGenBuffers();
  private FloatBuffer vertices = MemoryUtil.memAllocFloat(256 * PATCH_FLOATS);
  private float width;

  /** Where in the row texture the table of the patches to come starts, from 0 to 1. */
  float table;

  static Program program(String fragment, List<String> macros) {
    return new Program(
        "patch.vert",
        fragment,
        macros,
        "frame",
        "constants[0]",
        "constants[1]",
        "constants[2]",
        "constants[3]",
        "turn");
  }

  Patches() {
    glBindVertexArray(vertexArray);
    glBindBuffer(GL_ARRAY_BUFFER, buffer);
    glVertexAttribPointer(0, VERTEX_FLOATS, GL_FLOAT, false, 0, 0);
    glEnableVertexAttribArray(0);
  }

  void clear(Frame frame) {
    vertices.clear();
    turn.set(frame);
    width = frame.width();
    table = 0;
  }

  /**
   * Adds the parts that may show of the rows from {@code top} to {@code bottom}, between two edges.
   */
  void add(Cover cover, int top, int bottom, Edge left, Edge right) {
    float from = Math.max(0, left.least());
    float to = Math.min(width, right.most());
    for (long open = to > from ? cover.open(from, top, to, bottom) : 0, run;
        open != 0;
        open &= ~run) {
      run = Cover.firstRun(open, BRIDGE);
      // An upright cut takes the place of a slanting edge only if it lies wholly inside that.
      float start = cover.leftOf(run), end = cover.rightOf(run);
      boolean cutLeft = start >= left.most(), cutRight = end <= right.least();
      add(
          top,
          bottom,
          cutLeft ? start : left.top,
          cutRight ? end : right.top,
          cutLeft ? start : left.bottom,
          cutRight ? end : right.bottom);
    }
  }

  private void add(
      int top, int bottom, float topLeft, float topRight, float bottomLeft, float bottomRight) {
    if (vertices.remaining() < PATCH_FLOATS) {
      vertices = MemoryUtil.memRealloc(vertices, 2 * vertices.capacity());
    }
    float more = turn.overlap;
    corner(topLeft - more, top - more);
    corner(topRight + more, top - more);
    corner(bottomLeft - more, bottom + more);
    corner(bottomRight + more, bottom + more);
    corner(bottomLeft - more, bottom + more);
    corner(topRight + more, top - more);
  }

  private void corner(float x, float y) {
    vertices.put(x).put(y).put(table);
  }

  /**
   * Fills them, given two colours and three numbers for the shader. Returns the number of draw
   * calls.
   */
  int draw(
      Program program,
      Frame frame,
      int tableRows,
      int first,
      int second,
      float x,
      float y,
      float z) {
    int count = vertices.flip().remaining() / VERTEX_FLOATS;
    program.use();
    program.set(FRAME, turn.middleX, turn.middleY, 1f / tableRows, frame.rows().glow());
    program.set(TURN, turn.xx, turn.yx, turn.xy, turn.yy);
    program.setColour(FOURTH, frame.rows().shadowColour());
    program.setColour(FIRST, first);
    program.setColour(SECOND, second);
    program.set(THIRD, x, y, z, 0);
    glBindVertexArray(vertexArray);
    glBindBuffer(GL_ARRAY_BUFFER, buffer);
    glBufferData(GL_ARRAY_BUFFER, vertices, GL_STREAM_DRAW);
    glDrawArrays(GL_TRIANGLES, 0, count);
    return 1;
  }

  boolean isEmpty() {
    return vertices.position() == 0;
  }

  void delete() {
    glDeleteVertexArrays(vertexArray);
    glDeleteBuffers(buffer);
    MemoryUtil.memFree(vertices);
  }
}
