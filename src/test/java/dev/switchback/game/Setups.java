package dev.switchback.game;

import dev.switchback.game.endless.ArcadeMode;
import dev.switchback.game.free.CruiseMode;
import dev.switchback.game.mode.RunContest;
import dev.switchback.game.mode.Setup;
import dev.switchback.game.play.EndlessCourse;
import dev.switchback.game.play.Look;
import dev.switchback.game.save.RunRoad;

/** Runs on a seed's road, started as the set-up screen starts them. */
public final class Setups {
  private Setups() {}

  public static Setup arcade(RunRoad road, long seed) {
    return run(ArcadeMode.CONTEST, road, seed);
  }

  public static Setup cruise(RunRoad road, long seed) {
    return run(CruiseMode.CONTEST, road, seed);
  }

  private static Setup run(RunContest contest, RunRoad road, long seed) {
    return contest.on(EndlessCourse.of(contest.recipe(road, seed)), Look.USUAL, 1);
  }
}
