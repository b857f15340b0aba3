package dev.switchback.sim;

import static dev.switchback.road.SampleRoads.STRAIGHT;
import static org.assertj.core.api.Assertions.assertThat;

import dev.switchback.game.play.Surroundings;
import dev.switchback.game.play.Themes;
import dev.switchback.road.Road;
import dev.switchback.road.Side;
import dev.switchback.road.Track;
import dev.switchback.road.io.Recipe;
import dev.switchback.scene.Placement;
import dev.switchback.scene.Placements;
import dev.switchback.scene.Scene;
import dev.switchback.scene.Theme;
import dev.switchback.sim.rules.CarType;
import dev.switchback.sim.rules.Rules;
import dev.switchback.sim.session.Race;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.util.AffineTransformation;

class CrashTest {
  private static final Track LAP = (Track) Recipe.hull().withSeed(2).with("length", 1500).build();
  private static final Scene FARMLAND = Scene.of(STRAIGHT, Theme.builtIn("farmland"), 1);

  /** Drives a car at a place, and returns what it meets on the way past. */
  private static Set<SimEvent> ram(World world, double distance, double offset, double speed) {
    SimCar car = world.add(new SimCar(CarType.COMET).place(distance - 3.5, offset, speed));
    Set<SimEvent> met = EnumSet.noneOf(SimEvent.class);
    for (int step = 0; step < 24; step++) {
      world.step();
      EnumSet.allOf(SimEvent.class).stream().filter(car::did).forEach(met::add);
    }
    return met;
  }

  private static Placement first(Scene scene, double from, Predicate<Placement> wanted) {
    Placements things = new Placements();
    scene.roadside(from, from + 2000, things);
    return IntStream.range(0, things.size())
        .mapToObj(things::get)
        .filter(thing -> !thing.lying() && Math.abs(thing.offset()) < 16 && wanted.test(thing))
        .findFirst()
        .orElseThrow();
  }

  @ParameterizedTest
  @CsvSource({"0.04, NONE", "0.17, SPIN", "0.5, TUMBLE"})
  void aWallScrapesSpinsOrTumblesACarByHowHardItIsHit(double heading, Crash.Phase phase) {
    World world = new World(LAP);
    SimCar car = world.add(new SimCar(CarType.COMET).place(0, LAP.wall(0, Side.RIGHT) - 1.2, 60));
    car.heading = heading;
    car.controls.set(0, 1);
    while (!car.did(SimEvent.HIT_WALL) && world.steps() < 60) {
      world.step();
    }
    assertThat(car.crash.phase).isEqualTo(phase);
    assertThat(car.did(SimEvent.SCRAPE)).isTrue();
    assertThat(car.appearance.scrape).isEqualTo(1);
    assertThat(car.along).isLessThan(57);
  }

  @Test
  void aBushIsKnockedDownOnceAndATreeIsNot() {
    Placement bush = first(FARMLAND, 100, Placement::loose);
    World world = new World(STRAIGHT, Surroundings.layoutOf(FARMLAND));
    assertThat(ram(world, bush.distance(), bush.offset(), 40)).containsExactly(SimEvent.KNOCK);
    assertThat(world.knocked.has(bush.distance(), bush.offset())).isTrue();
    world.remove(world.cars().get(0));
    assertThat(ram(world, bush.distance(), bush.offset(), 40)).isEmpty();

    Placement tree = first(FARMLAND, 100, thing -> thing.solid() > 0.25 && thing.height() > 5);
    assertThat(
            ram(
                new World(STRAIGHT, Surroundings.layoutOf(FARMLAND)),
                tree.distance(),
                tree.offset(),
                66))
        .contains(SimEvent.HIT_SCENERY, SimEvent.CRASH);
  }

  @Test
  void aGantrysLegsAreSolidAndItsOpeningIsNot() {
    Placement gantry = first(FARMLAND, 100, thing -> thing.offset() == 0 && thing.height() >= 9);
    double leg = gantry.width() / 2 - 0.5;
    assertThat(
            ram(new World(STRAIGHT, Surroundings.layoutOf(FARMLAND)), gantry.distance(), leg, 40))
        .contains(SimEvent.CRASH);
    assertThat(
            ram(
                new World(STRAIGHT, Surroundings.layoutOf(FARMLAND)),
                gantry.distance(),
                STRAIGHT.edge(0, Side.RIGHT),
                40))
        .isEmpty();
  }

