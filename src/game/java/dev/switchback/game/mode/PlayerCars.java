package dev.switchback.game.mode;

import dev.switchback.game.save.Setting;
import dev.switchback.game.save.Settings;
import dev.switchback.game.view.Liveries;
import dev.switchback.sim.Car;
import dev.switchback.sim.CarType;
import dev.switchback.sim.driver.LineDriver;
import dev.switchback.sim.driver.RacingLine;
import dev.switchback.sim.driver.Skill;
import org.jspecify.annotations.Nullable;

/** The cars that the players have chosen. */
final class PlayerCars {
  private PlayerCars() {}

  /** A player's car, from 0, on the centre line. */
  static Car of(Settings settings, int player, double distance, double speed) {
    return Car.at(
        CarType.ALL.get(settings.get(player == 0 ? Setting.CAR : Setting.SECOND_CAR)),
        player == 0 ? Liveries.FIRST_PLAYER : Liveries.SECOND_PLAYER,
        distance,
        0,
        speed);
  }

  /** Hands a car to a driver who keeps a little in hand; with no line, it keeps to a lane. */
  static void autopilot(Car car, @Nullable RacingLine line) {
    car.handTo(new LineDriver(line, Skill.PRO, 0.9));
  }
}
