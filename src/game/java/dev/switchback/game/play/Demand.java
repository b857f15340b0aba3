package dev.switchback.game.play;

/**
 * Whether slow work is still wanted when its turn comes. A page asks for it in every frame, and the
 * page on show must not wait behind those that were passed over.
 */
public final class Demand {
  private static final long FORGOTTEN_NANOS = 300_000_000;

  private volatile boolean queued, kept;
  private volatile long lastAsked;

  /** Asks for the work, and says whether it must now be queued. */
  public boolean ask() {
    lastAsked = System.nanoTime();
    boolean first = !queued;
    queued = true;
    return first;
  }

  /** Keeps it wanted, whether or not it is asked for again. */
  void keep() {
    kept = true;
  }

  /** Says whether to do the work now. If not, the next to ask will queue it again. */
  public boolean takeTurn() {
    boolean wanted = kept || System.nanoTime() - lastAsked < FORGOTTEN_NANOS;
    queued = wanted;
    return wanted;
  }
}
