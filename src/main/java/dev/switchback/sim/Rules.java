package dev.switchback.sim;

import java.util.Optional;
import java.util.stream.Stream;

/**
 * An edition of all that settles a time or a score: handling, cars, walls and timing. Ghosts and
 * records name theirs. A released edition never changes or goes, so that its ghosts always replay.
 */
public enum Rules {
  /** Those of release 1.0.0. */
  ONE(1),

  /** Cars jump and crash, walls cost more, and the cars are better matched. */
  TWO(2);

  /** The rules under which the game is played. */
  public static final Rules CURRENT = TWO;

  /** What files call it. */
  public final int number;

  Rules(int number) {
    this.number = number;
  }

  /** Empty for the rules of a later release. */
  public static Optional<Rules> numbered(int number) {
    return Stream.of(values()).filter(rules -> rules.number == number).findFirst();
  }
}
