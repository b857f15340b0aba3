package dev.switchback.game.platform;

import static org.lwjgl.opengl.GL33C.*;

import dev.switchback.support.Colours;
import dev.switchback.support.PngWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;

/**
 * Pixels on the heap, as ARGB in rows from the top: drawn there, or read back from a framebuffer.
 */
public final class Picture {
  /** Raw video is written in chunks of this size. */
  private static final int RGB_CHUNK_PIXELS = 1 << 14;

  private int width;
  private int height;
  private int[] pixels = new int[0];
  private byte[] rgb = new byte[0];

  /** A blank one. */
  public Picture(int width, int height) {
    resize(width, height);
  }

  /** Gives it another size, after which its pixels mean nothing. Its array never shrinks. */
  public Picture resize(int toWidth, int toHeight) {
    width = toWidth;
    height = toHeight;
    pixels = pixels.length < width * height ? new int[width * height] : pixels;
    return this;
  }

  public static Picture read(int framebuffer, int width, int height) {
    return new Picture(width, height).reread(framebuffer);
  }

  /** Takes a framebuffer's pixels in place of its own, so that a film makes no garbage. */
  public Picture reread(int framebuffer) {
    glBindFramebuffer(GL_READ_FRAMEBUFFER, framebuffer);
    glReadPixels(0, 0, width, height, GL_BGRA, GL_UNSIGNED_INT_8_8_8_8_REV, pixels);
    // OpenGL gives the bottom row first.
    for (int upper = 0, lower = (height - 1) * width; upper < lower; lower -= 2 * width) {
      for (int end = upper + width; upper < end; upper++, lower++) {
        int pixel = pixels[upper];
        pixels[upper] = pixels[lower];
        pixels[lower] = pixel;
      }
    }
    return this;
  }

  public int width() {
    return width;
  }

  public int height() {
    return height;
  }

  /** Its own array, to draw in. */
  public int[] pixels() {
    return pixels;
  }

  /** The ARGB colour of a pixel, counted from the top left. */
  public int at(int x, int y) {
    return pixels[y * width + x];
  }

  /** Copies in another picture, enlarged {@code scale} times. What does not fit is cut off. */
  public void paste(Picture other, int left, int top, int scale) {
    int from = Math.max(0, left);
    int to = Math.min(width, left + scale * other.width);
    int firstRow = Math.max(0, top);
    for (int y = firstRow; y < Math.min(height, top + scale * other.height) && from < to; y++) {
      if (y > firstRow && (y - top) % scale != 0) {
        System.arraycopy(pixels, (y - 1) * width + from, pixels, y * width + from, to - from);
      } else {
        for (int x = from; x < to; x++) {
          pixels[y * width + x] = other.at((x - left) / scale, (y - top) / scale);
        }
      }
    }
  }

  /** Swaps left and right in a box. */
  public void flip(int left, int top, int wide, int high) {
    for (int y = top; y < top + high; y++) {
      for (int first = y * width + left, last = first + wide - 1; first < last; first++, last--) {
        int pixel = pixels[first];
        pixels[first] = pixels[last];
        pixels[last] = pixel;
      }
    }
  }

  /** Writes three bytes to a pixel, red first. */
  public void writeRgb(OutputStream out) throws IOException {
    rgb = rgb.length == 0 ? new byte[3 * RGB_CHUNK_PIXELS] : rgb;
    for (int first = 0; first < width * height; first += RGB_CHUNK_PIXELS) {
      int count = Math.min(RGB_CHUNK_PIXELS, width * height - first);
      for (int i = 0; i < count; i++) {
        int argb = pixels[first + i];
        rgb[3 * i] = (byte) (argb >> 16);
        rgb[3 * i + 1] = (byte) (argb >> 8);
        rgb[3 * i + 2] = (byte) argb;
      }
      out.write(rgb, 0, 3 * count);
    }
  }

  /** A window's own framebuffer may have any alpha, so the picture is made opaque first. */
  public byte[] png() {
    Arrays.setAll(pixels, i -> pixels[i] | Colours.BLACK);
    return PngWriter.encode(pixels, width, height);
  }
}
