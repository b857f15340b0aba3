package dev.switchback.sim.driver;

import static org.assertj.core.api.Assertions.assertThat;

import dev.switchback.sim.session.GrandTour;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A few runs of what {@code scripts/tuning 30 tour} measures in full. */
class TourTuningTest {
  @Test
  void keysReachesTheEasiestGoalInTwoRunsOfThreeAndCatchesRivals() {
    List<GrandTour> tours =
        Stream.of(3, 4, 5)
            .map(seed -> Tuning.grandTour(seed, "LLL", KeyDriver.braking(null)))
            .toList();
    assertThat(tours)
        .filteredOn(GrandTour::hasArrived)
        .hasSize(2)
        .allMatch(tour -> tour.caught() > 1);
  }

  @Test
  void onTheSameSeedKeysMissesTheHardestGoalAndFlatOutTheEasiest() {
    assertThat(Tuning.grandTour(3, "RRR", KeyDriver.braking(null)).hasArrived()).isFalse();
    assertThat(Tuning.grandTour(3, "LLL", KeyDriver.flatOut(null)).hasArrived()).isFalse();
  }
}
