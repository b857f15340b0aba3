package dev.switchback.game;

import dev.switchback.BadInputException;
import dev.switchback.game.display.Display;
import dev.switchback.game.hud.HudSprites;
import dev.switchback.game.play.GameDrive;
import dev.switchback.game.thread.Worker;
import dev.switchback.game.view.CarArt;
import dev.switchback.game.view.Effects;
import dev.switchback.projection.Frame;
import dev.switchback.projection.Quads;
import dev.switchback.road.Road;
import dev.switchback.road.Side;
import dev.switchback.road.fork.Forks;
import dev.switchback.scene.Placements;
import dev.switchback.scene.Sprite;
import dev.switchback.sim.rules.CarType;
import dev.switchback.sim.session.GrandTour;
import dev.switchback.sim.session.Run;
import java.time.Duration;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Paints the sprites that a drive is about to need, in the background, the most urgent first. */
final class Preloader implements AutoCloseable {
  private static final double LOOK_AHEAD_METRES = 1300;

  /** The road ahead is preloaded again each time that the car has covered this many metres. */
  private static final double REFRESH_METRES = 300;

  /**
   * A model's first sprites show it end on, and stand in for its other angles until those are
   * painted. A player's car has this many of them.
   */
  private static final int PLAYER_STAND_IN_SPRITES = 19;

  /** The same for any other car, which is also seen from the front. */
  private static final int OTHER_STAND_IN_SPRITES = 44;

  /** The first frame has too few large sprites to keep more threads busy. */
  private static final int MAX_FIRST_FRAME_WORKERS = 5;

  private static final Duration CHECK_INTERVAL = Duration.ofMillis(100);
  private static final Duration CLOSE_TIMEOUT = Duration.ofSeconds(5);

  /**
   * What is being shown.
   *
   * @param others the models of the cars that are not the players', the nearest first
   */
  private record Request(GameDrive drive, int viewSize, HudSprites hud, List<Enum<?>> others) {}

  /** One pass over a request's sprites, from a distance along a branch. */
  private record Pass(Request request, double from, Side branch) {}

  private final Display display;
  private final CarArt art;
  private final HeapTrimmer heap = new HeapTrimmer();
  private final Worker worker = new Worker("sprites");

  /** Null before the first frame, and after closing. */
  private volatile @Nullable Request request;

  // Where the first player is. The worker polls these, since queuing a job would allocate.
  private volatile double distance;
  private volatile Side branch = Side.LEFT;

  private volatile @Nullable Pass finished;

  Preloader(Display display, CarArt art) {
    this.display = display;
    this.art = art;
    worker.repeat(CHECK_INTERVAL, this::catchUp);
  }

  /** Paints all that some frames show, on every core, the largest sprites first, and waits. */
  void paintNow(List<Frame> frames, int viewSize) {
    Map<Sprite, Integer> viewSizes = new HashMap<>();
    for (Frame frame : frames) {
      Quads quads = frame.quads();
      int size = frame.hasWorld() ? viewSize : Math.min(frame.width(), frame.height());
      IntStream.range(0, quads.size())
          .filter(quad -> quads.tint(quad) >>> 24 != 0)
          .forEach(quad -> viewSizes.putIfAbsent(quads.sprite(quad), size));
    }
    Queue<Map.Entry<Sprite, Integer>> jobs = new ConcurrentLinkedQueue<>();
    viewSizes.entrySet().stream()
        .sorted(Comparator.comparingInt(job -> -job.getKey().width() * job.getKey().height()))
        .forEachOrdered(jobs::add);
    Runnable drain =
        () -> {
          for (var job = jobs.poll(); job != null; job = jobs.poll()) {
            preload(job.getKey(), job.getValue());
          }
        };
    int workers = Math.min(MAX_FIRST_FRAME_WORKERS, Runtime.getRuntime().availableProcessors() - 1);
    List<CompletableFuture<Void>> helping =
        Stream.generate(() -> CompletableFuture.runAsync(drain, new Worker("first frame")))
            .limit(workers)
            .toList();
    drain.run();
    helping.forEach(CompletableFuture::join);
  }

