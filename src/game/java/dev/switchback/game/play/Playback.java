package dev.switchback.game.play;

import dev.switchback.sim.World;
import dev.switchback.support.Rewindable;

/** Plays a recording's controls into a fresh drive. */
@Rewindable
public final class Playback {
  private static final long SECOND_NANOS = 1_000_000_000;

  private final GameDrive drive;
  private final Recording recording;
  private final Runnable beforeStep = this::setControls;
  private int step;

  public Playback(GameDrive drive, Recording recording) {
    this.drive = drive;
    this.recording = recording;
  }

  /** Lets time pass as {@link GameDrive#advance} does, but never beyond the last step. */
  public void advance(long nanos, Runnable afterStep) {
    long left = (recording.steps() - step) * SECOND_NANOS / World.STEPS_A_SECOND;
    drive.advance(Math.min(nanos, left), beforeStep, afterStep);
  }

  private void setControls() {
    for (int player = 0; player < recording.players(); player++) {
      drive.car(player).controls.setBits(recording.bits(player, step));
    }
    step++;
  }

  /** Plays all that is left at once, and says how it ended. */
  public Outcome finish() {
    while (!isFinished()) {
      advance(SECOND_NANOS, () -> {});
    }
    return drive.recording().outcome;
  }

  public boolean isFinished() {
    return step == recording.steps();
  }

  public double secondsPlayed() {
    return step * World.STEP;
  }

  public double secondsInAll() {
    return recording.steps() * World.STEP;
  }
}
