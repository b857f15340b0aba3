package dev.switchback.game.play;

import dev.switchback.sim.session.VerifiedGhost;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The laps that win a circuit's medals. Gold is the fastest {@link MedalDriver}'s and bronze the
 * slowest's; silver is that of whichever comes nearest to halfway.
 */
public final class MedalTimes {
  /** Each medal's time is at least this many times the next one's. */
  private static final double MIN_STEP = 1.015;

  private record Lap(MedalDriver driver, double seconds) {}

  /** In the order of the medals. */
  private final List<Lap> laps;

  private MedalTimes(List<Lap> laps) {
    this.laps = laps;
  }

  /** Drives the circuit, which is slow. Empty if no driver gets round. */
  public static Optional<MedalTimes> of(Circuit circuit) {
    List<Lap> driven =
        Stream.of(MedalDriver.values())
            .map(driver -> new Lap(driver, driver.seconds(circuit)))
            .filter(lap -> Double.isFinite(lap.seconds))
            .sorted(Comparator.comparingDouble(Lap::seconds))
            .toList();
    if (driven.isEmpty()) {
      return Optional.empty();
    }
    Lap fastest = driven.get(0);
    Lap slowest = driven.get(driven.size() - 1);
    double halfway = (fastest.seconds + slowest.seconds) / 2;
    Lap middling =
        Collections.min(driven, Comparator.comparingDouble(lap -> Math.abs(lap.seconds - halfway)));
    Lap gold = rounded(fastest, 0);
    Lap silver = rounded(middling, gold.seconds * MIN_STEP);
    Lap bronze = rounded(slowest, silver.seconds * MIN_STEP);
    return Optional.of(new MedalTimes(List.of(bronze, silver, gold)));
  }

  /**
   * Rounds up to a tenth of a second, so that to beat a medal's ghost is always to win the medal.
   */
  private static Lap rounded(Lap lap, double least) {
    return new Lap(lap.driver, Math.ceil(10 * Math.max(least, lap.seconds)) / 10);
  }

  public double seconds(Medal medal) {
    return laps.get(Medal.ALL.indexOf(medal)).seconds;
  }

  /** The best medal that a lap wins, if any. */
  public @Nullable Medal wonBy(double lapSeconds) {
    int won = count(lapSeconds);
    return won == 0 ? null : Medal.ALL.get(won - 1);
  }

  /** The medal to try for after a lap; gold, if that is won already. */
  public Medal nextAfter(double lapSeconds) {
    return Medal.ALL.get(Math.min(count(lapSeconds), laps.size() - 1));
  }

  private int count(double lapSeconds) {
    int won = 0;
    while (won < laps.size() && lapSeconds <= laps.get(won).seconds) {
      won++;
    }
    return won;
  }

  /** Drives a medal's lap again, which is slow. Empty if it is too long for a ghost. */
  public Optional<VerifiedGhost> ghost(Medal medal, Circuit circuit) {
    return laps.get(Medal.ALL.indexOf(medal)).driver.ghost(circuit);
  }
}
