package dev.switchback.gl;

import static org.lwjgl.opengl.GL33C.*;

import dev.switchback.projection.Frame;
import java.nio.FloatBuffer;
import java.util.List;
import org.lwjgl.system.MemoryUtil;

/** Rectangles of the frame for one shader to fill, less what opaque sprites will cover anyway. */
final class Patches {
  /** As many as {@code patch.vert} has room for. */
  private static final int MOST = 160;

  /** Kept free, so that every slice of the frame still has room for its two sides, uncut. */
  private static final int RESERVE = 2 * Cover.MOST_SLICES + 2;

  private static final int FRAME = 0,
      FIRST = 1,
      SECOND = 2,
      THIRD = 3,
      FOURTH = 4,
      TURN = 5,
      BOXES = 6;

  private final ClipSpace turn = new ClipSpace();
  private final FloatBuffer boxes = MemoryUtil.memAllocFloat(4 * MOST);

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
        "turn",
        "patches");
  }

  void clear() {
    boxes.clear();
  }

  /** Adds the parts of a box that may show. */
  void add(Cover cover, float left, float top, float right, float bottom) {
    long open = right > left && bottom > top ? cover.open(left, top, right, bottom) : 0;
    while (open != 0) {
      long run = boxes.remaining() > 4 * RESERVE ? Cover.firstRun(open, 3) : open;
      boxes
          .put(Math.max(left, cover.leftOf(run)))
          .put(top)
          .put(Math.min(right, cover.rightOf(run)))
          .put(bottom);
      open &= ~run;
    }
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
    int count = boxes.flip().remaining() / 4;
    if (count == 0) {
      return 0;
    }
    program.use();
    turn.set(frame);
    program.set(FRAME, turn.middleX, turn.middleY, 1f / tableRows, turn.overlap);
    program.set(TURN, turn.xx, turn.yx, turn.xy, turn.yy);
    program.setColour(FOURTH, frame.rows().shadowColour());
    program.setColour(FIRST, first);
    program.setColour(SECOND, second);
    program.set(THIRD, x, y, z, 0);
    program.set(BOXES, boxes);
    glDrawArrays(GL_TRIANGLES, 0, 6 * count);
    return 1;
  }

  void delete() {
    MemoryUtil.memFree(boxes);
  }
}
