package dev.switchback.drive;

import dev.switchback.sim.SimEvent;

/**
 * What can happen to a car. Nothing is called back: after a step, ask {@link Car#did}. A later
 * release may add more, so this is not an enum.
 *
 * @since 1.2.0
 */
public final class Event {
  /** It has hit a wall, a rail, a cliff, the shore, or the end of the open ground. */
  public static final Event HIT_WALL = new Event(SimEvent.HIT_WALL);

  /** It has hit another car, or been hit by one. */
  public static final Event HIT_CAR = new Event(SimEvent.HIT_CAR);

  /** It has hit solid scenery, such as a tree. */
  public static final Event HIT_SCENERY = new Event(SimEvent.HIT_SCENERY);

  /** It has knocked down a bush or a sign. */
  public static final Event KNOCK = new Event(SimEvent.KNOCK);

  /** A hit has set it spinning or tumbling. The hit is an event too. */
  public static final Event CRASH = new Event(SimEvent.CRASH);

  /** It has come down from a jump or a tumble. */
  public static final Event LAND = new Event(SimEvent.LAND);

  /** It has passed another car by less than 1.25 m, and cleanly, which earns boost. */
  public static final Event CLOSE_PASS = new Event(SimEvent.CLOSE_PASS);

  /** It has completed a lap, or reached the end of an open road. */
  public static final Event LAP = new Event(SimEvent.LAP);

  /** That lap was its last. */
  public static final Event FINISH = new Event(SimEvent.FINISH);

  final SimEvent simulated;

  private Event(SimEvent simulated) {
    this.simulated = simulated;
  }

  /** The name of its constant. */
  @Override
  public String toString() {
    return simulated.name();
  }
}
