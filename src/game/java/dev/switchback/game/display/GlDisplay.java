package dev.switchback.game.display;

import dev.switchback.game.platform.Picture;
import dev.switchback.game.platform.RenderTarget;
import dev.switchback.gl.GlRenderer;
import dev.switchback.projection.Frame;
import dev.switchback.scene.Sprite;

/** Draws with OpenGL, straight into the framebuffer. */
public final class GlDisplay implements Display {
  private final GlRenderer renderer = new GlRenderer();
  private final RenderTarget reduced = new RenderTarget();
  private final RenderTarget flipping = new RenderTarget();
  private int framebuffer;
  private int width, height;

  /** The framebuffer that frames are being drawn into. */
  private int target;

  private int targetHeight;
  private int drawCalls;
  private long batchNanos;

  public GlDisplay() {
    renderer.restoreState(false);
    renderer.profileWith(System::nanoTime);
  }

  @Override
  public void begin(int into, int pixelsWide, int pixelsHigh, int viewsWidth, int viewsHeight) {
    renderer.paintSpritesFor(Math.min(pixelsWide, pixelsHigh));
    framebuffer = into;
    width = pixelsWide;
    height = pixelsHigh;
    boolean fullSize = viewsWidth == width && viewsHeight == height;
    target = fullSize ? framebuffer : reduced.resize(viewsWidth, viewsHeight).framebuffer();
    targetHeight = viewsHeight;
    drawCalls = 0;
    batchNanos = 0;
  }

  @Override
  public void draw(Frame frame, int left, int top, int pixel, int viewSize) {
    renderer.render(frame, target, left, targetHeight - top - pixel * frame.height(), pixel);
    drawCalls += renderer.drawCalls();
    batchNanos += renderer.batchTime();
  }

  @Override
  public void flip(int left, int top, int wide, int high) {
    flipping.resize(wide, high).flipIn(target, left, targetHeight - top - high);
  }

  @Override
  public void endViews() {
    if (target != framebuffer) {
      reduced.stretchOnto(framebuffer, width, height);
    }
    target = framebuffer;
    targetHeight = height;
  }

  @Override
  public void end() {}

  @Override
  public Picture copy() {
    return Picture.read(framebuffer, width, height);
  }

  @Override
  public void preload(Sprite sprite, int viewSize) {
    renderer.preload(sprite, viewSize);
  }

  @Override
  public long atlasBytes() {
    return renderer.atlasBytes();
  }

  @Override
  public int drawCalls() {
    return drawCalls;
  }

  @Override
  public long batchNanos() {
    return batchNanos;
  }

  @Override
  public void close() {
    reduced.close();
    flipping.close();
    renderer.close();
  }
}
