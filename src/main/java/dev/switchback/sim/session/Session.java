package dev.switchback.sim.session;

import dev.switchback.sim.SimCar;
import dev.switchback.sim.SimEvent;
import dev.switchback.sim.World;

/** A world with a clock and an end: a run on an endless road, or a race. */
public interface Session {
  /** The seconds of the countdown. */
  int COUNTDOWN = 3;

  World world();

  /** Advances by {@link World#STEP}. */
  void step();

  /** The seconds since the start; negative during the countdown. */
  double clock();

  /** Whether it has ended for every player. */
  boolean isOver();

  /** Raises the countdown's events on a car. {@code step} is negative before the start. */
  static void raiseCountdown(SimCar car, long step) {
    if (step <= 0 && step % World.STEPS_A_SECOND == 0) {
      car.raise(step == 0 ? SimEvent.GO : SimEvent.COUNT);
    }
  }
}
