package dev.switchback.game.play;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.sun.management.ThreadMXBean;
import dev.switchback.game.free.CruiseMode;
import dev.switchback.game.view.PlayerView;
import dev.switchback.projection.Quads;
import dev.switchback.road.io.Recipe;
import dev.switchback.sim.SimCar;
import dev.switchback.sim.Stunts;
import dev.switchback.sim.World;
import dev.switchback.sim.rules.CarType;
import dev.switchback.sim.session.Race;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DriveTest {
  private Resources resources;

  @BeforeEach
  void open(@TempDir Path home) {
    resources = Resources.open(home, notice -> {});
  }

  @AfterEach
  void close() {
    resources.saves().close();
  }

  private GameDrive drive() {
    Look desert = new Look(resources.themes().named("desert"), null, null);
    return CruiseMode.on(EndlessCourse.of(Recipe.endless().withSeed(3)), desert)
        .start(resources)
        .drive();
  }

  private String stateAfterTwentySeconds(int framesASecond) {
    GameDrive drive = drive();
    World world = drive.session.world();
    SimCar car = drive.viewers.get(0).car;
    String[] state = {""};
    while (state[0].isEmpty()) {
      drive.advance(
          1_000_000_000L / framesASecond,
          () ->
              car.controls.set(
                  0.15 * Math.cos((double) world.steps() / 30),
                  1,
                  0,
                  world.steps() % 700 > 600,
                  true),
          () -> state[0] = world.steps() == 2400 ? world.stateHash() : state[0]);
    }
    assertThat(car.distance()).isGreaterThan(100);
    return state[0];
  }

  @Test
  void theSameInputsGiveTheSameStateAtAnyFrameRate() {
    assertThat(Stream.of(30, 60, 144, 240).map(this::stateAfterTwentySeconds).distinct())
        .hasSize(1);
  }

  @Test
  void anHourIsRecordedWholeWithoutAllocating() {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    Race race = new Race(at -> 0, 1);
    SimCar car = race.enter(new SimCar(CarType.COMET), true).car;
    Recorder recorder = new Recorder(race, List.of(car));
    recorder.follow();
    long before = threads.getCurrentThreadAllocatedBytes();
    for (int step = 1; step < 432_000; step++) {
      car.controls.setBits(step);
      recorder.follow();
    }
    assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(1000);
    assertThat(recorder.soFar().controls(0)).isEqualTo(IntStream.range(0, 432_000).toArray());
  }

  @Test
  void atTwiceTheStepRateEveryFrameMovesOnEvenly() {
    GameDrive drive = drive();
    PlayerView viewer = drive.viewers.get(0);
    viewer.steady = true;
    Stunts.place(viewer.car, 0, 0, 78).controls.set(0, 1);
    List<Double> places = new ArrayList<>();
    Set<Integer> pictures = new HashSet<>();
    for (int frame = 0; frame < 60; frame++) {
      drive.advance(1_000_000_000L / 240 + 1, () -> {}, () -> {});
      Quads quads = drive.project(0, 640, 360).quads();
      places.add(viewer.chase.camera().distance());
      pictures.add(
          IntStream.range(0, quads.size()).mapToObj(i -> quads.x(i, 0)).toList().hashCode());
    }
    assertThat(pictures).hasSizeGreaterThanOrEqualTo(59);
    for (int frame = 3; frame < 60; frame++) {
      assertThat(places.get(frame) - places.get(frame - 1))
          .isCloseTo(78 / 240.0, withinPercentage(2));
    }
  }
}
