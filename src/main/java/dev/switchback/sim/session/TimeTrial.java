package dev.switchback.sim.session;

import dev.switchback.course.Gates;
import dev.switchback.sim.SimCar;
import dev.switchback.sim.SimEvent;
import dev.switchback.sim.World;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Watches a car that races alone: records each lap, and runs the best so far beside it. */
public final class TimeTrial {
  private final World world;
  private final Timing timing;
  private final Supplier<Optional<VerifiedGhost>> earlier;

  /** The controls of this lap. There is room for the longest lap, so that no step allocates. */
  private final transient int[] controls = new int[Ghost.MAX_STEPS];

  private int count;
  private double[] start = new double[0];

  /** The seconds between crossing the line and the state in {@link #start}. */
  private double lead;

  private @Nullable Ghost best;
  private @Nullable Ghost rival;
  private Ghost.@Nullable Replay replay;
  private @Nullable StandingStart standingStart;
  private boolean improved;

  private final PassingTimes ownTimes = new PassingTimes();
  private final PassingTimes ghostTimes = new PassingTimes();

  /** The distance of the line at which the player's lap began. */
  private double line;

  /**
   * Starts a trial. {@code earlier} gives a lap from before it to run against. It is asked on the
   * grid and at the start of each lap, so it need not be ready at once.
   */
  public TimeTrial(World world, Timing timing, Supplier<Optional<VerifiedGhost>> earlier) {
    this.world = world;
    this.timing = timing;
    this.earlier = earlier;
  }

  /** Follows a step of the race. */
  public void update() {
    SimCar car = timing.car;
    improved = false;
    if (start.length > 0 && count < Ghost.MAX_STEPS) {
      controls[count++] = car.controls.bits();
    }
    moveGhost();
    if (car.did(SimEvent.LAP)
        && count < Ghost.MAX_STEPS
        && (best == null || timing.lastSplit() < best.seconds)) {
      best =
          new Ghost(
              world.rules,
              car.type,
              world.grip,
              timing.lastSplit(),
              lead,
              start,
              Arrays.copyOf(controls, count));
      improved = true;
      rival = rival == null || best.seconds < rival.seconds ? best : rival;
    }
    if (car.did(SimEvent.LAP_START)) {
      start = timing.isFinished() ? new double[0] : car.snapshot();
      lead = timing.running();
      count = 0;
      // A ghost that has started from the grid is already on its first lap.
      if (timing.lapsDone() > 0 || replay == null) {
        startGhost();
      }
    }
    timeBoth();
  }

  /** The ghost waits on the grid for as long as the player does. */
  private void moveGhost() {
    boolean onGrid = start.length == 0 && timing.car.distance() == Gates.gridDistance(0);
    if (onGrid && replay == null) {
      startGhost();
      if (rival != null && replay != null) {
        standingStart = new StandingStart(rival, replay, world.road);
      }
    } else if (!onGrid && replay != null && replay.isRunning()) {
      if (standingStart != null && standingStart.isDone()) {
        standingStart = null;
      }
      if (standingStart != null) {
        standingStart.step();
      } else {
        replay.step();
      }
    }
  }

  private void startGhost() {
    takeUpEarlierLap();
    replay = rival == null || timing.isFinished() ? null : rival.new Replay(world.road);
    standingStart = null;
    line = Ghost.lineNear(world.road, timing.car.distance());
    ghostTimes.clear();
  }

  private void timeBoth() {
    double clock = (double) world.steps() * World.STEP;
    ownTimes.follow(timing.car.distance(), clock);
    if (replay != null) {
      ghostTimes.follow(
          standingStart != null ? standingStart.car.distance() : line + replay.progress(), clock);
    }
  }

  private void takeUpEarlierLap() {
    VerifiedGhost lap = earlier.get().orElse(null);
    if (lap != null && (rival == null || lap.ghost.seconds < rival.seconds)) {
      rival = lap.ghost;
      timing.compareWith(lap.timing);
    }
  }

  /** Keeps the lap that is under way from becoming a ghost. */
  public void forfeitLap() {
    count = Ghost.MAX_STEPS;
  }

  /** The best lap driven in this trial. */
  public @Nullable Ghost best() {
    return best;
  }

  /** Whether the last step ended this trial's best lap. */
  public boolean improved() {
    return improved;
  }

  /** The lap that is being raced, if any. */
  public @Nullable Ghost rival() {
    return rival;
  }

  /** The ghost's car, while it is on the grid or on its lap. */
  public @Nullable SimCar ghostCar() {
    if (replay == null || !replay.isRunning()) {
      return null;
    }
    return standingStart != null ? standingStart.car : replay.car;
  }

  /** The seconds by which the player trails the ghost, or if negative leads it; NaN with none. */
  public double gap() {
    return replay == null ? Double.NaN : ownTimes.behind(ghostTimes);
  }
}
