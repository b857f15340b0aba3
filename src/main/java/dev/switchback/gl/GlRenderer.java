package dev.switchback.gl;

import static java.util.Objects.requireNonNull;
import static org.lwjgl.opengl.GL33C.*;

import dev.switchback.projection.Frame;
import dev.switchback.scene.Sprite;
import dev.switchback.sprites.ResolutionTier;
import dev.switchback.support.Check;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.lwjgl.opengl.GL;
import org.lwjgl.opengl.GLCapabilities;

/**
 * Draws frames into the host's framebuffer: create, render, close. It needs a current OpenGL 3.3
 * context with LWJGL's capabilities, and belongs to that context and to the thread that made it. It
 * opens no window, reads no clock and starts no thread, and it leaves GL state as it found it.
 *
 * @since 1.0.0
 */
public final class GlRenderer implements AutoCloseable {

  private final Thread owner = Thread.currentThread();
  private final GlState state;
  private final Atlas atlas;
  private final Passes passes;
  private @Nullable Upscaler upscaler;
  private boolean restoring = true;
  private volatile boolean closed;
  private int drawCalls;
  private LongSupplier clock = () -> 0;
  private long batchTime;

  /**
   * Makes a renderer in the current context.
   *
   * @throws IllegalStateException if there is none, or it is older than OpenGL 3.3
   */
  public GlRenderer() {
    state = new GlState(currentCapabilities());
    state.save();
    try {
      atlas = new Atlas();
      passes = new Passes(atlas);
    } finally {
      state.restore();
    }
  }

  private static GLCapabilities currentCapabilities() {
    String advice =
        "no OpenGL context is current on this thread; make one current and call GL.createCapabilities() first";
    GLCapabilities capabilities;
    try {
      capabilities = GL.getCapabilities();
    } catch (IllegalStateException e) {
      throw new IllegalStateException(advice, e);
    }
    String version = glGetString(GL_VERSION);
    if (version == null) {
      throw new IllegalStateException(advice);
    }
    if (!capabilities.OpenGL33) {
      throw new IllegalStateException(
          "the current context is OpenGL " + version + "; ask for a 3.3 core context or newer");
    }
    return capabilities;
  }

  /**
   * Draws a frame, at its own size. Pixels outside that viewport are untouched.
   *
   * @param framebuffer the name of a framebuffer object, or 0 for the window
   * @param x the viewport's left edge in pixels
   * @param y its bottom edge, counted up from the bottom as OpenGL does
   * @throws IllegalStateException if it is closed, on another thread, or its context is not current
   */
  public void render(Frame frame, int framebuffer, int x, int y) {
    render(frame, framebuffer, x, y, 1);
  }

  /**
   * Draws a frame enlarged, each of its pixels a square, which takes one more draw call. What does
   * not fit the framebuffer is cut off.
   *
   * @param scale the side of that square, from 1 to 64; the result may be 16,384 pixels each way
   * @throws dev.switchback.BadInputException unless the scale is from 1 to 64, and gives at most
   *     16,384 pixels a side
   * @throws IllegalStateException if it is closed, on another thread, or its context is not current
   * @since 1.1.0
   */
  public void render(Frame frame, int framebuffer, int x, int y, int scale) {
    checkUsable();
    Check.range("the scale", scale, 1, 64);
    Check.range(
        "the enlarged frame's longer side",
        scale * Math.max(frame.width(), frame.height()),
        0,
        16_384);
    if (framebuffer != 0 && !glIsFramebuffer(framebuffer)) {
      throw new IllegalArgumentException(
          framebuffer + " is not a framebuffer of this context; pass 0 for the window");
    }
    drawCalls = 0;
    if (frame.width() == 0 || frame.height() == 0) {
      return;
    }
    enter();
    try {
      glBindFramebuffer(GL_DRAW_FRAMEBUFFER, framebuffer);
      // On macOS a window's own framebuffer may call itself undefined until the window is shown.
      if (framebuffer != 0
          && glCheckFramebufferStatus(GL_DRAW_FRAMEBUFFER) != GL_FRAMEBUFFER_COMPLETE) {
        throw new IllegalArgumentException(
            "framebuffer " + framebuffer + " is not complete; attach a colour buffer to it first");
      }
      if (scale == 1) {
        glViewport(x, y, frame.width(), frame.height());
        draw(frame);
      } else {
        drawEnlarged(frame, framebuffer, x, y, scale);
      }
    } finally {
      leave();
    }
  }

