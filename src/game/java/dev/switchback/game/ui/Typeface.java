package dev.switchback.game.ui;

import static java.util.Objects.requireNonNull;
import static org.lwjgl.stb.STBTruetype.*;

import dev.switchback.scene.Sprite;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.ref.Reference;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lwjgl.BufferUtils;
import org.lwjgl.stb.STBTTFontinfo;
import org.lwjgl.system.MemoryUtil;

/**
 * One face of Roboto. Each letter is painted at the very size at which it is shown, so type is
 * sharp in any window.
 */
public final class Typeface {
  static final int LARGEST = 600;

  private static final int COMMON = 256;
  private static final short UNKNOWN = Short.MIN_VALUE;

  /**
   * A letter at one size: its picture, where that lies from the pen, and how far the pen then
   * moves.
   */
  record Glyph(@Nullable Sprite sprite, int left, int top, double advance) {}

  /** stb reads from this for as long as the face lives. */
  private final ByteBuffer file;

  private final STBTTFontinfo font = STBTTFontinfo.create();
  private final double unitsToEm;
  private final @Nullable Glyph[][] common = new Glyph[LARGEST + 1][0];
  private final Map<Integer, Glyph> rare = new HashMap<>();
  private final short[] kerning = new short[COMMON * COMMON];

  Typeface(String name) {
    try (InputStream in =
        Typeface.class
            .getClassLoader()
            .getResourceAsStream("com/formdev/flatlaf/fonts/roboto/Roboto-" + name + ".ttf")) {
      byte[] bytes = requireNonNull(in, "the typeface is missing from the jar").readAllBytes();
      file = BufferUtils.createByteBuffer(bytes.length).put(bytes).flip();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    stbtt_InitFont(font, file);
    unitsToEm = stbtt_ScaleForMappingEmToPixels(font, 1);
    Arrays.fill(kerning, UNKNOWN);
  }

  Glyph glyph(char letter, int size) {
    if (letter >= COMMON) {
      return rare.computeIfAbsent(size << 16 | letter, key -> measure(letter, size));
    }
    if (common[size].length == 0) {
      common[size] = new Glyph[COMMON];
    }
    Glyph glyph = common[size][letter];
    if (glyph == null) {
      glyph = measure(letter, size);
      common[size][letter] = glyph;
    }
    return glyph;
  }

  double kerning(char first, char second, int size) {
    // Digits are left alone, so that a running clock does not jiggle.
    if (first >= COMMON || second >= COMMON || first <= '9') {
      return 0;
    }
    int pair = first * COMMON + second;
    if (kerning[pair] == UNKNOWN) {
      kerning[pair] = (short) stbtt_GetCodepointKernAdvance(font, first, second);
    }
    return kerning[pair] * unitsToEm * size;
  }

  private Glyph measure(char letter, int size) {
    float scale = (float) (unitsToEm * size);
    int[] left = {0}, top = {0}, right = {0}, bottom = {0}, advance = {0};
    stbtt_GetCodepointBitmapBox(font, letter, scale, scale, left, top, right, bottom);
    stbtt_GetCodepointHMetrics(font, letter, advance, new int[1]);
    Sprite sprite =
        right[0] > left[0] && bottom[0] > top[0]
            ? Sprite.exact(
                right[0] - left[0],
                bottom[0] - top[0],
                (width, height) -> paint(letter, scale, width, height))
            : null;
    return new Glyph(sprite, left[0], top[0], advance[0] * (double) scale);
  }

  private int[] paint(char letter, float scale, int width, int height) {
    ByteBuffer coverage = MemoryUtil.memCalloc(width * height);
    try {
      stbtt_MakeCodepointBitmap(font, coverage, width, height, width, scale, scale, letter);
      return IntStream.range(0, width * height)
          .map(i -> (coverage.get(i) & 255) * 0x01010101)
          .toArray();
    } finally {
      Reference.reachabilityFence(file);
      MemoryUtil.memFree(coverage);
    }
  }
}
