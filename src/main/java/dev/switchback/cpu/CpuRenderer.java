package dev.switchback.cpu;

import static java.util.Objects.requireNonNull;

import dev.switchback.BadInputException;
import dev.switchback.projection.Frame;
import dev.switchback.scene.Sprite;
import dev.switchback.sprites.ResolutionTier;
import dev.switchback.support.Check;
import dev.switchback.support.ParallelLoop;
import dev.switchback.support.PngWriter;
import java.util.Arrays;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/**
 * Draws frames into the host's pixels: create it, and render. It needs no OpenGL, display or AWT,
 * starts no thread, and has nothing to close. It is for one thread at a time, except for {@link
 * #preload}.
 *
 * <p>The pixels depend only on the frame and on {@link #paintSpritesFor}: not on the threads, the
 * JVM, the budget or earlier frames.
 *
 * @since 1.2.0
 */
public final class CpuRenderer {
  private static final int MAX_THREADS = 256;

  private final Textures textures = new Textures();
  private final DrawList list = new DrawList(textures);
  private final BandPainter[] painters;
  private final ParallelLoop bands;
  private final ParallelLoop.Body paintBand = this::paintBand;
  private @Nullable MaskPainter maskPainter;

  /** Makes a renderer that draws on the calling thread alone. */
  public CpuRenderer() {
    this(Runnable::run, 1);
  }

  /**
   * Makes a renderer that shares each frame between the calling thread and an executor's. It never
   * waits for a task that has not started, so a busy executor only makes it slower.
   *
   * @param threads how many draw at once, counting the calling thread; from 1 to 256
   * @throws BadInputException if the number of threads is out of range
   */
  public CpuRenderer(Executor executor, int threads) {
    Check.range("the number of threads", threads, 1, MAX_THREADS);
    bands = new ParallelLoop(requireNonNull(executor, "executor"), threads);
    painters = new BandPainter[threads];
    Arrays.setAll(painters, thread -> new BandPainter(list));
  }

  /**
   * Draws a frame into an array that holds its rows one straight after another.
   *
   * @throws BadInputException if the array is too short
   */
  public void render(Frame frame, int[] pixels) {
    render(frame, pixels, 0, frame.width());
  }

  /**
   * Draws a frame, at its own size. Pixels outside that rectangle are untouched. A frame with a
   * world replaces what was there with opaque pixels, and an overlay is blended over it.
   *
   * @param pixels premultiplied ARGB, row by row from the top
   * @param offset the index of the rectangle's top left pixel
   * @param stride how far it is in the array from one row to the next; the frame's width or more
   * @throws BadInputException if the rectangle does not lie within the array
   */
  public void render(Frame frame, int[] pixels, int offset, int stride) {
    requireNonNull(pixels, "pixels");
    if (frame.width() == 0 || frame.height() == 0) {
      return;
    }
    checkRoom(frame, pixels, offset, stride);
    list.build(frame);
    for (BandPainter painter : painters) {
      painter.begin(frame, pixels, offset, stride);
    }
    bands.run((frame.height() - 1) / BandBuffer.ROWS + 1, paintBand);
  }

  private static void checkRoom(Frame frame, int[] pixels, int offset, int stride) {
    Check.range("the offset", offset, 0, Integer.MAX_VALUE);
    Check.range("the stride", stride, frame.width(), Integer.MAX_VALUE);
    long needed = offset + (frame.height() - 1L) * stride + frame.width();
    if (needed > pixels.length) {
      throw new BadInputException(
          "the array has "
              + pixels.length
              + " pixels; at this offset and stride, the frame needs "
              + needed);
    }
  }

  /**
   * Draws what each pixel of a frame shows, as a {@link dev.switchback.scene.Label} or as the label
   * that you gave a vehicle or a placement. A pixel belongs to the nearest thing that hides at
   * least half of it. Light, haze, weather, shadows and overlays change nothing. It is drawn on the
   * calling thread alone.
   *
   * @param labels one for each pixel, row by row from the top
   * @throws BadInputException if the array is too short
   * @since 1.2.0
   */
  public void mask(Frame frame, int[] labels) {
    requireNonNull(labels, "labels");
    if (frame.width() == 0 || frame.height() == 0) {
      return;
    }
    checkRoom(frame, labels, 0, frame.width());
    if (maskPainter == null) {
      maskPainter = new MaskPainter(list);
    }
    list.build(frame);
    maskPainter.paint(frame, labels);
  }

  private void paintBand(int band, int thread) {
    painters[thread].paint(band * BandBuffer.ROWS);
  }

  /**
   * Draws a frame, and returns it as the bytes of a PNG file. An overlay's is transparent.
   *
   * @throws BadInputException if the frame has no pixels
   */
  public byte[] png(Frame frame) {
    Check.range("a PNG's shorter side", Math.min(frame.width(), frame.height()), 1, 16_384);
    int[] pixels = new int[frame.width() * frame.height()];
    render(frame, pixels);
    return PngWriter.encode(pixels, frame.width(), frame.height());
  }

  /**
   * Paints a sprite before it is needed, so that no frame has to wait for it. Any thread may call
   * this.
   *
   * @param viewSize the shorter side, in pixels, of the frames that will show it
   */
  public void preload(Sprite sprite, int viewSize) {
    textures.preload(requireNonNull(sprite, "sprite"), viewSize);
  }

  /**
   * Fixes the size at which sprites are painted. A view and its mirror then share one painting of
   * each.
   *
   * @param viewSize the shorter side, in pixels, of the frames that they are to suit; or 0 for the
   *     default, by which each frame has them to suit its own size
   * @throws BadInputException unless the view's size is from 0 to 16,384
   */
  public void paintSpritesFor(int viewSize) {
    textures.fixView(ResolutionTier.checkViewSize(viewSize));
  }

  /**
   * Limits the memory that sprites take. It is taken only as it is needed, and is passed only while
   * one frame alone shows more than fits. When it is spent, the sprites that were used longest ago
   * make way.
   *
   * @param bytes 1,000,000 or more; or 0 for the default, which is 96 MB for a view of up to 900
   *     pixels on its shorter side, 160 MB up to 1,500, and 320 MB beyond
   * @throws BadInputException if the budget is out of range
   */
  public void atlasBudget(long bytes) {
    textures.budget(ResolutionTier.checkBudget(bytes));
  }

  /** The bytes that sprites take now, as {@link #atlasBudget} counts them. */
  public long atlasBytes() {
    return textures.bytes();
  }
}