  /** Keeps up with a drive; called once a frame. It allocates only for a new drive or size. */
  void follow(GameDrive drive, int viewSize, HudSprites hud) {
    Road road = drive.scene.road();
    distance = drive.car(0).distance();
    branch = Forks.currentBranch(road, distance);
    Request last = request;
    if (last == null
        || !last.drive.equals(drive)
        || last.viewSize != viewSize
        || !last.hud.equals(hud)) {
      request = new Request(drive, viewSize, hud, otherModels(drive));
      worker.execute(this::catchUp);
    }
  }

  private static List<Enum<?>> otherModels(GameDrive drive) {
    double own = drive.car(0).distance();
    return drive.session.world().cars().stream()
        .filter(car -> !car.equals(drive.car(0)))
        .sorted(
            Comparator.comparingDouble(
                car -> Math.abs(drive.session.world().gap(own, car.distance()))))
        .<Enum<?>>map(CarArt::kindOf)
        .distinct()
        .toList();
  }

  private void catchUp() {
    for (Request latest = request; latest != null && !isIdle(); latest = request) {
      Pass pass = new Pass(latest, distance, branch);
      finished = paint(pass) ? pass : null;
    }
    heap.stopIfQuiet();
  }

  /** Says whether it got to the end. */
  private boolean paint(Pass pass) {
    GameDrive drive = pass.request.drive;
    HudSprites hud = pass.request.hud;
    int size = pass.request.viewSize;
    double to = pass.from + LOOK_AHEAD_METRES;
    List<CarType> players = drive.viewers.stream().map(viewer -> viewer.car.type).toList();
    GrandTour tour = drive.session instanceof Run run ? run.tour() : null;
    return paint(pass, hud.digits(), hud.viewSize)
        && paint(pass, players.stream().flatMap(car -> standIns(car, true)), size)
        && paint(pass, roadside(drive, pass.from, to), size)
        && paint(pass, pass.request.others.stream().flatMap(car -> standIns(car, false)), size)
        && paint(pass, hud.others(), hud.viewSize)
        && paint(pass, Effects.SPRITES.stream(), size)
        && paint(pass, drive.scene.sprites(pass.from, to).stream(), size)
        && paint(pass, drive.modeSprites.stream(), size)
        && (tour == null || paint(pass, art.sprites(tour.chase().rival.car(), false), size))
        && paint(pass, art.sprites(players, drive.hasTraffic), size);
  }

  /** Gives up, and says so, as soon as the pass is out of date. */
  private boolean paint(Pass pass, Stream<Sprite> sprites, int viewSize) {
    return sprites.allMatch(
        sprite -> {
          preload(sprite, viewSize);
          heap.noteGarbage();
          return isCurrent(pass);
        });
  }

  private Stream<Sprite> standIns(Enum<?> model, boolean player) {
    return art.sprites(model, player)
        .limit(player ? PLAYER_STAND_IN_SPRITES : OTHER_STAND_IN_SPRITES);
  }

  /** What stands beside a stretch of the road, the nearest first. */
  private static Stream<Sprite> roadside(GameDrive drive, double from, double to) {
    Placements placements = new Placements();
    drive.scene.roadside(from, to, placements);
    return IntStream.range(0, placements.size())
        .mapToObj(i -> placements.get(i).sprite())
        .distinct();
  }

  private void preload(Sprite sprite, int viewSize) {
    try {
      display.preload(sprite, viewSize);
    } catch (BadInputException unpaintable) {
      // The frame that needs this sprite will meet the same fault, and report it.
    }
  }

  private boolean isCurrent(@Nullable Pass pass) {
    return pass != null
        && pass.request.equals(request)
        && pass.branch == branch
        && Math.abs(distance - pass.from) <= REFRESH_METRES;
  }

  boolean isIdle() {
    return isCurrent(finished);
  }

  @Override
  public void close() {
    request = null;
    // A sprite being painted is in native code, which must not outlive the program.
    worker.finish(CLOSE_TIMEOUT);
    heap.stop();
  }
}
