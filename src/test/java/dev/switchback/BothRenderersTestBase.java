package dev.switchback;

import dev.switchback.cpu.CpuRenderer;
import dev.switchback.game.platform.Picture;
import dev.switchback.projection.Frame;
import java.util.Arrays;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs each test of a class twice: with OpenGL drawing, and with the CPU. */
@ParameterizedClass(name = "drawn by {0}")
@ValueSource(strings = {"gl", "cpu"})
public abstract class BothRenderersTestBase extends GlTestBase {
  @Parameter String drawnBy;

  private final CpuRenderer cpu = new CpuRenderer();

  @Override
  protected Picture draw(Frame frame) {
    return draw(frame, 0);
  }

  /** Draws over a background of one ARGB colour. */
  protected Picture draw(Frame frame, int background) {
    if (drawnBy.equals("gl")) {
      return draw(renderer, frame, background);
    }
    Picture picture = new Picture(frame.width(), frame.height());
    Arrays.fill(picture.pixels(), background);
    cpu.render(frame, picture.pixels());
    return picture;
  }

  /** Draws over what was drawn last, which a picture holds a copy of. */
  protected void drawOver(Frame frame, Picture picture) {
    if (drawnBy.equals("gl")) {
      renderer.render(frame, target.framebuffer(), 0, 0);
      picture.reread(target.framebuffer());
    } else {
      cpu.render(frame, picture.pixels());
    }
  }
}
