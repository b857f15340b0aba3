package dev.switchback;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lwjgl.opengl.GL33C.*;

import dev.switchback.game.Game;
import dev.switchback.game.Setups;
import dev.switchback.game.display.RendererChoice;
import dev.switchback.game.input.Input;
import dev.switchback.game.platform.GlDriver;
import dev.switchback.game.platform.Glfw;
import dev.switchback.game.platform.RenderTarget;
import dev.switchback.game.play.EndlessCourse;
import dev.switchback.game.play.Look;
import dev.switchback.game.play.Resources;
import dev.switchback.game.play.Surroundings;
import dev.switchback.game.play.Themes;
import dev.switchback.game.save.RunRoad;
import dev.switchback.gl.Leaks;
import dev.switchback.scene.Scene;
import dev.switchback.sim.SimCar;
import dev.switchback.sim.driver.DriverSkill;
import dev.switchback.sim.driver.LineDriver;
import dev.switchback.sim.rules.CarType;
import dev.switchback.sim.session.Run;
import dev.switchback.support.LandscapeKind;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;

/**
 * Simulates and draws a tour for a long time, and fails if memory or GL objects grow: {@code
 * scripts/soak}.
 */
public final class Soak {
  private static final int STAGES = 10;
  private static final long MEGABYTE = 1 << 20;
  private static final double ALL_THEMES = 6 * LandscapeKind.LEG_METRES;

  private record Usage(long heap, long resident, long objects) {
    static Usage now() throws IOException {
      System.gc();
      long resident =
          Long.parseLong(Files.readString(Path.of("/proc/self/statm")).split(" ", -1)[1]) * 4096;
      return new Usage(
          (Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory()) / MEGABYTE,
          resident / MEGABYTE,
          Leaks.liveObjects());
    }
  }

  /** Each half of a stage, simulating and drawing, ends at whichever limit it meets first. */
  private record Stage(double metres, double frames, double nanos) {
    static Stage of(String first, String second) {
      double endless = Double.POSITIVE_INFINITY;
      double amount = Double.parseDouble(second) / STAGES;
      return first.equals("--minutes")
          ? new Stage(endless, endless, amount * 60e9 / 2)
          : new Stage(1000 * Double.parseDouble(first) / STAGES, amount, endless);
    }

    void repeat(BooleanSupplier unfinished, Runnable work) {
      long start = System.nanoTime();
      while (unfinished.getAsBoolean() && (double) (System.nanoTime() - start) < nanos) {
        work.run();
      }
    }
  }

  private Soak() {}

  /** The atlas keeps each theme that it has painted, which a short run would take for a leak. */
  private static void visitEveryTheme(Game game, RenderTarget target) {
    for (int frame = 0; game.mode().drive().car(0).distance() < ALL_THEMES; frame++) {
      game.update(100_000_000, 320, 180);
      if (frame % 20 == 0) {
        game.draw(target.framebuffer());
      }
    }
  }

  /** Takes the renderer, and then the kilometres and the frames, or {@code --minutes} and N. */
  public static void main(String[] args) throws IOException {
    RendererChoice renderer = RendererChoice.valueOf(args[0].toUpperCase(Locale.ROOT));
    Stage each = Stage.of(args[1], args[2]);
    Glfw.openHidden();
    RenderTarget target = new RenderTarget().resize(320, 180);
    SimCar car = new SimCar(CarType.COMET);
    car.handTo(new LineDriver(null, DriverSkill.PRO, 1));
    Scene tour =
        Surroundings.of(EndlessCourse.of(RunRoad.TOUR.recipe(1)), Look.USUAL, new Themes(), 12)
            .scene();
    Run run = new Run(Surroundings.layoutOf(tour), car, 1, false, 600);
    AtomicLong frames = new AtomicLong();
    List<Usage> usages = new ArrayList<>();
    try (Game game =
        new Game(
            Resources.open(Files.createTempDirectory("soak"), notice -> System.err.println(notice)),
            Setups.cruise(RunRoad.TOUR, 1),
            new Input(),
            key -> "",
            GlDriver.current(),
            renderer)) {
      System.out.println(game.usesGl() ? "OpenGL draws." : "The CPU draws.");
      game.mode().autopilot(0);
      visitEveryTheme(game, target);
      for (int stage = 1; stage <= STAGES; stage++) {
        int reached = stage;
        each.repeat(() -> car.distance() < each.metres * reached, run::step);
        each.repeat(
            () -> (double) frames.get() < each.frames * reached,
            () -> {
              game.update(1_000_000_000 / 30, 320, 180);
              game.draw(target.framebuffer());
              glFinish();
              frames.incrementAndGet();
            });
        usages.add(Usage.now());
        System.out.printf(
            "%7.0f km simulated, %6d frames over %4.0f km: %s%n",
            car.distance() / 1000,
            frames.get(),
            game.mode().drive().car(0).distance() / 1000,
            usages.get(stage - 1));
      }
    }
    // The first stages meet each shader and compiled method for the first time.
    Usage warm = usages.get(2);
    Usage last = usages.get(STAGES - 1);
    assertThat(last.heap()).isLessThanOrEqualTo(warm.heap() + 4);
    assertThat(last.resident()).isLessThanOrEqualTo(warm.resident() + 32);
    assertThat(last.objects()).isEqualTo(warm.objects());
    System.out.println("Heap and resident megabytes and GL objects are flat.");
  }
}
