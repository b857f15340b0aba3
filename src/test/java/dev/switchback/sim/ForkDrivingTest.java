package dev.switchback.sim;

import static org.assertj.core.api.Assertions.assertThat;

import dev.switchback.game.play.Surroundings;
import dev.switchback.game.play.Themes;
import dev.switchback.road.Road;
import dev.switchback.road.Side;
import dev.switchback.road.fork.Forking;
import dev.switchback.road.fork.Forks;
import dev.switchback.road.io.Recipe;
import dev.switchback.scene.Scene;
import dev.switchback.sim.driver.DriverSkill;
import dev.switchback.sim.driver.LineDriver;
import dev.switchback.sim.rules.CarType;
import dev.switchback.sim.session.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ForkDrivingTest {
  private static final Themes THEMES = new Themes();
  private static final double FORK = Recipe.tour().build().nextFork(0);

  private static Run run(long seed, String route, SimCar car) {
    Road road = ((Forking) Recipe.tour().withSeed(seed).with("route", route).build()).steerable();
    return new Run(
        Surroundings.layoutOf(Scene.of(road, THEMES.tour(seed), seed).withLand()),
        car,
        seed,
        false,
        600);
  }

  @ParameterizedTest
  @CsvSource({"-2.2, LEFT, R", "2.2, RIGHT, L"})
  void theSideThatACarIsOnChoosesAndTheDividerKeepsItThere(
      double offset, Side side, String planned) {
    SimCar car = SimCar.at(CarType.COMET, 0, FORK - 20, offset, 25);
    Run run = run(1, planned, car);
    while (car.distance < FORK + Road.FORK_LENGTH + 40 && run.clock() < 120) {
      car.controls.set(car.distance < FORK ? 0 : -0.12 * side.sign() - car.heading, 0.6);
      run.step();
      if (car.distance > FORK && car.distance < FORK + Road.FORK_LENGTH) {
        assertThat(side.sign() * car.offset).isGreaterThan(Forks.DIVIDER + SimCar.WIDTH / 2 - 0.01);
      }
    }
    assertThat(run.world().road.branch(FORK)).isEqualTo(side);
    assertThat(car.tally.wallHits).isPositive();
    assertThat(car.distance).isGreaterThan(FORK + Road.FORK_LENGTH);
  }

  @ParameterizedTest
  @ValueSource(doubles = {-0.6, 0, 0.3})
  void theEndOfTheDividerStopsACarAndThenLetsItBy(double offset) {
    SimCar car = SimCar.at(CarType.COMET, 0, FORK - 20, offset, 60);
    Run run = run(1, "", car);
    double slowest = car.speed;
    while (run.clock() < 9) {
      car.controls.set(-2 * car.heading, 1);
      run.step();
      slowest = Math.min(slowest, car.along);
    }
    assertThat(slowest).isLessThan(1);
    assertThat(car.distance).isGreaterThan(FORK + 20);
  }

  @Test
  void theAutopilotFollowsTheRouteWhileTrafficTakesBothBranches() {
    int[] taking = {0, 0};
    for (long seed = 1; seed <= 6; seed++) {
      Side side = Side.of(seed % 3 == 0 ? -1 : 1);
      SimCar car = SimCar.at(CarType.COMET, 0, FORK - 700, 0, 30);
      Run run = run(seed, side.name().substring(0, 1), car);
      car.handTo(new LineDriver(null, DriverSkill.NOVICE, 0.8));
      while (car.distance < FORK + 900 && run.clock() < 90) {
        run.step();
        for (SimCar other : run.world().cars()) {
          if (other.kind != null && other.lastDistance < FORK + 50 && other.distance >= FORK + 50) {
            taking[other.offset < 0 ? 0 : 1]++;
          }
          if (other.tally.wallHits + other.tally.crashes > 0) {
            throw new AssertionError("a knock at " + other.distance + " m of seed " + seed);
          }
        }
      }
      Forking road = (Forking) run.world().road;
      assertThat(road.branch(FORK)).isEqualTo(side);
      double worth = road.isHarder(FORK, side) ? 1.5 : 1;
      assertThat(run.itinerary.scoreMultiplier()).isEqualTo(worth);
      // The step that crosses the fork is not yet on a branch, and a score is rounded down.
      assertThat(run.score()).isGreaterThanOrEqualTo((long) (0.5 * (FORK + worth * 899)));
    }
    assertThat(Math.min(taking[0], taking[1])).isGreaterThan((taking[0] + taking[1]) / 4);
  }
}
