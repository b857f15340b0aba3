package dev.switchback.game.play;

/**
 * How a drive ended, exactly.
 *
 * @param seconds from the start to the last player's finish, or to where it was left
 * @param score 0 in a race
 * @param state a digest of every car's state
 */
public record Outcome(double seconds, long score, String state) {}
