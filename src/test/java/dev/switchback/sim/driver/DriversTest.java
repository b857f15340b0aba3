package dev.switchback.sim.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.switchback.road.Plans;
import dev.switchback.road.Road;
import dev.switchback.road.RoadBuilder;
import dev.switchback.road.SharedTracks;
import dev.switchback.road.Side;
import dev.switchback.road.Track;
import dev.switchback.road.io.Recipe;
import dev.switchback.sim.Driver;
import dev.switchback.sim.SimCar;
import dev.switchback.sim.rules.CarType;
import dev.switchback.sim.session.Race;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DriversTest {
  private static Track generated(int seed) {
    return (Track)
        (seed % 2 == 0 ? Recipe.hull() : Recipe.radial())
            .withSeed(seed)
            .with("difficulty", seed % 5 / 4.0)
            .build();
  }

  private static Race race(Track track, List<SimCar> cars) {
    Race race = new Race(track, 1);
    cars.forEach(car -> race.enter(car, true));
    while (!race.isOver() && race.clock() < 60 + track.length() / 12) {
      race.step();
    }
    return race;
  }

  private static Race alone(Track track, Driver driver, CarType type) {
    SimCar car = new SimCar(type);
    car.handTo(driver);
    return race(track, List.of(car));
  }

  private static void assertCleanLap(Track track, CarType type, Object name) {
    Race race =
        alone(
            track,
            new LineDriver(new RacingLine(track, RacingLine.DRIVING_MARGIN), DriverSkill.PRO, 1),
            type);
    SimCar car = race.world().cars().get(0);
    assertThat(race.isOver()).as("%s is finished", name).isTrue();
    assertThat(car.tally.wallHits()).as("wall hits on %s", name).isZero();
    assertThat(100L * car.tally.offRoadSteps())
        .as("time off the road on %s", name)
        .isLessThan(race.world().steps());
  }

  @Test
  void theLineDriverLapsFiveHundredCircuitsCleanly() {
    IntStream.range(0, 500)
        .parallel()
        .forEach(seed -> assertCleanLap(generated(seed), CarType.ALL.get(seed % 3), seed));
  }

  @Test
  void theLineDriverLapsTheRealOnesCleanly() throws IOException {
    try (Stream<Path> files = Files.walk(SharedTracks.file(""))) {
      List<Path> roads =
          files
              .filter(
                  file ->
                      file.toString().matches(".*(tumftm.tracks.*csv|geojson|ONTRACK.gpx|car.gpx)"))
              .toList();
      assertThat(roads).isNotEmpty();
      roads.forEach(file -> assertCleanLap((Track) Recipe.load(file).build(), CarType.COMET, file));
    }
  }

  @Test
  void inAFieldOfTwentyAllFinishAndSomeOvertake() {
    for (int seed = 0; seed < 6; seed++) {
      Track track = generated(seed);
      RacingLine line = new RacingLine(track, RacingLine.DRIVING_MARGIN);
      Race race =
          race(
              track,
              IntStream.range(0, 20)
                  .mapToObj(
                      place ->
                          LineDriver.rival(
                              line, place < 10 ? DriverSkill.NOVICE : DriverSkill.PRO, place))
                  .toList());
      assertThat(race.isOver()).isTrue();
      assertThat(race.standings().subList(0, 10))
          .anyMatch(timing -> race.entrants().indexOf(timing) >= 10);
    }
  }

  @Test
  void eachLevelOfSkillIsFasterThanTheLast() {
    Track track = generated(2);
    RacingLine line = new RacingLine(track, RacingLine.DRIVING_MARGIN);
    List<Double> times =
        Stream.of(DriverSkill.values())
            .map(skill -> alone(track, new LineDriver(line, skill, 1), CarType.COMET).clock())
            .toList();
    assertThat(times.get(1)).isLessThan(0.95 * times.get(0));
    assertThat(times.get(2)).isLessThan(0.95 * times.get(1));
  }

  @Test
  void raysAndNeuralFinishCircuitsUnseenInTraining() {
    NeuralNetwork network = NeuralNetwork.builtIn();
    List<Track> tracks = IntStream.range(1000, 1060).mapToObj(DriversTest::generated).toList();
    assertThat(
            tracks.stream()
                .filter(track -> alone(track, RayDriver.byRule(), CarType.COMET).isOver()))
        .hasSizeGreaterThanOrEqualTo(57);
    assertThat(
            tracks.stream()
                .filter(track -> alone(track, RayDriver.by(network), CarType.COMET).isOver()))
        .hasSizeGreaterThanOrEqualTo(57);
  }

  @Test
  void aRayMeetsTheEdgeWhereGeometrySays() {
    Road bend = new RoadBuilder().right(100, 3).build();
    SimCar car = SimCar.at(CarType.COMET, 0, 50, 0, 0);
    assertThat(Rays.cast(bend, car, 0, 140, 1))
        .isCloseTo(Math.sqrt(106 * 106 - 100 * 100), within(0.5));
    assertThat(Rays.cast(at -> 0, SimCar.at(CarType.COMET, 0, 0, 2, 0), Math.PI / 4, 30, 2))
        .isCloseTo(4 * Math.sqrt(2), within(1e-9));
  }

  /**
   * The sum of curvature squared times length, with the curvature of the circle through each three
   * points.
   */
  private static double bending(List<double[]> loop) {
    double sum = 0;
    for (int i = 0; i < loop.size(); i++) {
      double[] a = loop.get(i);
      double[] b = loop.get((i + 1) % loop.size());
      double[] c = loop.get((i + 2) % loop.size());
      double ab = Math.hypot(b[0] - a[0], b[1] - a[1]);
      double bc = Math.hypot(c[0] - b[0], c[1] - b[1]);
      double curvature =
          2
              * ((b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]))
              / (ab * bc * Math.hypot(c[0] - a[0], c[1] - a[1]));
      sum += curvature * curvature * (ab + bc) / 2;
    }
    return sum;
  }

  @ParameterizedTest
  @ValueSource(strings = {"BrandsHatch", "IMS", "Monza", "Norisring", "Shanghai", "Spa", "Suzuka"})
  void theRacingLineBendsWithinFivePercentOfThePublishedOne(String name) throws IOException {
    Track track = (Track) Recipe.load(SharedTracks.file("tumftm/tracks/" + name + ".csv")).build();
    RacingLine line = new RacingLine(track, 0.75);
    int count = (int) Math.ceil(track.length() / 4);
    List<Double> places =
        IntStream.range(0, count).mapToObj(i -> track.length() * i / count).toList();
    assertThat(places)
        .allMatch(
            at -> Math.abs(line.offset(at)) <= track.edge(at, Side.of(line.offset(at))) - 0.7499);
    assertThat(
            bending(
                places.stream()
                    .map(
                        at ->
                            new double[] {
                              Plans.east(track, at, line.offset(at)),
                              Plans.north(track, at, line.offset(at))
                            })
                    .toList()))
        .isCloseTo(
            bending(SharedTracks.rows(SharedTracks.file("tumftm/racelines/" + name + ".csv"))),
            withinPercentage(5));
  }
}
