package dev.switchback.road.io;

import static dev.switchback.road.io.Rides.chain;
import static dev.switchback.road.io.Rides.collection;
import static dev.switchback.road.io.Rides.each;
import static dev.switchback.road.io.Rides.feature;
import static dev.switchback.road.io.Rides.gpx;
import static dev.switchback.road.io.Rides.lap;
import static dev.switchback.road.io.Rides.moved;
import static dev.switchback.road.io.Rides.reversed;
import static dev.switchback.road.io.Rides.road;
import static dev.switchback.road.io.Rides.rows;
import static dev.switchback.road.io.Rides.text;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Laps that drift, and rides that do or do not belong together. */
class OutingsTest extends FileTestBase {
  private static final List<double[]> TOUR = road(3000, 20),
      FIRST = TOUR.subList(0, 91),
      SECOND = TOUR.subList(90, 151);

  private static String segment(List<double[]> points, int day) {
    return "<trkseg>"
        + each(
            points.size(),
            i ->
                rows(
                    points.subList(i, i + 1),
                    text(
                        "<trkpt lat=\"LAT\" lon=\"LON\"><time>2025-03-%02dT09:%02d:%02dZ</time></trkpt>",
                        day, i / 20, 3 * (i % 20))))
        + "</trkseg>";
  }

  /** The segments as tracks of their own, and as one track. */
  private List<Read> bothWays(String... segments) {
    return Stream.of("</trk><trk>", "")
        .map(joint -> read("a.gpx", "<gpx><trk>" + String.join(joint, segments) + "</trk></gpx>"))
        .toList();
  }

  @ParameterizedTest
  @CsvSource({"2, 22, 2300", "5, 15, 1200", "9, 28, 3000"})
  void lapsThatDriftApartStillGiveOneLapWithNoBridges(int laps, double drift, double length) {
    List<double[]> lap = lap(length, 20);
    int size = lap.size() - 1;
    List<double[]> log =
        IntStream.rangeClosed(0, laps * size)
            .mapToObj(
                i -> {
                  double[] at = lap.get(i % size);
                  double phase = 2.7 * i / size;
                  return new double[] {
                    at[0] + drift * Math.cos(phase), at[1] + drift * Math.sin(1.3 * phase), 300
                  };
                })
            .toList();
    Read road = read("a.gpx", gpx(List.of(log)));
    assertThat(road.track().closed()).isTrue();
    assertThat(road.track().length()).isCloseTo(length, withinPercentage(8));
    assertThat(road.origin().notes()).noneMatch(note -> note.contains("bridge"));
  }

  @Test
  void manyBridgesBringAWarning() {
    List<double[]> knot =
        IntStream.range(0, 400)
            .mapToObj(
                i -> new double[] {600 * Math.sin(0.045 * i), 600 * Math.sin(0.06 * i + 0.4), 300})
            .toList();
    read("a.gpx", gpx(List.of(knot))).notes("several laps or rides");
  }

  @Test
  void roundTripsOnDifferentDaysAreKeptApart() {
    List<double[]> longer = lap(3000, 20).subList(0, 145);
    List<double[]> shorter =
        lap(1800, 20).stream().map(at -> new double[] {-at[0], -at[1], 300}).limit(85).toList();
    for (Read road : bothWays(segment(shorter, 20), segment(longer, 4))) {
      road.isOpenFor(2880).notes("2 outings");
      assertThat(road.origin().place().month()).isEqualTo(3);
    }
  }

  @Test
  void theWayHomeOnAnotherDayIsAnotherRide() {
    bothWays(segment(FIRST, 4), segment(reversed(FIRST), 5)).forEach(road -> road.isOpenFor(1800));
  }

  @Test
  void theStagesOfATourAreJoinedWhateverTheirDays() {
    bothWays(segment(FIRST, 4), segment(SECOND, 11)).forEach(road -> road.follows(TOUR));
  }

  @ParameterizedTest
  @CsvSource({"3, false", "12, true", "25, false"})
  void aDrawnStageMayLeaveByTheStreetOnWhichTheLastArrived(int steps, boolean swapped) {
    double[] turning = TOUR.get(90);
    List<double[]> street =
        IntStream.rangeClosed(1, steps)
            .mapToObj(i -> new double[] {turning[0] + 20 * i, turning[1] - 8 * i, turning[2]})
            .toList();
    String first = feature(chain(FIRST, street), "");
    String second = feature(chain(reversed(street), SECOND), "");
    read("a.geojson", collection(swapped ? List.of(second, first) : List.of(first, second)))
        .follows(TOUR);
  }

  @Test
  void aCopyDrawnTheOtherWayIsNoStage() {
    read(
            "a.geojson",
            collection(List.of(feature(FIRST, ""), feature(moved(reversed(FIRST), 3, 0), ""))))
        .isOpenFor(1800);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3})
  void everyLinkedLayerOfAKmzIsReadInAnyOrder(int rotation) throws IOException {
    String link = "<NetworkLink><Link><href>%s</href></Link></NetworkLink>";
    String layer =
        "<kml><Placemark><LineString><coordinates>%s</coordinates></LineString></Placemark></kml>";
    List<Map.Entry<String, String>> entries =
        new ArrayList<>(
            List.of(
                Map.entry(
                    "doc.kml",
                    "<kml>" + text(link + link, "files/day%201.kml", "files/doc.kml") + "</kml>"),
                Map.entry("files/day 1.kml", text(layer, rows(FIRST, "LON,LAT "))),
                Map.entry("files/doc.kml", text(layer, rows(SECOND, "LON,LAT "))),
                Map.entry("files/icon.png", "")));
    Collections.rotate(entries, rotation);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, String> entry : entries) {
        zip.putNextEntry(new ZipEntry(entry.getKey()));
        zip.write(entry.getValue().getBytes(UTF_8));
      }
    }
    read("a.kmz", bytes.toByteArray()).follows(TOUR);
  }
}
