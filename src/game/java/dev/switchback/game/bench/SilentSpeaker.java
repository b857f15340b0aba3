package dev.switchback.game.bench;

import dev.switchback.game.sound.Mixer;
import dev.switchback.game.thread.Daemons;
import dev.switchback.game.thread.Sleep;

/** Takes a mixer's sound in real time on a thread of its own, as a speaker would, and drops it. */
final class SilentSpeaker implements AutoCloseable {
  private static final int BUFFER_FRAMES = 768;
  private static final long BUFFER_NANOS = BUFFER_FRAMES * 1_000_000_000L / Mixer.RATE;

  private final Mixer mixer;
  private final short[] samples = new short[2 * BUFFER_FRAMES];
  private volatile boolean open = true;

  SilentSpeaker(Mixer mixer) {
    this.mixer = mixer;
    // A mixer hears nothing of a drive until it has first been asked for sound.
    mixer.mix(samples);
    Daemons.thread(this::stream, "sound").start();
  }

  private void stream() {
    for (long due = System.nanoTime(); open; due += BUFFER_NANOS) {
      Sleep.nanos(due - System.nanoTime());
      mixer.mix(samples);
    }
  }

  @Override
  public void close() {
    open = false;
  }
}
