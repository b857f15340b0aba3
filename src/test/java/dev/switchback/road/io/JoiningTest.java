package dev.switchback.road.io;

import static dev.switchback.road.io.Rides.chain;
import static dev.switchback.road.io.Rides.collection;
import static dev.switchback.road.io.Rides.feature;
import static dev.switchback.road.io.Rides.geoJson;
import static dev.switchback.road.io.Rides.gpx;
import static dev.switchback.road.io.Rides.moved;
import static dev.switchback.road.io.Rides.reversed;
import static org.assertj.core.api.Assertions.assertThat;

import dev.switchback.road.Plans;
import dev.switchback.road.built.Fingerprint;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Roads that come in pieces. */
class JoiningTest extends FileTestBase {
  private static final List<double[]> ROAD = Rides.road(3000, 10), LAP = Rides.lap(3000, 10);

  /** Cuts a line up, turns some pieces round, and shuffles them. With a gap they share no point. */
  private static List<List<double[]>> scattered(List<double[]> line, int gap, Random random) {
    List<List<double[]>> pieces = new ArrayList<>();
    for (int from = 0, to; from < line.size() - 2; from = to + gap) {
      to = Math.min(line.size() - 1, from + 3 + random.nextInt(60));
      List<double[]> piece = line.subList(from, to + 1);
      pieces.add(random.nextBoolean() ? piece : reversed(piece));
    }
    Collections.shuffle(pieces, random);
    return pieces;
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7})
  void piecesAreJoinedInAnyOrderAndDirection(int seed) {
    Random random = new Random(seed);
    for (List<double[]> line : List.of(ROAD, LAP)) {
      List<List<double[]>> pieces = scattered(line, seed % 2, random);
      read("a", seed < 4 ? geoJson(pieces) : gpx(pieces))
          .has(line.equals(LAP), 3000)
          .notes("joined");
    }
  }

  @Test
  void partsMeetAcrossTheDateLine() {
    String point = "[%.7f,%.7f],";
    String west = Rides.each(11, i -> Rides.text(point, 179.99 + i / 1e3, i / 1e4));
    String east = Rides.each(11, i -> Rides.text(point, -180 + i / 1e3, (10 + i) / 1e4));
    read(
            "a.geojson",
            ("{\"type\":\"MultiLineString\",\"coordinates\":[[" + east + "],[" + west + "]]}")
                .replace(",]", "]"))
        .isOpenFor(2237);
  }

  /** A way between two points of the lap that swings out to one side, and so is the longer. */
  private static List<double[]> pitLane() {
    return IntStream.rangeClosed(0, 40)
        .mapToObj(
            i ->
                moved(
                        LAP,
                        -Math.min(30, 8 * Math.min(i, 40 - i)),
                        Math.min(30, 8 * Math.min(i, 40 - i)))
                    .get(10 + i))
        .toList();
  }

  @Test
  void theMainLoopLeavesOutAPitLaneAShortCutAndADeadEnd() {
    List<double[]> access = moved(Rides.road(700, 10), LAP.get(130)[0], LAP.get(130)[1]);
    List<List<double[]>> ways =
        List.of(
            LAP.subList(0, 100),
            pitLane(),
            List.of(LAP.get(70), LAP.get(240)),
            LAP.subList(99, 200),
            access,
            LAP.subList(199, 301));
    Read road = read("a.geojson", geoJson(ways)).isLapOf(3000).notes("main loop");
    assertThat(LAP).allMatch(point -> Plans.distanceTo(road.track(), point[0], point[1]) < 2);
  }

  @Test
  void aRacewayIsTakenBeforeTheLongerStreetBesideIt() {
    read(
            "a.geojson",
            collection(
                List.of(
                    feature(moved(Rides.road(9000, 50), 2000, 0), "'highway':'primary'"),
                    feature(LAP, "'highway':'raceway','name':'Club circuit'"))))
        .isLapOf(3000)
        .isNamed("Club circuit");
  }

  @Test
  void atABranchTheLongestWayThroughIsTaken() {
    double[] fork = ROAD.get(200);
    List<double[]> north =
        IntStream.rangeClosed(0, 150)
            .mapToObj(i -> new double[] {fork[0], fork[1] + 10 * i, 0})
            .toList();
    read("a.geojson", geoJson(List.of(ROAD.subList(200, 301), north, ROAD.subList(0, 201))))
        .follows(chain(ROAD.subList(0, 200), north))
        .notes("longest way through, and left out 1000 m");
  }

  @Test
  void aTownsStreetsGiveADirectWayAcrossIt() {
    List<List<double[]>> streets = new ArrayList<>();
    for (int i = 0; i < 15 * 16; i++) {
      double along = 100 * (i % 15), across = 100 * Math.floorDiv(i, 15);
      streets.add(List.of(new double[] {along, across, 0}, new double[] {along + 100, across, 0}));
      streets.add(List.of(new double[] {across, along, 0}, new double[] {across, along + 100, 0}));
    }
    assertThat(read("a.geojson", geoJson(streets)).track().length()).isBetween(2800.0, 3100.0);
  }

  @Test
  void theDaysOfATourFollowEachOtherEvenOverTheSameGround() {
    read("a.gpx", gpx(List.of(ROAD, reversed(ROAD.subList(150, 301))))).isOpenFor(4500);
    double[] hotel = ROAD.get(150);
    read(
            "a.gpx",
            gpx(
                List.of(
                    ROAD.subList(0, 151),
                    moved(Rides.lap(1800, 10), hotel[0], hotel[1]),
                    ROAD.subList(150, 301))))
        .isOpenFor(4800);
  }

  @Test
  void copiesEdgesAndAlternativesAreNotJoined() {
    List<double[]> detour = chain(ROAD.subList(0, 100), ROAD.subList(200, 301));
    assertLongestAlone(ROAD, detour);
    assertLongestAlone(ROAD, moved(ROAD.subList(0, 300), 3, 0));
    assertLongestAlone(ROAD, moved(ROAD.subList(0, 200), 9000, 0));
    assertLongestAlone(LAP, pitLane());
    assertLongestAlone(LAP, Rides.lap(2950, 10));
  }

  private void assertLongestAlone(List<double[]> longest, List<double[]> other) {
    assertThat(
            Fingerprint.of(
                read("a", geoJson(List.of(other, longest))).notes("line 2 of 2").track()))
        .isEqualTo(Fingerprint.of(read("a", geoJson(List.of(longest))).track()));
    assertThat(Fingerprint.of(read("a", gpx(List.of(other, longest))).notes("line 2 of 2").track()))
        .isEqualTo(Fingerprint.of(read("a", gpx(List.of(longest))).track()));
  }

  @Test
  void theKeyLineTakesOnePieceAlone() {
    Read.of(
            recipe("a.gpx", gpx(List.of(ROAD.subList(0, 101), ROAD.subList(100, 301))))
                .with("line", 1))
        .isOpenFor(1000);
  }
}
