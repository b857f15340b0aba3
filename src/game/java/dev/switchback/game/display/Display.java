package dev.switchback.game.display;

import dev.switchback.game.platform.Picture;
import dev.switchback.projection.Frame;
import dev.switchback.scene.Sprite;

/**
 * Makes a picture out of frames, and shows it in a framebuffer of the current GL context. The
 * players' views come first, perhaps at a lower resolution, and then whatever lies over them.
 * Places are in pixels from the top left.
 */
public interface Display extends AutoCloseable {
  /** Starts a picture. The views together are drawn at a size of their own, and then stretched. */
  void begin(int framebuffer, int width, int height, int viewsWidth, int viewsHeight);

  /**
   * Draws a frame.
   *
   * @param pixel the side of the square that each of its pixels is to fill
   * @param viewSize the shorter side of the view that its sprites were preloaded for
   */
  void draw(Frame frame, int left, int top, int pixel, int viewSize);

  /** Swaps left and right in a box of the views that have been drawn. */
  void flip(int left, int top, int wide, int high);

  /** Stretches the views over the picture. What follows is drawn at the picture's own size. */
  void endViews();

  /** Puts the picture in the framebuffer, if it was not drawn there. */
  void end();

  /** A copy of the last picture. */
  Picture copy();

  /** Paints a sprite before it is needed. Any thread may call this. */
  void preload(Sprite sprite, int viewSize);

  long atlasBytes();

  /** The draw calls that the last picture took. */
  default int drawCalls() {
    return 0;
  }

  /** The time that it took to turn the last picture's frames into draw calls. */
  default long batchNanos() {
    return 0;
  }

  @Override
  void close();
}
