package dev.switchback.game.platform;

import static org.lwjgl.opengl.GL33C.*;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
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

  /** A blank one, to be filled by {@link #reread}. */
  public Picture(int width, int height) {
    this.width = width;
    this.height = height;
    pixels = new int[width * height];
  }

  public static Picture read(int framebuffer, int width, int height) {
    return new Picture(width, height).reread(framebuffer);
  }

  /** Takes a framebuffer's pixels in place of its own, so that a film makes no garbage. */
  public Picture reread(int framebuffer) {
    glBindFramebuffer(GL_READ_FRAMEBUFFER, framebuffer);
    glReadPixels(0, 0, width, height, GL_BGRA, GL_UNSIGNED_INT_8_8_8_8_REV, pixels);
    return this;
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

  /** Writes three bytes to a pixel, red first, in rows from the top. */
  public void writeRgb(OutputStream out) throws IOException {
    byte[] row = new byte[3 * width];
    for (int y = 0; y < height; y++) {
      out.write(rgb(y, row));
    }
  }

  private byte[] rgb(int y, byte[] row) {
    for (int x = 0, i = 0; x < width; x++) {
      int argb = at(x, y);
      row[i++] = (byte) (argb >> 16);
      row[i++] = (byte) (argb >> 8);
      row[i++] = (byte) argb;
    }
    return row;
  }

  public byte[] png() {
    ByteBuffer rgb = MemoryUtil.memAlloc(3 * pixels.length);
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (STBIWriteCallback sink =
        STBIWriteCallback.create((context, data, size) -> file.writeBytes(copy(data, size)))) {
      byte[] row = new byte[3 * width];
      for (int y = 0; y < height; y++) {
        rgb.put(rgb(y, row));
      }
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
