package dev.switchback.game.bench;

import static org.lwjgl.opengl.GL33C.*;

import com.sun.management.ThreadMXBean;
import dev.switchback.game.Game;
import dev.switchback.game.input.Input;
import dev.switchback.game.mode.CruiseMode;
import dev.switchback.game.mode.DemoMode;
import dev.switchback.game.mode.RaceMode;
import dev.switchback.game.mode.Setup;
import dev.switchback.game.platform.Glfw;
import dev.switchback.game.platform.RenderTarget;
import dev.switchback.game.play.Circuit;
import dev.switchback.game.play.EndlessCourse;
import dev.switchback.game.play.Look;
import dev.switchback.game.play.Resources;
import dev.switchback.game.save.Setting;
import dev.switchback.road.io.Recipe;
import dev.switchback.scene.Weather;
import dev.switchback.sim.Car;
import dev.switchback.sim.Race;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.Stream;

/**
 * Plays scenes of the real game at 60 frames a second of game time, with its HUD, and times each
 * frame to {@code glFinish}.
 */
public final class Bench implements AutoCloseable {
  private static final long FRAME_NANOS = 1_000_000_000 / 60;

  /**
   * Timed frames come in bursts, spread evenly along the route. Between them the game is played but
   * not drawn.
   */
  private static final int BURST = 30;

  /** Frames that are played and projected but not drawn, which warms the JIT quickly. */
  private static final int REHEARSED_FRAMES = 16_000;

  /** The metres between bursts: a usual run then passes through all six themes. */
  private static final double STRIDE = 432;

  /** The scenes. */
  public enum Act {
    DAY,
    NIGHT_RAIN,
    RACE
  }

  /**
   * What a scene cost. {@code fills} is its median over that of the fills drawn in turns with it.
   */
  public record Result(
      double medianMillis,
      double p99Millis,
      double fills,
      double cpuMicros,
      int drawCalls,
      double bytesAFrame) {}

  private final long context = Glfw.openHidden();
  private final ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
  private final Path home = Files.createTempDirectory("switchback-bench");
  private final Fill fill = new Fill();
  private final RenderTarget target = new RenderTarget();
  private final List<long[]> allFills = new ArrayList<>();
  private final int width;
  private final int height;
  private final Game game;

  public Bench(int width, int height) throws IOException {
    this.width = width;
    this.height = height;
    target.resize(width, height);
    game = new Game(Resources.open(home, notice -> {}), DemoMode.onSeed(1), new Input(), key -> "");
    game.saves.settings.update(
        settings ->
            settings
                .with(Setting.RIVALS, Race.MOST_CARS - 1)
                .with(Setting.SKILL, Setting.SKILL.high));
  }

  private static Setup setup(Act act) {
    if (act == Act.RACE) {
      Recipe recipe = Recipe.hull().withSeed(1);
      return RaceMode.on(
          Circuit.of(recipe, recipe.build()), new Look(null, 12.0, null), Race.NO_LAP_LIMIT, 1);
    }
    Look look =
        act == Act.DAY ? new Look(null, 12.0, Weather.CLEAR) : new Look(null, 22.0, Weather.RAIN);
    return CruiseMode.on(EndlessCourse.of(Recipe.endless().withSeed(1)), look);
  }

  public Result measure(Act act, int frames, IntConsumer progress) {
    long[] whole = new long[frames];
    long[] cpu = new long[frames];
    long[] fills = new long[frames];
    int drawCalls = 0;
    long allocated = 0;
    start(act);
    for (int i = 0; i < Math.min(REHEARSED_FRAMES, 10 * frames); i++) {
      game.update(FRAME_NANOS, width, height);
      if (i % 40 == 0) {
        draw();
      }
    }
    Car car = start(act);
    for (int i = 0; i < frames; i++) {
      if (i % BURST == 0) {
        playOn(car, STRIDE * i / BURST);
      }
      long bytes = threads.getCurrentThreadAllocatedBytes();
      long start = System.nanoTime();
      game.update(FRAME_NANOS, width, height);
      long projected = System.nanoTime();
      draw();
      whole[i] = System.nanoTime() - start;
      allocated += threads.getCurrentThreadAllocatedBytes() - bytes;
      cpu[i] = projected - start + game.batchNanos();
      drawCalls = Math.max(drawCalls, game.drawCalls());
      fills[i] = fill.time(target.framebuffer(), width, height);
      progress.accept(i + 1);
    }
    allFills.add(fills);
    return new Result(
        millis(whole, 0.5),
        millis(whole, 0.99),
        millis(whole, 0.5) / millis(fills, 0.5),
        1000 * millis(cpu, 0.5),
        drawCalls,
        (double) allocated / frames);
  }

  private Car start(Act act) {
    game.saves.settings.update(settings -> settings.with(Setting.MIRROR, act == Act.RACE ? 1 : 0));
    game.play(setup(act));
    game.mode().autopilot(0);
    return game.mode().drive().car(0);
  }

  /**
   * Plays up to a distance, and then gives the sprite painter the time that it would have had
   * meanwhile.
   */
  private void playOn(Car car, double distance) {
    do {
      game.update(FRAME_NANOS, width, height);
    } while (car.distance() < distance);
    for (int settled = 0; settled < 3; settled = game.isPreloaded() ? settled + 1 : 0) {
      draw();
    }
  }

  private void draw() {
    game.draw(target.framebuffer());
    glFinish();
  }

  private static double millis(long[] nanos, double quantile) {
    return (double)
            Arrays.stream(nanos)
                .sorted()
                .skip((long) (quantile * nanos.length))
                .findFirst()
                .orElseThrow()
        / 1e6;
  }

  /** The median of every fill so far. */
  public double fillMillis() {
    return millis(allFills.stream().flatMapToLong(Arrays::stream).toArray(), 0.5);
  }

  public String rendererName() {
    return String.valueOf(glGetString(GL_RENDERER));
  }

  @Override
  public void close() throws IOException {
    game.close();
    fill.close();
    target.close();
    Glfw.close(context);
    try (Stream<Path> files = Files.walk(home)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }
}
