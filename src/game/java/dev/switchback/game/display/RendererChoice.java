package dev.switchback.game.display;

import dev.switchback.game.platform.GlDriver;
import java.util.List;

/** Which renderer the player has asked for. Settings store it by its place in this list. */
public enum RendererChoice {
  AUTO,
  GL,
  CPU;

  public static final List<RendererChoice> ALL = List.of(values());

  /** Whether OpenGL is to draw, given the driver that there is. */
  public boolean meansGl(GlDriver driver) {
    return driver.hasOpenGl33() && (this == GL || (this == AUTO && !driver.isSoftware()));
  }
}