  /** Its driver holds the throttle down, and now and then flings the wheel over. */
  @Test
  void throughEveryLandscapeAWildCarIsNeverInsideAnythingNeverStuckAndBackWithinThreeSeconds() {
    Road road = Recipe.tour().withSeed(1).build();
    List<Theme> themes = new Themes().tour(1);
    Scene scene = Scene.of(road, themes, 1).withLand();
    World world = new World(road, Surroundings.layoutOf(scene));
    SimCar car = world.add(new SimCar(CarType.COMET));
    Random random = new Random(1);
    Set<Crash.Phase> seen = EnumSet.noneOf(Crash.Phase.class);
    for (double start = 0; start < 21_600; start += 300) {
      car.place(start, 0, 60).controls.set(random.nextDouble(-1, 1), 1);
      int crashing = 0, still = 0;
      for (int step = 0; step < 500 || crashing > 0; step++) {
        world.step();
        seen.add(car.crash.phase);
        if (crashing > 0 && !car.crash.isUnderWay()) {
          assertThat(Math.abs(car.offset))
              .as("offset at %f", car.distance)
              .isLessThan(road.edge(car.distance, Side.of(car.offset)));
          assertThat(car.speed).isGreaterThan(4);
        }
        crashing = car.crash.isUnderWay() ? crashing + 1 : 0;
        still =
            Math.abs(car.distance - car.lastDistance) < World.STEP && crashing == 0 ? still + 1 : 0;
        assertThat(Math.max(crashing, 2 * still)).isLessThan(3 * World.STEPS_A_SECOND);
        if (step % 6 == 0 && car.crash.presenceAt(1) > 0) {
          assertClear(car, scene);
        }
      }
    }
    assertThat(seen).containsExactlyInAnyOrder(Crash.Phase.values());
    assertThat(world.knocked.size()).isPositive();
  }

  private static void assertClear(SimCar car, Scene scene) {
    assertThat(Math.abs(car.offset)).isLessThan(scene.limit(car.distance, Side.of(car.offset)));
    Placements things = new Placements();
    scene.roadside(car.distance - 4, car.distance + 4, things);
    for (int i = 0; i < things.size(); i++) {
      Placement thing = things.get(i);
      if (!thing.loose() && thing.solid() > 0 && Math.abs(thing.distance() - car.distance) < 2) {
        assertThat(Math.abs(thing.offset() - car.offset))
            .as("the gap at %f m", car.distance)
            .isGreaterThan(thing.solid() + 0.7);
      }
    }
  }

  /** The body on the plan, which owes nothing to the road's coordinates. */
  private static Geometry body(SimCar car) {
    double heading = LAP.heading(car.distance);
    return AffineTransformation.rotationInstance(-heading - car.attitude())
        .translate(
            LAP.x(car.distance) + car.offset * Math.cos(heading),
            LAP.y(car.distance) - car.offset * Math.sin(heading))
        .transform(
            new GeometryFactory()
                .toGeometry(
                    new Envelope(-car.width / 2, car.width / 2, -car.length / 2, car.length / 2)));
  }

  private static double worstOverlap(Rules rules) {
    Race race = new Race(LAP, 1, rules);
    for (int place = 0; place < 10; place++) {
      SimCar car = race.enter(new SimCar(CarType.ALL.get(place % 3)), true).car;
      car.handTo(
          (world, own) ->
              own.controls.set(
                  -0.1 * own.offset - 2 * own.heading, 1, 0, world.steps() % 500 > 300, false));
    }
    List<SimCar> cars = race.world().cars();
    double worst = 0;
    while (race.clock() < 40) {
      race.step();
      for (int i = 0; i < cars.size() && race.world().steps() % 5 == 1; i++) {
        for (SimCar other : cars.subList(0, i)) {
          if (Math.abs(other.distance - cars.get(i).distance) < 8) {
            worst = Math.max(worst, body(other).intersection(body(cars.get(i))).getArea());
          }
        }
      }
    }
    return worst;
  }

  @Test
  void inABrawlNoBodiesOverlapAsTheyDoUnderRulesOne() {
    assertThat(worstOverlap(Rules.ONE)).isGreaterThan(1);
    assertThat(worstOverlap(Rules.TWO)).isLessThan(0.1);
  }

  @Test
  void aSnapshotTakenInMidCrashGoesOnToTheLastBit() {
    World world = new World(LAP);
    SimCar car = world.add(new SimCar(CarType.BRUTE).place(0, 0, 70));
    car.controls.set(0.3, 1);
    for (int step = 0; step < 1500; step++) {
      World copy = new World(LAP);
      SimCar twin = copy.add(new SimCar(CarType.BRUTE));
      twin.restore(car.snapshot());
      twin.controls.setBits(car.controls.bits());
      for (int end = step + 50; step < end; step++) {
        world.step();
        copy.step();
      }
      assertThat(twin.snapshot()).isEqualTo(car.snapshot());
    }
    assertThat(car.tally.crashes).isPositive();
  }
}
