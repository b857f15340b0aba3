package dev.switchback.game.ui;

import static dev.switchback.support.Maths.clamp;

import dev.switchback.kit.TrackMap;
import dev.switchback.kit.Typeface;
import dev.switchback.projection.Frame;
import dev.switchback.scene.Sprite;
import dev.switchback.support.Colours;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Draws on an overlay frame in units that follow the window's size: a wide window is at least 1280
 * by 720 of them, and a narrow one at least 760 by 1000. Drawing allocates nothing once each letter
 * has been seen.
 */
public final class Canvas {
  /** Alignments of text: the share of its width that lies to the left of its x. */
  public static final double LEFT = 0;

  public static final double CENTRE = 0.5;
  public static final double RIGHT = 1;

  /** How far a slab leans, as a share of its height; the italic's own slope. */
  public static final double LEAN = 0.21;

  /** The height of a capital, as a share of the type's size. */
  private static final double CAP_HEIGHT = 0.71;

  private static final int TALLEST_SLAB_PIXELS = 1024;
  private static final int SMALLEST_TYPE_PIXELS = 4;
  private static final int LARGEST_TYPE_PIXELS = 600;

  /** An area at least this much wider than high is laid out as a wide one. */
  private static final double LANDSCAPE_ASPECT = 1.25;

  private static final double LANDSCAPE_WIDTH = 1280;
  private static final double LANDSCAPE_HEIGHT = 720;
  private static final double PORTRAIT_WIDTH = 760;
  private static final double PORTRAIT_HEIGHT = 1000;
  private static final int MAX_FITTED_LETTERS = 200;

  public final Frame frame = new Frame();
  public final Insets insets = new Insets();
  public final Typeface display = Typeface.italic().withSystemFonts();
  public final Typeface body = Typeface.upright().withSystemFonts();

  /** The size of the area being drawn on, in units. */
  public double width, height;

  private final Sprite flat = Sprite.exact(1, 1, (across, down) -> new int[] {UiColours.WHITE});
  private final @Nullable Sprite[] slabEnds = new Sprite[2 * TALLEST_SLAB_PIXELS + 2];
  private double pixelsAUnit = 1;
  private double originX, originY;

  public void begin(int pixelsWide, int pixelsHigh) {
    frame.clear(pixelsWide, pixelsHigh);
    insets.clear();
    use(0, 0, pixelsWide, pixelsHigh);
  }

  /** Draws from now on in one part of the frame, given in pixels. */
  public void use(int left, int top, int pixelsWide, int pixelsHigh) {
    originX = left;
    originY = top;
    pixelsAUnit =
        Math.max(
            0.01,
            pixelsWide >= LANDSCAPE_ASPECT * pixelsHigh
                ? Math.min(pixelsWide / LANDSCAPE_WIDTH, pixelsHigh / LANDSCAPE_HEIGHT)
                : Math.min(pixelsWide / PORTRAIT_WIDTH, pixelsHigh / PORTRAIT_HEIGHT));
    width = pixelsWide / pixelsAUnit;
    height = pixelsHigh / pixelsAUnit;
  }

  /** The whole pixels that a length covers. */
  public int pixels(double units) {
    return (int) Math.round(units * pixelsAUnit);
  }

  /** Shows a frame under all that is drawn here, with its top left corner at a place. */
  public void inset(Frame picture, double x, double y) {
    insets.add(picture, (int) originX + pixels(x), (int) originY + pixels(y));
  }

  public boolean isNarrow() {
    return width < LANDSCAPE_WIDTH - 1;
  }

  /** Pixels as units. */
  public double units(double pixels) {
    return pixels / pixelsAUnit;
  }

  /** The x of a column of the whole frame. */
  public double xOf(double column) {
    return (column - originX) / pixelsAUnit;
  }

  /** The y of a row of the whole frame. */
  public double yOf(double row) {
    return (row - originY) / pixelsAUnit;
  }

  private double column(double x) {
    return Math.rint(originX + x * pixelsAUnit);
  }

  private double row(double y) {
    return Math.rint(originY + y * pixelsAUnit);
  }

  public void box(double x, double y, double wide, double high, int colour) {
    frame
        .quads()
        .add(
            flat, column(x), row(y), column(x + wide), Math.max(row(y) + 1, row(y + high)), colour);
  }

  /** A box that leans like the type. */
  public void slab(double x, double y, double wide, double high, int colour) {
    int tall = (int) clamp(row(y + high) - row(y), 1, TALLEST_SLAB_PIXELS);
    Sprite start = slabEnd(tall, 0);
    double left = column(x) + start.width();
    double right = Math.max(left, column(x + wide) - start.width());
    frame.quads().add(start, column(x), row(y), left, row(y) + tall, colour);
    frame.quads().add(flat, left, row(y), right, row(y) + tall, colour);
    frame
        .quads()
        .add(slabEnd(tall, 1), right, row(y), right + start.width(), row(y) + tall, colour);
  }

