package dev.switchback.road.fork;

import dev.switchback.support.Rewindable;
import java.util.concurrent.atomic.AtomicLongArray;

/** The branch that is taken at each fork. Fork n ends leg n. */
@Rewindable
public final class BranchChoices {
  /** How many of the latest choices a steerable route keeps, which covers 3,700 km. */
  private static final int REMEMBERED = 1024;

  private final String planned;

  /** A ring buffer of choices. Each is 2 * (fork + 1), plus 1 for the right branch; 0 is empty. */
  private final AtomicLongArray driven;

  /** A route of the letters L and R. Past its end the left is taken. */
  public BranchChoices(String planned) {
    this(planned, 0);
  }

  private BranchChoices(String planned, int remembered) {
    this.planned = planned;
    driven = new AtomicLongArray(remembered);
  }

  /** A copy that {@link #take} can change. */
  public BranchChoices steerable() {
    return new BranchChoices(planned, REMEMBERED);
  }

  /** Records a choice, if this route is steerable. */
  public void take(long fork, boolean right) {
    if (driven.length() > 0) {
      driven.set((int) (fork % REMEMBERED), 2 * (fork + 1) + (right ? 1 : 0));
    }
  }

  public boolean turnsRight(long fork) {
    if (fork < 0) {
      return false;
    }
    long choice = driven.length() > 0 ? driven.get((int) (fork % REMEMBERED)) : 0;
    return choice / 2 == fork + 1
        ? choice % 2 == 1
        : fork < planned.length() && planned.charAt((int) fork) == 'R';
  }
}
