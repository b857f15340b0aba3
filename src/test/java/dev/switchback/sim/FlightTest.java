package dev.switchback.sim;

import static org.assertj.core.api.Assertions.assertThat;

import dev.switchback.road.Road;
import dev.switchback.road.RoadBuilder;
import dev.switchback.road.Track;
import dev.switchback.sim.driver.DriverSkill;
import dev.switchback.sim.driver.RacingLine;
import dev.switchback.sim.driver.Rival;
import dev.switchback.sim.rules.CarType;
import dev.switchback.sim.rules.Rules;
import dev.switchback.sim.session.Race;
import java.util.HashSet;
import java.util.Set;
import org.junit.jupiter.api.Test;

class FlightTest {
  private static final double WAVELENGTH_METRES = 200;
  private static final double AMPLITUDE_METRES = 2.5;
  private static final double RADIANS_A_METRE = 2 * Math.PI / WAVELENGTH_METRES;

  /** What became of a car that was held at a speed. */
  private record Trip(double highest, int landings, double longestSeconds) {}

  private static Road waves(double curvature) {
    return new Road() {
      @Override
      public double heading(double at) {
        return curvature * at;
      }

      @Override
      public double height(double at) {
        return -AMPLITUDE_METRES * Math.cos(RADIANS_A_METRE * at);
      }
    };
  }

  private static Trip drive(Road road, Rules rules, double speed) {
    World world = new World(road, null, rules);
    SimCar car = world.add(new SimCar(CarType.COMET));
    double highest = 0;
    int landings = 0, steps = 0, longest = 0;
    while (car.distance < 3.2 * WAVELENGTH_METRES) {
      car.place(car.distance, 0, speed);
      world.step();
      highest = Math.max(highest, car.flight.lift);
      landings += car.did(SimEvent.LAND) ? 1 : 0;
      steps = car.flight.isAirborne() ? steps + 1 : 0;
      longest = Math.max(longest, steps);
    }
    return new Trip(highest, landings, longest * World.STEP);
  }

  /** Where the crest as it is shown falls away as fast as gravity pulls. */
  private static double liftOffSpeed() {
    return Math.sqrt(
        Flight.GRAVITY
            / (Exaggeration.of(waves(0)) * AMPLITUDE_METRES * RADIANS_A_METRE * RADIANS_A_METRE));
  }

  @Test
  void aCarLeavesACrestAtTheSpeedThatItsShownCurvatureGives() {
    assertThat(Exaggeration.of(waves(0))).isGreaterThan(2);
    assertThat(drive(waves(0), Rules.TWO, 0.98 * liftOffSpeed()).highest).isZero();
    assertThat(drive(waves(0), Rules.TWO, 1.02 * liftOffSpeed()).highest).isPositive();
  }

  @Test
  void aFastCarJumpsEachCrestBrieflyAndLandsOnce() {
    Trip trip = drive(waves(0), Rules.TWO, 80);
    assertThat(trip.landings).isEqualTo(3);
    assertThat(trip.highest).isBetween(0.8, 2.2);
    assertThat(trip.longestSeconds).isBetween(0.5, 1.5);
    assertThat(drive(waves(0), Rules.ONE, 80).highest).isZero();
  }

  @Test
  void aCrestInABendThatNeedsAllTheGripLiftsNobody() {
    assertThat(drive(waves(CarType.COMET.grip / (80 * 80)), Rules.TWO, 80).highest).isZero();
  }

  @Test
  void rivalsJumpTooAndStayOnTheRoad() {
    Track track =
        new RoadBuilder().straight(600).hill(90, 6).hill(90, -6).right(60, 2).straight(900).build();
    RacingLine line = new RacingLine(track, RacingLine.DRIVING_MARGIN);
    Race race = new Race(track, 1);
    for (int place = 0; place < 4; place++) {
      race.enter(Rival.at(Rules.CURRENT, line, DriverSkill.PRO, 1, place), true);
    }
    Set<SimCar> jumpers = new HashSet<>();
    while (!race.isOver() && race.clock() < 100) {
      race.step();
      race.world().cars().stream().filter(car -> car.flight.isAirborne()).forEach(jumpers::add);
    }
    assertThat(jumpers).hasSize(4).allMatch(car -> car.tally.wallHits == 0);
  }

  @Test
  void aStepInAnImportedRoadsHeightsLaunchesNobody() {
    Road cliff =
        new Road() {
          @Override
          public double heading(double at) {
            return 0;
          }

          @Override
          public double height(double at) {
            return at < 100 ? 0 : -300;
          }
        };
    Trip trip = drive(cliff, Rules.TWO, 90);
    assertThat(trip.highest).isLessThanOrEqualTo(Flight.MAX_LIFT_METRES);
    assertThat(trip.longestSeconds).isLessThan(1);
  }
}
