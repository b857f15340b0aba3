package dev.switchback.game.save;

import dev.switchback.sim.rules.Rules;
import dev.switchback.support.GrandMap;
import dev.switchback.support.LandscapeKind;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What is kept of the Grand Tour. A route is an L or an R for each fork. Immutable.
 *
 * @param initials the initials that were last entered
 * @param driven the routes along which the player has come to a stage
 * @param finished the routes along which they have reached a goal
 * @param scores the tables of every edition of the rules
 */
public record TourRecords(
    String initials, Set<String> driven, Set<String> finished, List<Score> scores) {
  /** What initials may be made of. */
  public static final String LETTERS = "ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789.-!?";

  public static final String UNSIGNED = "---";
  public static final TourRecords NONE = new TourRecords(UNSIGNED, Set.of(), Set.of(), List.of());
  private static final int KEPT_SCORES = 10;

  /** A score that used the rewind ranks below all that did not, and so displaces none of them. */
  private static final Comparator<Score> BEST_FIRST =
      Comparator.comparing(Score::rewound).thenComparing(Score::points, Comparator.reverseOrder());

  /**
   * An arrival at a goal.
   *
   * @param rules the number of their edition, which may be a later release's
   * @param rivals how many were caught
   */
  public record Score(
      String initials,
      int rules,
      long points,
      double seconds,
      String route,
      int rivals,
      long seed,
      boolean rewound) {
    public Score signed(String with) {
      return new Score(with, rules, points, seconds, route, rivals, seed, rewound);
    }
  }

  /** The landscape that a route leads to. */
  public static LandscapeKind landscapeOf(String route) {
    return GrandMap.STAGES.get(route.length()).get(route.replace("L", "").length());
  }

  /** Best first. */
  public List<Score> table(Rules rules) {
    return scores.stream().filter(score -> score.rules == rules.number).toList();
  }

  public TourRecords withDriven(String route) {
    return new TourRecords(initials, plus(driven, route), finished, scores);
  }

  /** With an arrival, which is on its table if it is good enough. */
  public TourRecords with(Score added) {
    Stream<Score> elsewhere = scores.stream().filter(old -> old.rules != added.rules);
    Stream<Score> best =
        Stream.concat(scores.stream().filter(old -> old.rules == added.rules), Stream.of(added))
            .distinct()
            .sorted(BEST_FIRST)
            .limit(KEPT_SCORES);
    return new TourRecords(
        initials, driven, plus(finished, added.route), Stream.concat(elsewhere, best).toList());
  }

  /** Puts initials on a score, and remembers them to offer next time. */
  public TourRecords signing(Score score, String with) {
    return new TourRecords(
        with,
        driven,
        finished,
        scores.stream().map(old -> old.equals(score) ? old.signed(with) : old).distinct().toList());
  }

  private static Set<String> plus(Set<String> routes, String route) {
    return Stream.concat(routes.stream(), Stream.of(route)).collect(Collectors.toUnmodifiableSet());
  }
}
