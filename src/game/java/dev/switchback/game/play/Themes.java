package dev.switchback.game.play;

import dev.switchback.scene.Theme;
import dev.switchback.support.Country;
import dev.switchback.support.Words;
import java.util.AbstractList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The built-in themes, each read once, on whichever thread asks first. */
public final class Themes {
  private final Map<String, Theme> read = new ConcurrentHashMap<>();

  public Theme named(String name) {
    // Looking first keeps a thread that wants one theme from waiting while another thread reads the
    // next.
    Theme theme = read.get(name);
    return theme != null ? theme : read.computeIfAbsent(name, Theme::builtIn);
  }

  /** The name of the theme that a seed's road has, or starts in. */
  public static String nameFor(long seed) {
    return Words.lower(Country.at(seed, 0));
  }

  /**
   * All of them, in the order in which a seed's endless road meets them. Each is read when it is
   * first asked for.
   */
  public List<Theme> tour(long seed) {
    int first = Theme.BUILT_IN.indexOf(nameFor(seed));
    return new AbstractList<>() {
      @Override
      public Theme get(int index) {
        return named(Theme.BUILT_IN.get((first + index) % size()));
      }

      @Override
      public int size() {
        return Theme.BUILT_IN.size();
      }
    };
  }
}
