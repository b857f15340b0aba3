package dev.switchback.sim;

/**
 * What can happen to a car in one step. Sound and the HUD fetch these after it; nothing is called
 * back.
 */
public enum SimEvent {
  HIT_WALL(0),
  HIT_CAR(1),
  HIT_SCENERY(2),
  PASS(3),
  CLOSE_PASS(4),
  DRIFT_END(5),
  COUNT(6),
  GO(7),
  SPLIT(8),
  LAP_START(9),
  LAP(10),
  CHECKPOINT(11),
  FINISH(12),

  /** It has come down from a jump, at {@link SimCar#landing}. */
  LAND(13),

  /** A hit has set it spinning or tumbling. The hit is raised too. */
  CRASH(14),

  /** It is rubbing along a wall or another car; raised in every step that it does. */
  SCRAPE(15),

  /** It has knocked a bush or a sign flying. */
  KNOCK(16);

  final int mask;

  SimEvent(int bit) {
    mask = 1 << bit;
  }

  /** Whether it is one of a car's {@link SimCar#events}, or of several steps' together. */
  public boolean isAmong(int events) {
    return (events & mask) != 0;
  }
}
