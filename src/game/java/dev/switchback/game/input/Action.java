package dev.switchback.game.input;

/** What a key or a pad's control can be bound to while driving. */
public enum Action {
  ACCELERATE,
  BRAKE,
  LEFT,
  RIGHT,
  DRIFT,
  BOOST,
  RADIO,
  VIEW,
  AUTOPILOT,
  REWIND
}
