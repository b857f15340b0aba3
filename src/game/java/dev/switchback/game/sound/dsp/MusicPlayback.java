package dev.switchback.game.sound.dsp;

/** A piece of music that is being played, a block at a time. */
public interface MusicPlayback extends AutoCloseable {
  /** Adds the next block to a bus. False once it has ended. */
  boolean addTo(Bus bus);

  /** Frees what it holds outside the heap. */
  @Override
  default void close() {}
}
