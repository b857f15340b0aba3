package dev.switchback.game.play;

import dev.switchback.sim.World;
import dev.switchback.support.Snapshot;
import java.util.List;
import java.util.stream.Stream;

/**
 * Runs the last seconds of a drive backwards. The recording is wound back with the rest, so the
 * replay shows the drive as it finally went.
 */
public final class Rewind {
  /** The times that a run with something at stake may be wound back. */
  public static final int USUAL_LIMIT = 3;

  public static final int NO_LIMIT = Integer.MAX_VALUE;

  private static final int SECONDS_KEPT = 5;
  private static final int STEPS_PER_SNAPSHOT = 4;
  private static final int SNAPSHOTS = SECONDS_KEPT * World.STEPS_A_SECOND / STEPS_PER_SNAPSHOT;

  /** Real nanoseconds for which each snapshot shows, which makes twice the speed of driving. */
  private static final long NANOS_SHOWN =
      1_000_000_000L * STEPS_PER_SNAPSHOT / World.STEPS_A_SECOND / 2;

  private final GameDrive drive;

  /** A ring buffer, which is empty until rewinding is offered. */
  private List<Snapshot> history = List.of();

  private int newest;
  private int snapshotCount;
  private int stepsSinceSaved;
  private int limit;
  private int uses;
  private boolean running;
  private long nanosOwed;

  /** The session's clock when the drive last went on after a rewind. */
  private double resumedAt = Double.NEGATIVE_INFINITY;

  Rewind(GameDrive drive) {
    this.drive = drive;
  }

  /** Starts to keep a history, and limits how often it may be used. */
  public void offer(int mostUses) {
    limit = mostUses;
    if (history.isEmpty()) {
      Snapshot first = new Snapshot().save(drive);
      history = Stream.generate(() -> new Snapshot(first)).limit(SNAPSHOTS).toList();
    }
  }

  /** Follows a step. */
  void follow() {
    if (usesLeft() > 0 && drive.session.clock() > 0 && ++stepsSinceSaved >= STEPS_PER_SNAPSHOT) {
      stepsSinceSaved = 0;
      newest = (newest + 1) % SNAPSHOTS;
      snapshotCount = Math.min(SNAPSHOTS, snapshotCount + 1);
      history.get(newest).save(drive);
    }
  }

  /**
   * Takes a frame in which the key is held or not, and says whether the drive is being wound back.
   * If so it must not be advanced. At the end of its history it waits for the key to be let go.
   */
  public boolean run(boolean keyHeld, long nanos) {
    if (keyHeld && !running && snapshotCount > 0 && usesLeft() > 0 && !drive.session.isOver()) {
      running = true;
      uses++;
      nanosOwed = 0;
    }
    running &= keyHeld;
    if (running) {
      for (nanosOwed += nanos;
          nanosOwed >= NANOS_SHOWN && snapshotCount > 1;
          nanosOwed -= NANOS_SHOWN) {
        newest = Math.floorMod(newest - 1, SNAPSHOTS);
        snapshotCount--;
      }
      history.get(newest).restore();
      stepsSinceSaved = 0;
      resumedAt = drive.session.clock();
      drive.showRestored(nanos * 1e-9);
    }
    return running;
  }

  public boolean isRunning() {
    return running;
  }

  public int usesLeft() {
    return limit == NO_LIMIT ? NO_LIMIT : limit - uses;
  }

  public boolean wasUsed() {
    return uses > 0;
  }

  /** Whether any of the last {@code seconds} were driven again after a rewind. */
  public boolean touchedTheLast(double seconds) {
    return resumedAt >= drive.session.clock() - seconds;
  }

  /** Copies the rewinds used in an earlier drive, which this drive has replayed. */
  public void takeOver(Rewind earlier) {
    uses = earlier.uses;
    resumedAt = earlier.resumedAt;
  }
}
