package dev.switchback.game.bench;

import static org.lwjgl.opengl.GL33C.*;

import com.sun.management.ThreadMXBean;
import dev.switchback.game.Game;
import dev.switchback.game.display.RendererChoice;
import dev.switchback.game.input.Input;
import dev.switchback.game.platform.HiddenContext;
import dev.switchback.game.play.Resources;
import dev.switchback.game.title.DemoMode;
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
 * Plays scenes of the real game at 60 frames a second of game time, with its HUD and its sound, and
 * times each frame until it is in a framebuffer. A scene starts with no sprite painted, every frame
 * counts, and nothing waits for the thread that paints them.
 */
public final class Bench implements AutoCloseable {
  private static final long FRAME_NANOS = 1_000_000_000 / 60;

  /** Other threads get time during a fill that no frame is charged for, so fills are few. */
  private static final int FRAMES_TO_A_FILL = 8;

  private static final int MOST_REHEARSED_FRAMES = 4000;

  /** The CPU renderer's code is compiled after far fewer. */
  private static final int MOST_REHEARSED_DRAWINGS = 1200;

  /**
   * What a scene cost.
   *
   * @param worstMillis the longest frame after the first
   * @param fills the median frame over the median of the fills drawn in turns with it
   * @param cpuMicros the median time to simulate, project and batch
   * @param cpuAloneMicros the same, when the same frames are played with no rasteriser running
   * @param bytesAFrame the mean that the game's thread allocated in the frames after the first
   * @param allocatingFrames how many of those allocated anything
   * @param atlasMegabytes the most that sprites took
   */
  public record Result(
      double firstMillis,
      double medianMillis,
      double p99Millis,
      double worstMillis,
      double fills,
      double cpuMicros,
      double cpuAloneMicros,
      int drawCalls,
      double bytesAFrame,
      int allocatingFrames,
      double atlasMegabytes) {}

  private final HiddenContext context;
  private final RendererChoice renderer;
  private final boolean usesGl;
  private final ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
  private final Path home;
  private final Target target;
  private final List<long[]> allFills = new ArrayList<>();
  private final int width;
  private final int height;
  private final int frames;

  /** Makes ready to time so many frames of each scene, at a size in pixels. */
  public Bench(int width, int height, int frames, RendererChoice renderer) throws IOException {
    context =
        renderer == RendererChoice.GL
            ? HiddenContext.open()
            : HiddenContext.openIfPossible(width, height);
    this.renderer = renderer;
    usesGl = renderer.meansGl(context.driver);
    this.width = width;
    this.height = height;
    this.frames = frames;
    target =
        context.driver.hasOpenGl33() ? new GlTarget(width, height) : new HeapTarget(width, height);
    home = Files.createTempDirectory("switchback-bench");
  }

  /** Plays each scene in a game that is then thrown away, so that the JVM has compiled its code. */
  public void rehearse(IntConsumer actsDone) {
    Game game = newGame();
    SilentSpeaker speaker = new SilentSpeaker(game.mixer);
    try (game;
        speaker) {
      int done = 0;
      for (Act act : Act.values()) {
        if (usesGl()) {
          playUndrawn(game, act, Math.min(frames, MOST_REHEARSED_FRAMES));
        } else {
          play(game, act, Math.min(frames, MOST_REHEARSED_DRAWINGS), true);
          play(game, act, Math.min(frames, MOST_REHEARSED_FRAMES), false);
        }
        actsDone.accept(++done);
      }
    }
  }

  public Result measure(Act act, IntConsumer framesDone) {
    Game game = newGame();
    SilentSpeaker speaker = new SilentSpeaker(game.mixer);
    try (game;
        speaker) {
      return measure(game, act, framesDone);
    }
  }

  private Game newGame() {
    return new Game(
        Resources.open(home, notice -> {}),
        DemoMode.onSeed(1),
        new Input(),
        key -> "",
        context.driver,
        renderer);
  }

  private Result measure(Game game, Act act, IntConsumer framesDone) {
    long[] whole = new long[frames];
    long[] cpu = new long[frames];
    long[] fills = new long[(frames - 1) / FRAMES_TO_A_FILL + 1];
    int drawCalls = 0;
    long[] allocated = new long[frames];
    long atlas = 0;
    act.start(game);
    for (int i = 0; i < frames; i++) {
      long bytes = threads.getCurrentThreadAllocatedBytes();
      long start = System.nanoTime();
      cpu[i] = playFrame(game, true);
      whole[i] = System.nanoTime() - start;
      allocated[i] = threads.getCurrentThreadAllocatedBytes() - bytes;
      drawCalls = Math.max(drawCalls, game.drawCalls());
      atlas = Math.max(atlas, game.atlasBytes());
      if (i % FRAMES_TO_A_FILL == 0) {
        fills[i / FRAMES_TO_A_FILL] = target.timeFill();
      }
      framesDone.accept(i + 1);
    }
    allFills.add(fills);
    return new Result(
        (double) whole[0] / 1e6,
        millis(whole, 0.5),
        millis(whole, 0.99),
        (double) Arrays.stream(whole).skip(1).max().orElseThrow() / 1e6,
        millis(whole, 0.5) / millis(fills, 0.5),
        1000 * millis(cpu, 0.5),
        1000 * millis(playUndrawn(game, act, frames), 0.5),
        drawCalls,
        Arrays.stream(allocated).skip(1).average().orElseThrow(),
        (int) Arrays.stream(allocated).skip(1).filter(bytes -> bytes > 0).count(),
        (double) atlas / 1e6);
  }

  /** Plays a scene with no rasteriser running, and returns what {@link #playFrame} did for each. */
  private long[] playUndrawn(Game game, Act act, int count) {
    if (!usesGl()) {
      return play(game, act, count, false);
    }
    DroppedDraws dropped = new DroppedDraws();
    try (dropped) {
      return play(game, act, count, true);
    }
  }

  private long[] play(Game game, Act act, int count, boolean drawn) {
    long[] cpu = new long[count];
    act.start(game);
    Arrays.setAll(cpu, i -> playFrame(game, drawn));
    return cpu;
  }

  /** Returns the nanoseconds that it took to simulate, project and batch. */
  private long playFrame(Game game, boolean drawn) {
    long start = System.nanoTime();
    game.update(FRAME_NANOS, width, height);
    long updating = System.nanoTime() - start;
    if (drawn) {
      // A finished picture goes to the context's own framebuffer, which is laid out as a window's
      // is.
      game.draw(usesGl ? target.framebuffer() : 0);
      target.finish();
    }
    return updating + game.batchNanos();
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

  public boolean usesGl() {
    return usesGl;
  }

  /** The driver's name for itself, or what stands for that when the CPU draws. */
  public String rendererName() {
    return usesGl() ? context.driver.name() : "CpuRenderer, shown through " + context.driver.name();
  }

  @Override
  public void close() throws IOException {
    target.close();
    context.close();
    try (Stream<Path> files = Files.walk(home)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }
}
