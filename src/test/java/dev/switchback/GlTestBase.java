package dev.switchback;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lwjgl.opengl.GL33C.*;

import dev.switchback.game.platform.Glfw;
import dev.switchback.game.platform.Picture;
import dev.switchback.game.platform.RenderTarget;
import dev.switchback.gl.GlRenderer;
import dev.switchback.projection.Frame;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.TestInstance;

/**
 * Gives each test class a GL context and a renderer. Where there is no GL its tests fail; they
 * never skip.
 */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
public abstract class GlTestBase {
  protected long context;
  protected GlRenderer renderer;
  protected RenderTarget target;

  @BeforeAll
  void openContext() {
    context = Glfw.openHidden();
    renderer = new GlRenderer();
    target = new RenderTarget();
  }

  @AfterEach
  void noGlError() {
    assertThat(glGetError()).isEqualTo(GL_NO_ERROR);
  }

  @AfterAll
  void closeContext() {
    target.close();
    renderer.close();
    Glfw.close(context);
  }

  protected Picture draw(Frame frame) {
    return draw(renderer, frame, 0);
  }

  /** Draws over a background of one ARGB colour. */
  protected Picture draw(GlRenderer with, Frame frame, int background) {
    clear(frame.width(), frame.height(), background);
    with.render(frame, target.framebuffer(), 0, 0);
    return target.read();
  }

  protected void clear(int width, int height, int argb) {
    glBindFramebuffer(GL_FRAMEBUFFER, target.resize(width, height).framebuffer());
    glClearColor(
        (argb >> 16 & 255) / 255f,
        (argb >> 8 & 255) / 255f,
        (argb & 255) / 255f,
        (argb >>> 24) / 255f);
    glClear(GL_COLOR_BUFFER_BIT);
  }
}
