package dev.switchback.gl;

import static org.lwjgl.opengl.GL33C.*;

import dev.switchback.projection.Frame;
import dev.switchback.scene.Sprite;
import dev.switchback.sprites.Sampling;
import java.nio.IntBuffer;
import java.util.Arrays;
import org.lwjgl.system.MemoryUtil;

/**
 * The vertex buffer of the one batch. It fills from its end backwards, because quads are visited
 * near to far, to find what is hidden, and drawn far to near.
 */
final class Vertices {
  private static final int VERTEX_WORDS = 10;
  private static final int QUAD_WORDS = 4 * VERTEX_WORDS;

  private static final float FILTERED = 1, NEAREST = 2;

  private final int vertexArray = glGenVertexArrays();
  private final int vertexBuffer = glGenBuffers();
  private final int indexBuffer = glGenBuffers();

  /** Object names repeat from one context to another, but a fence's is an address. */
  private final long fence = glFenceSync(GL_SYNC_GPU_COMMANDS_COMPLETE, 0);

  final ClipSpace turn = new ClipSpace();

  private int[] words = new int[4096 * QUAD_WORDS];
  private IntBuffer staging = MemoryUtil.memAllocInt(words.length);
  private int indexed;
  private int start;
  private int at;
  private float perTexel;

  private int tint, haze;

  /** The third edge of a sprite's corners, which says how it is sampled. */
  private float sampling;

  /** Whether any sprite so far is to show its nearest texels. */
  boolean anyHard;

  Vertices() {
    glBindVertexArray(vertexArray);
    glBindBuffer(GL_ARRAY_BUFFER, vertexBuffer);
    glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, indexBuffer);
    int stride = 4 * VERTEX_WORDS;
    glVertexAttribPointer(0, 3, GL_FLOAT, false, stride, 0);
    glVertexAttribPointer(1, 2, GL_FLOAT, false, stride, 12);
    glVertexAttribPointer(2, 4, GL_UNSIGNED_BYTE, true, stride, 20);
    glVertexAttribPointer(3, 4, GL_UNSIGNED_BYTE, true, stride, 24);
    glVertexAttribPointer(4, 3, GL_FLOAT, false, stride, 28);
    for (int attribute = 0; attribute < 5; attribute++) {
      glEnableVertexAttribArray(attribute);
    }
  }

  /** Whether the context that made this buffer is the current one, as far as GL can tell. */
  boolean isReachable() {
    return glIsSync(fence) && glIsVertexArray(vertexArray);
  }

  void begin(Frame frame, Atlas atlas) {
    start = words.length;
    anyHard = false;
    turn.set(frame);
    perTexel = 1f / atlas.side();
  }

  /** Sets the colours of the quads that follow. */
  void colour(int tintArgb, int hazeArgb) {
    tint = tintArgb;
    haze = hazeArgb;
    sampling = FILTERED;
  }

  /**
   * Says at what size they show a sprite. One that is exact shows its nearest texels if enlarged.
   */
  void sample(Sprite sprite, float width, float height) {
    if (Sampling.isBlocky(sprite, width, height)) {
      sampling = NEAREST;
      anyHard = true;
    }
  }

  /** Starts a quad behind all those so far; four corners must follow. */
  void quad() {
    if (start == 0) {
      int[] larger = new int[2 * words.length];
      start = words.length;
      System.arraycopy(words, 0, larger, start, start);
      words = larger;
      staging = MemoryUtil.memRealloc(staging, words.length);
    }
    start -= QUAD_WORDS;
    at = start;
  }

  /** Adds a corner, in pixels of the frame and texels of the atlas. */
  void corner(float x, float y, float depth, float texelX, float texelY) {
    corner(x, y, depth, texelX, texelY, 1, 1, sampling);
  }

  /** Adds a corner, with how much of its pixel each of a facet's edges leaves. */
  void corner(
      float x,
      float y,
      float depth,
      float texelX,
      float texelY,
      float first,
      float second,
      float third) {
    float right = x - turn.middleX;
    float down = y - turn.middleY;
    int[] to = words;
    int i = at;
    to[i] = Float.floatToRawIntBits((right * turn.xx + down * turn.xy) * depth);
    to[i + 1] = Float.floatToRawIntBits((right * turn.yx + down * turn.yy) * depth);
    to[i + 2] = Float.floatToRawIntBits(depth);
    to[i + 3] = Float.floatToRawIntBits(texelX * perTexel);
    to[i + 4] = Float.floatToRawIntBits(texelY * perTexel);
    to[i + 5] = tint;
    to[i + 6] = haze;
    to[i + 7] = Float.floatToRawIntBits(first);
    to[i + 8] = Float.floatToRawIntBits(second);
    to[i + 9] = Float.floatToRawIntBits(third);
    at = i + VERTEX_WORDS;
  }

  /** The number of quads so far. */
  int count() {
    return (words.length - start) / QUAD_WORDS;
  }

  /** Sends the vertices. Uploads come before any drawing, so that none waits on it. */
  void upload() {
    int count = count();
    glBindVertexArray(vertexArray);
    glBindBuffer(GL_ARRAY_BUFFER, vertexBuffer);
    if (indexed < count) {
      indexed = words.length / QUAD_WORDS;
      int[] corners = {0, 1, 2, 0, 2, 3};
      int[] indices = new int[6 * indexed];
      Arrays.setAll(indices, i -> i / 6 * 4 + corners[i % 6]);
      glBufferData(GL_ELEMENT_ARRAY_BUFFER, indices, GL_STATIC_DRAW);
    }
    staging.clear();
    glBufferData(
        GL_ARRAY_BUFFER, staging.put(words, start, words.length - start).flip(), GL_STREAM_DRAW);
  }

  /** Draws those that were added after one {@link #count} and by another, the last first. */
  void draw(int after, int by) {
    glBindVertexArray(vertexArray);
    glDrawElements(
        GL_TRIANGLES, 6 * (by - after), GL_UNSIGNED_INT, 6L * Integer.BYTES * (count() - by));
  }

  void delete() {
    glDeleteSync(fence);
    glDeleteVertexArrays(vertexArray);
    glDeleteBuffers(vertexBuffer);
    glDeleteBuffers(indexBuffer);
    MemoryUtil.memFree(staging);
  }
}