  private void drawEnlarged(Frame frame, int framebuffer, int x, int y, int scale) {
    if (upscaler == null) {
      upscaler = new Upscaler();
    }
    Upscaler small = upscaler;
    small.begin(frame.width(), frame.height());
    draw(frame);
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, framebuffer);
    glViewport(x, y, scale * frame.width(), scale * frame.height());
    small.show(x, y, scale, !frame.hasWorld());
    drawCalls++;
  }

  private void draw(Frame frame) {
    atlas.begin(frame);
    long start = clock.getAsLong();
    passes.build(frame);
    batchTime = clock.getAsLong() - start;
    drawCalls = passes.draw(frame);
  }

  /**
   * Paints a sprite before it is needed, so that no frame has to wait for it. Any thread may call
   * this. On the renderer's own thread the sprite is ready at once. On another it is painted there
   * and waits on the heap, and the next frame takes it in; after {@link #close} that does nothing.
   * A preloaded sprite keeps its size until it is preloaded again, so a host can lower its
   * resolution for a while without having to paint it twice.
   *
   * @param viewSize the shorter side, in pixels, of the frames that will show it
   * @throws IllegalStateException on its own thread, if it is closed or its context is not current
   */
  public void preload(Sprite sprite, int viewSize) {
    if (!Thread.currentThread().equals(owner)) {
      if (!closed) {
        atlas.preload(sprite, viewSize);
      }
      return;
    }
    checkUsable();
    atlas.preload(sprite, viewSize);
    atlas.admitWaiting();
  }

  /**
   * How many preloaded sprites are waiting to be taken in. Any thread may ask, so that a preloader
   * can pause while many are waiting.
   */
  public int waiting() {
    return atlas.waiting();
  }

  /**
   * Limits the memory that sprites take, in the texture and on the heap together. It is taken only
   * as it is needed. When it is spent, the sprites that were used longest ago make way. While a
   * frame shows more than fits, sprites are painted smaller. A change drops all that have been
   * painted, so make it before preloading.
   *
   * @param bytes 1,000,000 or more; or 0 for the default, which is 96 MB for a view of up to 900
   *     pixels on its shorter side, 160 MB up to 1,500, and 320 MB beyond
   * @throws dev.switchback.BadInputException if the budget is out of range
   * @throws IllegalStateException if it is closed, on another thread, or its context is not current
   * @since 1.1.0
   */
  public void atlasBudget(long bytes) {
    checkUsable();
    atlas.budget(ResolutionTier.checkBudget(bytes));
  }

  /**
   * Fixes the size at which sprites are painted, so that a frame looks the same whatever was drawn
   * before it. Their texture then gets its room at once, and no later frame waits while it grows. A
   * change may drop all that have been painted, so make it before preloading.
   *
   * <p>Sprites are painted at half their size for a view of up to 400 pixels, at their size up to
   * 900, at 1.5 times it up to 1,500, and at twice it beyond.
   *
   * @param viewSize the shorter side, in pixels, of the frames that they are to suit; or 0 for the
   *     default, which follows the largest recent frame that shows a road, and so neither a mirror
   *     nor a HUD. Within 600 frames after that shrinks, the atlas does too.
   * @throws dev.switchback.BadInputException unless the view's size is from 0 to 16,384
   * @throws IllegalStateException if it is closed, on another thread, or its context is not current
   * @since 1.2.0
   */
  public void paintSpritesFor(int viewSize) {
    checkUsable();
    atlas.fixView(ResolutionTier.checkViewSize(viewSize));
  }

  /**
   * The bytes that sprites take now, as {@link #atlasBudget} counts them.
   *
   * @since 1.1.0
   */
  public long atlasBytes() {
    return atlas.bytes();
  }

  /**
   * Chooses whether to save and restore the host's GL state round each call; on by default. Asking
   * for state stalls some drivers, so a host that sets all its own may switch it off.
   *
   * @throws IllegalStateException if it is closed, on another thread, or its context is not current
   */
  public void restoreState(boolean restore) {
    checkUsable();
    restoring = restore;
  }

  /**
   * The number of draw calls that the last frame took: at most 4, or 5 with land, and 1 more if it
   * was enlarged.
   */
  public int drawCalls() {
    return drawCalls;
  }

  /**
   * Gives the renderer a clock, such as {@code System::nanoTime}, for {@link #batchTime}. It has
   * none of its own.
   */
  public void profileWith(LongSupplier hostClock) {
    clock = requireNonNull(hostClock, "clock");
  }

  /**
   * How long the last frame took to batch, by the clock from {@link #profileWith}; 0 without one.
   */
  public long batchTime() {
    return batchTime;
  }

  /**
   * Deletes the renderer's GL objects. Its context must be current. A second call does nothing.
   *
   * @throws IllegalStateException if it is open, and on another thread or its context is not
   *     current
   */
  @Override
  public void close() {
    if (!closed) {
      checkUsable();
      closed = true;
      if (!restoring) {
        glUseProgram(0);
      }
      passes.delete();
      if (upscaler != null) {
        upscaler.delete();
      }
      atlas.delete();
    }
  }

  private void enter() {
    if (restoring) {
      state.save();
    }
    state.prepare();
  }

  private void leave() {
    if (restoring) {
      state.restore();
    }
  }

  private void checkUsable() {
    if (closed) {
      throw new IllegalStateException("this renderer is closed; make a new one");
    }
    if (!Thread.currentThread().equals(owner)) {
      throw new IllegalStateException(
          "this renderer belongs to the thread \""
              + owner.getName()
              + "\"; call it from there, or make one for each thread");
    }
    // Without capabilities LWJGL would abort the JVM at the first GL call.
    if (!hasCapabilities() || !passes.isContextCurrent()) {
      throw new IllegalStateException(
          "this renderer's OpenGL context is not current; make it current first");
    }
  }

  private static boolean hasCapabilities() {
    try {
      return GL.getCapabilities().OpenGL33;
    } catch (IllegalStateException e) {
      return false;
    }
  }
}
