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
 * @param twoWay whether it has stretches with oncoming lanes
 * @param forks whether it divides before each landscape; this needs {@code landscapes}
 */
public record EndlessSettings(
    long seed,
    double width,
    double difficulty,
    double hills,
    double ramp,
    boolean structures,
    boolean landscapes,
    boolean passes,
    boolean twoWay,
    boolean forks,
    BranchChoices route) {

  /**
   * How much the difficulty rises beyond the harder branch of a fork, and falls beyond the other.
   */
  private static final double BRANCH_DIFFICULTY = 0.15;

  EndlessSettings along(BranchChoices other) {
    return new EndlessSettings(
        seed, width, difficulty, hills, ramp, structures, landscapes, passes, twoWay, forks, other);
  }

  /** Whether a turn ends in a fork. Those before the start do not. */
  boolean endsInFork(long turn) {
    return forks && turn >= 0;
  }

  Country country(long turn) {
    return forks && route.turnsRight(turn - 1)
        ? Country.at(seed, turn).opposite()
        : Country.at(seed, turn);
  }

  double difficultyIn(long turn) {
    double branch =
        !endsInFork(turn - 1)
            ? 0
            : country(turn).isHarder() ? BRANCH_DIFFICULTY : -BRANCH_DIFFICULTY;
    return clamp(difficultyAt((double) turn * Country.TURN) + branch, 0, 1);
  }

  /** A bit for each choice that a turn's road depends on. */
  int choices(long turn) {
    return !forks
        ? 0
        : (route.turnsRight(turn) ? 1 : 0)
            + (route.turnsRight(turn - 1) ? 2 : 0)
            + (route.turnsRight(turn - 2) ? 4 : 0)
            + (route.turnsRight(turn - 3) ? 8 : 0);
  }

  double difficultyAt(double distance) {
    return ramp > 0 ? lerp(difficulty, 1, clamp(distance / ramp, 0, 1)) : difficulty;
  }

  /** Whether the road is shaped to suit the landscape in this turn. */
  boolean shapes(long turn) {
    return landscapes || climbsPass(turn) || climbsPass(turn - 1);
  }

  boolean climbsPass(long turn) {
    return passes && country(turn) == Country.ALPINE;
  }
}
