package dev.switchback.road.io;

import static dev.switchback.road.io.Rides.chain;
import static dev.switchback.road.io.Rides.gpx;
import static dev.switchback.road.io.Rides.moved;
import static dev.switchback.road.io.Rides.noisy;
import static dev.switchback.road.io.Rides.reversed;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.switchback.road.Plans;
import dev.switchback.road.built.Fingerprint;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What receivers do to a ride, and logs of many laps. */
class RecordingsTest extends FileTestBase {
  private static final List<double[]> ROAD = Rides.road(3000, 10);

  private Read ride(List<double[]> fixes) {
    return read("ride.gpx", gpx(List.of(fixes)));
  }

  private static List<double[]> inserted(List<double[]> fixes, int at, List<double[]> extra) {
    return chain(fixes.subList(0, at), extra, fixes.subList(at, fixes.size()));
  }

  @ParameterizedTest
  @CsvSource({
    "0,1,900",
    "0,6,40000",
    "120,3,2000",
    "120,30,700",
    "120,1,3000000",
    "301,1,5000",
    "301,20,1500"
  })
  void farFixesAreDroppedWhereverTheyCome(int at, int count, double away) {
    List<double[]> far = new ArrayList<>();
    Random random = new Random(count);
    double[] near = ROAD.get(Math.min(at, 300));
    for (int i = 0; i < count; i++) {
      far.add(
          new double[] {
            near[0] - away + 30 * random.nextGaussian(), near[1] + 30 * random.nextGaussian(), 0
          });
    }
    ride(inserted(ROAD, at, far)).follows(ROAD).rises(300, 360).notes("dropped " + count + " fix");
  }

  @Test
  void fixesAtZeroAreDroppedEvenIfTheyAreMostOfTheLog() {
    read("a.csv", "lat,lon\n" + Rides.rows(ROAD, "0,0\n0,0\nLAT,LON\n") + "0,0\n")
        .follows(ROAD)
        .notes("dropped 603 fixes");
  }

  @Test
  void aTunnelAndALongLastStraightAreRoad() {
    ride(chain(ROAD.subList(0, 100), ROAD.subList(190, 301))).notes("across a gap");
    List<double[]> bend = ROAD.subList(0, 108);
    double[] end = bend.get(107), before = bend.get(106);
    ride(chain(bend, moved(List.of(end), 90 * (end[0] - before[0]), 90 * (end[1] - before[1]))))
        .isOpenFor(1970)
        .notesNothing();
  }

  private Read withHeights(IntToDoubleFunction height) {
    return ride(
        IntStream.range(0, 301)
            .mapToObj(i -> new double[] {ROAD.get(i)[0], ROAD.get(i)[1], height.applyAsDouble(i)})
            .toList());
  }

  @Test
  void aHeightOfZeroIsNoFixUnlessTheRoadComesDownToIt() {
    Read patchy =
        withHeights(i -> i % 50 < 3 ? 0 : i == 77 ? -9999 : 40).notes("ignored 20 heights");
    assertThat(IntStream.range(0, 300))
        .allMatch(i -> Math.abs(patchy.track().height(10.0 * i) - 40) < 1e-9);
    withHeights(i -> Math.max(0, i - 100) / 2.0).rises(0, 100).notesNothing();
  }

  /** Fixes round a point, each pulled back towards it by a share of its distance. */
  private static List<double[]> wander(
      double[] at, int count, double pull, double step, Random random) {
    List<double[]> fixes = new ArrayList<>();
    double east = 0, north = 0;
    for (int i = 0; i < count; i++) {
      east = (1 - pull) * east + step * random.nextGaussian();
      north = (1 - pull) * north + step * random.nextGaussian();
      fixes.add(new double[] {at[0] + east, at[1] + north, at[2]});
    }
    return fixes;
  }

  @ParameterizedTest
  @CsvSource({
    "150,600,0.03,5",
    "150,200,1,18",
    "40,3000,0.01,2.5",
    "0,600,0.03,5",
    "300,600,0.03,5"
  })
  void aLongStopIsDropped(int at, int count, double pull, double step) {
    Random random = new Random(at + count);
    ride(inserted(noisy(ROAD, 1, random), at, wander(ROAD.get(at), count, pull, step, random)))
        .isOpenFor(3000)
        .notes("dropped 1 stop");
  }

  @ParameterizedTest
  @ValueSource(doubles = {2, 5, 10, 30})
  void aRideKeepsWhatItRidesTwice(double step) {
    List<double[]> out = Rides.road(1500, step);
    Read spur = ride(chain(out, reversed(out.subList(out.size() / 2, out.size() - 1))));
    assertThat(spur.isOpenFor(2250).track().height(1500)).isCloseTo(330, within(1.5));
    assertThat(Plans.edgesNeverFold(spur.track())).isTrue();
    assertThat(ride(chain(out, reversed(out))).isLapOf(3000).origin().publicRoad()).isTrue();
  }

