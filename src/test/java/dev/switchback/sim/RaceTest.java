package dev.switchback.sim;

import static dev.switchback.support.Maths.approach;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.switchback.road.Plans;
import dev.switchback.road.Track;
import dev.switchback.road.io.Recipe;
import dev.switchback.sim.driver.DriverSkill;
import dev.switchback.sim.driver.LineDriver;
import dev.switchback.sim.driver.RacingLine;
import dev.switchback.sim.rules.CarType;
import dev.switchback.sim.session.PassingTimes;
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
    SimCar car = timing.car;
    while (car.distance != to) {
      car.savePose();
      car.distance = approach(car.distance, to, speed * World.STEP);
      timing.update(0);
    }
  }

  @Test
  void reversingOverTheLineGainsNothingAndRunningWideLosesNothing() {
    Timing timing = new Race(LAP, 3).enter(new SimCar(CarType.COMET), true);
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
    Timing timing = new Race(LAP, 1).enter(new SimCar(CarType.COMET), true);
    move(timing, LAP.length() + 5, 47);
    assertThat(timing.bestLap()).isCloseTo(LAP.length() / 47, within(1e-6));
  }

  @Test
  void carsWaitForTheCountdownAndAreRankedByFinishing() {
    Race race = new Race(LAP, 2);
    RacingLine line = new RacingLine(LAP, RacingLine.DRIVING_MARGIN);
    Timing slow = race.enter(LineDriver.rival(line, DriverSkill.NOVICE, 0), true);
    Timing fast = race.enter(LineDriver.rival(line, DriverSkill.PRO, 3), true);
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
            LineDriver.rival(new RacingLine(track, RacingLine.DRIVING_MARGIN), DriverSkill.PRO, 1),
            true);
    race.world().grip = 0.85;
    TimeTrial trial = new TimeTrial(race.world(), timing, Optional::empty);
    while (!race.isOver()) {
      race.step();
      trial.update();
    }
    assertThat(trial.best().seconds).isEqualTo(timing.bestLap());
    assertThat(trial.best().replay(track).bestLap()).isEqualTo(timing.bestLap());
  }

  private static Optional<VerifiedGhost> flyingLap() {
    Race race = new Race(LAP, 2);
    Timing timing = race.enter(LineDriver.rival(null, DriverSkill.PRO, 0), true);
    TimeTrial trial = new TimeTrial(race.world(), timing, Optional::empty);
    while (!race.isOver()) {
      race.step();
      trial.update();
    }
    return VerifiedGhost.of(trial.best(), LAP);
  }

  @Test
  void theGhostOfAFlyingLapWaitsOnTheGridPullsAwayWithThePlayerAndNeverJumps() {
    Optional<VerifiedGhost> earlier = flyingLap();
    Race race = new Race(LAP, 1);
    Timing timing = race.enter(new SimCar(earlier.orElseThrow().ghost.type), true);
    TimeTrial trial = new TimeTrial(race.world(), timing, () -> earlier);
    Driver driver = new LineDriver(null, DriverSkill.PRO, 1);
    double last = timing.car.distance();
    double lastOffset = Double.NaN;
    while (race.clock() < 25) {
      timing.car.handTo(race.clock() < 2 ? null : driver);
      race.step();
      trial.update();
      SimCar ghost = trial.ghostCar();
      double moved = race.world().gap(last, ghost.distance());
      assertThat(moved).isCloseTo(ghost.speed() * World.STEP, within(0.1));
      assertThat(Math.abs(ghost.offset() - lastOffset) > 0.2).isFalse();
      if (timing.car.distance() < 0) {
        assertThat(ghost.distance()).isCloseTo(timing.car.distance(), within(0.5));
      }
      last = ghost.distance();
      lastOffset = ghost.offset();
    }
    assertThat(trial.gap()).isBetween(-1.0, 1.0);
  }

  @Test
  void aGapIsHowLongAgoTheLeaderWasThere() {
    PassingTimes leader = new PassingTimes();
    PassingTimes chaser = new PassingTimes();
    for (int step = 0; step < 60_000; step++) {
      double clock = step * World.STEP;
      leader.follow(40 * clock + 30 * Math.sin(clock), clock);
      chaser.follow(40 * (clock - 2.5) + 30 * Math.sin(clock - 2.5), clock);
      if (clock < 2.4) {
        assertThat(chaser.behind(leader)).isNaN();
      } else if (step % 97 == 0 && clock > 2.6) {
        assertThat(chaser.behind(leader)).isCloseTo(2.5, within(0.03));
        assertThat(leader.behind(chaser)).isEqualTo(-chaser.behind(leader));
      }
    }
  }

  @Test
  void aGhostThatIsNotReadyAtTheStartJoinsOnTheNextLapWithItsSplits() {
    Optional<VerifiedGhost> earlier = flyingLap();
    double seconds = earlier.orElseThrow().ghost.seconds;

    Race race = new Race(LAP, 2);
    Timing timing = race.enter(LineDriver.rival(null, DriverSkill.NOVICE, 0), true);
    TimeTrial trial =
        new TimeTrial(race.world(), timing, () -> race.clock() > 20 ? earlier : Optional.empty());
    int stepsWithGhost = 0;
    while (!race.isOver()) {
      race.step();
      trial.update();
      stepsWithGhost += trial.ghostCar() == null ? 0 : 1;
    }
    assertThat(stepsWithGhost * World.STEP).isCloseTo(seconds, within(2 * World.STEP));
    assertThat(timing.splitGain()).isEqualTo(timing.lapSeconds(1) - seconds);
  }
}
