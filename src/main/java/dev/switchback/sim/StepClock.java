package dev.switchback.sim;

/**
 * Cuts real time into the simulation's fixed steps. It counts in whole numbers, so any frame rate
 * gives the same steps.
 */
public final class StepClock {
  private static final long NANOS_A_SECOND = 1_000_000_000;

  /** The time that no step has used yet, in billionths of a step. */
  private long accumulator;

  /** A clock by which each step falls due as its time begins, and not as it ends. */
  public static StepClock early() {
    StepClock clock = new StepClock();
    clock.accumulator = NANOS_A_SECOND - 1;
    return clock;
  }

  /** Adds time, and returns the number of steps now due. */
  public int advance(long nanos) {
    return accumulate(nanos * World.STEPS_A_SECOND);
  }

  /** The same in seconds. A whole number of steps, such as 1/60 s, is counted exactly. */
  public int advanceSeconds(double seconds) {
    return accumulate(Math.round(seconds * World.STEPS_A_SECOND * NANOS_A_SECOND));
  }

  private int accumulate(long more) {
    accumulator += more;
    int steps = (int) (accumulator / NANOS_A_SECOND);
    accumulator %= NANOS_A_SECOND;
    return steps;
  }

  /** The interpolation factor, from 0 at the step before last to 1 at the last step. */
  public double between() {
    return (double) accumulator / NANOS_A_SECOND;
  }
}
