package dev.switchback.game.cups;

import static org.assertj.core.api.Assertions.assertThat;

import dev.switchback.game.play.Circuit;
import dev.switchback.game.view.Team;
import dev.switchback.road.Structure;
import dev.switchback.sim.SimCar;
import dev.switchback.sim.SimEvent;
import dev.switchback.sim.driver.KeyDriver;
import dev.switchback.sim.rules.CarType;
import dev.switchback.sim.session.Race;
import dev.switchback.support.Assets;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CupsTest {
  private static Stream<Round> rounds() {
    return Cups.BUILT_IN.stream().flatMap(cup -> cup.rounds().stream());
  }

  private static boolean has(Circuit circuit, Structure structure) {
    return IntStream.range(0, (int) circuit.track.length())
        .anyMatch(at -> circuit.track.structure(at) == structure);
  }

  private static boolean jumps(Circuit circuit) {
    Race race = new Race(circuit.track, 2);
    SimCar car = race.enter(new SimCar(CarType.COMET), true).car;
    car.handTo(KeyDriver.braking(circuit.line()));
    while (!race.isOver() && !car.did(SimEvent.LAND)) {
      race.step();
    }
    return car.did(SimEvent.LAND);
  }

  @Test
  void thereAreSixCupsOfFourAndEachIsALevelHarder() {
    assertThat(Cups.BUILT_IN).extracting(Cup::level).containsExactly(Cup.Level.values());
    assertThat(rounds().map(Round::recipe)).hasSize(24).doesNotHaveDuplicates();
    assertThat(Cups.BUILT_IN.stream().map(Cup::prize).filter(Objects::nonNull))
        .containsExactly(CarType.DINGO, CarType.ZENITH, CarType.GECKO);
  }

  @Test
  void everyCircuitHasItsPictureAndWhatItsNotePromises() {
    assertThat(rounds())
        .allSatisfy(
            round -> {
              Circuit circuit = round.circuit();
              String note = round.note();
              assertThat(Assets.bytes("assets/ui/races/" + round.picture() + ".png")).isNotEmpty();
              assertThat(!note.matches(".*(jump|fly).*") || jumps(circuit)).as(note).isTrue();
              assertThat(!note.contains("tunnel") || has(circuit, Structure.TUNNEL))
                  .as(note)
                  .isTrue();
              assertThat(!note.contains("bridge") || has(circuit, Structure.BRIDGE))
                  .as(note)
                  .isTrue();
              assertThat(has(circuit, Structure.OVERPASS))
                  .as(note)
                  .isEqualTo(note.matches(".*(eight|under yourself).*"));
            });
  }

  @ParameterizedTest
  @ValueSource(longs = {0, 1, 42, 999_999_999_999_999_999L})
  void anySeedMakesOneCupWithFourLandscapesAndAFigureOfEight(long seed) {
    Cup cup = Cups.ofSeed(seed);
    assertThat(cup).isEqualTo(Cups.ofSeed(seed));
    assertThat(cup.rounds()).doesNotContainAnyElementsOf(Cups.ofSeed(seed + 1).rounds());
    assertThat(cup.rounds()).extracting(Round::theme).hasSize(4).doesNotHaveDuplicates();
    assertThat(cup.rounds())
        .filteredOn(round -> has(round.circuit(), Structure.OVERPASS))
        .hasSize(1);
    assertThat(cup.rivals()).extracting(Entrant::team).hasSize(9).doesNotHaveDuplicates();
  }

  @Test
  void theFullestGridHasNoTwoTeamsAlike() {
    assertThat(Team.ALL).extracting(Team::name).hasSize(Race.MAX_CARS - 1).doesNotHaveDuplicates();
    assertThat(Team.ALL).extracting(team -> team.livery().body()).doesNotHaveDuplicates();
  }
}
