package dev.switchback.game.play;

import dev.switchback.sim.Driver;
import dev.switchback.sim.SimCar;
import dev.switchback.sim.driver.DriverSkill;
import dev.switchback.sim.driver.KeyDriver;
import dev.switchback.sim.driver.LineDriver;
import dev.switchback.sim.driver.RacingLine;
import dev.switchback.sim.rules.CarType;
import dev.switchback.sim.session.Race;
import dev.switchback.sim.session.TimeTrial;
import dev.switchback.sim.session.VerifiedGhost;
import java.util.Optional;

/** A driver whose lap may set a medal's time. Each drives a Comet, alone, on a dry road. */
enum MedalDriver {
  NOVICE,
  KEYS,
  CLUB,
  PRO;

  /** A standing lap, and then a flying one. */
  private static final int LAPS = 2;

  /** A driver is given up on below this many metres a second, not counting the grace time. */
  private static final double MIN_MEAN_SPEED = 3;

  private static final double GRACE_SECONDS = 60;

  /** Its best lap; infinite if it does not get round. */
  double seconds(Circuit circuit) {
    Race race = onGrid(circuit);
    run(race, () -> {});
    return race.entrants().get(0).bestLap();
  }

  /** The same lap, recorded; empty if there is none, or it is too long to keep. */
  Optional<VerifiedGhost> ghost(Circuit circuit) {
    Race race = onGrid(circuit);
    TimeTrial trial = new TimeTrial(race.world(), race.entrants().get(0), Optional::empty);
    run(race, trial::update);
    return Optional.ofNullable(trial.best()).flatMap(lap -> VerifiedGhost.of(lap, circuit.track));
  }

  private Race onGrid(Circuit circuit) {
    SimCar car = new SimCar(CarType.COMET);
    car.handTo(driver(circuit.line()));
    Race race = new Race(circuit.track, LAPS);
    race.enter(car, true);
    return race;
  }

  private Driver driver(RacingLine line) {
    return switch (this) {
      case NOVICE -> new LineDriver(line, DriverSkill.NOVICE, 1);
      case KEYS -> KeyDriver.braking(line);
      case CLUB -> new LineDriver(line, DriverSkill.CLUB, 1);
      case PRO -> new LineDriver(line, DriverSkill.PRO, 1);
    };
  }

  private static void run(Race race, Runnable afterStep) {
    SimCar car = race.entrants().get(0).car;
    while (!race.isOver() && race.clock() < GRACE_SECONDS + car.distance() / MIN_MEAN_SPEED) {
      race.step();
      afterStep.run();
    }
  }
}
