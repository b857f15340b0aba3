package dev.switchback.raster;

import static org.lwjgl.stb.STBTruetype.*;

import java.lang.ref.Reference;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.lwjgl.BufferUtils;
import org.lwjgl.stb.STBTTFontinfo;
import org.lwjgl.system.MemoryUtil;

/**
 * A TrueType or OpenType font, read by stb. stb checks nothing, so the file must be one of our own,
 * or one that {@link FontFile} has checked.
 */
public final class TrueTypeFont implements Font {
  /** Only pairs of Latin-1 letters are kerned. */
  private static final int KERNED = 256;

  private static final short UNKNOWN = Short.MIN_VALUE;

  /** stb reads from this for as long as the font lives. */
  private final ByteBuffer file;

  private final STBTTFontinfo info = STBTTFontinfo.create();
  private final double emsPerUnit;
  private final short[] kerning = new short[KERNED * KERNED];

  public TrueTypeFont(byte[] bytes) {
    this(BufferUtils.createByteBuffer(bytes.length).put(bytes).flip(), 0);
  }

  /** Reads the font that starts at an offset in a file. */
  TrueTypeFont(ByteBuffer file, int offset) {
    this.file = file;
    if (!stbtt_InitFont(info, file, offset)) {
      throw new IllegalArgumentException("stb cannot read this font");
    }
    emsPerUnit = stbtt_ScaleForMappingEmToPixels(info, 1);
    Arrays.fill(kerning, UNKNOWN);
  }

  private float scale(int size) {
    return (float) (emsPerUnit * size);
  }

  @Override
  public boolean has(int letter) {
    return stbtt_FindGlyphIndex(info, letter) != 0;
  }

  @Override
  public Metrics measure(int letter, int size) {
    float scale = scale(size);
    int[] left = {0}, top = {0}, right = {0}, bottom = {0}, advance = {0};
    stbtt_GetCodepointBitmapBox(info, letter, scale, scale, left, top, right, bottom);
    stbtt_GetCodepointHMetrics(info, letter, advance, new int[1]);
    return new Metrics(
        left[0], top[0], right[0] - left[0], bottom[0] - top[0], advance[0] * (double) scale);
  }

  @Override
  public double kerning(int first, int second, int size) {
    if (first >= KERNED || second >= KERNED) {
      return 0;
    }
    int pair = first * KERNED + second;
    if (kerning[pair] == UNKNOWN) {
      kerning[pair] = (short) stbtt_GetCodepointKernAdvance(info, first, second);
    }
    return kerning[pair] * emsPerUnit * size;
  }

  @Override
  public int[] paint(int letter, int size, int width, int height) {
    ByteBuffer coverage = MemoryUtil.memCalloc(width * height);
    try {
      stbtt_MakeCodepointBitmap(
          info, coverage, width, height, width, scale(size), scale(size), letter);
      int[] pixels = new int[width * height];
      for (int i = 0; i < pixels.length; i++) {
        pixels[i] = (coverage.get(i) & 255) * 0x01010101;
      }
      return pixels;
    } finally {
      Reference.reachabilityFence(file);
      MemoryUtil.memFree(coverage);
    }
  }
}
