package dev.switchback.game;

import dev.switchback.BadInputException;
import dev.switchback.game.display.Display;
import dev.switchback.game.play.Drive;
import dev.switchback.game.thread.Daemons;
import dev.switchback.game.view.CarArt;
import dev.switchback.game.view.Effects;
import dev.switchback.road.Road;
import dev.switchback.road.Side;
import dev.switchback.road.fork.Forks;
import dev.switchback.scene.Sprite;
import dev.switchback.sim.rules.CarType;
import dev.switchback.sim.session.GrandTour;
import dev.switchback.sim.session.Run;
import java.util.List;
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

  /**
   * So many of the cars' sprites come before the scenery's. They give each car an angle to stand
   * in.
   */
  private static final int FIRST_CAR_SPRITES = 220;

  private static final long MILLIS_TO_FINISH = 5000;

  private final Display display;
  private final CarArt art;
  private final HeapTrimmer heap = new HeapTrimmer();
  private final Thread painter = Daemons.thread(this::serve, "sprites");

  // The latest request. It is held in fields, so that asking allocates nothing.
  private final Object lock = new Object();
  private @Nullable Drive drive;
  private double distance;
  private int viewSize;
  private Side branch = Side.LEFT;
  private final AtomicInteger latest = new AtomicInteger();

  private volatile int finished;
  private volatile boolean open = true;

  Preloader(Display display, CarArt art) {
    this.display = display;
    this.art = art;
    painter.start();
  }

  /** Keeps up with a drive; called once a frame. */
  void follow(Drive current, int size) {
    double now = current.car(0).distance();
    Road road = current.scene.road();
    Side taken = road.branch(Forks.current(road, now));
    synchronized (lock) {
      if (!current.equals(drive)
          || size != viewSize
          || Math.abs(now - distance) > EVERY
          || taken != branch) {
        branch = taken;
        drive = current;
        distance = now;
        viewSize = size;
        latest.incrementAndGet();
        LockSupport.unpark(painter);
      }
    }
  }

  private void serve() {
    int served = 0;
    while (open) {
      Drive wanted;
      double from;
      int size;
      int request;
      synchronized (lock) {
        wanted = drive;
        from = distance;
        size = viewSize;
        request = latest.get();
      }
      if (wanted == null || request == served) {
        rest(served);
        continue;
      }
      finished = paint(wanted, from, size, request) ? request : finished;
      served = request;
    }
    heap.stop();
  }

  /** Waits for the next request, or less long. */
  private void rest(int served) {
    if (!heap.isTrimming()) {
      LockSupport.park();
      return;
    }
    long end = System.nanoTime() + HeapTrimmer.NANOS_TO_FINISH;
    while (isWanted(served) && end - System.nanoTime() > 0) {
      LockSupport.parkNanos(end - System.nanoTime());
    }
    if (isWanted(served)) {
      heap.stop();
    }
  }

  /** Says whether it got to the end. */
  private boolean paint(Drive wanted, double from, int size, int request) {
    List<CarType> players = wanted.viewers.stream().map(viewer -> viewer.car.type).toList();
    Stream<Sprite> scenery =
        Stream.concat(Effects.SPRITES.stream(), wanted.scene.sprites(from, from + AHEAD).stream());
    Stream<Sprite> standIns = art.sprites(players, wanted.hasTraffic).limit(FIRST_CAR_SPRITES);
    GrandTour tour = wanted.session instanceof Run run ? run.tour() : null;
    Stream<Sprite> rival = tour == null ? Stream.empty() : art.sprites(tour.chase().rival.car());
    Stream<Sprite> cars = Stream.concat(rival, art.sprites(players, wanted.hasTraffic));
    return Stream.concat(standIns, Stream.concat(scenery, cars))
        .allMatch(sprite -> offer(sprite, size, request));
  }

  /** Gives up if a newer request has come. */
  private boolean offer(Sprite sprite, int size, int request) {
    if (isWanted(request)) {
      try {
        display.preload(sprite, size);
        heap.check();
      } catch (BadInputException unpaintable) {
        // The frame that needs this sprite will meet the same fault, and report it.
        return false;
      }
    }
    return isWanted(request);
  }

  private boolean isWanted(int request) {
    return open && latest.get() == request;
  }

  boolean isIdle() {
    return finished == latest.get();
  }

  @Override
  public void close() {
    open = false;
    LockSupport.unpark(painter);
    try {
      // A sprite being painted is in native code, which must not outlive the program.
      painter.join(MILLIS_TO_FINISH);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
