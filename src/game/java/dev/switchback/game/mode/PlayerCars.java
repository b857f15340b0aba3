package dev.switchback.game.mode;

import dev.switchback.game.play.Lineup;
import dev.switchback.game.view.Liveries;
import dev.switchback.sim.SimCar;
import dev.switchback.sim.driver.DriverSkill;
import dev.switchback.sim.driver.LineDriver;
import dev.switchback.sim.driver.RacingLine;
import org.jspecify.annotations.Nullable;

/** The cars that the players have chosen. */
public final class PlayerCars {
  /** Below 1, so that the autopilot drives a little within its limit. */
  private static final double AUTOPILOT_FORM = 0.9;

  private PlayerCars() {}

  /** A player's car, from 0. */
  public static SimCar of(Lineup lineup, int player, double distance, double offset, double speed) {
    return SimCar.at(
        lineup.cars().get(player),
        player == 0 ? Liveries.firstPlayerIn(lineup.paint()) : Liveries.SECOND_PLAYER,
        distance,
        offset,
        speed);
  }

  /** Hands a car to the autopilot. With no racing line, that keeps to a lane. */
  public static void autopilot(SimCar car, @Nullable RacingLine line) {
    car.handTo(new LineDriver(line, DriverSkill.PRO, AUTOPILOT_FORM));
  }
}
