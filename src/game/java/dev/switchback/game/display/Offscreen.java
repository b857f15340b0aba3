package dev.switchback.game.display;

import dev.switchback.cpu.CpuRenderer;
import dev.switchback.game.platform.GlDriver;
import dev.switchback.game.platform.HiddenContext;
import dev.switchback.game.platform.Picture;
import dev.switchback.game.platform.RenderTarget;
import dev.switchback.game.thread.DrawingThreads;
import dev.switchback.gl.GlRenderer;
import dev.switchback.projection.Frame;
import dev.switchback.scene.Sprite;

/** Draws single frames into pictures, with no window. */
public interface Offscreen extends AutoCloseable {
  /** Starts a renderer, with a budget in bytes for its sprites. Only OpenGL's needs a driver. */
  static Offscreen open(RendererChoice choice, long atlasBytes) {
    if (choice == RendererChoice.GL) {
      return new OnGl(HiddenContext.open(), atlasBytes);
    }
    if (choice == RendererChoice.AUTO && GlDriver.mayHaveGpu()) {
      HiddenContext context = HiddenContext.openIfPossible(1, 1);
      if (choice.meansGl(context.driver)) {
        return new OnGl(context, atlasBytes);
      }
      context.close();
    }
    return new OnCpu(atlasBytes);
  }

  void preload(Sprite sprite, int viewSize);

  /** Fills a picture of the frame's size. */
  void draw(Frame frame, Picture picture);

  @Override
  void close();

  /** With OpenGL. */
  final class OnGl implements Offscreen {
    private final HiddenContext context;
    private final GlRenderer renderer = new GlRenderer();
    private final RenderTarget target = new RenderTarget();

    private OnGl(HiddenContext context, long atlasBytes) {
      this.context = context;
      renderer.atlasBudget(atlasBytes);
    }

    @Override
    public void preload(Sprite sprite, int viewSize) {
      renderer.preload(sprite, viewSize);
    }

    @Override
    public void draw(Frame frame, Picture picture) {
      renderer.render(frame, target.resize(frame.width(), frame.height()).framebuffer(), 0, 0);
      picture.reread(target.framebuffer());
    }

    @Override
    public void close() {
      target.close();
      renderer.close();
      context.close();
    }
  }

  /** On every core. */
  final class OnCpu implements Offscreen {
    private final DrawingThreads threads = new DrawingThreads();
    private final CpuRenderer renderer = new CpuRenderer(threads, threads.count());

    private OnCpu(long atlasBytes) {
      // It passes its budget for a frame that needs more, and so can do with half.
      renderer.atlasBudget(atlasBytes / 2);
    }

    @Override
    public void preload(Sprite sprite, int viewSize) {
      renderer.preload(sprite, viewSize);
    }

    @Override
    public void draw(Frame frame, Picture picture) {
      renderer.render(frame, picture.pixels());
    }

    @Override
    public void close() {
      threads.close();
    }
  }
}
