package dev.switchback.game.mode;

import java.util.function.Supplier;

/** Where a mode can send the player next. */
public interface Launcher {
  void play(Setup setup);

  /** Makes a setup off the game's thread, and plays it unless the player has moved on by then. */
  void playWhenReady(Supplier<Setup> slow);

  /** Goes back to the page of circuits that the player last chose from. */
  void showCircuits();

  /** Shows a cup's table, with the points of the race that has just ended. */
  void showStandings(String cupKey);
}
