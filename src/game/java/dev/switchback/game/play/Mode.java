package dev.switchback.game.play;

/** The ways to play. */
public enum Mode {
  /** The endless road that drives itself behind the menus. */
  DEMO,
  ARCADE,
  CRUISE,
  RACE,
  TIME_TRIAL,
  TWO_PLAYERS
}
