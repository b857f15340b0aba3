package dev.switchback.game.cups;

import dev.switchback.game.view.Team;
import dev.switchback.sim.SimCar;
import dev.switchback.sim.driver.DriverSkill;
import dev.switchback.sim.driver.RacingLine;
import dev.switchback.sim.driver.Rival;
import dev.switchback.sim.driver.Temperament;
import dev.switchback.sim.rules.CarType;
import dev.switchback.support.Hash;

/**
 * A rival who keeps its team, car and character through a cup.
 *
 * @param livery its team's place in {@link Team#ALL}
 */
public record Entrant(int livery, CarType type, DriverSkill skill, Temperament temperament) {
  public Team team() {
    return Team.ALL.get(livery);
  }

  /** Its car and driver for one race, whose mistakes come from a seed. */
  public SimCar car(RacingLine line, long seed) {
    SimCar car = new SimCar(type, livery);
    car.handTo(new Rival(line, skill, temperament, Hash.of(seed, livery)));
    return car;
  }
}
