package dev.switchback.drive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.sun.management.ThreadMXBean;
import dev.switchback.BadInputException;
import dev.switchback.kit.Vehicle;
import dev.switchback.kit.VehicleModel;
import dev.switchback.projection.Projector;
import dev.switchback.road.Road;
import dev.switchback.road.RoadBuilder;
import dev.switchback.road.Side;
import dev.switchback.road.Track;
import dev.switchback.road.io.Recipe;
import dev.switchback.scene.Camera;
import dev.switchback.scene.Conditions;
import dev.switchback.scene.Placement;
import dev.switchback.scene.Placements;
import dev.switchback.scene.Scene;
import dev.switchback.scene.Theme;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

/** A host drives with the exported classes alone. */
class DriveTest {
  private static final double FRAME = 1 / 60.0;
  private static final Theme COAST = Theme.builtIn("coast");
  private static final VehicleModel MODEL = VehicleModel.builtIn("comet");
  private static final Scene STRAIGHT = Scene.of(distance -> 0, COAST, 1);
  private static final Track OVAL = oval(300);

  private static Track oval(double straight) {
    return new RoadBuilder()
        .straight(straight)
        .right(60, Math.PI)
        .straight(straight)
        .right(60, Math.PI)
        .buildLap();
  }

  private static Car add(Drive drive, CarSpec spec) {
    return drive.add(spec, new Vehicle(MODEL));
  }

  private static Car add(Drive drive, CarSpec spec, double distance, double offset, double speed) {
    return drive.add(spec, new Vehicle(MODEL), distance, offset, speed);
  }

  /** Rivals and traffic round a car that drives itself. */
  private static Drive busy(Road road, long seed) {
    Drive drive = new Drive(Scene.of(road, COAST, 1).withLand(), seed);
    for (int i = 0; i < 4; i++) {
      add(drive, i % 2 == 0 ? CarSpec.CAR : CarSpec.MOTORBIKE).autopilot(Skill.CLUB);
    }
    drive.traffic(drive.cars().get(3), 60, kind -> MODEL);
    return drive;
  }

  private static List<Double> places(Drive drive) {
    List<Double> figures = new ArrayList<>();
    for (Car car : drive.cars()) {
      figures.addAll(List.of(car.distance(), car.offset(), car.heading(), car.speed()));
    }
    return figures;
  }

  @Test
  void aCarGathersSpeedAsItsFiguresSay() {
    Drive drive = new Drive(STRAIGHT, 1);
    Car car = add(drive, CarSpec.CAR.withTopSpeed(30).withAcceleration(6));
    car.controls(0, 1, 0);
    drive.step(5);
    // The solution of dv/dt = a (1 - (v / top)^2).
    assertThat(car.speed()).isCloseTo(30 * Math.tanh(6 * 5 / 30.0), within(0.05));
    assertThat(drive.seconds()).isEqualTo(5);
  }

  @Test
  void brakingGoesWithTheGripOfTheCarAndOfTheRoad() {
    assertThat(stoppingDistance(10, 1)).isGreaterThan(1.6 * stoppingDistance(20, 1));
    assertThat(stoppingDistance(20, 0.5)).isEqualTo(stoppingDistance(10, 1));
  }

  private static double stoppingDistance(double carGrip, double roadGrip) {
    Drive drive = new Drive(STRAIGHT, 1);
    drive.grip(roadGrip);
    Car car = add(drive, CarSpec.CAR.withGrip(carGrip), 0, 0, 30);
    car.controls(0, 0, 1);
    while (car.speed() > 1) {
      drive.step(FRAME);
    }
    return car.distance();
  }

  @Test
  void aMotorbikeFitsThroughAGapThatACarDoesNot() {
    assertThat(hitsBetweenTwoCars(CarSpec.MOTORBIKE)).isFalse();
    assertThat(hitsBetweenTwoCars(CarSpec.CAR)).isTrue();
  }

  private static boolean hitsBetweenTwoCars(CarSpec spec) {
    Drive drive = new Drive(STRAIGHT, 1);
    add(drive, CarSpec.CAR, 20, -1.6, 0);
    add(drive, CarSpec.CAR, 20, 1.6, 0);
    Car car = add(drive, spec, 0, 0, 20);
    drive.step(2);
    return car.did(Event.HIT_CAR);
  }

  @Test
  void aHitKeepsMomentumAndIsReportedForOneStep() {
    Drive drive = new Drive(STRAIGHT, 1);
    Car parked = add(drive, CarSpec.CAR, 3.5, 0, 0);
    Car bike = add(drive, CarSpec.MOTORBIKE, 0, 0, 10);
    drive.step(2 * FRAME);
    assertThat(List.of(parked, bike)).allMatch(car -> car.did(Event.HIT_CAR));
    assertThat(bike.impact()).isCloseTo(10, within(0.2));
    assertThat(280 * bike.speed() + 1200 * parked.speed()).isCloseTo(2800, within(100.0));
    drive.step(FRAME);
    assertThat(bike.did(Event.HIT_CAR)).isFalse();
    assertThat(bike.impact()).isZero();
  }

