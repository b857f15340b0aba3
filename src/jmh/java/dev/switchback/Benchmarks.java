package dev.switchback;

import dev.switchback.cpu.CpuRenderer;
import dev.switchback.game.play.Themes;
import dev.switchback.game.thread.DrawingThreads;
import dev.switchback.projection.Frame;
import dev.switchback.projection.Projector;
import dev.switchback.road.Road;
import dev.switchback.road.Track;
import dev.switchback.road.io.Recipe;
import dev.switchback.scene.Camera;
import dev.switchback.scene.Conditions;
import dev.switchback.scene.Scene;
import dev.switchback.sim.driver.DriverSkill;
import dev.switchback.sim.driver.LineDriver;
import dev.switchback.sim.driver.RacingLine;
import dev.switchback.sim.session.Race;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * The generators, the projector and the simulation, each at its usual size and at ten times that:
 * {@code scripts/jmh}.
 */
@BenchmarkMode(org.openjdk.jmh.annotations.Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 4, time = 1)
@Fork(1)
public class Benchmarks {
  private static final double METRES_PER_FRAME = 1.2;
  private static final int METRES_PER_CAR = 225;

  /** Circuits of one seed after another. */
  @State(Scope.Thread)
  public static class Circuits {
    @Param({"4500", "45000"})
    public int length;

    long seed;
  }

  /** A camera driving through all the themes. */
  @State(Scope.Thread)
  public static class View {
    @Param({"600", "6000"})
    public int drawDistance;

    @Param({"false", "true"})
    public boolean land;

    Projector projector;
    final Camera camera = new Camera();
    final Conditions noon = new Conditions();

    @Setup
    public void start() {
      Scene scene = Scene.of(Recipe.endless().withSeed(1).build(), new Themes().tour(1), 1);
      projector = new Projector(land ? scene.withLand() : scene);
    }
  }

  /** The tour with land, drawn on the CPU at each size and with each number of threads. */
  @State(Scope.Thread)
  public static class Drawn {
    @Param({"96x96", "1280x720"})
    public String size;

    @Param({"1", "2"})
    public int threads;

    final Projector projector =
        new Projector(
            Scene.of(Recipe.tour().withSeed(1).build(), new Themes().tour(1), 1).withLand());
    final Camera camera = new Camera().exaggeration(2.7).drawDistance(800);
    final Conditions noon = new Conditions();
    final DrawingThreads workers = new DrawingThreads();
    CpuRenderer renderer;
    int width, height;
    int frames;
    int[] pixels;

    @Setup
    public void start() {
      width = Integer.parseInt(size.split("x", -1)[0]);
      height = Integer.parseInt(size.split("x", -1)[1]);
      pixels = new int[width * height];
      renderer = new CpuRenderer(workers, threads);
      renderer.render(next(), pixels);
    }

    /** It goes over the same 300 m again and again, so that every iteration has the same work. */
    Frame next() {
      return projector.project(
          camera.distance(1500 + METRES_PER_FRAME * (frames++ % 250)), noon, width, height);
    }
  }

  /** A race that is under way, with the same length of road for each car. */
  @State(Scope.Thread)
  public static class Field {
    @Param({"1", "20", "200"})
    public int cars;

    Race race;

    @Setup
    public void start() {
      Track track =
          (Track)
              Recipe.hull()
                  .withSeed(1)
                  .with("length", Math.max(4500, METRES_PER_CAR * cars))
                  .build();
      RacingLine line = new RacingLine(track, RacingLine.DRIVING_MARGIN);
      race = new Race(track, Integer.MAX_VALUE);
      IntStream.range(0, cars)
          .forEach(
              place ->
                  race.enter(LineDriver.rival(line, DriverSkill.PRO, place % Race.MAX_CARS), true));
    }
  }

  /** An endless road, asked about places far apart. */
  @State(Scope.Thread)
  public static class Seeking {
    @Param({"0", "1e12"})
    public double from;

    final Road road = Recipe.endless().withSeed(1).build();
    int jumps;
  }

  @Benchmark
  public Road hull(Circuits circuits) {
    return Recipe.hull().withSeed(circuits.seed++).with("length", circuits.length).build();
  }

  @Benchmark
  public Road radial(Circuits circuits) {
    return Recipe.radial().withSeed(circuits.seed++).with("length", circuits.length).build();
  }

  @Benchmark
  public double seek(Seeking seeking) {
    return seeking.road.heading(seeking.from + 5000.0 * seeking.jumps++);
  }

  @Benchmark
  public Frame project(View view) {
    return view.projector.project(
        view.camera
            .distance(view.camera.distance() + METRES_PER_FRAME)
            .drawDistance(view.drawDistance),
        view.noon,
        1280,
        720);
  }

  @Benchmark
  public Frame projectTour(Drawn drawn) {
    return drawn.next();
  }

  @Benchmark
  public int[] projectAndDraw(Drawn drawn) {
    drawn.renderer.render(drawn.next(), drawn.pixels);
    return drawn.pixels;
  }

  @Benchmark
  public double step(Field field) {
    field.race.step();
    return field.race.clock();
  }
}
