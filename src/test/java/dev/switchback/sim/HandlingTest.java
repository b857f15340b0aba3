package dev.switchback.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.switchback.road.Road;
import dev.switchback.road.RoadBuilder;
import dev.switchback.sim.rules.CarType;
import dev.switchback.sim.rules.Rules;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class HandlingTest {
  private static final Road WIDE =
      new Road() {
        @Override
        public double heading(double distance) {
          return 0;
        }

        @Override
        public double width(double distance) {
          return 380;
        }
      };

  private static void run(World world, double seconds) {
    for (int step = 0; step < seconds * World.STEPS_A_SECOND; step++) {
      world.step();
    }
  }

  private static SimCar start(World world, CarType type, double speed) {
    return world.add(new SimCar(type).place(0, 0, speed));
  }

  private static Road bend(double radius) {
    return new RoadBuilder().straight(30).right(radius, 1500 / radius).build();
  }

  /**
   * The furthest that a car gets from the centre line, with the throttle held and the wheel keeping
   * it there as best it can.
   */
  private static double widest(Road road, double speed, double grip, boolean drift) {
    World world = new World(road);
    world.grip = grip;
    SimCar car = start(world, CarType.COMET, speed);
    double widest = 0;
    while (car.distance < 400 && widest < 10 && world.steps() < 5000) {
      double yaw =
          car.speed * road.curvature(car.distance + 0.2 * car.speed)
              - (4 * car.offset + 4 * car.across) / car.speed;
      car.controls.set(
          yaw / Handling.fullLock(car.speed, grip * car.type.grip),
          car.speed < speed ? 1 : 0,
          0,
          drift,
          false);
      world.step();
      widest = Math.max(widest, Math.abs(car.offset));
    }
    return widest;
  }

  @Test
  void leftAloneACarRunsStraightOnAndOffTheOutsideOfABend() {
    World world = new World(bend(200));
    SimCar car = start(world, CarType.COMET, 40);
    car.controls.set(0, 1);
    while (!car.offRoad) {
      world.step();
    }
    // A tangent leaves a circle of 200 m by 6 m after an arc of 200 * acos(200 / 206).
    assertThat(car.distance).isCloseTo(30 + 200 * Math.acos(200 / 206.0), within(2.0));
    assertThat(car.offset).isNegative();
  }

  @Test
  void sweepersGoFlatOutAndHairpinsNeedTheBrake() {
    assertThat(widest(bend(300), 77, 1, false)).isLessThan(3);
    assertThat(widest(bend(20), 40, 1, false)).isGreaterThan(6);
    assertThat(widest(bend(20), 19, 1, false)).isLessThan(3);
  }

  @Test
  void rainAndSnowCutGripAndADriftAddsToIt() {
    assertThat(widest(bend(100), 46, 1, false)).isLessThan(4);
    assertThat(widest(bend(100), 46, Rules.CURRENT.grip(1, 0), false)).isGreaterThan(6);
    assertThat(widest(bend(100), 42, Rules.CURRENT.grip(0, 1), false)).isGreaterThan(6);
    assertThat(widest(bend(100), 51, 1, true)).isLessThan(widest(bend(100), 51, 1, false));
  }

  @Test
  void aDriftCanBeHeldAndEarnsABoostThatAddsSpeed() {
    World world = new World(WIDE);
    SimCar car = start(world, CarType.COMET, 60);
    car.controls.set(0.4, 1, 0, true, false);
    run(world, 2);
    assertThat(Math.abs(Math.atan2(car.slide, car.speed))).isBetween(0.25, 0.55);
    assertThat(car.speed).isGreaterThan(48);
    assertThat(car.boost).isGreaterThan(0.2);
    car.place(0, 0, car.type.topSpeed).controls.set(0, 1, 0, false, true);
    run(world, 0.7);
    assertThat(car.speed).isGreaterThan(car.type.topSpeed + 2);
  }

  @Test
  void theInsideLineIsShorterByTheRatioOfTheRadii() {
    World world = new World(bend(50));
    SimCar inner = world.add(new SimCar(CarType.COMET).place(100, 5, 20));
    SimCar outer = world.add(new SimCar(CarType.COMET).place(100, -5, 20));
    world.step();
    assertThat((inner.distance - 100) / (outer.distance - 100)).isCloseTo(55 / 45.0, within(0.005));
  }

  @Test
  void aSlipstreamAddsSpeedAndTheVergeTakesIt() {
    World world = new World(at -> 0);
    SimCar follower = start(world, CarType.COMET, 78);
    SimCar leader = world.add(new SimCar(CarType.COMET).place(25, 0, 78));
    SimCar strayed = world.add(new SimCar(CarType.COMET).place(-200, 9, 78));
    world.cars().forEach(car -> car.controls.set(0, 1));
    run(world, 3);
    assertThat(leader.speed).isCloseTo(78, within(0.01));
    assertThat(follower.speed).isGreaterThan(80);
    assertThat(strayed.speed).isLessThan(46);
  }

  @Test
  void theBrakeStopsAndThenReverses() {
    World world = new World(WIDE);
    SimCar car = start(world, CarType.COMET, 30);
    car.controls.set(0, -1);
    run(world, 6);
    assertThat(car.speed).isBetween(-13.0, -10.0);
    assertThat(car.distance).isNegative();
  }

  @Test
  void theCarsDiffer() {
    Map<CarType, List<Double>> figures = new EnumMap<>(CarType.class);
    for (CarType type : CarType.values()) {
      World world = new World(WIDE);
      SimCar car = start(world, type, 0);
      car.controls.set(0, 1);
      run(world, 25);
      double top = car.speed;
      car.place(0, 0, 40).controls.set(1, 0.3);
      run(world, 1.5);
      figures.put(type, List.of(top, car.heading));
    }
    assertThat(figures.get(CarType.BRUTE).get(0))
        .isGreaterThan(figures.get(CarType.VIXEN).get(0) + 10);
    assertThat(figures.get(CarType.VIXEN).get(1))
        .isGreaterThan(1.2 * figures.get(CarType.BRUTE).get(1));
  }
}
