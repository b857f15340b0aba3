package dev.switchback.gl;

import dev.switchback.projection.Frame;
import dev.switchback.projection.Rows;
import dev.switchback.projection.Sky;
import static org.lwjgl.opengl.GL33C.*;

/** Draws what lies under the quads: the sky where it shows, and the ground from the row table. */
final class Backdrop {
  private static final int SPAN = 0;
  private static final int HORIZON = 1, ZENITH = 2, GRADIENT = 3, SUN_PLACE = 4, SUN = 5, GLOW = 6;
  private static final int LINE = 1, HAZE = 2, BEAM = 3;

  private final Program skyProgram = new Program("span.vert", "sky.frag", "span", "horizon", "zenith", "gradient", "sunPlace", "sun", "glow");
  private final Program groundProgram = new Program("span.vert", "ground.frag", "span", "line", "haze", "beam");
  private final RowTexture rowTexture = new RowTexture();

  /** The core profile draws nothing without a vertex array, even an empty one. */
  private final int noVertices = glGenVertexArrays();

  /** Sends the row table. Uploads come before any drawing, so that none waits on it. */
  void upload(Frame frame) {
    if (frame.rows().top() < frame.height()) {
      rowTexture.upload(frame.rows(), frame.height());
    }
  }

  /** Draws, with the row table still bound, and returns the number of draw calls. */
  int draw(Frame frame) {
    glBindVertexArray(noVertices);
    int top = frame.rows().top();
    if (top > 0) {
      Sky sky = frame.sky();
      skyProgram.use();
      skyProgram.setColour(HORIZON, sky.horizon());
      skyProgram.setColour(ZENITH, sky.zenith());
      skyProgram.setColour(SUN, sky.sun());
      skyProgram.setColour(GLOW, sky.glow());
      skyProgram.set(GRADIENT, sky.horizonY(), 1 / (sky.horizonY() - sky.zenithY()), 0, 0);
      skyProgram.set(SUN_PLACE, sky.sunX(), sky.sunY(), 1 / (sky.sunRadius() * sky.sunRadius()), sky.sunRadius() / 2);
      drawSpan(skyProgram, frame, 0, top);
    }
    if (top < frame.height()) {
      Rows rows = frame.rows();
      groundProgram.use();
      groundProgram.setColour(LINE, rows.line());
      groundProgram.setColour(HAZE, frame.sky().horizon());
      groundProgram.set(BEAM, rows.headlights(), frame.width() / 2f, rows.focalLength(), 0);
      drawSpan(groundProgram, frame, top, frame.height());
    }
    return top > 0 && top < frame.height() ? 2 : 1;
  }

  private static void drawSpan(Program program, Frame frame, int from, int to) {
    program.set(SPAN, frame.width(), frame.height(), from, to);
    glDrawArrays(GL_TRIANGLE_STRIP, 0, 4);
  }

  void delete() {
    skyProgram.delete();
    groundProgram.delete();
    rowTexture.delete();
    glDeleteVertexArrays(noVertices);
  }
}
