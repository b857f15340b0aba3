package dev.switchback.game.display;

import dev.switchback.cpu.CpuRenderer;
import dev.switchback.game.platform.GlDriver;
import dev.switchback.game.platform.Picture;
import dev.switchback.game.platform.PictureUpload;
import dev.switchback.game.thread.DrawingThreads;
import dev.switchback.projection.Frame;
import dev.switchback.scene.Sprite;

/** Draws on every core, and hands OpenGL only the finished picture. */
public final class CpuDisplay implements Display {
  private final DrawingThreads threads = new DrawingThreads();
  private final CpuRenderer renderer = new CpuRenderer(threads, threads.count());
  private final Stretcher stretcher = new Stretcher(threads, threads.count());
  private final PictureUpload upload;
  private final Picture picture = new Picture(0, 0);

  /** The views at a lower resolution. */
  private final Picture reduced = new Picture(0, 0);

  /** A frame that has to be enlarged or clipped. */
  private final Picture scratch = new Picture(0, 0);

  private Picture target = picture;
  private int framebuffer;

  public CpuDisplay(GlDriver driver) {
    upload = new PictureUpload(driver);
  }

  @Override
  public void begin(int into, int width, int height, int viewsWidth, int viewsHeight) {
    framebuffer = into;
    picture.resize(width, height);
    boolean fullSize = viewsWidth == width && viewsHeight == height;
    target = fullSize ? picture : reduced.resize(viewsWidth, viewsHeight);
  }

  @Override
  public void draw(Frame frame, int left, int top, int pixel, int viewSize) {
    renderer.paintSpritesFor(viewSize);
    boolean fits =
        left >= 0
            && top >= 0
            && left + frame.width() <= target.width()
            && top + frame.height() <= target.height();
    if (pixel == 1 && fits) {
      renderer.render(frame, target.pixels(), top * target.width() + left, target.width());
    } else {
      renderer.render(frame, scratch.resize(frame.width(), frame.height()).pixels());
      target.paste(scratch, left, top, pixel);
    }
    renderer.paintSpritesFor(0);
  }

  @Override
  public void flip(int left, int top, int wide, int high) {
    target.flip(left, top, wide, high);
  }

  @Override
  public void endViews() {
    if (target.equals(reduced)) {
      stretcher.stretch(reduced, picture);
    }
    target = picture;
  }

  @Override
  public void end() {
    upload.show(picture, framebuffer);
  }

  @Override
  public Picture copy() {
    Picture copy = new Picture(picture.width(), picture.height());
    copy.paste(picture, 0, 0, 1);
    return copy;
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
  public void close() {
    threads.close();
    upload.close();
  }
}
