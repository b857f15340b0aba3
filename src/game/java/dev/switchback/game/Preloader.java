package dev.switchback.game;

import dev.switchback.BadInputException;
import dev.switchback.game.play.Drive;
import dev.switchback.game.thread.Daemons;
import dev.switchback.game.view.CarArt;
import dev.switchback.game.view.CarLayout;
import dev.switchback.game.view.Puffs;
import dev.switchback.gl.GlRenderer;
import dev.switchback.scene.Sprite;
import dev.switchback.sim.CarType;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Paints the sprites that a drive is about to need on a thread of its own, so that no frame waits
 * for them.
 */
final class Preloader implements AutoCloseable {
  /**
   * It looks this far along the road, and again each time the car has covered the second figure.
   */
  private static final double AHEAD = 1300, EVERY = 300;

  /** Painted sprites wait on the heap, so only a few may. */
  private static final int MOST_WAITING = 4;

  private static final long NAP_NANOS = 4_000_000;

  private final GlRenderer renderer;
  private final CarArt art;
  private final ExecutorService painter = Daemons.queue("sprites");
  private final AtomicInteger latest = new AtomicInteger();
  private volatile int finished;
  private @Nullable Drive drive;
  private double distance;
  private int viewSize;

  Preloader(GlRenderer renderer, CarArt art) {
    this.renderer = renderer;
    this.art = art;
  }

  /** Keeps up with a drive; called once a frame. */
  void follow(Drive current, int size) {
    double now = current.car(0).distance();
    if (!current.equals(drive) || size != viewSize || Math.abs(now - distance) > EVERY) {
      boolean fresh = !current.equals(drive);
      drive = current;
      distance = now;
      viewSize = size;
      int request = latest.incrementAndGet();
      painter.execute(
          () -> {
            paint(current, now, size, request, fresh);
            // Making room for a large sprite may have evicted a small one that is wanted too.
            finished = paint(current, now, size, request, false) ? request : finished;
          });
    }
  }

  /** Says whether it got to the end. */
  private boolean paint(Drive wanted, double from, int size, int request, boolean fresh) {
    List<CarType> players = wanted.viewers.stream().map(viewer -> viewer.car.type).toList();
    Stream<Sprite> scenery =
        Stream.concat(
            Stream.of(Puffs.SMOKE, CarLayout.FLAME),
            wanted.scene.sprites(from, from + AHEAD).stream());
    Stream<Sprite> cars = art.sprites(players, wanted.hasTraffic);
    // On a new drive scenery is missed first. Later, marking the cars first keeps a new theme from
    // evicting them.
    return (fresh ? Stream.concat(scenery, cars) : Stream.concat(cars, scenery))
        .allMatch(sprite -> offer(sprite, size, request));
  }

  /** Waits for room in the renderer's queue, and gives up if a newer request has come. */
  private boolean offer(Sprite sprite, int size, int request) {
    while (latest.get() == request && renderer.waiting() >= MOST_WAITING) {
      LockSupport.parkNanos(NAP_NANOS);
    }
    if (latest.get() == request) {
      try {
        renderer.preload(sprite, size);
      } catch (BadInputException unpaintable) {
        // The frame that needs this sprite will meet the same fault, and report it.
        return false;
      }
    }
    return latest.get() == request;
  }

  boolean isIdle() {
    return finished == latest.get();
  }

  @Override
  public void close() {
    latest.incrementAndGet();
    painter.shutdown();
    try {
      // A sprite being painted is in native code, which must not outlive the program.
      painter.awaitTermination(5, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
