package dev.switchback.raster;

import dev.switchback.support.Colours;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Operations on pictures held as premultiplied ARGB, row by row from the top. */
public final class Pixels {
  private Pixels() {}

  /** Converts straight RGBA bytes. */
  static int[] premultiplied(ByteBuffer rgba, int count) {
    int[] pixels = new int[count];
    rgba.duplicate().order(ByteOrder.LITTLE_ENDIAN).asIntBuffer().get(pixels);
    for (int i = 0; i < count; i++) {
      int argb = Integer.rotateRight(Integer.reverseBytes(pixels[i]), 8);
      int alpha = argb >>> 24;
      pixels[i] = alpha == 255 ? argb : alpha == 0 ? 0 : Colours.premultiply(argb);
    }
    return pixels;
  }

  /** Resamples a picture: each new pixel is the mean of the area that it covers. */
  public static int[] resized(int[] pixels, int width, int height, int toWidth, int toHeight) {
    if (width == toWidth && height == toHeight) {
      return pixels;
    }
    if (width == 2 * toWidth && height == 2 * toHeight) {
      return halved(pixels, toWidth, toHeight);
    }
    return resizedAndTransposed(
        resizedAndTransposed(pixels, width, height, toWidth), height, toWidth, toHeight);
  }

  private static int[] resizedAndTransposed(int[] pixels, int width, int height, int toWidth) {
    int[] result = new int[toWidth * height];
    for (int x = 0; x < toWidth; x++) {
      // Positions are in 256ths of a new pixel, so that the weights of each add up to 256.
      int first = (int) ((long) x * width / toWidth);
      int last = (int) (((x + 1L) * width - 1) / toWidth);
      int[] weights = new int[last - first + 1];
      for (int i = first, done = 0; i <= last; i++) {
        int reached = (int) Math.min(256, (i + 1L) * toWidth * 256 / width - x * 256L);
        weights[i - first] = reached - done;
        done = reached;
      }
      for (int y = 0; y < height; y++) {
        int redBlue = 0x00800080;
        int alphaGreen = 0x00800080;
        for (int i = 0; i < weights.length; i++) {
          int pixel = pixels[y * width + first + i];
          redBlue += (pixel & 0x00ff00ff) * weights[i];
          alphaGreen += (pixel >>> 8 & 0x00ff00ff) * weights[i];
        }
        result[x * height + y] = (redBlue >>> 8 & 0x00ff00ff) | (alphaGreen & 0xff00ff00);
      }
    }
    return result;
  }

  private static int[] halved(int[] pixels, int toWidth, int toHeight) {
    int[] result = new int[toWidth * toHeight];
    for (int y = 0; y < toHeight; y++) {
      for (int x = 0; x < toWidth; x++) {
        int at = 4 * y * toWidth + 2 * x;
        int a = pixels[at];
        int b = pixels[at + 1];
        int c = pixels[at + 2 * toWidth];
        int d = pixels[at + 2 * toWidth + 1];
        int redBlue = (a & 0xff00ff) + (b & 0xff00ff) + (c & 0xff00ff) + (d & 0xff00ff) + 0x20002;
        int alphaGreen =
            (a >>> 8 & 0xff00ff)
                + (b >>> 8 & 0xff00ff)
                + (c >>> 8 & 0xff00ff)
                + (d >>> 8 & 0xff00ff)
                + 0x20002;
        result[y * toWidth + x] = (redBlue >>> 2 & 0xff00ff) | (alphaGreen << 6 & 0xff00ff00);
      }
    }
    return result;
  }
}