  @Test
  void theScenesTreesAreSolidAndItsBushesFall() {
    Placement tree = first(true);
    Drive drive = new Drive(STRAIGHT, 1);
    Car car = add(drive, CarSpec.MOTORBIKE, tree.distance() - 4, tree.offset(), 40);
    drive.step(0.2);
    assertThat(car.did(Event.HIT_SCENERY) && car.did(Event.CRASH) && car.isCrashing()).isTrue();

    Placement bush = first(false);
    Projector projector = drive.newProjector();
    Camera camera = new Camera().distance(bush.distance() - 30);
    int standing = projector.project(camera, new Conditions(), 320, 180).quads().size();
    Drive.State before = drive.save();
    Car other = add(drive, CarSpec.MOTORBIKE, bush.distance() - 2, bush.offset(), 10);
    drive.step(0.2);
    assertThat(other.did(Event.KNOCK)).isTrue();
    assertThat(projector.project(camera, new Conditions(), 320, 180).quads().size())
        .isLessThan(standing);
    drive.restore(before);
    assertThat(projector.project(camera, new Conditions(), 320, 180).quads().size())
        .isEqualTo(standing);
  }

  /** The first solid thing, or loose one, that a car can reach. */
  private static Placement first(boolean solid) {
    Placements roadside = new Placements();
    STRAIGHT.roadside(100, 1500, roadside);
    return IntStream.range(0, roadside.size())
        .mapToObj(roadside::get)
        .filter(thing -> solid ? thing.solid() > 0 && !thing.loose() : thing.loose())
        .filter(t -> Math.abs(t.offset()) < STRAIGHT.limit(t.distance(), Side.of(t.offset())) - 2)
        .findFirst()
        .orElseThrow();
  }

  @Test
  void aRaceTimesItsLapsAndPlacesItsCars() {
    Drive drive = new Drive(Scene.of(OVAL, COAST, 1), 1, 2);
    Car novice = add(drive, CarSpec.CAR).autopilot(Skill.NOVICE);
    Car pro = add(drive, CarSpec.MOTORBIKE).autopilot(Skill.PRO);
    assertThat(List.of(novice.place(), pro.place())).containsExactly(1, 2);
    List<Double> crossings = new ArrayList<>();
    while (!novice.did(Event.FINISH) && drive.seconds() < 100) {
      double lap = Math.floor(pro.distance() / OVAL.length());
      drive.step(FRAME);
      boolean crossed = Math.floor(pro.distance() / OVAL.length()) > lap;
      assertThat(pro.did(Event.LAP)).isEqualTo(crossed && (lap == 0 || lap == 1));
      if (crossed) {
        crossings.add(drive.seconds());
      }
    }
    assertThat(List.of(novice.place(), pro.place())).containsExactly(2, 1);
    assertThat(pro.laps()).isEqualTo(2);
    assertThat(pro.lapSeconds(1)).isCloseTo(crossings.get(2) - crossings.get(1), within(FRAME));
    assertThat(pro.lapSeconds(2)).isZero();
    assertThat(pro.finishSeconds()).isCloseTo(crossings.get(2), within(FRAME));
  }

  @Test
  void anOpenRoadIsOneLap() {
    Road road = new RoadBuilder().straight(100).right(80, 1).straight(100).build();
    Drive drive = new Drive(Scene.of(road, COAST, 1), 1, 5);
    Car car = add(drive, CarSpec.CAR).autopilot(Skill.CLUB);
    assertThat(car.finishSeconds()).isInfinite();
    drive.step(15);
    assertThat(car.did(Event.FINISH)).isTrue();
    assertThat(car.laps()).isOne();
  }

  @Test
  void theLeaderChoosesTheBranchAtAFork() {
    Scene scene = Scene.of(Recipe.tour().withSeed(2).build(), COAST, 1);
    double fork = scene.road().nextFork(0);
    for (Side side : Side.values()) {
      Drive drive = new Drive(scene, 1);
      Car car = add(drive, CarSpec.CAR, fork - 30, 4 * side.sign(), 30);
      drive.step(1.5);
      assertThat(drive.scene().road().branch(fork)).isEqualTo(side);
      assertThat(car.did(Event.HIT_WALL)).isFalse();
      assertThat(scene.road().branch(fork)).isEqualTo(Side.LEFT);
    }
  }

