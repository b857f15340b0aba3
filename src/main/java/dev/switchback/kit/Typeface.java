package dev.switchback.kit;

import static java.util.Objects.requireNonNull;

import dev.switchback.projection.Frame;
import dev.switchback.raster.Font;
import dev.switchback.raster.PixelFont;
import dev.switchback.raster.TrueTypeFont;
import dev.switchback.scene.Sprite;
import dev.switchback.support.Assets;
import dev.switchback.support.Check;
import org.jspecify.annotations.Nullable;

/**
 * Draws lines of text on a frame, as quads. Each letter is painted at the very size at which it is
 * shown, so type is sharp in any window. Digits are all as wide, so a readout does not jiggle.
 *
 * <p>A typeface keeps each letter that it has shown at each size, so make it once. Drawing them
 * again allocates nothing, and neither does a number in a {@link StringBuilder} that you keep. It
 * is for one thread at a time.
 */
public final class Typeface {
  private static final int SMALLEST = 4, LARGEST = 600;

  /** Letters are kept in pages of this many, so that one alphabet needs no room for the others. */
  private static final int PAGE = 256;

  /** A letter at one size: its picture, where that lies from the pen, and how far the pen moves. */
  private record Glyph(@Nullable Sprite sprite, int left, int top, double advance) {}

  private static final Glyph NOTHING = new Glyph(null, 0, 0, 0);

  private final Font font;

  /** By size, page and letter. */
  private final @Nullable Glyph[][][] glyphs = new Glyph[LARGEST + 1][0][];

  private Typeface(Font font) {
    this.font = font;
  }

  /**
   * Roboto Medium, with Latin, Greek and Cyrillic letters. Capitals are 0.71 of the size. This
   * loads the natives of stb, but not OpenGL.
   */
  public static Typeface upright() {
    return roboto("Medium");
  }

  /** Roboto Bold Italic, for dials and headlines; otherwise as {@link #upright}. */
  public static Typeface italic() {
    return roboto("BoldItalic");
  }

  private static Typeface roboto(String style) {
    return new Typeface(new TrueTypeFont(Assets.bytes("fonts/Roboto-" + style + ".ttf")));
  }

  /**
   * Hard pixels for pixel art, with ASCII and the degree sign. At size 8 a capital is 5 by 7
   * pixels, and lines want 10. A size is rounded down to a multiple of 8, and is never less.
   */
  public static Typeface pixel() {
    return new Typeface(new PixelFont(Assets.text("assets/kit/pixel-font.txt")));
  }

  /**
   * Lays one line of text over all that is in a frame so far, on whole pixels. A letter that the
   * typeface lacks is shown as a box.
   *
   * @param size pixels to the em, from 4 to 600
   * @param x the column at which it starts; to centre it, take off half its {@link #width}
   * @param y the row of its baseline, on which the capitals stand
   * @param colour ARGB, whose alpha is its opacity
   * @return the column at which it ends
   */
  public double draw(Frame frame, CharSequence text, int size, double x, double y, int colour) {
    requireNonNull(frame, "frame");
    check(text, size);
    double pen = Math.rint(Check.finite("the text's x", x));
    double baseline = Math.rint(Check.finite("the text's y", y));
    for (int i = 0; i < text.length(); i++) {
      Glyph glyph = glyph(text.charAt(i), size);
      Sprite sprite = glyph.sprite();
      if (sprite != null) {
        double left = Math.rint(pen) + glyph.left();
        double top = baseline + glyph.top();
        frame.quads().add(sprite, left, top, left + sprite.width(), top + sprite.height(), colour);
      }
      pen += advance(text, i, size);
    }
    return pen;
  }

  /** The pixels that a line takes across, at a size from 4 to 600. */
  public double width(CharSequence text, int size) {
    check(text, size);
    double pen = 0;
    for (int i = 0; i < text.length(); i++) {
      pen += advance(text, i, size);
    }
    return pen;
  }

  private static void check(CharSequence text, int size) {
    requireNonNull(text, "text");
    Check.range("the text's size", size, SMALLEST, LARGEST);
  }

  private double advance(CharSequence text, int i, int size) {
    char letter = text.charAt(i);
    // Nothing up to '9' is kerned, digits included, so that a running clock keeps still.
    boolean kerned = letter > '9' && i + 1 < text.length();
    return glyph(letter, size).advance()
        + (kerned ? font.kerning(letter, text.charAt(i + 1), size) : 0);
  }

  private Glyph glyph(char letter, int size) {
    if (glyphs[size].length == 0) {
      glyphs[size] = new Glyph[(Character.MAX_VALUE + 1) / PAGE][];
    }
    if (glyphs[size][letter / PAGE] == null) {
      glyphs[size][letter / PAGE] = new Glyph[PAGE];
    }
    @Nullable Glyph[] page = glyphs[size][letter / PAGE];
    Glyph glyph = page[letter % PAGE];
    if (glyph == null) {
      // The first half of a surrogate pair has shown the box for both.
      glyph = Character.isLowSurrogate(letter) ? NOTHING : measure(letter, size);
      page[letter % PAGE] = glyph;
    }
    return glyph;
  }

  private Glyph measure(char letter, int size) {
    Font.Metrics box = font.measure(letter, size);
    Sprite sprite =
        box.width() > 0 && box.height() > 0
            ? Sprite.exact(
                box.width(),
                box.height(),
                (width, height) -> font.paint(letter, size, width, height))
            : null;
    return new Glyph(sprite, box.left(), box.top(), box.advance());
  }
}
