package dev.switchback.road.endless;

import static dev.switchback.support.Maths.clamp;
import static dev.switchback.support.Maths.lerp;

import dev.switchback.support.Country;

/**
 * What shapes an endless road.
 *
 * @param width metres across three lanes; stretches of two and of four occur
 * @param difficulty 0 for straights and sweepers, to 1 for esses
 * @param hills 0 for level, to 1 for the steepest gradients
 * @param ramp metres over which the difficulty rises to 1; 0 keeps it steady
 * @param structures whether there are tunnels and bridges
 * @param landscapes whether the road takes its character from each landscape
 * @param passes whether it climbs the mountains by hairpins, and descends beyond them
 */
public record EndlessSettings(
    long seed,
    double width,
    double difficulty,
    double hills,
    double ramp,
    boolean structures,
    boolean landscapes,
    boolean passes) {

  double difficultyAt(double distance) {
    return ramp > 0 ? lerp(difficulty, 1, clamp(distance / ramp, 0, 1)) : difficulty;
  }

  /** Whether the road is shaped to suit the landscape in this turn. */
  boolean shapes(long turn) {
    return landscapes || climbsPass(turn) || climbsPass(turn - 1);
  }

  boolean climbsPass(long turn) {
    return passes && Country.at(seed, turn) == Country.ALPINE;
  }
}
