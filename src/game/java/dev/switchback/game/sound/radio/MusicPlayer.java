package dev.switchback.game.sound.radio;

import dev.switchback.game.sound.dsp.Bus;
import dev.switchback.game.sound.dsp.MusicPlayback;
import dev.switchback.game.sound.dsp.Signal;
import org.jspecify.annotations.Nullable;

/** Plays one piece at a time, and fades it out to start another. Any thread may use it. */
public final class MusicPlayer {
  private static final double FADE_SECONDS = 0.25;

  private final Bus block = new Bus();
  private @Nullable MusicPlayback playing, next;
  private boolean changing, closed;
  private double gain;

  /** The game asks for this in every frame, and must not wait on the sound's thread to know. */
  private volatile boolean ended;

  /** Changes to a piece, or to silence if it is null. Each piece is closed here after use. */
  public synchronized void play(@Nullable MusicPlayback piece) {
    closeIfAny(next);
    next = piece;
    changing = true;
    ended = false;
    if (closed) {
      close();
    }
  }

  /** Whether the last piece that it was given has played to its end. */
  public boolean hasEnded() {
    return ended;
  }

  /** Sets a bus to the next block. */
  public synchronized void render(Bus bus) {
    if (changing && (playing == null || gain == 0)) {
      closeIfAny(playing);
      playing = next;
      next = null;
      changing = false;
      gain = 1;
    }
    bus.clear();
    if (playing != null) {
      block.clear();
      boolean goesOn = playing.addTo(block);
      double before = gain;
      gain = changing ? Math.max(0, gain - Signal.BLOCK_SECONDS / FADE_SECONDS) : gain;
      bus.add(block, before, gain);
      if (!goesOn) {
        playing.close();
        playing = null;
        ended = !changing;
      }
    }
  }

  /** Stops at once, and for good. */
  synchronized void close() {
    closed = true;
    closeIfAny(playing);
    closeIfAny(next);
    playing = null;
    next = null;
  }

  private static void closeIfAny(@Nullable MusicPlayback piece) {
    if (piece != null) {
      piece.close();
    }
  }
}
