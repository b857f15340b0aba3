package dev.switchback.game.bench;

import static org.lwjgl.opengl.GL33C.*;

import dev.switchback.support.Assets;
import java.util.List;

/** The unit of drawing cost: one opaque gradient triangle over the whole picture. */
final class Fill implements AutoCloseable {
  private final int program = glCreateProgram();
  private final int vertexArray = glGenVertexArrays();

  Fill() {
    for (int type : List.of(GL_VERTEX_SHADER, GL_FRAGMENT_SHADER)) {
      int shader = glCreateShader(type);
      glShaderSource(
          shader,
          Assets.text(type == GL_VERTEX_SHADER ? "shaders/fill.vert" : "shaders/fill.frag"));
      glCompileShader(shader);
      glAttachShader(program, shader);
      glDeleteShader(shader);
    }
    glLinkProgram(program);
  }

  /** Draws one, and returns the nanoseconds until it was finished. */
  long time(int framebuffer, int width, int height) {
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, framebuffer);
    glViewport(0, 0, width, height);
    glDisable(GL_BLEND);
    glUseProgram(program);
    glBindVertexArray(vertexArray);
    long start = System.nanoTime();
    glDrawArrays(GL_TRIANGLES, 0, 3);
    glFinish();
    return System.nanoTime() - start;
  }

  @Override
  public void close() {
    glDeleteProgram(program);
    glDeleteVertexArrays(vertexArray);
  }
}
