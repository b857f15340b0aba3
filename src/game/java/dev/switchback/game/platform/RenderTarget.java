package dev.switchback.game.platform;

import static org.lwjgl.opengl.GL33C.*;

/** A framebuffer object with one colour buffer. */
public final class RenderTarget implements AutoCloseable {
  private final int framebuffer = glGenFramebuffers();
  private final int colour = glGenRenderbuffers();
  private int width;
  private int height;

  /** Gives it a size, and keeps its storage if that is the size that it has. */
  public RenderTarget resize(int toWidth, int toHeight) {
    if (toWidth != width || toHeight != height) {
      width = toWidth;
      height = toHeight;
      glBindRenderbuffer(GL_RENDERBUFFER, colour);
      glRenderbufferStorage(GL_RENDERBUFFER, GL_RGBA8, width, height);
      glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
      glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, colour);
      if (glCheckFramebufferStatus(GL_FRAMEBUFFER) != GL_FRAMEBUFFER_COMPLETE) {
        throw new IllegalStateException(
            "the driver cannot draw a picture of " + width + "x" + height);
      }
    }
    return this;
  }

  public int framebuffer() {
    return framebuffer;
  }

  public Picture read() {
    return Picture.read(framebuffer, width, height);
  }

  /** Stretches the picture over another framebuffer. */
  public void stretchOnto(int target, int toWidth, int toHeight) {
    glBindFramebuffer(GL_READ_FRAMEBUFFER, framebuffer);
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, target);
    glBlitFramebuffer(0, 0, width, height, 0, 0, toWidth, toHeight, GL_COLOR_BUFFER_BIT, GL_LINEAR);
  }

  /** Swaps left and right in a box of another framebuffer that is as large as this one. */
  public void flipIn(int target, int left, int bottom) {
    int right = left + width;
    int top = bottom + height;
    glBindFramebuffer(GL_READ_FRAMEBUFFER, target);
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, framebuffer);
    glBlitFramebuffer(
        left, bottom, right, top, 0, 0, width, height, GL_COLOR_BUFFER_BIT, GL_NEAREST);
    glBindFramebuffer(GL_READ_FRAMEBUFFER, framebuffer);
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, target);
    glBlitFramebuffer(
        0, 0, width, height, right, bottom, left, top, GL_COLOR_BUFFER_BIT, GL_NEAREST);
  }

  @Override
  public void close() {
    glDeleteFramebuffers(framebuffer);
    glDeleteRenderbuffers(colour);
  }
}