  /**
   * Laps of 1,200 m, from the pits and back. Each is at its own height, which tells which was
   * taken. The third goes through the pits and the fifth cuts a corner, both quickly.
   */
  private static String session(int laps, int fastest, boolean timed) {
    List<double[]> lap = Rides.lap(1200, 8);
    Random random = new Random(laps);
    StringBuilder table = new StringBuilder(timed ? "lat,lon,ele,time\n" : "lat,lon,ele,other\n");
    double seconds = 86_200;
    for (int n = 1; n <= laps; n++) {
      List<double[]> fixes = noisy(lap.subList(0, 150), 0.5, random);
      for (int i = 0; i < fixes.size(); i++) {
        double[] fix = fixes.get(i);
        double pit =
            n == 3 ? Math.min(i - 100, 140 - i) : n == 1 ? 20 - i : n == laps ? i - 130 : 0;
        fix[0] -= Math.max(0, Math.min(30, 3 * pit));
        fix[1] -= Math.max(0, Math.min(30, 3 * pit));
        seconds += n == 3 || n == 5 ? 0.25 : n == fastest ? 0.3 : 0.32;
        if (n != 5 || i < 40 || i > 62) {
          int clock = (int) seconds % 86_400;
          table.append(
              Rides.text(
                  "%.7f,%.7f,%.1f,%02d:%02d:%05.2f\n",
                  Rides.latitude(fix),
                  Rides.longitude(fix),
                  100 + 0.1 * n,
                  clock / 3600,
                  clock / 60 % 60,
                  seconds % 60));
        }
      }
    }
    return table.toString();
  }

  @ParameterizedTest
  @CsvSource({"8,6", "8,2", "300,177"})
  void aLogOfLapsGivesTheFastestCleanOne(int laps, int fastest) {
    Read road = read("a.csv", session(laps, fastest, true)).isLapOf(1200).notes("the fastest");
    assertThat(road.track().height(300)).isCloseTo(100 + 0.1 * fastest, within(0.06));
    assertThat(road.origin().publicRoad()).isFalse();
  }

  @Test
  void withoutTimesItGivesATypicalLapAndClosedKeepsThemAll() {
    Recipe recipe = recipe("a.csv", session(7, 2, false));
    Read road = Read.of(recipe).isLapOf(1200).notes("most typical");
    assertThat(Math.rint(10 * (road.track().height(300) - 100))).isNotIn(3.0, 5.0);
    assertThat(recipe.with("closed", false).build().length()).isGreaterThan(8000);
    Read.of(recipe.with("length", 5000)).isLapOf(5000);
  }

  @ParameterizedTest
  @CsvSource({"3000,450", "3000,600", "250,200"})
  void twoLapsOrOneAndAHalfOrASmallTracksAreOne(double length, int fixes) {
    List<double[]> lap = Rides.lap(length, 10);
    ride(IntStream.rangeClosed(0, fixes).mapToObj(i -> lap.get(i % (lap.size() - 1))).toList())
        .isLapOf(length);
  }

  @Test
  void aFigureOfEightIsNotTwoLaps() {
    List<double[]> laps =
        IntStream.range(0, 1000)
            .mapToObj(
                i ->
                    new double[] {
                      500 * Math.sin(i * Math.PI / 100), 100 * Math.sin(i * Math.PI / 50), 300
                    })
            .toList();
    ride(laps).isLapOf(Plans.length(laps.subList(0, 201))).notes("built 1 bridge");
  }

  @Test
  void aLoopRiddenTwiceOnAJourneyIsKept() {
    List<double[]> loop = moved(Rides.lap(900, 10), ROAD.get(150)[0], ROAD.get(150)[1]);
    ride(inserted(ROAD, 150, chain(loop, loop))).isOpenFor(4800);
  }

  /** Faults that the fitting mends by itself must be left to it, or records would be lost. */
  @Test
  void aRideWithShortStopsAndASpikeIsTheRoadThatWasReleased() {
    Random random = new Random(1);
    List<double[]> fixes =
        inserted(noisy(ROAD, 2, random), 200, wander(ROAD.get(200), 120, 0.1, 2.5, random));
    fixes.set(70, new double[] {-900, 900, 314});
    assertThat(Fingerprint.of(ride(fixes).isOpenFor(3000).track())).isEqualTo("32c6fc4dfc881d18");
  }
}
