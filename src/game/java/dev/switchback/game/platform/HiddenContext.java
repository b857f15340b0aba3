package dev.switchback.game.platform;

/** A current OpenGL 3.3 context that is never shown; or none, on a machine that cannot make one. */
public final class HiddenContext implements AutoCloseable {
  public final GlDriver driver;

  /** Its GLFW window, or 0. */
  private final long window;

  private HiddenContext(long window) {
    this.window = window;
    driver = window == 0 ? GlDriver.NONE : GlDriver.current();
  }

  /** Makes one, or says why it cannot and what to do. */
  public static HiddenContext open() {
    try {
      return new HiddenContext(Glfw.openHidden());
    } catch (IllegalStateException e) {
      throw new IllegalStateException(e.getMessage() + "; --renderer cpu needs no OpenGL", e);
    }
  }

  /**
   * Makes one whose own framebuffer has a size in pixels, or else one whose driver is {@link
   * GlDriver#NONE}.
   */
  public static HiddenContext openIfPossible(int width, int height) {
    try {
      return new HiddenContext(Glfw.openHidden(width, height));
    } catch (IllegalStateException | LinkageError noDriver) {
      return new HiddenContext(0);
    }
  }

  @Override
  public void close() {
    if (window != 0) {
      Glfw.close(window);
    }
  }
}
