package dev.switchback.raster;

import dev.switchback.BadInputException;
import dev.switchback.support.Check;
import dev.switchback.support.PngWriter;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.util.zip.CRC32;
import org.lwjgl.stb.STBImage;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;

/** A PNG file. Its size and checksums are read at once in plain Java; stb decodes it on demand. */
public final class PngPicture {

  private static final int IEND_CHUNK = 0x49454e44;
  private static final int MAX_SIDE_PIXELS = 4096;

  private final String name;
  private final byte[] bytes;
  private final int width;
  private final int height;

  /** Reads a PNG's header; {@code name} is its name in messages. */
  public PngPicture(String name, byte[] bytes) {
    this.name = name;
    this.bytes = bytes.clone();
    if (!isIntact(bytes)) {
      throw new BadInputException(name + " is a damaged PNG; save it again");
    }
    width =
        (int)
            Check.range(
                name + ": the width", ByteBuffer.wrap(bytes).getInt(16), 1, MAX_SIDE_PIXELS);
    height =
        (int)
            Check.range(
                name + ": the height", ByteBuffer.wrap(bytes).getInt(20), 1, MAX_SIDE_PIXELS);
  }

  public static boolean matches(byte[] bytes) {
    return bytes.length >= 24 && ByteBuffer.wrap(bytes).getLong() == PngWriter.SIGNATURE;
  }

  private static boolean isIntact(byte[] bytes) {
    // After the signature of 8 bytes, each chunk is a length, a type, its data and a CRC.
    ByteBuffer file = ByteBuffer.wrap(bytes);
    for (int at = 8; at + 12 <= bytes.length; at += file.getInt(at) + 12) {
      int length = file.getInt(at);
      if (length < 0 || length > bytes.length - at - 12) {
        return false;
      }
      CRC32 sum = new CRC32();
      sum.update(bytes, at + 4, length + 4);
      if ((int) sum.getValue() != file.getInt(at + 8 + length)) {
        return false;
      }
      if (file.getInt(at + 4) == IEND_CHUNK) {
        return true;
      }
    }
    return false;
  }

  public int width() {
    return width;
  }

  public int height() {
    return height;
  }

  /** Paints the picture at any size, as premultiplied ARGB. */
  public int[] paint(int toWidth, int toHeight) {
    ByteBuffer file = MemoryUtil.memAlloc(bytes.length).put(bytes).flip();
    try (MemoryStack stack = MemoryStack.stackPush()) {
      IntBuffer across = stack.mallocInt(1);
      IntBuffer down = stack.mallocInt(1);
      ByteBuffer rgba = STBImage.stbi_load_from_memory(file, across, down, stack.mallocInt(1), 4);
      if (rgba == null) {
        throw new BadInputException(name + " cannot be decoded: " + STBImage.stbi_failure_reason());
      }
      int[] pixels = Pixels.premultiplied(rgba, across.get(0) * down.get(0));
      STBImage.stbi_image_free(rgba);
      return Pixels.resized(pixels, across.get(0), down.get(0), toWidth, toHeight);
    } finally {
      MemoryUtil.memFree(file);
    }
  }
}
