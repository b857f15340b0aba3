package dev.switchback.sim;

import static dev.switchback.support.LandscapeKind.LEG_METRES;
import static org.assertj.core.api.Assertions.assertThat;

import dev.switchback.game.play.Surroundings;
import dev.switchback.road.Road;
import dev.switchback.road.io.Recipe;
import dev.switchback.scene.Scene;
import dev.switchback.scene.Theme;
import dev.switchback.sim.driver.DriverSkill;
import dev.switchback.sim.driver.LineDriver;
import dev.switchback.sim.rules.CarType;
import dev.switchback.sim.session.Run;
import dev.switchback.sim.traffic.Hairpins;
import dev.switchback.support.LandscapeKind;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Driving a pass. Seeds 4, 10, 16 and so on open with one. */
class HairpinsTest {
  private static final Theme ALPINE = Theme.builtIn("alpine");

  private static Run run(Recipe recipe, SimCar player, boolean arcade) {
    Scene scene = Scene.of(recipe.build(), ALPINE, recipe.seed());
    return new Run(Surroundings.layoutOf(scene), player, recipe.seed(), arcade, 600);
  }

  private static SimCar driven(CarType type, DriverSkill skill) {
    SimCar car = new SimCar(type);
    car.handTo(new LineDriver(null, skill, 1));
    return car;
  }

  @Property(tries = 30, seed = "1")
  void onlyAPassHasHairpins(@ForAll long seed) {
    Road plain = Recipe.endless().withSeed(seed).with("difficulty", 1).build();
    assertThat(Hairpins.count(plain, 0, 30_000)).isZero();
    Road tour = Recipe.tour().withSeed(seed).with("difficulty", 1).build();
    for (int turn = 0; turn < 6; turn++) {
      int inTwoStages =
          Hairpins.count(tour, turn * LEG_METRES, (turn + 0.5) * LEG_METRES)
              + Hairpins.count(tour, (turn + 0.5) * LEG_METRES, (turn + 1) * LEG_METRES);
      assertThat(inTwoStages)
          .isEqualTo(LandscapeKind.at(seed, turn) == LandscapeKind.ALPINE ? 4 : 0);
    }
  }

  @ParameterizedTest
  @ValueSource(longs = {4, 10, 16})
  void trafficSlowsForAHairpinKeepsMovingAndDoesNotPullOutThere(long seed) {
    SimCar player = driven(CarType.COMET, DriverSkill.NOVICE);
    Run run = run(Recipe.tour().withSeed(seed), player, false);
    Map<SimCar, Integer> signals = new HashMap<>();
    int looks = 0;
    while (player.distance < LEG_METRES) {
      IntStream.range(0, 6).forEach(step -> run.step());
      for (SimCar car : run.world().cars().subList(1, run.world().cars().size())) {
        double bend = Math.abs(run.world().road.curvature(car.distance));
        Integer before = signals.put(car, car.appearance.signal);
        if (bend > 1 / 30.0) {
          looks++;
          assertThat(car.along * car.along * bend).as("cornering").isLessThan(13);
          assertThat(car.along).isGreaterThan(2);
          assertThat(car.appearance.signal).isIn(0, before);
        }
      }
    }
    assertThat(looks).isGreaterThan(200);
  }

  @ParameterizedTest
  @CsvSource({"COMET, 1, 12", "BRUTE, 0.73, 12", "VIXEN, 0.85, 40", "BRUTE, 1, 9"})
  void theAutopilotKeepsToTheRoadUpThePassAndDown(CarType type, double grip, double width) {
    SimCar player = driven(type, DriverSkill.PRO);
    Run run =
        run(Recipe.tour().withSeed(22).with("difficulty", 1).with("width", width), player, false);
    run.world().grip = grip;
    while (player.distance < 2 * LEG_METRES && run.clock() < 300) {
      run.step();
    }
    assertThat(player.distance).isGreaterThanOrEqualTo(2 * LEG_METRES);
    assertThat(player.tally.offRoadSteps()).isZero();
    assertThat(player.tally.wallHits()).isZero();
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4, 5, 6})
  void anArcadeDriverLeavesAPassWithAboutTheTimeThatThePlainRoadWouldLeave(long seed) {
    long opensWithPass = 6 * seed + 4;
    assertThat(timeLeftAfterATurn(Recipe.tour().withSeed(opensWithPass)))
        .isGreaterThan(timeLeftAfterATurn(Recipe.endless().withSeed(opensWithPass)) - 8)
        .isGreaterThan(40);
  }

  private static double timeLeftAfterATurn(Recipe recipe) {
    Run run = run(recipe, driven(CarType.COMET, DriverSkill.CLUB), true);
    while (run.checkpoints() < 2 && !run.isOver()) {
      run.step();
    }
    return run.timeLeft();
  }
}
