package dev.switchback.scene;

import static java.util.Objects.requireNonNull;

import dev.switchback.raster.PngPicture;
import dev.switchback.raster.SvgPicture;
import dev.switchback.support.Check;
import dev.switchback.support.InputFile;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A picture that can stand beside the road or be laid over a frame. Making one loads no natives:
 * its pixels are painted when a renderer first needs them. Sprites are immutable, and compared by
 * identity, so make each once and keep it.
 *
 * @since 1.0.0
 */
public final class Sprite {
  private static final int MAX_SIDE_PIXELS = 4096;
  private static final int DEFAULT_SIDE_PIXELS = 512;
  private static final int MAX_FILE_MB = 8;

  /** Beyond this side, the lights of a sprite grow half as fast as the sprite. */
  private static final int FULL_DETAIL_LIGHTS_PIXELS = 400;

  /**
   * Paints a sprite. It may be called on any thread, and more than once.
   *
   * @since 1.0.0
   */
  @FunctionalInterface
  public interface Painter {
    /** Returns {@code width * height} pixels of premultiplied ARGB, row by row from the top. */
    int[] paint(int width, int height);
  }

  private final int width;
  private final int height;
  private final double aspect;
  private final boolean scalable;
  private final Painter painter;
  private final @Nullable Sprite lights;

  private Sprite(
      int width,
      int height,
      double aspect,
      boolean scalable,
      Painter painter,
      @Nullable Sprite lights) {
    this.width = (int) Check.range("a sprite's width", width, 1, MAX_SIDE_PIXELS);
    this.height = (int) Check.range("a sprite's height", height, 1, MAX_SIDE_PIXELS);
    this.aspect = aspect;
    this.scalable = scalable;
    this.painter = requireNonNull(painter, "painter");
    this.lights = lights;
  }

  /**
   * Reads an SVG or PNG file of up to 8 MB.
   *
   * @throws dev.switchback.BadInputException if the file cannot be read, is too large, or is no
   *     picture that can be used
   */
  public static Sprite load(Path file) {
    return decode(file.toString(), InputFile.bytes(file, MAX_FILE_MB), DEFAULT_SIDE_PIXELS);
  }

  /**
   * As {@link #load(Path)}, with a note that names anything in an SVG that is not supported.
   *
   * @throws dev.switchback.BadInputException if the file cannot be read, is too large, or is no
   *     picture that can be used
   * @since 1.1.0
   */
  public static Sprite load(Path file, Consumer<String> notes) {
    byte[] bytes = InputFile.bytes(file, MAX_FILE_MB);
    SvgPicture.review(file.toString(), bytes, notes);
    return decode(file.toString(), bytes, DEFAULT_SIDE_PIXELS);
  }

  /**
   * Makes a sprite from the bytes of an SVG or PNG file.
   *
   * @param name what to call it in messages
   * @param side pixels along its longer side at which to keep it for a 720p view
   * @throws dev.switchback.BadInputException if the bytes are no picture that can be used, or the
   *     size is out of range
   */
  public static Sprite decode(String name, byte[] file, int side) {
    if (PngPicture.matches(file)) {
      PngPicture png = new PngPicture(name, file);
      return fitted(side, (double) png.width() / png.height(), png::paint, null);
    }
    SvgPicture svg = new SvgPicture(name, InputFile.decode(file));
    // Blurred lights look like a glow, so a large sprite's are kept at a lower resolution.
    Sprite lights =
        svg.hasLights()
            ? fitted(
                Math.min(side, (side + FULL_DETAIL_LIGHTS_PIXELS) / 2),
                svg.aspect(),
                (w, h) -> svg.paint(w, h, true),
                null)
            : null;
    return fitted(side, svg.aspect(), (w, h) -> svg.paint(w, h, false), lights);
  }

  private static Sprite fitted(int side, double aspect, Painter painter, @Nullable Sprite lights) {
    int width = (int) Math.max(1, Math.round(side * Math.min(1, aspect)));
    int height = (int) Math.max(1, Math.round(side / Math.max(1, aspect)));
    return new Sprite(width, height, aspect, true, painter, lights);
  }

  /**
   * Makes a sprite that is painted by code at whatever size suits the view.
   *
   * @param width pixels at which to keep it for a 720p view, up to 4,096
   * @param height likewise
   * @throws dev.switchback.BadInputException if the width or the height is out of range
   */
  public static Sprite painted(int width, int height, Painter painter) {
    return new Sprite(width, height, (double) width / height, true, painter, null);
  }

  /**
   * Makes a sprite that is painted at this one size, to be shown pixel for pixel, such as a letter.
   *
   * @throws dev.switchback.BadInputException if the width or the height is out of range
   */
  public static Sprite exact(int width, int height, Painter painter) {
    return new Sprite(width, height, (double) width / height, false, painter, null);
  }

  /** Its width in pixels for a 720p view. */
  public int width() {
    return width;
  }

  /** Its height in pixels for a 720p view. */
  public int height() {
    return height;
  }

  /** Width over height. */
  public double aspect() {
    return aspect;
  }

  /** Whether it may be painted at other sizes than its own. */
  public boolean scalable() {
    return scalable;
  }

  /** What is drawn over it after dark, unshaded, or null if it has no lights. */
  public @Nullable Sprite lights() {
    return lights;
  }

  /**
   * Paints it as premultiplied ARGB, row by row from the top. For an SVG or PNG this loads the
   * natives of NanoSVG or stb, but not OpenGL.
   *
   * @throws dev.switchback.BadInputException if the width or the height is out of range
   * @throws IllegalStateException if its painter returns the wrong number of pixels
   */
  public int[] pixels(int pixelsWide, int pixelsHigh) {
    Check.range("the width to paint", pixelsWide, 1, 4 * MAX_SIDE_PIXELS);
    Check.range("the height to paint", pixelsHigh, 1, 4 * MAX_SIDE_PIXELS);
    int[] pixels = painter.paint(pixelsWide, pixelsHigh);
    if (pixels.length != pixelsWide * pixelsHigh) {
      throw new IllegalStateException(
          "a sprite's painter returned "
              + pixels.length
              + " pixels for "
              + pixelsWide
              + "x"
              + pixelsHigh
              + "; it must return width * height");
    }
    return pixels;
  }
}
