package dev.switchback.game.cups;

import dev.switchback.game.save.Progress;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A cup's table after some of its races. Entrants are numbered from 0, who is the player.
 *
 * @param races for each race so far, every entrant's place in it, from 1
 */
public record Standings(List<List<Integer>> races) {
  static final int PLAYER = 0;

  private static final List<Integer> POINTS = List.of(15, 12, 10, 8, 6, 5, 4, 3, 2, 1);

  public static Standings of(Cup cup, Progress progress) {
    return new Standings(progress.cup(cup.key()).races());
  }

  /** What a place in one race is worth. */
  static int pointsFor(int place) {
    return POINTS.get(place - 1);
  }

  public int raced() {
    return races.size();
  }

  public boolean isComplete() {
    return raced() == Progress.RACES;
  }

  public boolean isUnderWay() {
    return raced() > 0 && !isComplete();
  }

  /** The table as it was after fewer races. */
  public Standings after(int count) {
    return new Standings(races.subList(0, count));
  }

  /** The table after one more race. */
  public Standings with(List<Integer> places) {
    return new Standings(Stream.concat(races.stream(), Stream.of(places)).toList());
  }

  public int points(int entrant) {
    return races.stream().mapToInt(race -> pointsFor(race.get(entrant))).sum();
  }

  /**
   * The entrants, the leader first. A tie goes to more wins, and then to the latest race. Before
   * any race they stand as on the grid, with the player last.
   */
  public List<Integer> order() {
    return IntStream.range(0, Progress.ENTRANTS)
        .boxed()
        .sorted(
            Comparator.<Integer>comparingInt(entrant -> -points(entrant))
                .thenComparingLong(entrant -> -wins(entrant))
                .thenComparingInt(this::latestPlace))
        .toList();
  }

  private long wins(int entrant) {
    return races.stream().filter(race -> race.get(entrant) == 1).count();
  }

  private int latestPlace(int entrant) {
    if (races.isEmpty()) {
      return entrant == PLAYER ? Progress.ENTRANTS : entrant;
    }
    return races.get(raced() - 1).get(entrant);
  }

  /** An entrant's place in the table, from 1. */
  public int place(int entrant) {
    return order().indexOf(entrant) + 1;
  }

  /** Progress with this as a cup's latest attempt and, if it is complete, with its final place. */
  public Progress savedIn(Progress progress, Cup cup) {
    Progress raced = progress.withRaces(cup.key(), races);
    return isComplete() ? raced.withFinish(cup.key(), place(PLAYER)) : raced;
  }
}
