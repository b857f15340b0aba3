package dev.switchback;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lwjgl.opengl.GL33C.*;

import dev.switchback.game.Game;
import dev.switchback.game.input.Input;
import dev.switchback.game.mode.CruiseMode;
import dev.switchback.game.platform.Glfw;
import dev.switchback.game.platform.RenderTarget;
import dev.switchback.game.play.Resources;
import dev.switchback.game.play.Themes;
import dev.switchback.game.save.RunRoad;
import dev.switchback.gl.Leaks;
import dev.switchback.road.io.Recipe;
import dev.switchback.scene.Scene;
import dev.switchback.sim.Car;
import dev.switchback.sim.CarType;
import dev.switchback.sim.Run;
import dev.switchback.sim.driver.LineDriver;
import dev.switchback.sim.driver.Skill;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Simulates 100,000 km and draws 100,000 frames, and fails if memory or GL objects grow: {@code
 * scripts/soak}.
 */
public final class Soak {
  private static final int STAGES = 10;
  private static final long MEGABYTE = 1 << 20;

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

  private Soak() {}

  /** Takes the kilometres and the frames. */
  public static void main(String[] args) throws IOException {
    Glfw.openHidden();
    RenderTarget target = new RenderTarget().resize(320, 180);
    Car car = new Car(CarType.COMET);
    car.handTo(new LineDriver(null, Skill.PRO, 1));
    Run run =
        new Run(
            Scene.of(Recipe.endless().withSeed(1).build(), new Themes().tour(1), 1),
            car,
            1,
            false,
            600);
    List<Usage> usages = new ArrayList<>();
    try (Game game =
        new Game(
            Resources.open(Files.createTempDirectory("soak"), notice -> System.err.println(notice)),
            CruiseMode.onSeed(RunRoad.TOUR, 1),
            new Input(),
            key -> "")) {
      game.mode().autopilot(0);
      for (int stage = 1; stage <= STAGES; stage++) {
        while (car.distance() < 1000 * Double.parseDouble(args[0]) * stage / STAGES) {
          run.step();
        }
        for (int frame = 0; frame < Integer.parseInt(args[1]) / STAGES; frame++) {
          game.update(1_000_000_000 / 30, 320, 180);
          game.draw(target.framebuffer());
          glFinish();
        }
        usages.add(Usage.now());
        System.out.printf(
            "%7.0f km simulated, %6d frames: %s%n",
            car.distance() / 1000,
            Integer.parseInt(args[1]) / STAGES * stage,
            usages.get(stage - 1));
      }
    }
    // The first stages meet each theme, shader and compiled method for the first time.
    Usage warm = usages.get(2);
    Usage last = usages.get(STAGES - 1);
    assertThat(last.heap()).isLessThanOrEqualTo(warm.heap() + 4);
    assertThat(last.resident()).isLessThanOrEqualTo(warm.resident() + 32);
    assertThat(last.objects()).isEqualTo(warm.objects());
    System.out.println("Heap and resident megabytes and GL objects are flat.");
  }
}
