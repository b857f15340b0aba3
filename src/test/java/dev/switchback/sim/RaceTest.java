package dev.switchback.sim;

import static dev.switchback.support.Maths.approach;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.switchback.road.Plans;
import dev.switchback.road.Track;
import dev.switchback.road.io.Recipe;
import dev.switchback.sim.driver.LineDriver;
import dev.switchback.sim.driver.RacingLine;
import dev.switchback.sim.driver.Skill;
import dev.switchback.sim.rules.CarType;
import dev.switchback.sim.session.Race;
import dev.switchback.sim.session.TimeTrial;
import dev.switchback.sim.session.Timing;
import dev.switchback.sim.session.VerifiedGhost;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RaceTest {
  private static final Track LAP = (Track) Recipe.hull().withSeed(2).with("length", 1500).build();

  private static void move(Timing timing, double to, double speed) {
    Car car = timing.car;
    while (car.distance != to) {
      car.remember();
      car.distance = approach(car.distance, to, speed * World.STEP);
      timing.update(0);
    }
  }

  @Test
  void reversingOverTheLineGainsNothingAndRunningWideLosesNothing() {
    Timing timing = new Race(LAP, 3).enter(new Car(CarType.COMET), true);
    for (int i = 0; i < 5; i++) {
      move(timing, 20, 50);
      move(timing, -20, 50);
    }
    move(timing, -LAP.length() - 20, 50);
    move(timing, 20, 50);
    assertThat(timing.lapsDone()).isZero();
    timing.car.offset = 14;
    move(timing, LAP.length() + 1, 50);
    assertThat(timing.lapsDone()).isEqualTo(1);
  }

  @Test
  void aLapIsTimedWithinTheStep() {
    Timing timing = new Race(LAP, 1).enter(new Car(CarType.COMET), true);
    move(timing, LAP.length() + 5, 47);
    assertThat(timing.bestLap()).isCloseTo(LAP.length() / 47, within(1e-6));
  }

  @Test
  void carsWaitForTheCountdownAndAreRankedByFinishing() {
    Race race = new Race(LAP, 2);
    RacingLine line = new RacingLine(LAP, RacingLine.DRIVING_MARGIN);
    Timing slow = race.enter(LineDriver.rival(line, Skill.NOVICE, 0), true);
    Timing fast = race.enter(LineDriver.rival(line, Skill.PRO, 3), true);
    while (race.clock() < 0) {
      race.step();
      assertThat(slow.car.speed).isZero();
    }
    while (!race.isOver()) {
      race.step();
    }
    assertThat(race.standings()).containsExactly(fast, slow);
    assertThat(fast.finishTime())
        .isLessThan(slow.finishTime())
        .isGreaterThan(fast.lapSeconds(0) + fast.lapSeconds(1));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aGhostDrivesItsLapAgainExactly(boolean closed) {
    Track track = closed ? LAP : Track.through(Plans.points(LAP).subList(0, 500), false, 12);
    Race race = new Race(track, 3);
    Timing timing =
        race.enter(
            LineDriver.rival(new RacingLine(track, RacingLine.DRIVING_MARGIN), Skill.PRO, 1), true);
    race.world().grip = 0.85;
    TimeTrial trial = new TimeTrial(race.world(), timing, Optional::empty);
    while (!race.isOver()) {
      race.step();
      trial.update();
    }
    assertThat(trial.best().seconds).isEqualTo(timing.bestLap());
    assertThat(trial.best().replay(track).bestLap()).isEqualTo(timing.bestLap());
  }

  @Test
  void aGhostThatIsNotReadyAtTheStartJoinsOnTheNextLapWithItsSplits() {
    Race first = new Race(LAP, 2);
    TimeTrial quick =
        new TimeTrial(
            first.world(),
            first.enter(LineDriver.rival(null, Skill.PRO, 0), true),
            Optional::empty);
    while (!first.isOver()) {
      first.step();
      quick.update();
    }
    Optional<VerifiedGhost> earlier = VerifiedGhost.of(quick.best(), LAP);

    Race race = new Race(LAP, 2);
    Timing timing = race.enter(LineDriver.rival(null, Skill.NOVICE, 0), true);
    TimeTrial trial =
        new TimeTrial(race.world(), timing, () -> race.clock() > 20 ? earlier : Optional.empty());
    int stepsWithGhost = 0;
    while (!race.isOver()) {
      race.step();
      trial.update();
      stepsWithGhost += trial.ghostCar() == null ? 0 : 1;
    }
    assertThat(stepsWithGhost * World.STEP).isCloseTo(quick.best().seconds, within(2 * World.STEP));
    assertThat(timing.splitGain()).isEqualTo(timing.lapSeconds(1) - quick.best().seconds);
  }
}
