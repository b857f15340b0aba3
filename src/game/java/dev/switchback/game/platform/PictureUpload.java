package dev.switchback.game.platform;

import static org.lwjgl.opengl.GL30.*;

import java.nio.IntBuffer;
import org.lwjgl.system.MemoryUtil;

/** Shows pictures from the heap through whatever OpenGL there is, back to 1.1. */
public final class PictureUpload implements AutoCloseable {
  private final GlDriver driver;

  /** A texture of the last picture's size, or 0. */
  private int texture;

  /** The framebuffer that the texture is attached to, or 0. */
  private int source;

  private int width, height;
  private IntBuffer staging = MemoryUtil.memAllocInt(1);

  public PictureUpload(GlDriver driver) {
    this.driver = driver;
  }

  /** Copies a picture to a framebuffer of its size. With no driver it does nothing. */
  public void show(Picture picture, int framebuffer) {
    if (driver.equals(GlDriver.NONE)) {
      return;
    }
    int count = picture.width() * picture.height();
    if (staging.capacity() < count) {
      staging = MemoryUtil.memRealloc(staging, count);
    }
    staging.put(0, picture.pixels(), 0, count);
    if (driver.hasFramebufferObjects()) {
      blit(picture, framebuffer);
    } else {
      glViewport(0, 0, picture.width(), picture.height());
      glRasterPos2f(-1, 1);
      glPixelZoom(1, -1);
      glDrawPixels(picture.width(), picture.height(), GL_BGRA, GL_UNSIGNED_BYTE, staging);
    }
  }

  /**
   * With an unsized format, bytes as BGRA and a blit that flips it vertically, Mesa's software
   * renderer only copies rows. Any other way takes it three times as long.
   */
  private void blit(Picture picture, int framebuffer) {
    if (texture == 0) {
      texture = glGenTextures();
      source = glGenFramebuffers();
    }
    glBindTexture(GL_TEXTURE_2D, texture);
    glBindFramebuffer(GL_READ_FRAMEBUFFER, source);
    if (picture.width() != width || picture.height() != height) {
      width = picture.width();
      height = picture.height();
      glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
      glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, width, height, 0, GL_BGRA, GL_UNSIGNED_BYTE, 0L);
      glFramebufferTexture2D(GL_READ_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, texture, 0);
    }
    glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, width, height, GL_BGRA, GL_UNSIGNED_BYTE, staging);
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, framebuffer);
    glBlitFramebuffer(0, 0, width, height, 0, height, width, 0, GL_COLOR_BUFFER_BIT, GL_NEAREST);
  }

  @Override
  public void close() {
    MemoryUtil.memFree(staging);
    if (texture != 0) {
      glDeleteFramebuffers(source);
      glDeleteTextures(texture);
    }
  }
}
