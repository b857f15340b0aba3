package dev.switchback.road.io;

import static dev.switchback.road.io.Rides.chain;
import static dev.switchback.road.io.Rides.each;
import static dev.switchback.road.io.Rides.gpx;
import static dev.switchback.road.io.Rides.latitude;
import static dev.switchback.road.io.Rides.longitude;
import static dev.switchback.road.io.Rides.reversed;
import static dev.switchback.road.io.Rides.road;
import static dev.switchback.road.io.Rides.rows;
import static dev.switchback.road.io.Rides.text;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.switchback.road.shape.Measures;
import dev.switchback.support.Maths;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Heights that come apart from the positions, or are false. */
class HeightsTest extends FileTestBase {
  private static final List<double[]> ROAD = road(1500, 15);

  private static List<double[]> withHeights(List<double[]> points, IntToDoubleFunction height) {
    return IntStream.range(0, points.size())
        .mapToObj(i -> new double[] {points.get(i)[0], points.get(i)[1], height.applyAsDouble(i)})
        .toList();
  }

  /** A row for each position, and after every so many a row for its height. */
  private static String apart(String position, String height, int every) {
    return each(
        ROAD.size(),
        i ->
            rows(
                ROAD.subList(i, i + 1),
                (position + (i % every == 0 ? height : ""))
                    .replace("TIME", text("09:%02d:%02d", i / 60, i % 60))));
  }

  private static String tcx(String points) {
    return "<TrainingCenterDatabase><Activity>" + points + "</Activity></TrainingCenterDatabase>";
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 5, 20})
  void heightsInRecordsOfTheirOwnAreMatchedByTimeOrByOrder(int every) {
    String position =
        "<Trackpoint><Time>TIME</Time><Position><LatitudeDegrees>LAT</LatitudeDegrees><LongitudeDegrees>LON</LongitudeDegrees></Position></Trackpoint>";
    String height =
        "<Trackpoint><Time>TIME</Time><AltitudeMeters>ELE</AltitudeMeters></Trackpoint>";
    read("a.tcx", tcx(apart(position, height, every))).rises(300, 330).notesNothing();
    read("a.tcx", tcx(apart("", height, every) + apart(position, "", 1))).rises(300, 330);
    read("a.tcx", tcx(apart(position, height, every).replaceAll("<Time>.*?</Time>", "")))
        .rises(300, 330);
    read("a.csv", "time,lat,lon,alt\n" + apart("TIME,LAT,LON,\n", "TIME,,,ELE\n", every))
        .rises(300, 330);
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 10, 25})
  void sparseGgaLendsItsHeightsAcrossMidnight(int every) {
    String log =
        each(
            ROAD.size(),
            i -> {
              double[] at = ROAD.get(i);
              int second = (86_350 + i) % 86_400;
              String time = text("%02d%02d%02d", second / 3600, second / 60 % 60, second % 60);
              String place =
                  text(
                      "45%08.5f,N,092%08.5f,W",
                      60 * (latitude(at) - 45), 60 * (-longitude(at) - 92) - 1e-5);
              return (i % every == 0 || i == 100
                      ? text("$GPGGA,%s,%s,1,9,1,%.1f,M%n", time, place, at[2])
                      : "")
                  + text("$GPRMC,%s,A,%s,30,,%d0725%n", time, place, i < 50 ? 14 : 15);
            });
    Read road = read("a.nmea", log).isOpenFor(1500).rises(300, 330).notesNothing();
    assertThat(road.origin().place().month()).isEqualTo(7);
  }

  @ParameterizedTest
  @CsvSource({"40, 1, -60", "40, 3, -190", "20, 12, 400", "0, 2, 90", "99, 2, -150"})
  void aShortRunOfFalseHeightsIsIgnored(int first, int count, double error) {
    List<double[]> ride =
        withHeights(ROAD, i -> ROAD.get(i)[2] + (i >= first && i < first + count ? error : 0));
    Read road =
        read("a.gpx", gpx(List.of(ride))).rises(300, 330).notes("ignored " + count + " height");
    assertThat(Measures.of(road.track()).steepestGradient()).isLessThan(0.03);
  }

  @ParameterizedTest
  @CsvSource({"10, 0.08, 6", "30, 0.05, 8", "60, 0.1, 10"})
  void aTerrainModelsRippleIsSmoothedAway(double step, double gradient, double error) {
    Random random = new Random(1);
    double kept = Math.exp(-step / 40);
    double[] off = {0};
    List<double[]> ride =
        withHeights(
            road(5000, step),
            i -> {
              off[0] = kept * off[0] + error * Math.sqrt(1 - kept * kept) * random.nextGaussian();
              return 700 + gradient * step * i + off[0];
            });
    Measures measures =
        Measures.of(read("a.gpx", gpx(List.of(ride))).notes("terrain model").track());
    assertThat(measures.climb()).isCloseTo(5000 * gradient, withinPercentage(10));
    assertThat(measures.steepestGradient()).isLessThan(gradient + 0.05);
  }

  @ParameterizedTest
  @CsvSource({"300, 0", "400, 0.06", "900, 0.03"})
  void aRoadThatReallyRollsKeepsItsCrests(double wavelength, double gradient) {
    List<double[]> ride =
        withHeights(
            road(3000, 15),
            i ->
                500
                    + gradient * 15 * i
                    + 0.14 * wavelength / Maths.TAU * Math.sin(Maths.TAU * 15 * i / wavelength));
    assertThat(
            Measures.of(read("a.gpx", gpx(List.of(ride))).notesNothing().track())
                .steepestGradient())
        .isGreaterThan(gradient + 0.1);
  }

  private static String placemark(List<double[]> line, String mode) {
    return "<Placemark><LineString><altitudeMode>"
        + mode
        + "</altitudeMode><coordinates>"
        + rows(line, "LON,LAT,ELE ")
        + "</coordinates></LineString></Placemark>";
  }

  @Test
  void aGraphInTheAirIsNotTheRoadButAShadowOnTheGroundIsNotEither() {
    List<double[]> tall = withHeights(ROAD, i -> 3 * ROAD.get(i)[2]);
    for (String graph :
        List.of(
            placemark(tall, "absolute"),
            placemark(chain(tall, reversed(ROAD)), "absolute"),
            placemark(withHeights(ROAD, i -> 50 + i % 7), "relativeToGround"))) {
      for (String mode : List.of("clampToGround", "absolute")) {
        read("a.kml", "<kml>" + graph + placemark(ROAD, mode) + "</kml>")
            .isOpenFor(1500)
            .rises(300, 330)
            .notes("graph");
      }
    }
    read(
            "a.kml",
            "<kml>"
                + placemark(ROAD, "absolute")
                + placemark(withHeights(ROAD, i -> 0), "")
                + "</kml>")
        .rises(300, 330);
  }
}
