package dev.switchback.sim;

/**
 * Cuts real time into the simulation's fixed steps. It counts in whole numbers, so any frame rate
 * gives the same steps.
 */
public final class StepClock {
  private static final long SECOND = 1_000_000_000;

  /** In 120ths of a nanosecond. */
  private long owed;

  /** A clock by which each step falls due as its time begins, and not as it ends. */
  public static StepClock early() {
    StepClock clock = new StepClock();
    clock.owed = SECOND - 1;
    return clock;
  }

  /** Adds time, and returns the number of steps now due. */
  public int advance(long nanos) {
    return owe(nanos * World.STEPS_A_SECOND);
  }

  /** The same in seconds. A whole number of steps, such as 1/60 s, is counted exactly. */
  public int advanceSeconds(double seconds) {
    return owe(Math.round(seconds * World.STEPS_A_SECOND * SECOND));
  }

  private int owe(long more) {
    owed += more;
    int steps = (int) (owed / SECOND);
    owed %= SECOND;
    return steps;
  }

  /** How far the present lies from the step before last to the last, from 0 to 1. */
  public double between() {
    return (double) owed / SECOND;
  }
}
