package dev.switchback.gl;

import static org.lwjgl.opengl.GL33C.*;

import dev.switchback.projection.Frame;
import dev.switchback.projection.Rows;
import dev.switchback.projection.Sky;
import java.nio.FloatBuffer;
import java.util.List;
import org.lwjgl.system.MemoryUtil;

/**
 * A batch of trapezoids for the sky or ground shader to fill, less the parts that opaque sprites
 * will hide.
 */
final class Trapezoids {
  /** The left or right side of a trapezoid: its columns at the top and at the bottom. */
  static final class Edge {
    float top, bottom;

    Edge set(float atTop, float atBottom) {
      top = atTop;
      bottom = atBottom;
      return this;
    }

    float min() {
      return top < bottom ? top : bottom;
    }

    float max() {
      return top > bottom ? top : bottom;
    }
  }

  private static final int VERTEX_FLOATS = 3;
  private static final int TRAPEZOID_FLOATS = 6 * VERTEX_FLOATS;

  /** A narrower gap between two visible runs is not worth two more triangles. */
  private static final int MIN_GAP_CELLS = 3;

  // The indices of the uniforms, in the order in which program() names them.
  private static final int FRAME = 0;
  private static final int TO_CLIP_SPACE = 1;
  private static final int HORIZON = 2;
  private static final int ZENITH = 3;
  private static final int GRADIENT = 4;
  private static final int LINE = 5;
  private static final int HEADLIGHTS = 6;
  private static final int SHADOW = 7;

  private final ClipSpace clipSpace = new ClipSpace();
  private final int vertexArray = glGenVertexArrays();
  private final int buffer = glGenBuffers();
  private FloatBuffer vertices = MemoryUtil.memAllocFloat(256 * TRAPEZOID_FLOATS);
  private float width;

  /** Where the row table of the next trapezoids starts across the row texture, from 0 to 1. */
  float table;

  static Program program(String fragment, List<String> macros) {
    return new Program(
        "trapezoid.vert",
        fragment,
        macros,
        "frame",
        "toClipSpace",
        "horizonIn",
        "zenithIn",
        "gradientIn",
        "lineIn",
        "headlightsIn",
        "shadowIn");
  }

  Trapezoids() {
    glBindVertexArray(vertexArray);
    glBindBuffer(GL_ARRAY_BUFFER, buffer);
    glVertexAttribPointer(0, VERTEX_FLOATS, GL_FLOAT, false, 0, 0);
    glEnableVertexAttribArray(0);
  }

  void clear(Frame frame) {
    vertices.clear();
    clipSpace.set(frame);
    width = frame.width();
    table = 0;
  }

  /**
   * Adds the parts that may show of the rows from {@code top} to {@code bottom}, between two edges.
   */
  void add(OcclusionMask occlusion, int top, int bottom, Edge left, Edge right) {
    float from = Math.max(0, left.min());
    float to = Math.min(width, right.max());
    for (long visible = to > from ? occlusion.visibleColumns(from, top, to, bottom) : 0, run;
        visible != 0;
        visible &= ~run) {
      run = OcclusionMask.firstRun(visible, MIN_GAP_CELLS);
      // A vertical cut replaces a slanting edge only if the whole cut lies inside that edge.
      float start = occlusion.leftOf(run), end = occlusion.rightOf(run);
      boolean cutLeft = start >= left.max(), cutRight = end <= right.min();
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
    if (vertices.remaining() < TRAPEZOID_FLOATS) {
      vertices = MemoryUtil.memRealloc(vertices, 2 * vertices.capacity());
    }
    float overlap = clipSpace.overlap;
    corner(topLeft - overlap, top - overlap);
    corner(topRight + overlap, top - overlap);
    corner(bottomLeft - overlap, bottom + overlap);
    corner(bottomRight + overlap, bottom + overlap);
    corner(bottomLeft - overlap, bottom + overlap);
    corner(topRight + overlap, top - overlap);
  }

  private void corner(float x, float y) {
    vertices.put(x).put(y).put(table);
  }

  /** Fills them with the sky's or the ground's program, and returns the number of draw calls. */
  int draw(Program program, Frame frame, int tableRows) {
    int count = vertices.flip().remaining() / VERTEX_FLOATS;
    Rows rows = frame.rows();
    Sky sky = frame.sky();
    program.use();
    program.set(FRAME, clipSpace.middleX, clipSpace.middleY, 1f / tableRows, rows.glow());
    program.set(TO_CLIP_SPACE, clipSpace.xx, clipSpace.yx, clipSpace.xy, clipSpace.yy);
    program.setColour(HORIZON, sky.horizon());
    program.setColour(ZENITH, sky.zenith());
    program.set(GRADIENT, sky.zenithY(), 1 / (sky.horizonY() - sky.zenithY()), sky.steps(), 0);
    program.setColour(LINE, rows.line());
    program.set(HEADLIGHTS, rows.headlights(), frame.width() / 2f, 1 / rows.focalLength(), 0);
    program.setColour(SHADOW, rows.shadowColour());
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
