package dev.switchback.sim;

import static dev.switchback.support.Country.TURN;
import static org.assertj.core.api.Assertions.assertThat;

import dev.switchback.game.play.Surroundings;
import dev.switchback.road.Road;
import dev.switchback.road.io.Recipe;
import dev.switchback.scene.Scene;
import dev.switchback.scene.Theme;
import dev.switchback.sim.driver.LineDriver;
import dev.switchback.sim.driver.Skill;
import dev.switchback.sim.rules.CarType;
import dev.switchback.sim.session.Run;
import dev.switchback.sim.traffic.Hairpins;
import dev.switchback.support.Country;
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

  private static Run run(Recipe recipe, Car player, boolean arcade) {
    Scene scene = Scene.of(recipe.build(), ALPINE, recipe.seed());
    return new Run(Surroundings.layoutOf(scene), player, recipe.seed(), arcade, 600);
  }

  private static Car driven(CarType type, Skill skill) {
    Car car = new Car(type);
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
          Hairpins.count(tour, turn * TURN, (turn + 0.5) * TURN)
              + Hairpins.count(tour, (turn + 0.5) * TURN, (turn + 1) * TURN);
      assertThat(inTwoStages).isEqualTo(Country.at(seed, turn) == Country.ALPINE ? 4 : 0);
    }
  }

  @ParameterizedTest
  @ValueSource(longs = {4, 10, 16})
  void trafficSlowsForAHairpinKeepsMovingAndDoesNotPullOutThere(long seed) {
    Car player = driven(CarType.COMET, Skill.NOVICE);
    Run run = run(Recipe.tour().withSeed(seed), player, false);
    Map<Car, Integer> signals = new HashMap<>();
    int looks = 0;
    while (player.distance < TURN) {
      IntStream.range(0, 6).forEach(step -> run.step());
      for (Car car : run.world().cars().subList(1, run.world().cars().size())) {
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
    Car player = driven(type, Skill.PRO);
    Run run =
        run(Recipe.tour().withSeed(22).with("difficulty", 1).with("width", width), player, false);
    run.world().grip = grip;
    while (player.distance < 2 * TURN && run.clock() < 300) {
      run.step();
    }
    assertThat(player.distance).isGreaterThanOrEqualTo(2 * TURN);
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
    Run run = run(recipe, driven(CarType.COMET, Skill.CLUB), true);
    while (run.checkpoints() < 2 && !run.isOver()) {
      run.step();
    }
    return run.timeLeft();
  }
}
