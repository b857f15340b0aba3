package dev.switchback.gl;

import static org.lwjgl.opengl.GL33C.*;

import java.util.List;

/** An off-screen framebuffer to draw into, and then show enlarged by a whole number. */
final class Upscaler {
  private static final int CORNER_UNIFORM = 0;

  private final Program program = new Program("fill.vert", "enlarge.frag", List.of(), "corner");
  private final int framebuffer = glGenFramebuffers();
  private final int texture = glGenTextures();
  private final int noVertices = glGenVertexArrays();
  private final float[] clear = new float[4];
  private int width, height;

  /** Makes a clear picture of at least this size the target. */
  void begin(int pixelsWide, int pixelsHigh) {
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, framebuffer);
    if (pixelsWide > width || pixelsHigh > height) {
      width = Math.max(width, pixelsWide);
      height = Math.max(height, pixelsHigh);
      glBindTexture(GL_TEXTURE_2D, texture);
      glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
      glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, width, height, 0, GL_RGBA, GL_UNSIGNED_BYTE, 0L);
      glFramebufferTexture2D(GL_DRAW_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, texture, 0);
    }
    glViewport(0, 0, pixelsWide, pixelsHigh);
    glClearBufferfv(GL_COLOR, 0, clear);
  }

  /** Fills the viewport, which starts at these pixels, with the picture. An overlay is blended. */
  void show(int x, int y, int scale, boolean overlay) {
    program.use();
    program.set(CORNER_UNIFORM, x, y, 1f / scale, 0);
    glBindTexture(GL_TEXTURE_2D, texture);
    glBindVertexArray(noVertices);
    if (overlay) {
      glEnablei(GL_BLEND, 0);
    } else {
      glDisablei(GL_BLEND, 0);
    }
    glDrawArrays(GL_TRIANGLES, 0, 3);
  }

  void delete() {
    program.delete();
    glDeleteFramebuffers(framebuffer);
    glDeleteTextures(texture);
    glDeleteVertexArrays(noVertices);
  }
}