  @Test
  void trafficNeverJoinsOnTopOfARivalOnALapOrOffIt() {
    for (Road road : List.of(oval(170), STRAIGHT.road())) {
      Drive drive = new Drive(Scene.of(road, COAST, 1), 1);
      for (int i = 0; i < 8; i++) {
        add(drive, CarSpec.CAR).autopilot(Skill.PRO);
      }
      drive.traffic(add(drive, CarSpec.CAR.withTopSpeed(45)).autopilot(Skill.NOVICE), 35);
      List<Car> known = List.of();
      int joined = 0;
      while (drive.seconds() < 25) {
        for (Car car : drive.cars()) {
          if (car.isTraffic() && !known.contains(car)) {
            joined++;
            assertThat(nearest(drive, car)).isGreaterThan(10);
          }
        }
        known = List.copyOf(drive.cars());
        drive.step(FRAME);
      }
      assertThat(joined).isGreaterThan(3);
    }
  }

  private static double nearest(Drive drive, Car car) {
    double lap = drive.scene().road().length();
    return drive.cars().stream()
        .filter(other -> !other.equals(car))
        .map(other -> Math.abs(Math.IEEEremainder(other.distance() - car.distance(), lap)))
        .min(Comparator.naturalOrder())
        .orElseThrow();
  }

  @Test
  void theSeedSettlesADriveAndTheFrameRateDoesNot() {
    Drive whole = busy(OVAL, 1);
    Drive cut = busy(OVAL, 1);
    Drive other = busy(OVAL, 2);
    whole.step(9.996);
    other.step(9.996);
    for (int frame = 0; frame < 1428; frame++) {
      cut.step(0.007);
    }
    assertThat(places(cut)).isEqualTo(places(whole)).isNotEqualTo(places(other));
  }

  @Test
  void theCameraMovesEvenlyAtAFrameRateThatIsNotThePhysics() {
    Drive drive = new Drive(STRAIGHT, 1);
    Car car = add(drive, CarSpec.CAR.withTopSpeed(40), 0, 0, 40);
    car.controls(0, 1, 0);
    for (int frame = 0; frame < 50; frame++) {
      double before = car.chase().camera().distance();
      drive.step(1 / 144.0);
      assertThat(car.chase().camera().distance() - before).isCloseTo(40 / 144.0, within(1e-4));
    }
  }

  @Test
  void aMotorbikeLeansIntoItsTurnAndACarDoesNot() {
    Drive drive = new Drive(STRAIGHT, 1);
    List<Car> cars =
        List.of(add(drive, CarSpec.MOTORBIKE, 0, 0, 30), add(drive, CarSpec.CAR, 50, 0, 30));
    cars.forEach(car -> car.controls(-1, 1, 0));
    drive.step(0.3);
    assertThat(cars).extracting(Car::lean).containsExactly(-0.8, -0.0);
  }

  @Test
  void aRestoredDriveRepeatsItsCarsAndItsFramesAfterTakingTheOtherBranch() {
    Road road = Recipe.tour().withSeed(2).build();
    double fork = road.nextFork(0);
    Drive drive = new Drive(Scene.of(road, COAST, 1).withLand(), 1);
    Car car = add(drive, CarSpec.CAR, fork - 100, 0, 40);
    add(drive, CarSpec.MOTORBIKE, fork - 140, 0, 30).autopilot(Skill.PRO);
    drive.traffic(car, 200, kind -> MODEL);
    Projector projector = drive.newProjector();
    car.controls(0.05, 1, 0);
    film(drive, projector, 3);
    Drive.State state = drive.save();
    List<Object> first = film(drive, projector, 40);
    assertThat(drive.scene().road().branch(fork)).isEqualTo(Side.RIGHT);

    drive.restore(state);
    car.controls(-0.1, 1, 0);
    car.chase().jolt(20);
    assertThat(film(drive, projector, 40)).isNotEqualTo(first);
    assertThat(drive.scene().road().branch(fork)).isEqualTo(Side.LEFT);
    drive.restore(state);
    assertThat(film(drive, projector, 40)).isEqualTo(first);
  }

  /** The cars, the camera and the quads of some frames, the first of which is before any step. */
  private static List<Object> film(Drive drive, Projector projector, int frames) {
    List<Object> film = new ArrayList<>();
    Camera camera = drive.cars().get(0).chase().camera();
    for (int frame = 0; frame < frames; frame++) {
      Placements cars = new Placements();
      drive.addTo(cars, camera, new Conditions());
      film.add(projector.project(camera, new Conditions(), cars, 96, 96).quads().size());
      for (int i = 0; i < cars.size(); i++) {
        film.add(cars.get(i).sprite());
      }
      film.add(List.of(camera.offset(), camera.pitch(), camera.yaw(), camera.fieldOfView()));
      film.add(places(drive));
      film.add(drive.seconds());
      drive.step(0.11);
    }
    return film;
  }

