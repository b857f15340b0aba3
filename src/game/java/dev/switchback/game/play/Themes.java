package dev.switchback.game.play;

import dev.switchback.road.Road;
import dev.switchback.road.fork.Forking;
import dev.switchback.scene.Theme;
import dev.switchback.sim.rules.Rules;
import dev.switchback.support.LandscapeKind;
import dev.switchback.support.Words;
import java.util.AbstractList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/** The built-in themes, each read once, on whichever thread asks first. */
public final class Themes {
  private final Map<String, Theme> read = new ConcurrentHashMap<>();

  public Theme named(String name) {
    // Unlike computeIfAbsent, get never waits while another thread reads a different theme.
    Theme theme = read.get(name);
    return theme != null ? theme : read.computeIfAbsent(name, Theme::builtIn);
  }

  /** The name of the theme that a seed's road has, or starts in. */
  public static String nameFor(long seed) {
    return Words.lower(LandscapeKind.at(seed, 0));
  }

  /** The themes of a seed's tour under the current rules. */
  public List<Theme> tour(long seed) {
    return tour(seed, Rules.CURRENT);
  }

  /** The themes of any endless road, in the order in which a scene takes them. */
  public List<Theme> along(Road road, long seed, Rules rules) {
    return Forking.isGrand(road) ? lazily(rules.on(road).landscapes) : tour(seed, rules);
  }

  /**
   * The themes in the order in which a seed's endless road meets them, each read when it is met.
   */
  private List<Theme> tour(long seed, Rules rules) {
    return lazily(
        IntStream.range(0, rules.landscapes.size())
            .mapToObj(turn -> LandscapeKind.at(rules.landscapes, seed, turn))
            .toList());
  }

  private List<Theme> lazily(List<LandscapeKind> landscapes) {
    List<String> names = landscapes.stream().map(Words::lower).toList();
    return new AbstractList<>() {
      @Override
      public Theme get(int index) {
        return named(names.get(index));
      }

      @Override
      public int size() {
        return names.size();
      }
    };
  }
}
