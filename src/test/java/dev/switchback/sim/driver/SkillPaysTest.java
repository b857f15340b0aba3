package dev.switchback.sim.driver;

import static org.assertj.core.api.Assertions.assertThat;

import dev.switchback.game.save.RunRoad;
import dev.switchback.road.io.Recipe;
import dev.switchback.sim.SimCar;
import dev.switchback.sim.World;
import dev.switchback.sim.driver.Tuning.Venue;
import dev.switchback.sim.rules.CarType;
import dev.switchback.sim.session.Race;
import dev.switchback.sim.session.Run;
import dev.switchback.sim.session.Timing;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/** The targets that {@link Tuning} measures, on a few seeds. */
class SkillPaysTest {
  private static final List<Venue> VENUES =
      LongStream.rangeClosed(1, 6).mapToObj(Venue::numbered).toList();

  @Test
  void neverBrakingIsAFifthSlowerAtLeastUnlessTheAssistBrakes() {
    for (Venue venue : VENUES) {
      Timing keys = venue.alone(KeyDriver::braking);
      Timing assisted = venue.alone(line -> Tuning.assisted(KeyDriver.flatOut(line)));
      assertThat(venue.alone(KeyDriver::flatOut).bestLap() / keys.bestLap()).isBetween(1.2, 2.0);
      assertThat(keys.car.tally.wallHits()).isZero();
      assertThat(assisted.car.tally.crashes()).isZero();
      assertThat(assisted.bestLap() / keys.bestLap()).isBetween(1.0, 1.2);
    }
  }

  @Test
  void keysBeatsNovicesAndNotProsAndFlatOutBeatsNeither() {
    Venue venue = VENUES.get(0);
    assertThat(venue.place(KeyDriver::braking, DriverSkill.NOVICE)).isEqualTo(1);
    assertThat(venue.place(KeyDriver::braking, DriverSkill.PRO)).isGreaterThan(6);
    assertThat(venue.place(KeyDriver::flatOut, DriverSkill.NOVICE)).isGreaterThan(10);
  }

  @Test
  void inArcadeKeysLastsAFewMinutesAndGoesHalfAsFarAgain() {
    Run keys = Tuning.arcade(RunRoad.TOUR, 1, KeyDriver.braking(null));
    Run flatOut = Tuning.arcade(RunRoad.TOUR, 1, KeyDriver.flatOut(null));
    assertThat(keys.clock() / 60).isBetween(3.0, 6.0);
    assertThat(keys.metres()).isGreaterThan(1.5 * flatOut.metres());
  }

  @Test
  void aDriftThroughAHairpinBeatsBraking() {
    assertThat(Tuning.hairpin(20, true)).isLessThan(Tuning.hairpin(20, false) - 0.3);
  }

  @Test
  void keysAreOnOrOffAndAnswerAKnockOnlyAfterAFifthOfASecond() {
    List<List<Integer>> pressed = new ArrayList<>();
    for (double knock : List.of(0.0, 0.3)) {
      World world = new World(at -> 0);
      SimCar car = world.add(SimCar.at(CarType.COMET, 0, 0, 0, 40));
      car.handTo(KeyDriver.braking(null));
      List<Integer> controls = new ArrayList<>();
      for (int step = 0; step < 120; step++) {
        world.upset(car, step == 47 ? knock : 0, false);
        world.step();
        controls.add(car.controls.bits());
        assertThat(
                List.of(
                    Math.abs(car.controls.steer()), car.controls.throttle(), car.controls.brake()))
            .isSubsetOf(0.0, 1.0);
      }
      pressed.add(controls);
    }
    int first =
        IntStream.range(0, 120)
            .filter(step -> !pressed.get(0).get(step).equals(pressed.get(1).get(step)))
            .min()
            .orElseThrow();
    assertThat((first - 47) * World.STEP).isBetween(0.2, 0.27);
  }

  @Test
  void eachCarIsTheFastestOnSomeCircuit() {
    assertThat(LongStream.rangeClosed(1, 12).mapToObj(Venue::numbered).map(Venue::bestCar))
        .containsAll(CarType.ALL);
  }

  @Test
  void rivalsDefendDriftAndErrAndAnotherSeedGivesAnotherOrder() {
    Venue venue = Venue.of(Recipe.hull().withSeed(2).with("length", 2000));
    Set<List<Integer>> orders = new HashSet<>();
    Set<SimCar> drifters = new HashSet<>();
    List<Rival> rivals = new ArrayList<>();
    for (long seed : List.of(1L, 2L, 3L, 1L)) {
      Race race = new Race(venue.track(), 2);
      for (int place = 0; place < 8; place++) {
        Rival rival =
            new Rival(
                venue.line(), DriverSkill.CLUB, Temperament.of(seed, place), 100 * seed + place);
        rivals.add(rival);
        race.enter(Tuning.driven(CarType.COMET, rival), true);
      }
      while (!race.isOver() && race.clock() < 200) {
        race.step();
        race.world().cars().stream().filter(car -> car.drift() != 0).forEach(drifters::add);
      }
      assertThat(race.isOver()).isTrue();
      orders.add(race.standings().stream().map(race.entrants()::indexOf).toList());
    }
    assertThat(orders).hasSize(3);
    assertThat(drifters.size()).isBetween(4, rivals.size() - 4);
    assertThat(rivals.stream().mapToInt(Rival::defences).sum()).isGreaterThan(10);
    assertThat(rivals.stream().mapToInt(Rival::mistakes).sum()).isBetween(2, rivals.size());
  }
}
