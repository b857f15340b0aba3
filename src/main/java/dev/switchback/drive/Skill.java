package dev.switchback.drive;

/**
 * How near the limit a {@link Car#autopilot} drives. It never adjusts to the state of the race.
 *
 * @since 1.2.0
 */
public enum Skill {
  /** Uses about half of the car's grip, and four fifths of its speed. */
  NOVICE,

  /** Uses about two thirds of its grip, and nine tenths of its speed. */
  CLUB,

  /** Uses nearly all of both, and boosts. */
  PRO
}
