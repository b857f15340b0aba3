package dev.switchback.sim;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Watches a car that races alone: records each lap, and runs the best so far beside it. */
public final class TimeTrial {
  private final World world;
  private final Timing timing;
  private int[] controls = new int[1 << 15];
  private int count;
  private double[] start = new double[0];
  private double lead;
  private @Nullable Ghost best;
  private Ghost.@Nullable Replay replay;
  private boolean improved;

  public TimeTrial(World world, Timing timing, @Nullable Ghost best) {
    this.world = world;
    this.timing = timing;
    this.best = best;
    if (best != null) {
      timing.compareWith(best.replay(world.road));
    }
  }

  /** Follows a step of the race. */
  public void update() {
    Car car = timing.car;
    improved = false;
    if (start.length > 0 && count < Ghost.MOST_STEPS) {
      controls = count < controls.length ? controls : Arrays.copyOf(controls, 2 * count);
      controls[count++] = car.controls.bits();
    }
    if (replay != null && replay.isRunning()) {
      replay.step();
    }
    if (car.did(Event.LAP) && count < Ghost.MOST_STEPS && (best == null || timing.lastSplit() < best.seconds)) {
      best = new Ghost(car.type, world.grip, timing.lastSplit(), lead, start, Arrays.copyOf(controls, count));
      improved = true;
    }
    if (car.did(Event.LAP_START)) {
      start = timing.isFinished() ? new double[0] : car.snapshot();
      lead = timing.running();
      count = 0;
      replay = best == null || timing.isFinished() ? null : best.new Replay(world.road);
    }
  }

  public @Nullable Ghost best() { return best; }

  /** Whether the last step ended a new best lap. */
  public boolean improved() { return improved; }

  /** The ghost's car, while it is on its lap. */
  public @Nullable Car ghostCar() { return replay != null && replay.isRunning() ? replay.car : null; }
}
