package dev.switchback.sim;

import static org.assertj.core.api.Assertions.assertThat;

import dev.switchback.course.CentreLine;
import dev.switchback.game.play.Surroundings;
import dev.switchback.road.Road;
import dev.switchback.road.Side;
import dev.switchback.road.io.Recipe;
import dev.switchback.scene.Scene;
import dev.switchback.scene.Theme;
import dev.switchback.sim.driver.DriverSkill;
import dev.switchback.sim.driver.KeyDriver;
import dev.switchback.sim.driver.LineDriver;
import dev.switchback.sim.driver.RayDriver;
import dev.switchback.sim.rules.CarType;
import dev.switchback.sim.rules.Rules;
import dev.switchback.sim.session.Run;
import dev.switchback.support.LandscapeKind;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TwoWayTest {
  private static final double VIEW_METRES = 600;
  private static final double EYE_HEIGHT_METRES = 3;

  /** Its first landscape has three lanes. */
  private static final Road COAST = Recipe.tour().withSeed(1).build();

  private static Run cruise(Road road, SimCar player, long seed, Rules rules) {
    return new Run(
        Surroundings.layoutOf(Scene.of(road, Theme.builtIn("desert"), 1)),
        player,
        seed,
        false,
        VIEW_METRES,
        rules);
  }

  private static SimCar autopilot(double distance, double offset, double speed) {
    SimCar car = SimCar.at(CarType.COMET, 0, distance, offset, speed);
    car.handTo(new LineDriver(null, DriverSkill.PRO, 0.9));
    return car;
  }

  private static List<SimCar> oncoming(Run run) {
    return run.world().cars().stream().filter(SimCar::isOncoming).toList();
  }

  private static double firstTwoWay(Road road) {
    return IntStream.range(0, 3600).filter(at -> road.oncomingLanes(at) > 0).min().orElseThrow();
  }

  /** Steps a run with the player carried along one offset, through whatever is there. */
  private static void carry(Run run, SimCar player, double offset, double speed, double seconds) {
    for (int step = 0; step < seconds * World.STEPS_A_SECOND; step++) {
      player.place(player.distance, offset, speed);
      run.step();
    }
  }

  @Test
  void stretchesKeepClearOfEachLandscapesEndsAndLeaveTwoLanesAndTheRoadAsTheyAre() {
    for (Recipe recipe : List.of(Recipe.tour(), Recipe.endless().with("two_way", true))) {
      Road road = recipe.withSeed(3).build();
      Road oneWay = recipe.withSeed(3).with("two_way", false).build();
      int twoWay = 0;
      for (double at = 0; at < 12 * LandscapeKind.LEG_METRES; at += 20) {
        assertThat(oneWay.oncomingLanes(at)).isZero();
        if (road.oncomingLanes(at) > 0) {
          twoWay += 20;
          assertThat(at % LandscapeKind.LEG_METRES).isBetween(300.0, 2500.0);
          assertThat(road.lanes(at) - road.oncomingLanes(at)).isGreaterThanOrEqualTo(2);
          assertThat(road.heading(at)).isEqualTo(oneWay.heading(at));
          assertThat(road.width(at)).isEqualTo(oneWay.width(at));
        }
      }
      assertThat(twoWay).isGreaterThan(8000);
    }
    Road classic = Recipe.endless().withSeed(3).build();
    assertThat(IntStream.range(0, 400).map(i -> classic.oncomingLanes(100.0 * i))).containsOnly(0);
  }

  /** The widest gap right of the line, between the traffic that is abreast of one vehicle. */
  private static double widestOwnGap(World world, SimCar vehicle) {
    double from = CentreLine.offset(world.road, vehicle.distance);
    double widest = 0;
    for (SimCar other :
        world.cars().stream()
            .filter(car -> car.kind != null)
            .filter(
                car ->
                    Math.abs(car.distance - vehicle.distance)
                        < (car.length + vehicle.length) / 2 + SimCar.LENGTH)
            .sorted(Comparator.comparingDouble(car -> car.offset))
            .toList()) {
      widest = Math.max(widest, other.offset - other.width / 2 - from);
      from = Math.max(from, other.offset + other.width / 2);
    }
    return Math.max(widest, world.road.edge(vehicle.distance, Side.RIGHT) - from);
  }

  /** Whether a crest or a bend of more than 30 degrees lies between two places. */
  private static boolean isBlind(Road road, double from, double to) {
    double slope = (road.height(to) + 1 - road.height(from) - EYE_HEIGHT_METRES) / (to - from);
    return Math.abs(road.heading(to) - road.heading(from)) > Math.toRadians(30)
        || IntStream.range(1, 10)
            .mapToDouble(tenth -> (to - from) * tenth / 10)
            .anyMatch(
                ahead ->
                    road.height(from + ahead)
                        > road.height(from) + EYE_HEIGHT_METRES + slope * ahead);
  }

  @ParameterizedTest
  @ValueSource(longs = {2, 5})
  void theOwnLanesAlwaysHaveAWayThroughAndNothingComesAlongThemSoTheAutopilotMeetsNothing(
      long seed) {
    Road road = Recipe.tour().withSeed(seed).build();
    SimCar player = autopilot(0, 0, 0);
    Run run = cruise(road, player, seed, Rules.TWO);
    Map<SimCar, Double> seen = new HashMap<>();
    int met = 0;
    int unseen = 0;
    while (player.distance < 2 * LandscapeKind.LEG_METRES && run.clock() < 300) {
      IntStream.range(0, 12).forEach(step -> run.step());
      for (SimCar car : run.world().cars().subList(1, run.world().cars().size())) {
        double line = CentreLine.offset(road, car.distance);
        assertThat(widestOwnGap(run.world(), car)).isGreaterThan(SimCar.WIDTH + 0.3);
        if (car.oncoming) {
          Double before = seen.put(car, car.distance - player.distance);
          double ahead = car.distance - player.distance;
          assertThat(car.offset + car.width / 2).isLessThan(line);
          assertThat(car.lastContactStep).isNegative();
          if (before == null || ahead > before + 100) {
            assertThat(ahead).isGreaterThan(VIEW_METRES);
          }
          met += before != null && before > 0 && ahead <= 0 ? 1 : 0;
          unseen +=
              ahead > 20 && ahead < 250 && isBlind(road, player.distance, car.distance) ? 1 : 0;
        } else if (CentreLine.isPastRunIn(road, car.distance)) {
          assertThat(car.offset - car.width / 2).isGreaterThan(line);
        }
      }
    }
    assertThat(player.distance).isGreaterThan(2 * LandscapeKind.LEG_METRES);
    assertThat(met).isGreaterThan(10);
    assertThat(unseen).as("sightings that the road itself would have hidden").isPositive();
  }

  @Test
  void vehiclesWaitBeyondTheRunInForAPlayerWhoStopsShortAndNoneVanishesInView() {
    double start = firstTwoWay(COAST);
    SimCar player = SimCar.at(CarType.COMET, 0, start - 300, 4, 0);
    Run run = cruise(COAST, player, 1, Rules.TWO);
    carry(run, player, 4, 70, 4);
    List<SimCar> sent = oncoming(run);
    carry(run, player, 4, 0, 60);
    assertThat(oncoming(run)).hasSizeGreaterThan(1).containsAll(sent);
    for (SimCar car : oncoming(run)) {
      assertThat(car.along).isBetween(-0.1, 0.1);
      assertThat(car.distance - car.length / 2).isGreaterThan(start + CentreLine.RUN_IN);
      assertThat(car.lastContactStep).isNegative();
    }
  }

  @Test
  void aVehicleFlashesAndStopsShortOfACarThatStandsInItsLane() {
    SimCar player = SimCar.at(CarType.COMET, 0, firstTwoWay(COAST) + 400, -4, 0);
    Run run = cruise(COAST, player, 1, Rules.TWO);
    carry(run, player, -4, 0, 50);
    SimCar first = oncoming(run).get(0);
    assertThat(first.distance - player.distance).isBetween(10.0, 25.0);
    assertThat(first.appearance.isFlashing()).isTrue();
    assertThat(player.lastContactStep).isNegative();
  }

  @ParameterizedTest
  @ValueSource(doubles = {-5.4, -4, -2.6})
  void aHeadOnHitKnocksNoVehicleOverTheLineAndTheAutopilotGetsAway(double offset) {
    SimCar player = SimCar.at(CarType.COMET, 0, firstTwoWay(COAST) + 200, offset, 0);
    Run run = cruise(COAST, player, 1, Rules.TWO);
    while (!player.did(SimEvent.HIT_CAR) && run.clock() < 30) {
      carry(run, player, offset, 60, World.STEP);
    }
    assertThat(player.impact).isGreaterThan(50);
    double hitAt = player.distance;
    player.handTo(new LineDriver(null, DriverSkill.PRO, 0.9));
    for (int step = 0; step < 15 * World.STEPS_A_SECOND; step++) {
      run.step();
      for (SimCar car : oncoming(run)) {
        assertThat(car.offset + car.width / 2).isLessThan(CentreLine.offset(COAST, car.distance));
      }
    }
    assertThat(player.distance).isGreaterThan(hitAt + 100);
    assertThat(player.offset).isGreaterThan(CentreLine.offset(COAST, player.distance));
  }

  /** The score and the boost after two seconds along an offset, too soon to meet anything. */
  private static double[] earned(double offset, double speed, Rules rules) {
    SimCar player = SimCar.at(CarType.COMET, 0, firstTwoWay(COAST) + 200, offset, speed);
    Run run = cruise(COAST, player, 1, rules);
    carry(run, player, offset, speed, World.STEP);
    double score = (double) run.score() - 0.5 * run.metres();
    double boost = player.boost;
    carry(run, player, offset, speed, 2);
    return new double[] {(double) run.score() - 0.5 * run.metres() - score, player.boost - boost};
  }

  @Test
  void theirLaneScoresAndFillsTheBoostButNotAtACrawlNorAstrideTheLineNorUnderRulesOne() {
    double[] paid = earned(-4, 30, Rules.TWO);
    assertThat(paid[0]).isBetween(3 * 55.0, 3 * 61.0);
    assertThat(paid[1]).isBetween(55 / 600.0, 61 / 600.0);
    for (double[] unpaid :
        List.of(earned(-4, 10, Rules.TWO), earned(-2, 30, Rules.TWO), earned(-4, 30, Rules.ONE))) {
      assertThat(unpaid[0]).isBetween(-1.0, 1.0);
      assertThat(unpaid[1]).isZero();
    }
  }

  @Test
  void nothingComesUnderRulesOne() {
    SimCar player = autopilot(firstTwoWay(COAST), 2, 40);
    Run run = cruise(COAST, player, 1, Rules.ONE);
    IntStream.range(0, 600).forEach(step -> run.step());
    assertThat(oncoming(run)).isEmpty();
  }

  private static String trafficOf(Recipe recipe) {
    Run run = cruise(recipe.build(), autopilot(700, 2, 40), recipe.trafficSeed(), Rules.TWO);
    IntStream.range(0, 600).forEach(step -> run.step());
    assertThat(oncoming(run)).isNotEmpty();
    return run.world().stateHash();
  }

  @Test
  void aTrafficSeedVariesTheTrafficAndNotTheRoad() {
    Recipe usual = Recipe.tour().withSeed(1);
    Recipe varied = usual.with("traffic_seed", 9);
    Road road = varied.build();
    for (double at = 0; at < 8000; at += 100) {
      assertThat(List.of(road.heading(at), road.height(at), road.oncomingLanes(at)))
          .isEqualTo(List.of(COAST.heading(at), COAST.height(at), COAST.oncomingLanes(at)));
    }
    assertThat(trafficOf(usual))
        .isEqualTo(trafficOf(usual.with("traffic_seed", 1)))
        .isNotEqualTo(trafficOf(varied));
  }

  @Test
  void everyDriverHasLeftTheirLaneByTheEndOfTheRunIn() {
    double start = firstTwoWay(COAST);
    Stream.of(
            RayDriver.byRule(),
            KeyDriver.braking(null),
            new LineDriver(null, DriverSkill.NOVICE, 1))
        .forEach(
            driver -> {
              World world = new World(COAST);
              SimCar car = world.add(SimCar.at(CarType.COMET, 0, start - 250, -4, 40));
              car.handTo(driver);
              while (car.distance < start + 1200 && world.steps() < 20_000) {
                world.step();
                if (CentreLine.isPastRunIn(COAST, car.distance)) {
                  assertThat(car.offset - SimCar.WIDTH / 2)
                      .isGreaterThan(CentreLine.offset(COAST, car.distance) - 0.5);
                }
              }
              assertThat(car.distance).isGreaterThan(start + 1200);
            });
  }
}
