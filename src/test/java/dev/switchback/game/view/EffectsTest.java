package dev.switchback.game.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.sun.management.ThreadMXBean;
import dev.switchback.game.play.Surroundings;
import dev.switchback.projection.Projector;
import dev.switchback.projection.Quads;
import dev.switchback.road.Road;
import dev.switchback.scene.Camera;
import dev.switchback.scene.Conditions;
import dev.switchback.scene.Placement;
import dev.switchback.scene.Placements;
import dev.switchback.scene.Scene;
import dev.switchback.scene.Sprite;
import dev.switchback.scene.Theme;
import dev.switchback.sim.Knocked;
import dev.switchback.sim.SimCar;
import dev.switchback.sim.SimEvent;
import dev.switchback.sim.World;
import dev.switchback.sim.rules.CarType;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EffectsTest {
  private static final Road CRESTS =
      new Road() {
        @Override
        public double heading(double at) {
          return 0;
        }

        @Override
        public double height(double at) {
          return -2.5 * Math.cos(at / 30);
        }
      };
  private static final Scene SCENE = Scene.of(CRESTS, Theme.builtIn("farmland"), 1);

  private final World world = new World(CRESTS, Surroundings.layoutOf(SCENE));
  private final SimCar car = world.add(SimCar.at(CarType.COMET, 0, 0, 0, 75));
  private final Effects effects = new Effects(world, SCENE);
  private final Conditions conditions = new Conditions();
  private final Camera camera = new Camera();
  private final Placements placements = new Placements();

  private void step() {
    world.step();
    effects.step();
    effects.follow(car, world.steps(), conditions);
    placements.clear();
    effects.addTo(placements, camera.distance(car.distance() - 8), 1);
  }

  private List<Placement> placed() {
    return IntStream.range(0, placements.size()).mapToObj(placements::get).toList();
  }

  @Test
  void aJumpLeavesItsShadowOnTheRoadAndEndsInSparks() {
    car.controls.set(0, 1);
    while (car.flight.liftAt(1) < 1 && world.steps() < 500) {
      step();
    }
    assertThat(placements.size()).isZero();
    new CarLayout(new CarArt(), CRESTS, camera, conditions, placements)
        .addAll(List.of(car), null, null, 1);
    assertThat(placed().get(0).lift()).isZero();
    assertThat(placed().subList(1, placements.size()))
        .isNotEmpty()
        .allMatch(layer -> layer.lift() >= 1);
    while (!car.did(SimEvent.LAND) && world.steps() < 500) {
      step();
    }
    assertThat(placed())
        .filteredOn(piece -> piece.sprite().equals(Debris.SPARK))
        .hasSizeGreaterThan(10);
  }

  @ParameterizedTest
  @CsvSource({"6, 1.2, 2.2, 0.6", "-6, -1.2, -2.2, -0.6", "1, 2.2, 0.5, 0.975"})
  void sparksStartWhereTwoCarsTouch(double ahead, double beside, double atAhead, double atRight) {
    car.place(0, 0, 30);
    SimCar other =
        world.add(
            SimCar.at(CarType.COMET, 1, ahead, beside, Math.abs(ahead) > 5 ? 30 - 2 * ahead : 30));
    other.controls.set(Math.abs(ahead) > 5 ? 0 : -0.3, 0);
    while (placements.size() == 0 && world.steps() < 200) {
      step();
    }
    assertThat(placed())
        .filteredOn(piece -> piece.sprite().equals(Debris.SPARK))
        .isNotEmpty()
        .allSatisfy(
            spark -> {
              assertThat(spark.distance() - car.distance()).isCloseTo(atAhead, within(0.2));
              assertThat(spark.offset() - car.offset()).isCloseTo(atRight, within(0.2));
            });
  }

  /** It swerves from one field to the other. */
  private void runWild(int steps, Runnable afterEach) {
    for (int step = 0; step < steps; step++) {
      car.controls.set((step / 600 % 2 == 0 ? 0.3 : -0.3) - car.heading(), 1);
      step();
      afterEach.run();
    }
  }

  @Test
  void crashesThrowDebrisAndBushesFlyWithNothingAllocated() {
    Set<Sprite> shown = new HashSet<>();
    runWild(9000, () -> placed().forEach(piece -> shown.add(piece.sprite())));
    assertThat(shown).contains(Debris.SHARD, Debris.SPARK, lastKnocked());

    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    int crashes = car.tally.crashes();
    long[] allocated = new long[9000];
    int[] step = {0};
    runWild(
        allocated.length, () -> allocated[step[0]++] = threads.getCurrentThreadAllocatedBytes());
    // The scene loads its signs when they are first met, and a list may still grow.
    assertThat(Arrays.stream(allocated).distinct().count()).isLessThan(5);
    assertThat(car.tally.crashes()).isGreaterThan(crashes + 5);
  }

  @Test
  void whatIsKnockedDownNoLongerStands() {
    for (int step = 0; step < 9000 && world.knocked.size() == 0; step++) {
      runWild(1, () -> {});
    }
    Sprite bush = lastKnocked();
    camera.distance(world.knocked.get(0).distance() - 10).offset(world.knocked.get(0).offset());
    Projector projector = new Projector(SCENE);
    long standing = count(projector.project(camera, conditions, 640, 360).quads(), bush);
    projector.omit(effects.isKnockedDown);
    assertThat(count(projector.project(camera, conditions, 640, 360).quads(), bush))
        .isLessThan(standing)
        .isGreaterThanOrEqualTo(standing - world.knocked.size());
  }

  private static long count(Quads quads, Sprite sprite) {
    return IntStream.range(0, quads.size()).filter(i -> quads.sprite(i).equals(sprite)).count();
  }

  @Test
  void aQuarterTurnTakesEachCornerOfAPictureToTheNext() {
    Projector projector = new Projector(Scene.of(at -> 0, Theme.builtIn("farmland"), 1).bare());
    Placement square = placements.add(Debris.SHARD, 20, 1, 2).lift(1);
    Quads quads = projector.project(camera, conditions, placements, 640, 360).quads();
    float right = quads.x(0, 1), top = quads.y(0, 1);
    square.roll(Math.PI / 2);
    projector.project(camera, conditions, placements, 640, 360);
    assertThat(quads.x(0, 0)).isCloseTo(right, within(0.01f));
    assertThat(quads.y(0, 0)).isCloseTo(top, within(0.01f));
  }

  /** The picture of what was last knocked down. */
  private Sprite lastKnocked() {
    Knocked.Thing thing = world.knocked.get(0);
    Placements near = new Placements();
    SCENE.roadside(thing.distance() - 4, thing.distance() + 4, near);
    return IntStream.range(0, near.size())
        .mapToObj(near::get)
        .filter(standing -> standing.offset() == thing.offset())
        .findFirst()
        .orElseThrow()
        .sprite();
  }
}