  @Test
  void steppingSavingAndRestoringAllocateNothing() {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    Drive drive = busy(OVAL, 1);
    Car car = drive.cars().get(0).autopilot(null);
    Drive.State state = drive.save();
    long least = Long.MAX_VALUE;
    for (int round = 0; round < 4; round++) {
      long before = threads.getCurrentThreadAllocatedBytes();
      drive.save(state);
      for (int frame = 0; frame < 300; frame++) {
        car.controls(0.2, 1, 0);
        drive.step(FRAME);
      }
      drive.restore(state);
      least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
    }
    assertThat(least).isZero();
  }

  @Test
  void carsOfAnyFiguresStayWithinTheSceneUnderAnyControls() {
    Random random = new Random(1);
    for (Road road : List.<Road>of(OVAL, distance -> StrictMath.sin(distance / 60))) {
      Drive drive = new Drive(Scene.of(road, COAST, 1).withLand(), 1);
      for (int i = 0; i < 8; i++) {
        add(
            drive,
            CarSpec.CAR
                .withSize(random.nextBoolean() ? 1 : 8.5, random.nextBoolean() ? 0.4 : 3)
                .withMass(random.nextBoolean() ? 50 : 40_000)
                .withTopSpeed(random.nextBoolean() ? 5 : 120)
                .withAcceleration(random.nextBoolean() ? 3 : 40)
                .withGrip(random.nextBoolean() ? 5 : 50));
      }
      while (drive.seconds() < 20) {
        drive.step(0.5);
        for (Car car : drive.cars()) {
          double limit = drive.scene().limit(car.distance(), Side.of(car.offset()));
          assertThat(Math.abs(car.offset())).isLessThan(limit + 0.5);
          assertThat(Math.abs(car.speed())).isLessThan(200);
          car.controls(random.nextDouble(-1, 1), 1, 0, random.nextBoolean(), true);
        }
      }
    }
  }

  @Test
  void badFiguresAreNamed() {
    Drive drive = new Drive(Scene.of(oval(20), COAST, 1), 1);
    Car car = add(drive, CarSpec.CAR);
    Drive other = new Drive(STRAIGHT, 1);
    refuses(
        () -> CarSpec.CAR.withSize(4, 0), "a car's width in metres is 0; it must be from 0.4 to 3");
    refuses(() -> CarSpec.CAR.withTopSpeed(300), "top speed in m/s is 300");
    refuses(() -> CarSpec.CAR.withLean(45), "lean in radians is 45");
    refuses(() -> new Drive(STRAIGHT, 1, 0), "the number of laps is 0; it must be 1 or more");
    refuses(() -> car.controls(Double.NaN, 0, 0), "a car's steering is NaN");
    refuses(() -> car.lapSeconds(1), "the lap asked for is 1");
    refuses(() -> drive.step(-1), "the time of a step in seconds is -1");
    refuses(() -> add(drive, CarSpec.CAR, 0, 90, 0), "a car's offset in metres is 90");
    refuses(() -> drive.add(CarSpec.CAR, car.vehicle()), "another car has that vehicle");
    refuses(() -> drive.traffic(car, 95), "traffic needs one of 700 m or more");
    refuses(() -> other.traffic(car, 95), "belongs to another drive");
    refuses(() -> other.restore(drive.save()), "saved by another drive");
    assertThat(drive.cars()).containsExactly(car);
    assertThat(drive.seconds()).isZero();
  }

  private static void refuses(ThrowingCallable call, String message) {
    assertThatThrownBy(call).isInstanceOf(BadInputException.class).hasMessageContaining(message);
  }

  @Test
  void callsAtTheWrongTimeAreNamed() {
    Drive drive = busy(STRAIGHT.road(), 1);
    Car rival = drive.cars().get(0);
    Car traffic = drive.cars().get(4);
    Drive.State before = drive.save();
    Car late = add(drive, CarSpec.CAR);
    drive.restore(before);
    forbids(() -> late.controls(0, 1, 0), "restored to a state from before it was added");
    forbids(() -> rival.controls(0, 1, 0), "the car has an autopilot");
    forbids(traffic::place, "a car of the traffic has no place");
    forbids(() -> drive.traffic(rival, 95), "has traffic already");
    forbids(() -> IntStream.range(0, 17).forEach(i -> add(drive, CarSpec.CAR)), "has 20 places");
  }

  private static void forbids(ThrowingCallable call, String message) {
    assertThatThrownBy(call)
        .isInstanceOf(IllegalStateException.class)
        .hasMessageContaining(message);
  }
}
