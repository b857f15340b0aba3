package dev.switchback.kit;

import static java.util.Objects.requireNonNull;

import dev.switchback.projection.Frame;
import dev.switchback.raster.DisplayText;
import dev.switchback.raster.Font;
import dev.switchback.raster.FontFile;
import dev.switchback.raster.InstalledFonts;
import dev.switchback.raster.PixelFont;
import dev.switchback.raster.TrueTypeFont;
import dev.switchback.scene.Sprite;
import dev.switchback.support.Assets;
import dev.switchback.support.Check;
import dev.switchback.support.Colours;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Draws lines of text on a frame, as quads. Each letter is painted at the very size at which it is
 * shown, so type is sharp in any window. Digits are all as wide, so a readout does not jiggle.
 *
 * <p>A typeface keeps each letter that it has shown at each size, so make it once. Drawing them
 * again allocates nothing, and neither does a number in a {@link StringBuilder} that you keep. It
 * is for one thread at a time.
 *
 * @since 1.1.0
 */
public final class Typeface {
  private static final int MIN_PIXELS_AN_EM = 4;
  private static final int MAX_PIXELS_AN_EM = 600;

  /** Ems from one baseline to the next. */
  private static final double LINE_HEIGHT = 1.25;

  /** Letters are kept in pages of this many, so that one alphabet needs no room for the others. */
  private static final int PAGE = 256;

  /** A letter at one size: its picture, where that lies from the pen, and how far the pen moves. */
  private record Glyph(@Nullable Sprite sprite, int left, int top, double advance) {}

  /** A letter that is more ems than this across or down is damaged. */
  private static final int MAX_EMS = 4;

  private static final Glyph NOTHING = new Glyph(null, 0, 0, 0);

  private final Font font;
  private final InstalledFonts fallback;
  private final DisplayText displayText = new DisplayText();

  /** By size, page and letter. */
  private final @Nullable Glyph[][][] glyphs = new Glyph[MAX_PIXELS_AN_EM + 1][0][];

  private Typeface(Font font, List<Path> fontFolders) {
    this.font = font;
    fallback = new InstalledFonts(fontFolders);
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
    return new Typeface(
        new TrueTypeFont(Assets.bytes("fonts/Roboto-" + style + ".ttf")), List.of());
  }

  /**
   * Hard pixels for pixel art, with ASCII and the degree sign. At size 8 a capital is 5 by 7
   * pixels, and lines want 10. A size is rounded down to a multiple of 8, and is never less.
   */
  public static Typeface pixel() {
    return new Typeface(new PixelFont(Assets.text("assets/kit/pixel-font.txt")), List.of());
  }

  /**
   * Reads a TrueType or OpenType font of up to 64 MB; of a collection, the first. Its digits are as
   * wide as it makes them. Its checksums are tested, but native code then reads it, so use only
   * fonts that you trust.
   *
   * @throws dev.switchback.BadInputException if it cannot be read, is damaged or is no such font
   * @since 1.2.0
   */
  public static Typeface load(Path file) {
    return new Typeface(FontFile.named(requireNonNull(file, "file")), List.of());
  }

  /**
   * The same typeface, which takes any letter that it lacks from this system's fonts. Such letters
   * differ from machine to machine. No font is looked for until one is needed, and the first such
   * letter may then take a few tenths of a second. Files that are damaged or over 64 MB are passed
   * over.
   *
   * @since 1.2.0
   */
  public Typeface withSystemFonts() {
    return withFontsIn(InstalledFonts.systemFolders());
  }

  Typeface withFontsIn(List<Path> folders) {
    return new Typeface(font, folders);
  }

