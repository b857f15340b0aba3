package dev.switchback.game.bench;

import static org.lwjgl.opengl.GL33C.*;

import dev.switchback.game.platform.RenderTarget;
import dev.switchback.support.Assets;
import java.util.List;

/** A framebuffer. Its fill is one opaque gradient triangle. */
final class GlTarget implements Target {
  private final RenderTarget target = new RenderTarget();
  private final int width, height;
  private final int program = glCreateProgram();
  private final int vertexArray = glGenVertexArrays();

  GlTarget(int width, int height) {
    this.width = width;
    this.height = height;
    target.resize(width, height);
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

  @Override
  public int framebuffer() {
    return target.framebuffer();
  }

  @Override
  public void finish() {
    glFinish();
  }

  @Override
  public long timeFill() {
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, framebuffer());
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
    target.close();
    glDeleteProgram(program);
    glDeleteVertexArrays(vertexArray);
  }
}
