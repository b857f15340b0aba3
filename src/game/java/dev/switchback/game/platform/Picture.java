package dev.switchback.game.platform;

import static org.lwjgl.opengl.GL33C.*;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import org.lwjgl.stb.STBIWriteCallback;
import org.lwjgl.stb.STBImageWrite;
import org.lwjgl.system.MemoryUtil;

/**
 * Pixels read back from a framebuffer. PNGs are made with stb, because AWT must stay out of the
 * process on macOS.
 */
public final class Picture {
  private final int width;
  private final int height;

  /** ARGB, with rows from the bottom, as GL gives them. */
  private final int[] pixels;

  private Picture(int width, int height) {
    this.width = width;
    this.height = height;
    pixels = new int[width * height];
  }

  public static Picture read(int framebuffer, int width, int height) {
    Picture picture = new Picture(width, height);
    glBindFramebuffer(GL_READ_FRAMEBUFFER, framebuffer);
    glReadPixels(0, 0, width, height, GL_BGRA, GL_UNSIGNED_INT_8_8_8_8_REV, picture.pixels);
    return picture;
  }

  public int width() {
    return width;
  }

  public int height() {
    return height;
  }

  /** The ARGB colour of a pixel, counted from the top left. */
  public int at(int x, int y) {
    return pixels[(height - 1 - y) * width + x];
  }

  /** Three bytes to a pixel, red first, in rows from the top. */
  public byte[] rgb() {
    byte[] rgb = new byte[3 * pixels.length];
    for (int y = 0, i = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        int argb = at(x, y);
        rgb[i++] = (byte) (argb >> 16);
        rgb[i++] = (byte) (argb >> 8);
        rgb[i++] = (byte) argb;
      }
    }
    return rgb;
  }

  public byte[] png() {
    ByteBuffer rgb = MemoryUtil.memAlloc(3 * pixels.length);
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (STBIWriteCallback sink =
        STBIWriteCallback.create((context, data, size) -> file.writeBytes(copy(data, size)))) {
      rgb.put(rgb());
      if (!STBImageWrite.stbi_write_png_to_func(sink, 0, width, height, 3, rgb.flip(), 3 * width)) {
        throw new IllegalStateException(
            "there is not enough memory to make a PNG of " + width + "x" + height);
      }
      return file.toByteArray();
    } finally {
      MemoryUtil.memFree(rgb);
    }
  }

  private static byte[] copy(long address, int size) {
    byte[] bytes = new byte[size];
    MemoryUtil.memByteBuffer(address, size).get(bytes);
    return bytes;
  }
}
