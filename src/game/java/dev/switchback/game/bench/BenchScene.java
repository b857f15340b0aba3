package dev.switchback.game.bench;

import dev.switchback.game.Game;
import dev.switchback.game.free.CruiseMode;
import dev.switchback.game.mode.Departure;
import dev.switchback.game.mode.Setup;
import dev.switchback.game.play.Circuit;
import dev.switchback.game.play.EndlessCourse;
import dev.switchback.game.play.Look;
import dev.switchback.game.race.RaceMode;
import dev.switchback.game.save.Setting;
import dev.switchback.road.io.Recipe;
import dev.switchback.scene.Weather;
import dev.switchback.sim.session.Race;
import dev.switchback.support.LandscapeKind;

/** The scenes that are timed. Each plays out the same way every time. */
public enum BenchScene {
  /** A tour at noon, from the coast over a fork into the desert. */
  DAY,
  /** A tour at night in rain, from farmland over a fork into the city. */
  NIGHT_RAIN,
  /** Twenty cars from the grid, with the mirror on. */
  RACE,

  /** The grand road on a clear night, over a fjord's bridges and under the aurora. */
  FJORD;

  /**
   * Metres along the grand road, left at every fork, to the approach to the fjord's first bridge.
   */
  private static final double BEFORE_BRIDGE = 3 * LandscapeKind.LEG_METRES + 300;

  /**
   * A tour is joined this many metres in, so that a usual run passes the fork at 2,900 m and the
   * change of theme that ends at 3,600 m, with land before and after.
   */
  private static final double JOINED_AT = 1900;

  /** The length of each frame of the untimed drive to that distance. */
  private static final long RUN_UP_NANOS = 100_000_000;

  /** Starts it on autopilot. Nothing is drawn, so no sprite is painted. */
  void start(Game game) {
    game.saves.settings.update(
        settings ->
            settings
                .with(Setting.RIVALS, Race.MAX_CARS - 1)
                .with(Setting.SKILL, Setting.SKILL.high)
                .with(Setting.MIRROR, this == RACE ? 1 : 0));
    game.play(setup());
    game.mode().autopilot(0);
    while (this != RACE && game.mode().drive().car(0).distance() < JOINED_AT) {
      game.update(RUN_UP_NANOS, 0, 0);
    }
  }

  private Setup setup() {
    return switch (this) {
      case DAY -> tour(1, new Look(null, 12.0, Weather.CLEAR));
      case NIGHT_RAIN -> tour(5, new Look(null, 22.0, Weather.RAIN));
      case FJORD ->
          CruiseMode.from(
              new Departure(
                  BEFORE_BRIDGE,
                  Departure.USUAL.offset(),
                  Departure.USUAL.speed(),
                  Departure.USUAL.hour()),
              EndlessCourse.of(Recipe.grand().withSeed(1)),
              new Look(null, 23.0, Weather.CLEAR));
      case RACE -> race(Recipe.hull().withSeed(1));
    };
  }

  private static Setup tour(long seed, Look look) {
    return CruiseMode.on(EndlessCourse.of(Recipe.tour().withSeed(seed)), look);
  }

  private static Setup race(Recipe recipe) {
    return RaceMode.on(
        Circuit.of(recipe, recipe.build()), new Look(null, 12.0, null), Race.NO_LAP_LIMIT, 1);
  }
}
