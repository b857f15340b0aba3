package dev.switchback.game.play;

import dev.switchback.scene.Theme;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/** The built-in themes, each read once, on whichever thread asks first. */
public final class Themes {
  private final Map<String, Theme> read = new ConcurrentHashMap<>();

  public Theme named(String name) {
    return read.computeIfAbsent(name, Theme::builtIn);
  }

  /** The name of the theme that a seed's road has, or starts in. */
  public static String nameFor(long seed) {
    return Theme.BUILT_IN.get(Math.floorMod(seed - 1, Theme.BUILT_IN.size()));
  }

  /** All of them, in the order in which a seed's endless road meets them. */
  public List<Theme> tour(long seed) {
    int first = Theme.BUILT_IN.indexOf(nameFor(seed));
    return IntStream.range(first, first + Theme.BUILT_IN.size())
        .mapToObj(i -> named(Theme.BUILT_IN.get(i % Theme.BUILT_IN.size())))
        .toList();
  }
}
