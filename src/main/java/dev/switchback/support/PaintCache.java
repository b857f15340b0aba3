package dev.switchback.support;

import java.util.ServiceLoader;
import java.util.function.Supplier;

/**
 * A cache of painted pixels. The game's download provides one, which holds its title screen.
 * Anywhere else there is none, and everything is painted.
 */
public interface PaintCache {
  /** The one that this runtime provides, or else one that holds nothing. */
  PaintCache INSTALLED =
      ServiceLoader.load(PaintCache.class, PaintCache.class.getClassLoader())
          .findFirst()
          .orElse((source, variant, painter) -> painter.get());

  /**
   * Returns the cached pixels, or else calls the painter. Any thread may call it.
   *
   * @param source what is painted, such as the text of an SVG
   * @param variant all else that the result depends on, in characters that suit a file's name
   */
  int[] fetch(String source, String variant, Supplier<int[]> painter);
}
