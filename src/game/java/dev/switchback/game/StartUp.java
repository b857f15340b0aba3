package dev.switchback.game;

import dev.switchback.BadInputException;
import dev.switchback.game.display.Display;
import dev.switchback.game.mode.Mode;
import dev.switchback.game.mode.Setup;
import dev.switchback.game.play.Resources;
import dev.switchback.game.thread.Daemons;
import dev.switchback.projection.Frame;
import dev.switchback.projection.Quads;
import dev.switchback.scene.Sprite;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Shares the work before the first frame among the cores. Most of it is done while the window
 * opens.
 */
final class StartUp {
  /** The first frame has too few large sprites to keep more threads busy. */
  private static final int MOST_HELPERS = 5;

  private final CompletableFuture<Resources> resources;
  private final CompletableFuture<Mode> mode;

  /** Opens the player's folder and starts a mode, on other threads. */
  StartUp(Path home, Setup first, Consumer<String> log) {
    resources = aside(() -> Resources.open(home, log));
    mode = aside(() -> warmedUp(first.start(resources.join())));
  }

  private static <T> CompletableFuture<T> aside(Supplier<T> work) {
    return CompletableFuture.supplyAsync(work, job -> Daemons.thread(job, "start-up").start());
  }

  private static Mode warmedUp(Mode mode) {
    mode.drive().warmUp();
    return mode;
  }

  Resources resources() {
    return resources.join();
  }

  /** Stands for the first mode, and waits for it only when it is started. */
  Setup first() {
    return given -> mode.join();
  }

  /** Paints all that some frames show, on every core, the largest sprites first. */
  static void paint(Display display, List<Frame> frames, int viewSize) {
    Map<Sprite, Integer> viewSizes = new HashMap<>();
    for (Frame frame : frames) {
      Quads quads = frame.quads();
      for (int quad = 0; quad < quads.size(); quad++) {
        if (quads.tint(quad) >>> 24 != 0) {
          viewSizes.putIfAbsent(
              quads.sprite(quad),
              frame.hasWorld() ? viewSize : Math.min(frame.width(), frame.height()));
        }
      }
    }
    Queue<Map.Entry<Sprite, Integer>> jobs =
        new ConcurrentLinkedQueue<>(
            viewSizes.entrySet().stream()
                .sorted(
                    Comparator.comparingInt(job -> -job.getKey().width() * job.getKey().height()))
                .toList());
    int helpers = Math.min(MOST_HELPERS, Runtime.getRuntime().availableProcessors() - 1);
    List<CompletableFuture<Boolean>> helping =
        Stream.generate(() -> aside(() -> paint(display, jobs))).limit(helpers).toList();
    paint(display, jobs);
    helping.forEach(CompletableFuture::join);
  }

  /** Says whether it got to the end. */
  private static boolean paint(Display display, Queue<Map.Entry<Sprite, Integer>> jobs) {
    try {
      for (var job = jobs.poll(); job != null; job = jobs.poll()) {
        display.preload(job.getKey(), job.getValue());
      }
      return true;
    } catch (BadInputException unpaintable) {
      // The frame will meet the same fault, and report it.
      return false;
    }
  }
}
