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
  private static final int MAX_ERROR_FLAGS = 8;

  private final int name = glGenTextures();
  private final Unpacker unpacker = new Unpacker();
  private final ByteBuffer rowBuffer = MemoryUtil.memAlloc(Unpacker.BUFFER_BYTES);
  private final List<Level> levels = new ArrayList<>(4096);
  private final AtlasAllocator allocator = new AtlasAllocator();
  private int side;

  /**
   * The longest usable side up to a length. A row must not be a multiple of 4 KB, or the rows would
   * compete for the same few sets of a CPU's cache.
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
      side = allocateStorage(toSide) ? toSide : 0;
      allocator.resize(side);
    }
    return side == toSide;
  }

  /**
   * False if the driver has no memory. Only the error flag shows that: Mesa still reports the size
   * that was asked for, and draws black.
   */
  private static boolean allocateStorage(int side) {
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_LINEAR);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, GL_CLAMP_TO_EDGE);
    clearErrors();
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, side, side, 0, GL_RGBA, GL_UNSIGNED_BYTE, 0L);
    return !clearErrors();
  }

  /**
   * Clears the error flags, and returns whether any was set. A driver may keep one for each kind of
   * error, and a lost context reports errors for ever.
   */
  private static boolean clearErrors() {
    int flags = 0;
    while (flags < MAX_ERROR_FLAGS && glGetError() != GL_NO_ERROR) {
      flags++;
    }
    return flags > 0;
  }

  /** Puts a level in, if there is room. */
  boolean add(Level level) {
    if (!allocator.allocate(level)) {
      return false;
    }
    levels.add(level);
    unpacker.start(level);
    for (int row = 0, rows; row < level.outerHeight(); row += rows) {
      rows = unpacker.nextRows(rowBuffer);
      glTexSubImage2D(
          GL_TEXTURE_2D,
          0,
          level.x - Level.BORDER,
          level.y - Level.BORDER + row,
          level.outerWidth(),
          rows,
          GL_RGBA,
          GL_UNSIGNED_BYTE,
          rowBuffer);
    }
    return true;
  }

  /**
   * Frees the levels that have not been drawn since a frame, and returns whether there were any.
   */
  boolean dropDrawnBy(long frame) {
    int before = levels.size();
    for (int i = before - 1; i >= 0; i--) {
      if (levels.get(i).lastDrawn <= frame) {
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
      texels += levels.get(i).lastDrawn > frame ? AtlasAllocator.area(levels.get(i)) : 0;
    }
    return texels;
  }

  void delete() {
    glDeleteTextures(name);
    levels.clear();
    side = 0;
    unpacker.close();
    MemoryUtil.memFree(rowBuffer);
  }
}