  private Sprite slabEnd(int tall, int end) {
    Sprite sprite = slabEnds[2 * tall + end];
    if (sprite == null) {
      sprite =
          Sprite.exact(
              (int) Math.ceil(tall * LEAN) + 1,
              tall,
              (across, down) ->
                  IntStream.range(0, across * down)
                      .map(
                          i -> {
                            int y = i / across;
                            double inside = clamp(i % across + 1 - LEAN * (down - y - 0.5), 0, 1);
                            return Colours.scale(UiColours.WHITE, end == 0 ? inside : 1 - inside);
                          })
                      .toArray());
      slabEnds[2 * tall + end] = sprite;
    }
    return sprite;
  }

  /** Draws a sprite as large as it fits, in the middle of a box. */
  public void picture(Sprite sprite, double x, double y, double wide, double high, int tint) {
    double fitWide = Math.min(wide, high * sprite.aspect());
    double fitHigh = fitWide / sprite.aspect();
    double left = originX + (x + (wide - fitWide) / 2) * pixelsAUnit;
    double top = originY + (y + (high - fitHigh) / 2) * pixelsAUnit;
    frame
        .quads()
        .add(sprite, left, top, left + fitWide * pixelsAUnit, top + fitHigh * pixelsAUnit, tint);
  }

  /** Draws a track's map in a square. */
  public void map(TrackMap map, double x, double y, double side, int colour) {
    map.draw(
        frame, originX + x * pixelsAUnit, originY + y * pixelsAUnit, side * pixelsAUnit, colour);
  }

  /** Marks a distance on the map in that square. */
  public void dot(
      TrackMap map, double x, double y, double side, double distance, double size, int colour) {
    map.dot(
        frame,
        originX + x * pixelsAUnit,
        originY + y * pixelsAUnit,
        side * pixelsAUnit,
        distance,
        size * pixelsAUnit,
        colour);
  }

  /** Draws a sprite over the whole of a box. */
  public void stretch(Sprite sprite, double x, double y, double wide, double high, int tint) {
    frame.quads().add(sprite, column(x), row(y), column(x + wide), row(y + high), tint);
  }

  private int pixelSize(double size) {
    return (int) clamp(Math.rint(size * pixelsAUnit), SMALLEST_TYPE_PIXELS, LARGEST_TYPE_PIXELS);
  }

  public double measure(Typeface face, CharSequence text, double size) {
    return face.width(text, pixelSize(size)) / pixelsAUnit;
  }

  /**
   * Draws a line of text whose capitals are centred on {@code middle}, and returns the x of its
   * end.
   */
  public double text(
      Typeface face,
      CharSequence text,
      double size,
      double x,
      double middle,
      double align,
      int colour) {
    double start = column(align == LEFT ? x : x - align * measure(face, text, size));
    double baseline = row(middle + CAP_HEIGHT * size / 2);
    // Skip transparent text, since a typeface takes an alpha of 0 for opaque.
    double end =
        colour >>> 24 == 0
            ? start + face.width(text, pixelSize(size))
            : face.draw(frame, text, pixelSize(size), start, baseline, colour);
    return (end - originX) / pixelsAUnit;
  }

  /** Display type with a hard shadow, which reads on any scenery. */
  public void headline(
      CharSequence text, double size, double x, double middle, double align, int colour) {
    double drop = 1 + size / 28;
    text(
        display,
        text,
        size,
        x + drop,
        middle + drop,
        align,
        Colours.withAlpha(UiColours.NAVY, Colours.alpha(colour)));
    text(display, text, size, x, middle, align, colour);
  }

  /** The text, cut short with dots if it is wider than there is room for. */
  public String fit(Typeface face, String text, double size, double room) {
    String shown = text;
    for (int keep = Math.min(text.length() - 1, MAX_FITTED_LETTERS);
        keep > 0 && measure(face, shown, size) > room;
        keep--) {
      shown = text.substring(0, wholeLetters(text, keep)).stripTrailing() + "...";
    }
    return shown;
  }

  /**
   * The place at or before an index at which a text can be cut without splitting a surrogate pair.
   */
  private static int wholeLetters(String text, int index) {
    return index < text.length() && Character.isLowSurrogate(text.charAt(index))
        ? index - 1
        : index;
  }

  /** Body text broken into lines, at spaces where it can be. */
  public List<String> lines(String text, double size, double room) {
    List<String> lines = new ArrayList<>();
    for (String rest = text; !rest.isEmpty(); ) {
      int end = 1;
      while (end < rest.length() && measure(body, rest.substring(0, end + 1), size) <= room) {
        end++;
      }
      int space = rest.lastIndexOf(' ', end);
      end =
          end < rest.length() && space > 0
              ? space
              : Math.max(wholeLetters(rest, end), rest.offsetByCodePoints(0, 1));
      lines.add(rest.substring(0, end));
      rest = rest.substring(end).stripLeading();
    }
    return lines;
  }
}
