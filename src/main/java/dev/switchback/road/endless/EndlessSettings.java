package dev.switchback.road.endless;

import static dev.switchback.support.Maths.clamp;
import static dev.switchback.support.Maths.lerp;

import dev.switchback.support.Country;
import dev.switchback.support.GrandMap;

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
 * @param grand whether it follows the {@link GrandMap}; this needs {@code landscapes} too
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
    boolean grand,
    BranchChoices route) {

  /**
   * How much the difficulty rises beyond the harder branch of a fork, and falls beyond the other.
   */
  private static final double BRANCH_DIFFICULTY = 0.15;

  /** On a tour, the heights of a turn depend on up to this many forks before it. */
  private static final int FORKS_BACK = 3;

  EndlessSettings along(BranchChoices other) {
    return new EndlessSettings(
        seed,
        width,
        difficulty,
        hills,
        ramp,
        structures,
        landscapes,
        passes,
        twoWay,
        forks,
        grand,
        other);
  }

  /** Whether a turn ends in a fork. Those before the start do not. */
  boolean endsInFork(long turn) {
    return forks && turn >= 0;
  }

  Country country(long turn) {
    return country(turn, turnsRight(turn - 1));
  }

  /** The landscape to which a branch of the fork before a turn leads. */
  Country country(long turn, boolean byRight) {
    if (!grand) {
      return byRight ? Country.at(seed, turn).opposite() : Country.at(seed, turn);
    }
    return GrandMap.isStage(turn)
        ? GrandMap.STAGES.get((int) turn).get(rightsBefore(turn - 1) + (byRight ? 1 : 0))
        : GrandMap.onRing(turn, byRight);
  }

  boolean isHarder(long turn, boolean byRight) {
    return grand ? GrandMap.isHarder(turn, byRight) : country(turn, byRight).isHarder();
  }

  private boolean turnsRight(long fork) {
    return forks && route.turnsRight(fork);
  }

  /** The right branches that lead to one of the first few turns. */
  private int rightsBefore(long turn) {
    int rights = 0;
    for (long fork = 0; fork < turn; fork++) {
      rights += turnsRight(fork) ? 1 : 0;
    }
    return rights;
  }

  double difficultyIn(long turn) {
    return clamp(
        difficultyAt((double) turn * Country.TURN) + BRANCH_DIFFICULTY * harderBranches(turn),
        0,
        1);
  }

  /** Harder branches less easier ones. In a stage all count, and elsewhere only the last. */
  private int harderBranches(long turn) {
    if (!endsInFork(turn - 1)) {
      return 0;
    }
    if (grand && GrandMap.isStage(turn)) {
      return 2 * rightsBefore(turn) - (int) turn;
    }
    return isHarder(turn, turnsRight(turn - 1)) ? 1 : -1;
  }

  /** A bit for each choice that a turn's road depends on. */
  int choices(long turn) {
    int bits = 0;
    for (int back = 0; back <= (grand ? GrandMap.STAGES.size() : FORKS_BACK); back++) {
      bits |= turnsRight(turn - back) ? 1 << back : 0;
    }
    return bits;
  }

  double difficultyAt(double distance) {
    return ramp > 0 ? lerp(difficulty, 1, clamp(distance / ramp, 0, 1)) : difficulty;
  }

  /** Whether the road is shaped to suit the landscape in this turn. */
  boolean shapes(long turn) {
    return landscapes || climbsPass(turn) || climbsPass(turn - 1);
  }

  boolean climbsPass(long turn) {
    Country country = country(turn);
    return passes && (country == Country.ALPINE || country == Country.HIGHLAND);
  }
}
