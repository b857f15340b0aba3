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

  /** The value of {@link #sampling} that asks {@code quad.frag} for bilinear filtering. */
  private static final float FILTERED = 1;

  /** The value that asks for the nearest texel. */
  private static final float NEAREST = 2;

  private final int vertexArray = glGenVertexArrays();
  private final int vertexBuffer = glGenBuffers();
  private final int indexBuffer = glGenBuffers();

  /**
   * Identifies the context. Other objects' names repeat from one context to another, but a fence's
   * is a unique address.
   */
  private final long fence = glFenceSync(GL_SYNC_GPU_COMMANDS_COMPLETE, 0);

  final ClipSpace clipSpace = new ClipSpace();

  private int[] words = new int[4096 * QUAD_WORDS];
  private IntBuffer staging = MemoryUtil.memAllocInt(words.length);
  private int indexedQuads;
  private int start;
  private int at;
  private float perTexel;

  private int tint, haze;

  /** How the current sprite is sampled. It is sent in place of a facet's third edge distance. */
  private float sampling;

  /** Whether any sprite so far is to show its nearest texels. */
  boolean anyNearest;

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
  boolean isContextCurrent() {
    return glIsSync(fence) && glIsVertexArray(vertexArray);
  }

  void begin(Frame frame, Atlas atlas) {
    start = words.length;
    anyNearest = false;
    clipSpace.set(frame);
    perTexel = 1f / atlas.side();
  }

  /** Sets the colours of the quads that follow. */
  void colour(int tintArgb, int hazeArgb) {
    tint = tintArgb;
    haze = hazeArgb;
    sampling = FILTERED;
  }

  /** Chooses the filtering for a sprite at a size in pixels. Enlarged pixel art is not filtered. */
  void sample(Sprite sprite, float width, float height) {
    if (Sampling.isBlocky(sprite, width, height)) {
      sampling = NEAREST;
      anyNearest = true;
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

  /**
   * Adds a corner, with its distance inside each of a facet's edges: 1 on the edge, and 0 a pixel
   * outside.
   */
  void corner(
      float x,
      float y,
      float depth,
      float texelX,
      float texelY,
      float insideA,
      float insideB,
      float insideC) {
    float right = x - clipSpace.middleX;
    float down = y - clipSpace.middleY;
    int[] to = words;
    int i = at;
    to[i] = Float.floatToRawIntBits((right * clipSpace.xx + down * clipSpace.xy) * depth);
    to[i + 1] = Float.floatToRawIntBits((right * clipSpace.yx + down * clipSpace.yy) * depth);
    to[i + 2] = Float.floatToRawIntBits(depth);
    to[i + 3] = Float.floatToRawIntBits(texelX * perTexel);
    to[i + 4] = Float.floatToRawIntBits(texelY * perTexel);
    to[i + 5] = tint;
    to[i + 6] = haze;
    to[i + 7] = Float.floatToRawIntBits(insideA);
    to[i + 8] = Float.floatToRawIntBits(insideB);
    to[i + 9] = Float.floatToRawIntBits(insideC);
    at = i + VERTEX_WORDS;
  }

  /** The number of quads so far. */
  int count() {
    return (words.length - start) / QUAD_WORDS;
  }

  /** Sends the vertices. Call it before any drawing, so that the upload waits for no draw call. */
  void upload() {
    int count = count();
    glBindVertexArray(vertexArray);
    glBindBuffer(GL_ARRAY_BUFFER, vertexBuffer);
    if (indexedQuads < count) {
      indexedQuads = words.length / QUAD_WORDS;
      int[] corners = {0, 1, 2, 0, 2, 3};
      int[] indices = new int[6 * indexedQuads];
      Arrays.setAll(indices, i -> i / 6 * 4 + corners[i % 6]);
      glBufferData(GL_ELEMENT_ARRAY_BUFFER, indices, GL_STATIC_DRAW);
    }
    staging.clear();
    glBufferData(
        GL_ARRAY_BUFFER, staging.put(words, start, words.length - start).flip(), GL_STREAM_DRAW);
  }

  /** Draws the quads that were added between two values of {@link #count}, the last added first. */
  void draw(int from, int to) {
    glBindVertexArray(vertexArray);
    glDrawElements(
        GL_TRIANGLES, 6 * (to - from), GL_UNSIGNED_INT, 6L * Integer.BYTES * (count() - to));
  }

  void delete() {
    glDeleteSync(fence);
    glDeleteVertexArrays(vertexArray);
    glDeleteBuffers(vertexBuffer);
    glDeleteBuffers(indexBuffer);
    MemoryUtil.memFree(staging);
  }
}