  /**
   * Lays text over all that is in a frame so far, on whole pixels. Each {@code \n} starts a line,
   * 1.25 times the size further down. A tab is shown as a space, and a letter that the typeface
   * lacks as a box. Accents are composed with their letters, and an emoji sequence counts as its
   * first emoji. Letters are never joined, as Arabic would need.
   *
   * @param size pixels to the em, from 0 to 600. Under 4, as in a minimised window, nothing is
   *     drawn.
   * @param x the column at which each line starts; to centre it, take off half its {@link #width}
   * @param y the row of the first baseline, on which the capitals stand
   * @param colour RGB, or ARGB whose alpha is its opacity. An alpha of 0 counts as opaque, so end a
   *     fade at 1.
   * @return the column at which its last line ends
   * @throws dev.switchback.BadInputException if the size is out of range, or a place is not finite
   * @throws IllegalStateException if the frame has never been cleared
   */
  public double draw(Frame frame, CharSequence text, int size, double x, double y, int colour) {
    double stretch = 1.0 / requireNonNull(frame, "frame").pixelAspect();
    CharSequence letters = lettersOf(text, size);
    double start = Math.rint(Check.finite("the text's x", x));
    double baseline = Math.rint(Check.finite("the text's y", y));
    int tint = Colours.opaqueIfUnset(colour);
    double pen = start;
    for (int i = 0; i < letters.length(); i = after(letters, i)) {
      if (letters.charAt(i) == '\n') {
        pen = start;
        baseline += Math.rint(LINE_HEIGHT * size);
        continue;
      }
      Glyph glyph = glyph(Character.codePointAt(letters, i), size);
      Sprite sprite = glyph.sprite();
      if (sprite != null) {
        double left = Math.rint(pen) + glyph.left() * stretch;
        double right = left + sprite.width() * stretch;
        double top = baseline + glyph.top();
        frame.quads().add(sprite, left, top, right, top + sprite.height(), tint);
      }
      pen += advance(letters, i, size) * stretch;
    }
    return pen;
  }

  /**
   * The pixels that its longest line takes across, at a size from 0 to 600. Where pixels are not
   * square, divide by the frame's {@link Frame#pixelAspect}.
   *
   * @throws dev.switchback.BadInputException if the size is out of range
   */
  public double width(CharSequence text, int size) {
    CharSequence letters = lettersOf(text, size);
    double pen = 0;
    double widest = 0;
    for (int i = 0; i < letters.length(); i = after(letters, i)) {
      pen = letters.charAt(i) == '\n' ? 0 : pen + advance(letters, i, size);
      widest = Math.max(widest, pen);
    }
    return widest;
  }

  /** The letters to draw, which are none at a size that is too small to read. */
  private CharSequence lettersOf(CharSequence text, int size) {
    requireNonNull(text, "text");
    return Check.range("the text's size", size, 0, MAX_PIXELS_AN_EM) < MIN_PIXELS_AN_EM
        ? ""
        : displayText.of(text);
  }

  private static int after(CharSequence text, int i) {
    return i + Character.charCount(Character.codePointAt(text, i));
  }

  private double advance(CharSequence text, int i, int size) {
    int letter = Character.codePointAt(text, i);
    // Nothing up to '9' is kerned, digits included, so that a running clock keeps still.
    boolean kerned = letter > '9' && i + 1 < text.length();
    return glyph(letter, size).advance()
        + (kerned ? font.kerning(letter, text.charAt(i + 1), size) : 0);
  }

  private Glyph glyph(int letter, int size) {
    if (glyphs[size].length == 0) {
      glyphs[size] = new Glyph[(Character.MAX_CODE_POINT + 1) / PAGE][];
    }
    if (glyphs[size][letter / PAGE] == null) {
      glyphs[size][letter / PAGE] = new Glyph[PAGE];
    }
    @Nullable Glyph[] page = glyphs[size][letter / PAGE];
    Glyph glyph = page[letter % PAGE];
    if (glyph == null) {
      glyph = find(letter, size);
      page[letter % PAGE] = glyph;
    }
    return glyph;
  }

  private Glyph find(int letter, int size) {
    if (letter == '\r') {
      return NOTHING;
    }
    if (letter == '\t') {
      return measure(font, ' ', size);
    }
    if (font.has(letter) || Character.isISOControl(letter)) {
      return measure(font, letter, size);
    }
    Font other = fallback.having(letter);
    if (other != null) {
      if (isPlausible(other.measure(letter, size), size)) {
        return measure(other, letter, size);
      }
    }
    // A letter reads better with no accent than with a box after it.
    boolean accent = Character.getType(letter) == Character.NON_SPACING_MARK;
    return accent ? NOTHING : measure(font, letter, size);
  }

  private static boolean isPlausible(Font.Metrics box, int size) {
    return Math.max(box.width(), box.height()) <= MAX_EMS * size;
  }

  private static Glyph measure(Font font, int letter, int size) {
    Font.Metrics box = font.measure(letter, size);
    Sprite sprite =
        box.width() > 0 && box.height() > 0 && isPlausible(box, size)
            ? Sprite.exact(
                box.width(),
                box.height(),
                (width, height) -> font.paint(letter, size, width, height))
            : null;
    return new Glyph(sprite, box.left(), box.top(), box.advance());
  }
}
