package dev.switchback.sim;

import static org.assertj.core.api.Assertions.assertThat;

import dev.switchback.game.endless.ArcadeMode;
import dev.switchback.game.play.Surroundings;
import dev.switchback.game.save.RunRoad;
import dev.switchback.road.Road;
import dev.switchback.road.Side;
import dev.switchback.road.Track;
import dev.switchback.road.shape.Measures;
import dev.switchback.scene.Scene;
import dev.switchback.scene.Theme;
import dev.switchback.sim.driver.DriverSkill;
import dev.switchback.sim.driver.LineDriver;
import dev.switchback.sim.rules.CarType;
import dev.switchback.sim.session.Run;
import dev.switchback.support.LandscapeKind;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class RunTest {
  private static final double VIEW = 600;

  private static Run run(RunRoad road, long seed, SimCar player, boolean arcade) {
    return new Run(
        Surroundings.layoutOf(
            Scene.of(ArcadeMode.recipe(road, seed).build(), Theme.builtIn("desert"), seed)),
        player,
        seed,
        arcade,
        VIEW);
  }

  private static SimCar driven(DriverSkill skill) {
    SimCar car = new SimCar(CarType.COMET);
    car.handTo(new LineDriver(null, skill, 1));
    return car;
  }

  /** The widest gap across the road between traffic that is abreast of one vehicle. */
  private static double widestGap(World world, SimCar vehicle) {
    List<SimCar> abreast =
        world.cars().stream()
            .filter(
                other ->
                    other.kind != null
                        && Math.abs(other.distance - vehicle.distance)
                            < (other.length + vehicle.length) / 2 + SimCar.LENGTH)
            .sorted(Comparator.comparingDouble(other -> other.offset))
            .toList();
    double from = -world.road.edge(vehicle.distance, Side.LEFT);
    double widest = 0;
    for (SimCar other : abreast) {
      widest = Math.max(widest, other.offset - other.width / 2 - from);
      from = Math.max(from, other.offset + other.width / 2);
    }
    return Math.max(widest, world.road.edge(vehicle.distance, Side.RIGHT) - from);
  }

  @ParameterizedTest
  @CsvSource({"CLASSIC, 1", "CLASSIC, 2", "CLASSIC, 3", "TOUR, 1", "TOUR, 3"})
  void trafficNeverAppearsInViewSignalsBeforeMovingOverAndLeavesAWayThrough(
      RunRoad road, long seed) {
    SimCar player = driven(DriverSkill.NOVICE);
    Run run = run(road, seed, player, false);
    Map<SimCar, Double> seen = new HashMap<>();
    run.world().cars().forEach(car -> seen.put(car, car.distance));
    int overtaking = 0;
    while (player.distance < 25_000) {
      run.step();
      for (SimCar car : run.world().cars().subList(1, run.world().cars().size())) {
        Double before = seen.put(car, car.distance);
        if (before == null || Math.abs(car.distance - before) > 5) {
          assertThat(car.distance - player.distance).isGreaterThan(VIEW);
        }
        if (run.world().steps() % 20 == 0) {
          assertThat(widestGap(run.world(), car))
              .as("the gap at %f m", car.distance)
              .isGreaterThan(SimCar.WIDTH + 0.3);
          assertThat(Math.abs(car.offset) + car.width / 2)
              .isLessThan(run.world().road.edge(car.distance, Side.of(car.offset)) + 0.2);
          boolean changing =
              Math.abs(car.across) > 1.6
                  && run.world().steps() - car.lastContactStep > 600
                  && run.world().road.lanes(car.distance) > 1;
          assertThat(changing && car.appearance.signal * car.across <= 0)
              .as("moving over unsignalled at %f m", car.distance)
              .isFalse();
          overtaking += changing && car.appearance.signal < 0 ? 1 : 0;
        }
      }
    }
    assertThat(overtaking).isPositive();
  }

  @ParameterizedTest
  @EnumSource
  void anArcadeRunGainsTimeAtCheckpointsScoresPassesAndEnds(RunRoad road) {
    SimCar player = driven(DriverSkill.PRO);
    Run run = run(road, 4, player, true);
    while (!run.isOver() && run.clock() < 1500) {
      double before = run.timeLeft();
      run.step();
      assertThat(run.timeLeft() > before).isEqualTo(player.did(SimEvent.CHECKPOINT));
      if (run.timeLeft() == 0) {
        player.handTo(null);
      }
    }
    assertThat(run.isOver()).isTrue();
    assertThat(run.checkpoints()).isEqualTo((int) (run.metres() / 1800)).isGreaterThan(3);
    assertThat(run.closePasses()).isPositive();
    assertThat((double) run.score()).isGreaterThan(run.metres() / 2 + 1000.0 * run.checkpoints());
  }

  @Test
  void anArcadeRoadGrowsHarder() {
    Road road = ArcadeMode.recipe(RunRoad.CLASSIC, 1).build();
    assertThat(Measures.of(Track.stretch(road, 20_000, 9000)).turning())
        .isGreaterThan(1.4 * Measures.of(Track.stretch(road, 0, 9000)).turning());
  }

  @Test
  void anArcadeTourIsHarderTheSecondTimeRound() {
    Road road = ArcadeMode.recipe(RunRoad.TOUR, 1).build();
    assertThat(Measures.of(Track.stretch(road, 21_600, 10_800)).turning())
        .isGreaterThan(1.2 * Measures.of(Track.stretch(road, 0, 10_800)).turning());
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4})
  void aClubDriverGetsOverTheFirstPassWhenItComesWithinFifteenKilometres(long seed) {
    Run run = run(RunRoad.TOUR, seed, driven(DriverSkill.CLUB), true);
    int turns = 1 + Math.floorMod(4 - seed, 6);
    while (!run.isOver() && run.metres() < turns * LandscapeKind.LEG_METRES) {
      run.step();
    }
    assertThat(run.isOver()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(longs = {3, 9, 15, 21, 27, 33})
  void aNoviceGetsThroughTheForestWhenArcadeOpensThere(long seed) {
    Run run = run(RunRoad.TOUR, seed, driven(DriverSkill.NOVICE), true);
    while (run.checkpoints() < 2 && run.timeLeft() > 0) {
      run.step();
    }
    assertThat(run.checkpoints()).isEqualTo(2);
  }

  @Test
  void aCruiseHasNoClock() {
    Run run = run(RunRoad.TOUR, 1, new SimCar(CarType.COMET), false);
    IntStream.range(0, 120 * 120).forEach(step -> run.step());
    assertThat(run.isOver()).isFalse();
  }
}
