package dev.switchback.scene.layout;

import static dev.switchback.support.Maths.smoothstep;
import static dev.switchback.support.Maths.wrap;

import dev.switchback.BadInputException;
import dev.switchback.road.Road;
import dev.switchback.road.Side;
import dev.switchback.scene.Theme;
import dev.switchback.scene.theme.ThemeData;
import dev.switchback.support.Country;
import java.util.List;
import java.util.stream.IntStream;

/** The order of themes along the road, and the blend from each into the next. */
public final class ThemeChain {
  static final double TURN = Country.TURN;

  /**
   * The metres over which one turns into the next. After a fork that waits until the other branch
   * has gone.
   */
  private static final double BLEND = 480, BLEND_AFTER_FORK = 300;

  private final List<Theme> themes;
  private final Road road;
  private final double blend;

  ThemeChain(List<Theme> themes, Road road) {
    if (themes.isEmpty()) {
      throw new BadInputException("a scene needs at least one theme");
    }
    this.themes = themes;
    this.road = road;
    blend = Double.isFinite(road.nextFork(0)) ? BLEND_AFTER_FORK : BLEND;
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
        : smoothstep(TURN - blend, TURN, wrap(distance, TURN));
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

  /** The theme to which a branch of a fork leads. */
  ThemeData beyond(double fork, Side side) {
    return inTurn((long) (Math.max(0, fork) / TURN) + 1, side);
  }

  private ThemeData turn(double distance, int ahead) {
    long turn = (long) (Math.max(0, distance) / TURN) + ahead;
    double fork = road.nextFork((double) (turn - 1) * TURN);
    return inTurn(turn, fork < (double) turn * TURN ? road.branch(fork) : Side.LEFT);
  }

  /** A right branch leads half way round the list. */
  private ThemeData inTurn(long turn, Side branch) {
    return (ThemeData)
        themes.get(
            Math.floorMod(turn + (branch == Side.RIGHT ? themes.size() / 2 : 0), themes.size()));
  }
}
