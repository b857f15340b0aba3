package dev.switchback.scene.layout;

import static dev.switchback.support.Maths.smoothstep;
import static dev.switchback.support.Maths.wrap;

import dev.switchback.BadInputException;
import dev.switchback.scene.Theme;
import dev.switchback.scene.theme.ThemeData;
import dev.switchback.support.Country;
import java.util.List;
import java.util.stream.IntStream;

/** The order of themes along the road, and the blend from each into the next. */
public final class ThemeChain {
  static final double TURN = Country.TURN;
  private static final double BLEND = 480;

  private final List<Theme> themes;

  ThemeChain(List<Theme> themes) {
    if (themes.isEmpty()) {
      throw new BadInputException("a scene needs at least one theme");
    }
    this.themes = themes;
  }

  /** The theme whose turn it is. */
  public ThemeData from(double distance) {
    return turn(distance, 0);
  }

  /** The theme that is taking over; until one is, the same. */
  public ThemeData to(double distance) {
    return turn(distance, blend(distance) > 0 ? 1 : 0);
  }

  /** How far the next theme has taken over, from 0 to 1. */
  public double blend(double distance) {
    return themes.size() == 1 || distance < 0
        ? 0
        : smoothstep(TURN - BLEND, TURN, wrap(distance, TURN));
  }

  ThemeData prevailing(double distance) {
    return blend(distance) < 0.5 ? from(distance) : to(distance);
  }

  List<ThemeData> between(double start, double end) {
    double turns =
        Math.floor((Math.max(0, end) + BLEND) / TURN) - Math.floor(Math.max(0, start) / TURN) + 1;
    return IntStream.range(0, (int) Math.min(themes.size(), turns))
        .mapToObj(i -> turn(start, i))
        .toList();
  }

  private ThemeData turn(double distance, int ahead) {
    return (ThemeData)
        themes.get(Math.floorMod((long) (Math.max(0, distance) / TURN) + ahead, themes.size()));
  }
}
