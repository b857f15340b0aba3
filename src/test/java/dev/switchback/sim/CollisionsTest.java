package dev.switchback.sim;

import static org.assertj.core.api.Assertions.assertThat;

import dev.switchback.game.play.Surroundings;
import dev.switchback.road.Road;
import dev.switchback.road.Side;
import dev.switchback.road.Track;
import dev.switchback.road.io.Recipe;
import dev.switchback.scene.Placement;
import dev.switchback.scene.Placements;
import dev.switchback.scene.Scene;
import dev.switchback.scene.Theme;
import dev.switchback.scene.layout.SceneLayout;
import dev.switchback.sim.rules.CarType;
import dev.switchback.sim.rules.Rules;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.ValueSource;

class CollisionsTest {
  private static final Track LAP = (Track) Recipe.hull().withSeed(1).build();

  @Property(tries = 200, seed = "1")
  void noCarIsPassedThroughAtAnySpeedOrAcrossTheSeam(
      @ForAll @IntRange(min = 10, max = 5000) int speed,
      @ForAll @DoubleRange(min = -1.5, max = 1.5) double offset,
      @ForAll @IntRange(min = 0, max = 3) int lapsAhead) {
    World world = new World(LAP);
    SimCar fast = world.add(new SimCar(CarType.COMET).place(-6, offset, speed));
    SimCar parked = world.add(new SimCar(CarType.BRUTE).place(lapsAhead * LAP.length() + 2, 0, 0));
    while (!fast.did(SimEvent.HIT_CAR) && world.steps() < 100) {
      world.step();
    }
    assertThat(fast.did(SimEvent.HIT_CAR)).isTrue();
    assertThat(world.gap(fast.distance, parked.distance)).isGreaterThanOrEqualTo(SimCar.LENGTH);
    assertThat(fast.speed).isLessThan(0.5 * speed);
    assertThat(parked.speed).isPositive();
  }

  @Property(tries = 100, seed = "2")
  void aWallIsNeverPassedAndNeverHoldsACar(
      @ForAll @IntRange(min = 5, max = 3000) int speed,
      @ForAll @DoubleRange(min = -1.2, max = 1.2) double heading,
      @ForAll @IntRange(max = 4500) int at) {
    World world = new World(LAP);
    SimCar car = world.add(new SimCar(CarType.COMET).place(at, 0, speed));
    car.heading = heading;
    car.controls.set(0, 1);
    double before = 0;
    for (int step = 0; step < 1200; step++) {
      before = step == 600 ? car.distance : before;
      world.step();
      assertThat(Math.abs(car.offset)).isLessThan(LAP.wall(car.distance, Side.of(car.offset)));
    }
    assertThat(car.distance - before).isGreaterThan(25);
  }

  @ParameterizedTest
  @FieldSource("dev.switchback.scene.Theme#BUILT_IN")
  void aCarThatStraysAnywhereIsNeverInTheSeaAndGetsBackWithThrottleAndWheel(String theme) {
    SceneLayout scene =
        (SceneLayout) Scene.of(Recipe.endless().withSeed(7).build(), Theme.builtIn(theme), 7);
    Random random = new Random(1);
    for (int trial = 0; trial < 150; trial++) {
      World world = new World(scene.road(), Surroundings.layoutOf(scene));
      SimCar car = world.add(new SimCar(CarType.COMET).place(random.nextDouble(5000), 0, 40));
      car.controls.set(random.nextDouble(0.2, 1) * (trial % 2 * 2 - 1), 1);
      for (int step = 0; step < 4 * World.STEPS_A_SECOND; step++) {
        world.step();
        assertThat(Math.abs(car.offset))
            .isLessThan(scene.course().shore.waterline(car.distance, Side.of(car.offset)));
      }
      while (car.offRoad && world.steps() < 12 * World.STEPS_A_SECOND) {
        car.controls.set(-0.5 * Math.signum(car.offset) - car.heading, 1);
        world.step();
      }
      assertThat(car.offRoad)
          .as(
              "still off the road at %f m, %f m out, at %f m/s",
              car.distance, car.offset, car.speed)
          .isFalse();
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {8, 70, 2000})
  void underRulesOneSceneryStopsACarAndThenLetsItBy(double speed) {
    Scene scene = Scene.of(at -> 0, Theme.load(Path.of("src/test/resources/v1/theme")), 1);
    Placements trees = new Placements();
    scene.roadside(100, 120, trees);
    Placement tree = trees.get(0);
    World world = new World(scene.road(), Surroundings.layoutOf(scene), Rules.ONE);
    SimCar car =
        world.add(new SimCar(CarType.COMET).place(tree.distance() - 7, tree.offset(), speed));
    car.controls.set(0, 1);
    while (!car.did(SimEvent.HIT_SCENERY) && world.steps() < 200) {
      world.step();
    }
    assertThat(car.distance).isLessThan(tree.distance() - SimCar.LENGTH / 2);
    assertThat(car.along).isLessThan(1);
    car.setVelocity(0, 0);
    IntStream.range(0, 600).forEach(step -> world.step());
    assertThat(car.distance).isGreaterThan(tree.distance() + 20);
  }

  @ParameterizedTest
  @ValueSource(ints = {-1, 0, 1, 2, 7})
  void onALapWithNoWallsACarMeetsTheRailsThatAreDrawnEveryTimeRound(int lap) {
    double length = 1000;
    Road road =
        new Road() {
          @Override
          public double heading(double at) {
            return 2 * Math.PI * at / length + 0.5 * Math.sin(6 * Math.PI * at / length);
          }

          @Override
          public double length() {
            return length;
          }

          @Override
          public boolean closed() {
            return true;
          }
        };
    Scene scene = Scene.of(road, Theme.builtIn("farmland"), 1);
    int railed = 0;
    for (double at = lap * length + 1; at < (lap + 1) * length; at += 3) {
      World world = new World(road);
      SimCar car = world.add(new SimCar(CarType.COMET).place(at, -7.2, 0));
      world.step();
      if (Double.isFinite(scene.barrier(at, Side.LEFT))) {
        railed++;
        assertThat(SimCar.WIDTH / 2 - car.offset).isLessThan(scene.barrier(at, Side.LEFT));
      }
    }
    assertThat(railed).isBetween(100, 300);
  }
}
