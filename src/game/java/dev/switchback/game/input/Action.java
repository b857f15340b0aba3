package dev.switchback.game.input;

/** What a key can be bound to while driving. */
public enum Action {
  ACCELERATE,
  BRAKE,
  LEFT,
  RIGHT,
  DRIFT,
  BOOST
}
