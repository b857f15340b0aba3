package dev.switchback.road.endless;

import static dev.switchback.support.Maths.clamp;
import static dev.switchback.support.Maths.lerp;

import dev.switchback.road.fork.BranchChoices;
import dev.switchback.support.GrandMap;
import dev.switchback.support.LandscapeKind;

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

  /** On a tour, the heights of a leg depend on up to this many forks before it. */
  private static final int FORKS_BACK = 3;

  EndlessSettings withRoute(BranchChoices other) {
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

  /** Whether a leg ends in a fork. Those before the start do not. */
  boolean endsInFork(long leg) {
    return forks && leg >= 0;
  }

  LandscapeKind country(long leg) {
    return country(leg, turnsRight(leg - 1));
  }

  /** The landscape to which a branch of the fork before a leg leads. */
  LandscapeKind country(long leg, boolean byRight) {
    if (!grand) {
      return byRight ? LandscapeKind.at(seed, leg).opposite() : LandscapeKind.at(seed, leg);
    }
    return GrandMap.isStage(leg)
        ? GrandMap.STAGES.get((int) leg).get(rightsBefore(leg - 1) + (byRight ? 1 : 0))
        : GrandMap.onRing(leg, byRight);
  }

  boolean isHarder(long leg, boolean byRight) {
    return grand ? GrandMap.isHarder(leg, byRight) : country(leg, byRight).isHarder();
  }

  private boolean turnsRight(long fork) {
    return forks && route.turnsRight(fork);
  }

  /** How many right branches are taken before a leg. It is asked only of the first few. */
  private int rightsBefore(long leg) {
    int rights = 0;
    for (long fork = 0; fork < leg; fork++) {
      rights += turnsRight(fork) ? 1 : 0;
    }
    return rights;
  }

  double difficultyIn(long leg) {
    return clamp(
        difficultyAt((double) leg * LandscapeKind.LEG_METRES)
            + BRANCH_DIFFICULTY * harderBranches(leg),
        0,
        1);
  }

  /**
   * The number of harder branches taken before a leg, less the number of easier ones. In a stage of
   * the grand road every fork counts, and elsewhere only the last.
   */
  private int harderBranches(long leg) {
    if (!endsInFork(leg - 1)) {
      return 0;
    }
    if (grand && GrandMap.isStage(leg)) {
      return 2 * rightsBefore(leg) - (int) leg;
    }
    return isHarder(leg, turnsRight(leg - 1)) ? 1 : -1;
  }

  /** A bit for each choice of branch that a leg's shape depends on. */
  int choices(long leg) {
    int bits = 0;
    for (int back = 0; back <= (grand ? GrandMap.STAGES.size() : FORKS_BACK); back++) {
      bits |= turnsRight(leg - back) ? 1 << back : 0;
    }
    return bits;
  }

  double difficultyAt(double distance) {
    return ramp > 0 ? lerp(difficulty, 1, clamp(distance / ramp, 0, 1)) : difficulty;
  }

  /** Whether the road is shaped to suit the landscape in this leg. */
  boolean shapes(long leg) {
    return landscapes || climbsPass(leg) || climbsPass(leg - 1);
  }

  boolean climbsPass(long leg) {
    LandscapeKind country = country(leg);
    return passes && (country == LandscapeKind.ALPINE || country == LandscapeKind.HIGHLAND);
  }
}
