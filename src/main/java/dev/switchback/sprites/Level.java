package dev.switchback.sprites;

import static dev.switchback.support.Maths.clamp;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.zip.Deflater;

/**
 * One mipmap level of a sprite. Its pixels are kept deflated, which shrinks flat art some fifteen
 * times, and are unpacked only while that size is being drawn.
 */
public final class Level {
  /** The texels of margin on each side. */
  public static final int BORDER = 1;

  public final int width;
  public final int height;

  /** Its rows of ARGB with their border, in the machine's byte order. */
  final byte[] deflated;

  /** Whether the renderer holds it unpacked, at {@link #x} and {@link #y} or at {@link #start}. */
  public boolean isUnpacked;

  /** Where its first texel lies in the GL renderer's texture. */
  public int x, y;

  /** The index at which its border starts among the CPU renderer's texels. */
  public int start;

  /** The number of the last frame that drew it. */
  public long lastDrawn;

  Level(int[] pixels, int width, int height, boolean hardEdged, Deflater deflater) {
    this.width = width;
    this.height = height;
    ByteBuffer row =
        ByteBuffer.allocate(Integer.BYTES * outerWidth()).order(ByteOrder.nativeOrder());
    IntBuffer texels = row.asIntBuffer();
    byte[] packed = new byte[64 + pixels.length / 4];
    int length = 0;
    deflater.reset();
    for (int line = -1; line <= height; line++) {
      // A clear border anti-aliases a scaled sprite's edges. Pixel art repeats its edge texels
      // instead, and so does a sprite one texel thin, which is meant to be stretched.
      if ((line >= 0 && line < height) || hardEdged || height == 1) {
        int from = clamp(line, 0, height - 1) * width;
        boolean stretched = hardEdged || width == 1;
        texels.clear().put(stretched ? pixels[from] : 0).put(pixels, from, width);
        texels.put(stretched ? pixels[from + width - 1] : 0);
      } else {
        Arrays.fill(row.array(), (byte) 0);
      }
      deflater.setInput(row.array());
      if (line == height) {
        deflater.finish();
      }
      while (line == height ? !deflater.finished() : !deflater.needsInput()) {
        packed = length < packed.length ? packed : Arrays.copyOf(packed, 2 * length);
        length += deflater.deflate(packed, length, packed.length - length);
      }
    }
    deflated = Arrays.copyOf(packed, length);
  }

  public int outerWidth() {
    return width + 2 * BORDER;
  }

  public int outerHeight() {
    return height + 2 * BORDER;
  }
}
