package dev.switchback.sim;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import dev.switchback.game.play.Surroundings;
import dev.switchback.game.play.Themes;
import dev.switchback.road.Road;
import dev.switchback.road.Track;
import dev.switchback.road.fork.Forking;
import dev.switchback.road.io.Recipe;
import dev.switchback.scene.Scene;
import dev.switchback.sim.driver.DriverSkill;
import dev.switchback.sim.driver.KeyDriver;
import dev.switchback.sim.driver.RacingLine;
import dev.switchback.sim.driver.Rival;
import dev.switchback.sim.rules.CarType;
import dev.switchback.sim.rules.Rules;
import dev.switchback.sim.session.Race;
import dev.switchback.sim.session.Run;
import dev.switchback.sim.session.Session;
import dev.switchback.sim.session.Timing;
import dev.switchback.support.Snapshot;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** A drive that is wound back after each of many detours ends as one that made none. */
class SnapshotTest {
  private static final int SECONDS_BETWEEN = 3;

  private static Run run() {
    Road road = ((Forking) Recipe.tour().withSeed(2).build()).steerable();
    Scene scene = Scene.of(road, new Themes().tour(2), 2).withLand();
    SimCar car = new SimCar(CarType.COMET);
    car.handTo(KeyDriver.braking(null));
    return new Run(Surroundings.layoutOf(scene), car, 2, true, 500);
  }

  private static Race race() {
    Track track = (Track) Recipe.hull().withSeed(1).with("length", "1500").build();
    RacingLine line = new RacingLine(track, RacingLine.DRIVING_MARGIN);
    Race race = new Race(track, 2);
    for (int place = 0; place < 8; place++) {
      race.enter(Rival.at(Rules.CURRENT, line, DriverSkill.PRO, 1, place), place == 0);
    }
    return race;
  }

  private static void advance(Session session, int seconds) {
    for (int step = 0; step < seconds * World.STEPS_A_SECOND; step++) {
      session.step();
    }
  }

  /** In a detour the first car drives on for a while, and then swerves off the road. */
  private static void advanceWithDetours(Session session, int seconds) {
    SimCar car = session.world().cars().get(0);
    Random random = new Random(1);
    Snapshot snapshot = new Snapshot();
    for (int done = 0; done < seconds; done += SECONDS_BETWEEN) {
      snapshot.save(session);
      advance(session, random.nextInt(4));
      car.handTo(null);
      car.controls.set(random.nextDouble(-0.3, 0.3), 1, 0, false, true);
      advance(session, 4);
      snapshot.restore();
      advance(session, SECONDS_BETWEEN);
    }
  }

  @Test
  void aRunKeepsItsTrafficItsScoreAndItsWayAtAFork() {
    Run plain = run();
    Run wound = run();
    advance(plain, 90);
    advanceWithDetours(wound, 90);
    assertThat(plain.itinerary.forks()).isPositive();
    assertThat(wound.world().stateHash()).isEqualTo(plain.world().stateHash());
    assertThat(wound.score()).isEqualTo(plain.score());
    assertThat(wound.timeLeft()).isEqualTo(plain.timeLeft());
  }

  @Test
  void aRaceKeepsItsRivalsAndItsTimes() {
    Race plain = race();
    Race wound = race();
    advance(plain, 120);
    advanceWithDetours(wound, 120);
    assertThat(plain.isOver()).isTrue();
    assertThat(wound.world().stateHash()).isEqualTo(plain.world().stateHash());
    assertThat(finishes(wound)).isEqualTo(finishes(plain));
  }

  private static List<Double> finishes(Race race) {
    return race.standings().stream().map(Timing::finishTime).toList();
  }

  @Test
  void savingAndRestoringAllocateNothing() {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    Run run = run();
    Snapshot snapshot = new Snapshot(new Snapshot().save(run));
    long least = Long.MAX_VALUE;
    for (int round = 0; round < 4; round++) {
      advance(run, 2);
      long before = threads.getCurrentThreadAllocatedBytes();
      snapshot.save(run).restore();
      least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
    }
    assertThat(least).isZero();
    assertThat(snapshot.size()).isLessThan(6000);
  }
}
