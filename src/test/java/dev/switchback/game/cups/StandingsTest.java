package dev.switchback.game.cups;

import static org.assertj.core.api.Assertions.assertThat;

import dev.switchback.game.save.Progress;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class StandingsTest {
  /** A race in which entrants 0 and 1 take two places, and the others the rest in order. */
  private static List<Integer> race(int player, int rival) {
    return IntStream.concat(
            IntStream.of(player, rival),
            IntStream.rangeClosed(1, 10).filter(place -> place != player && place != rival))
        .boxed()
        .toList();
  }

  @Test
  void pointsAddUpThroughACup() {
    Standings standings = new Standings(List.of(race(1, 10), race(4, 9), race(10, 1)));
    assertThat(standings.points(0)).isEqualTo(15 + 8 + 1);
    assertThat(standings.points(1)).isEqualTo(1 + 2 + 15);
    assertThat(standings.points(2)).isEqualTo(12 + 15 + 12);
    assertThat(standings.order()).startsWith(2, 3, 4, 0);
  }

  @Test
  void aTieGoesToMoreWinsAndThenToTheLatestRace() {
    Standings byWins = new Standings(List.of(race(1, 3), race(6, 3)));
    assertThat(byWins.points(0)).isEqualTo(byWins.points(1));
    assertThat(byWins.order()).as("level on 20 points, behind the leader").startsWith(2, 0, 3, 1);
    assertThat(new Standings(List.of(race(1, 2), race(2, 1))).order()).startsWith(1, 0);
  }

  @Test
  void onlyAWholeCupEarnsAPlaceAndAWorseOneDoesNotReplaceIt() {
    Cup cup = Cups.ofSeed(3);
    Standings won = new Standings(Collections.nCopies(4, race(1, 2)));
    assertThat(won.after(3).savedIn(Progress.NONE, cup).cup(cup.key()).best()).isZero();
    assertThat(Cups.seedUnderWay(won.after(3).savedIn(Progress.NONE, cup))).contains(3L);

    Standings lost = new Standings(Collections.nCopies(4, race(9, 2)));
    Progress progress = lost.savedIn(won.savedIn(Progress.NONE, cup), cup);
    assertThat(progress.cup(cup.key())).isEqualTo(new Progress.CupRecord(1, lost.races()));
    assertThat(Cups.seedUnderWay(progress)).isEmpty();
  }
}
