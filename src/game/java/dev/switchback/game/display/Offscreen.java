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
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Draws single frames into pictures, with no window. It is not a {@link Display}, which composes
 * frames for a GL context that is already open, and takes memory for a whole drive's sprites.
 */
public final class Offscreen implements AutoCloseable {
  private final ObjIntConsumer<Sprite> preload;
  private final BiConsumer<Frame, Picture> draw;
  private final List<Runnable> closers;

  /** Starts a renderer, with a budget in bytes for its sprites. Only OpenGL's needs a driver. */
  public Offscreen(RendererChoice choice, long atlasBytes) {
    HiddenContext context = contextFor(choice);
    if (context == null) {
      DrawingThreads threads = new DrawingThreads();
      CpuRenderer renderer = new CpuRenderer(threads, threads.count());
      // It exceeds its budget for a frame that needs more, and so can do with half.
      renderer.atlasBudget(atlasBytes / 2);
      preload = renderer::preload;
      draw = (frame, picture) -> renderer.render(frame, picture.pixels());
      closers = List.of(threads::close);
    } else {
      GlRenderer renderer = new GlRenderer();
      RenderTarget target = new RenderTarget();
      renderer.atlasBudget(atlasBytes);
      preload = renderer::preload;
      draw =
          (frame, picture) -> {
            renderer.render(
                frame, target.resize(frame.width(), frame.height()).framebuffer(), 0, 0);
            picture.reread(target.framebuffer());
          };
      closers = List.of(target::close, renderer::close, context::close);
    }
  }

  /** Null if the CPU is to draw. */
  private static @Nullable HiddenContext contextFor(RendererChoice choice) {
    if (choice == RendererChoice.GL) {
      return HiddenContext.open();
    }
    if (choice == RendererChoice.AUTO && GlDriver.mayHaveGpu()) {
      HiddenContext context = HiddenContext.openIfPossible(1, 1);
      if (choice.meansGl(context.driver)) {
        return context;
      }
      context.close();
    }
    return null;
  }

  public void preload(Sprite sprite, int viewSize) {
    preload.accept(sprite, viewSize);
  }

  /** Fills a picture of the frame's size. */
  public void draw(Frame frame, Picture picture) {
    draw.accept(frame, picture);
  }

  @Override
  public void close() {
    closers.forEach(Runnable::run);
  }
}
