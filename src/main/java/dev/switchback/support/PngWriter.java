package dev.switchback.support;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.zip.CRC32;
import java.util.zip.Deflater;

/** Makes PNG files with neither natives nor AWT, which must stay out of the process on macOS. */
public final class PngWriter {
  /** The first eight bytes of every PNG. */
  public static final long SIGNATURE = 0x89504e470d0a1a0aL;

  private static final byte BITS_PER_CHANNEL = 8;
  private static final byte COLOUR_TYPE_RGB = 2;
  private static final byte COLOUR_TYPE_RGBA = 6;

  /** The filter that stores each byte less the one above it. */
  private static final byte FILTER_UP = 2;

  /** Bytes: a chunk's length, name and checksum. */
  private static final int CHUNK_OVERHEAD = 12;

  private static final int HEADER_BYTES = 13;

  private PngWriter() {}

  /** Encodes premultiplied ARGB pixels, row by row from the top. */
  public static byte[] encode(int[] pixels, int width, int height) {
    boolean opaque = Arrays.stream(pixels, 0, width * height).allMatch(argb -> argb >>> 24 == 255);
    ByteBuffer header = ByteBuffer.allocate(HEADER_BYTES).putInt(width).putInt(height);
    header.put(BITS_PER_CHANNEL).put(opaque ? COLOUR_TYPE_RGB : COLOUR_TYPE_RGBA);
    byte[] data = deflatedRows(pixels, width, height, opaque ? 3 : 4);
    ByteBuffer file =
        ByteBuffer.allocate(Long.BYTES + 3 * CHUNK_OVERHEAD + HEADER_BYTES + data.length);
    file.putLong(SIGNATURE);
    putChunk(file, "IHDR", header.array());
    putChunk(file, "IDAT", data);
    putChunk(file, "IEND", new byte[0]);
    return file.array();
  }

  private static byte[] deflatedRows(int[] pixels, int width, int height, int channels) {
    byte[] row = new byte[1 + channels * width];
    row[0] = FILTER_UP;
    byte[] packed = new byte[1 << 16];
    int length = 0;
    Deflater deflater = new Deflater();
    try {
      for (int y = 0; y < height; y++) {
        for (int x = 0, at = 1; x < width; x++) {
          int rgba = straightRgba(pixels[y * width + x]);
          int above = y == 0 ? 0 : straightRgba(pixels[(y - 1) * width + x]);
          for (int shift = 24; shift >= 32 - 8 * channels; shift -= 8) {
            row[at++] = (byte) ((rgba >> shift) - (above >> shift));
          }
        }
        deflater.setInput(row);
        if (y == height - 1) {
          deflater.finish();
        }
        while (y == height - 1 ? !deflater.finished() : !deflater.needsInput()) {
          packed = length < packed.length ? packed : Arrays.copyOf(packed, 2 * length);
          length += deflater.deflate(packed, length, packed.length - length);
        }
      }
    } finally {
      deflater.end();
    }
    return Arrays.copyOf(packed, length);
  }

  /** A PNG's colours are not premultiplied. */
  private static int straightRgba(int argb) {
    int alpha = argb >>> 24;
    if (alpha == 255 || alpha == 0) {
      return Integer.rotateLeft(argb, 8);
    }
    int rgba = alpha;
    for (int shift = 0; shift < 24; shift += 8) {
      rgba |= Math.min(255, ((argb >> shift & 255) * 255 + alpha / 2) / alpha) << (shift + 8);
    }
    return rgba;
  }

  private static void putChunk(ByteBuffer file, String name, byte[] data) {
    CRC32 checksum = new CRC32();
    checksum.update(name.getBytes(US_ASCII));
    checksum.update(data);
    file.putInt(data.length).put(name.getBytes(US_ASCII)).put(data);
    file.putInt((int) checksum.getValue());
  }
}
