package dev.switchback.game.play;

import dev.switchback.sim.World;

/**
 * Cuts real time into the simulation's fixed steps. It counts in whole numbers, so any frame rate
 * gives the same steps.
 */
public final class StepClock {
  private static final long SECOND = 1_000_000_000;

  /** In 120ths of a nanosecond. */
  private long owed;

  /** Adds time, and returns the number of steps now due. */
  public int advance(long nanos) {
    owed += nanos * World.STEPS_A_SECOND;
    int steps = (int) (owed / SECOND);
    owed %= SECOND;
    return steps;
  }

  /** How far the present lies from the step before last to the last, from 0 to 1. */
  public double between() {
    return (double) owed / SECOND;
  }
}
