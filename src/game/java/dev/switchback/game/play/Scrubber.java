package dev.switchback.game.play;

import dev.switchback.support.Maths;
import dev.switchback.support.Snapshot;
import java.util.ArrayList;
import java.util.List;

/**
 * Plays a replay, and seeks in it. It goes back by restoring a snapshot, and forward by playing
 * quickly and in silence.
 */
public final class Scrubber {
  private static final double SECONDS_PER_SNAPSHOT = 20;

  /** The most seconds that one frame skips, so that a long seek does not freeze the window. */
  private static final double LONGEST_SKIP = 15;

  private record Saved(double seconds, Snapshot state) {}

  private final GameDrive drive;
  private final Playback playback;

  /** Each is from the first frame at or after its multiple of {@link #SECONDS_PER_SNAPSHOT}. */
  private final List<Saved> snapshots = new ArrayList<>();

  /** The seconds that are being sought; NaN if none are. */
  private double sought = Double.NaN;

  public Scrubber(GameDrive drive, Playback playback) {
    this.drive = drive;
    this.playback = playback;
    saveIfDue();
  }

  /** Lets time pass, as {@link Playback#advance} does. */
  public void advance(long nanos, Runnable afterStep) {
    playback.advance(nanos, afterStep);
    saveIfDue();
  }

  private void saveIfDue() {
    if (playback.secondsPlayed() >= snapshots.size() * SECONDS_PER_SNAPSHOT) {
      snapshots.add(new Saved(playback.secondsPlayed(), new Snapshot().save(playback)));
    }
  }

  /** Where it is, or is going. */
  public double seconds() {
    return Double.isNaN(sought) ? playback.secondsPlayed() : sought;
  }

  /** Starts to seek a time from the start. */
  public void seek(double seconds) {
    sought = Maths.clamp(seconds, 0, playback.secondsInAll());
    int latest = snapshots.size() - 1;
    while (snapshots.get(latest).seconds() > sought) {
      latest--;
    }
    if (sought < playback.secondsPlayed()
        || snapshots.get(latest).seconds() > playback.secondsPlayed()) {
      snapshots.get(latest).state().restore();
      drive.showRestored(Double.POSITIVE_INFINITY);
    }
  }

  /** Does one frame's part of a seek, and says whether a seek was under way. */
  public boolean skip() {
    if (Double.isNaN(sought)) {
      return false;
    }
    double left = sought - playback.secondsPlayed();
    advance((long) (Maths.clamp(left, 0, LONGEST_SKIP) * 1e9), () -> {});
    drive.showRestored(Double.POSITIVE_INFINITY);
    sought = left > LONGEST_SKIP ? sought : Double.NaN;
    return true;
  }
}
