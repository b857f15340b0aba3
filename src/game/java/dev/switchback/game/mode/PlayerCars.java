package dev.switchback.game.mode;

import dev.switchback.game.play.Lineup;
import dev.switchback.game.view.Liveries;
import dev.switchback.sim.Car;
import dev.switchback.sim.driver.LineDriver;
import dev.switchback.sim.driver.RacingLine;
import dev.switchback.sim.driver.Skill;
import org.jspecify.annotations.Nullable;

/** The cars that the players have chosen. */
public final class PlayerCars {
  private PlayerCars() {}

  /** A player's car, from 0. */
  public static Car of(Lineup lineup, int player, double distance, double offset, double speed) {
    return Car.at(
        lineup.cars().get(player),
        player == 0 ? Liveries.firstPlayerIn(lineup.paint()) : Liveries.SECOND_PLAYER,
        distance,
        offset,
        speed);
  }

  /** Hands a car to a driver who keeps a little in hand; with no line, it keeps to a lane. */
  public static void autopilot(Car car, @Nullable RacingLine line) {
    car.handTo(new LineDriver(line, Skill.PRO, 0.9));
  }
}
