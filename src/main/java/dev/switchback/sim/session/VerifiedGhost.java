package dev.switchback.sim.session;

import dev.switchback.road.Road;
import java.util.Optional;

/** A ghost that has been replayed on its road, and gave the time that it claims. */
public final class VerifiedGhost {
  public final Ghost ghost;

  /** The replay's splits. */
  final Timing timing;

  private VerifiedGhost(Ghost ghost, Timing timing) {
    this.ghost = ghost;
    this.timing = timing;
  }

  /** Empty if the time differs. It drives the whole lap, which is too slow for a game's thread. */
  public static Optional<VerifiedGhost> of(Ghost ghost, Road road) {
    Timing timing = ghost.replay(road);
    return timing.bestLap() == ghost.seconds
        ? Optional.of(new VerifiedGhost(ghost, timing))
        : Optional.empty();
  }
}
