package dev.switchback.sim.session;

import dev.switchback.sim.Car;
import dev.switchback.sim.Event;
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

  /** It has room for the longest lap from the start, so that no step of one allocates. */
  private final transient int[] controls = new int[Ghost.MOST_STEPS];

  private int count;
  private double[] start = new double[0];
  private double lead;
  private @Nullable Ghost best;
  private @Nullable Ghost rival;
  private Ghost.@Nullable Replay replay;
  private boolean improved;

  /**
   * Starts a trial. {@code earlier} gives a lap from before it to run against. It is asked at the
   * start of each lap, so it need not be ready at once.
   */
  public TimeTrial(World world, Timing timing, Supplier<Optional<VerifiedGhost>> earlier) {
    this.world = world;
    this.timing = timing;
    this.earlier = earlier;
  }

  /** Follows a step of the race. */
  public void update() {
    Car car = timing.car;
    improved = false;
    if (start.length > 0 && count < Ghost.MOST_STEPS) {
      controls[count++] = car.controls.bits();
    }
    if (replay != null && replay.isRunning()) {
      replay.step();
    }
    if (car.did(Event.LAP)
        && count < Ghost.MOST_STEPS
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
    if (car.did(Event.LAP_START)) {
      start = timing.isFinished() ? new double[0] : car.snapshot();
      lead = timing.running();
      count = 0;
      takeUpEarlierLap();
      replay = rival == null || timing.isFinished() ? null : rival.new Replay(world.road);
    }
  }

  private void takeUpEarlierLap() {
    VerifiedGhost lap = earlier.get().orElse(null);
    if (lap != null && (rival == null || lap.ghost.seconds < rival.seconds)) {
      rival = lap.ghost;
      timing.compareWith(lap.timing);
    }
  }

  /** The best lap driven in this trial. */
  public @Nullable Ghost best() {
    return best;
  }

  /** Whether the last step ended this trial's best lap. */
  public boolean improved() {
    return improved;
  }

  /** The ghost's car, while it is on its lap. */
  public @Nullable Car ghostCar() {
    return replay != null && replay.isRunning() ? replay.car : null;
  }
}
