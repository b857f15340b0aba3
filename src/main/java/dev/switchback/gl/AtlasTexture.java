package dev.switchback.gl;

import static org.lwjgl.opengl.GL33C.*;

import dev.switchback.sprites.Level;
import dev.switchback.sprites.Unpacker;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.lwjgl.system.MemoryUtil;

/**
 * The one premultiplied texture, which holds the levels that have been drawn lately. It must be
 * bound for any call that changes it.
 */
final class AtlasTexture {
  private final int name = glGenTextures();
  private final Unpacker unpacker = new Unpacker();
  private final ByteBuffer band = MemoryUtil.memAlloc(Unpacker.BUFFER_BYTES);
  private final List<Level> levels = new ArrayList<>(4096);
  private final AtlasAllocator allocator = new AtlasAllocator();
  private int side;

  /**
   * The longest usable side that is no longer than a length. A row is no multiple of 4 KB, or a
   * CPU's cache could hold only a few rows at once.
   */
  static int sideWithin(double length) {
    int side = (int) length / AtlasAllocator.CELL * AtlasAllocator.CELL;
    return side > 0 && side % 1024 == 0 ? side - AtlasAllocator.CELL : side;
  }

  int side() {
    return side;
  }

  long bytes() {
    return (long) Integer.BYTES * side * side;
  }

  void bind() {
    glBindTexture(GL_TEXTURE_2D, name);
  }

  /** Empties it and gives it a side. If the driver has no memory for that, its side is 0. */
  boolean resize(int toSide) {
    dropDrawnBy(Long.MAX_VALUE);
    if (toSide != side) {
      side = takesSide(toSide) ? toSide : 0;
      allocator.resize(side);
    }
    return side == toSide;
  }

  /** Only the error flag tells: Mesa reports the size that was asked for, and draws black. */
  private static boolean takesSide(int side) {
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_LINEAR);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, GL_CLAMP_TO_EDGE);
    clearErrors();
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, side, side, 0, GL_RGBA, GL_UNSIGNED_BYTE, 0L);
    return !clearErrors();
  }

  /** Whether there were any. A driver may keep a flag for each kind, and a lost one never stops. */
  private static boolean clearErrors() {
    int flags = 0;
    while (flags < 8 && glGetError() != GL_NO_ERROR) {
      flags++;
    }
    return flags > 0;
  }

  /** Puts a level in, if there is room. */
  boolean add(Level level) {
    if (!allocator.take(level)) {
      return false;
    }
    levels.add(level);
    unpacker.start(level);
    for (int row = 0, rows; row < level.outerHeight(); row += rows) {
      rows = unpacker.nextRows(band);
      glTexSubImage2D(
          GL_TEXTURE_2D,
          0,
          level.x - Level.BORDER,
          level.y - Level.BORDER + row,
          level.outerWidth(),
          rows,
          GL_RGBA,
          GL_UNSIGNED_BYTE,
          band);
    }
    return true;
  }

  /** Frees the levels that no frame after this one has drawn, and says whether there were any. */
  boolean dropDrawnBy(long frame) {
    int before = levels.size();
    for (int i = before - 1; i >= 0; i--) {
      if (levels.get(i).drawn <= frame) {
        allocator.release(levels.get(i));
        levels.set(i, levels.get(levels.size() - 1));
        levels.remove(levels.size() - 1);
      }
    }
    return levels.size() < before;
  }

  long texelsDrawnAfter(long frame) {
    long texels = 0;
    for (int i = 0; i < levels.size(); i++) {
      texels += levels.get(i).drawn > frame ? AtlasAllocator.area(levels.get(i)) : 0;
    }
    return texels;
  }

  void delete() {
    glDeleteTextures(name);
    levels.clear();
    side = 0;
    unpacker.close();
    MemoryUtil.memFree(band);
  }
}
