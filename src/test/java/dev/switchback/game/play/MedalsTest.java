package dev.switchback.game.play;

import static org.assertj.core.api.Assertions.assertThat;

import dev.switchback.road.io.Recipe;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MedalsTest {
  @TempDir Path folder;

  private Circuit circuit(String source) throws IOException {
    Recipe recipe =
        source.startsWith("method")
            ? Recipe.parse(source + "\nseed = 3\nlength = 2000")
            : Recipe.load(Files.writeString(folder.resolve("road.csv"), source.replace(' ', '\n')));
    return Circuit.of(recipe, recipe.build());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"method = 'hull'", "method = 'radial'", "0,0 0,300 200,500 100,800", "0,0 0,220"})
  void eachMedalIsHarderThanTheLastAndItsGhostWinsIt(String source) throws IOException {
    Circuit circuit = circuit(source);
    Medals medals = new Medals();
    List<Double> laps =
        Medal.ALL.stream()
            .map(medal -> medals.ghost(circuit, medal).ghost.replay(circuit.track).bestLap())
            .toList();
    MedalTimes times = medals.timesOf(circuit);
    for (Medal medal : Medal.ALL) {
      assertThat(times.wonBy(laps.get(Medal.ALL.indexOf(medal)))).isGreaterThanOrEqualTo(medal);
      assertThat(times.wonBy(times.seconds(medal))).isEqualTo(medal);
      assertThat(times.nextAfter(times.seconds(medal) + 0.001)).isEqualTo(medal);
    }
    assertThat(times.seconds(Medal.GOLD) - laps.get(2)).isBetween(0.0, 0.1);
    assertThat(times.seconds(Medal.GOLD)).isGreaterThan(circuit.track.length() / 100);
    assertThat(times.wonBy(Double.POSITIVE_INFINITY)).isNull();
  }

  @Test
  void timesAreWorkedOutOnceForARoadAndSharedByItsCards() throws IOException {
    Medals medals = new Medals();
    Circuit first = circuit("method = 'hull'");
    while (medals.timesOf(first) == null && !medals.hasNone(first)) {
      LockSupport.parkNanos(1_000_000);
    }
    Circuit again = circuit("method = 'hull'");
    assertThat(medals.timesOf(again)).isNotNull().isSameAs(medals.timesOf(first));
    assertThat(again.lineIfSolved()).isNull();
  }
}
