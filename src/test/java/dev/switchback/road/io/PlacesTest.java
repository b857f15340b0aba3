package dev.switchback.road.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.switchback.road.RoadBuilder;
import dev.switchback.road.Track;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A track from a file knows where on the Earth it is. */
class PlacesTest {
  private static final int POINTS = 200;

  /** Degrees, or about 2 m. */
  private static final double NEAR = 2e-5;

  @TempDir Path folder;

  /** A point of an oval about 2 km across, as latitude and longitude. */
  private static double[] oval(double north, double east, int point) {
    double angle = 2 * Math.PI * point / POINTS;
    double longitude = east + 0.012 * Math.sin(angle);
    return new double[] {north + 0.008 * Math.cos(angle), Math.IEEEremainder(longitude, 360)};
  }

  private Recipe recording(double north, double east, int points) throws IOException {
    StringBuilder gpx = new StringBuilder("<gpx><trk><trkseg>");
    for (int point = 0; point <= points; point++) {
      double[] place = oval(north, east, point);
      gpx.append("<trkpt lat='" + place[0] + "' lon='" + place[1] + "'/>");
    }
    return Recipe.load(
        Files.writeString(folder.resolve("ride.gpx"), gpx + "</trkseg></trk></gpx>"));
  }

  @ParameterizedTest
  @CsvSource({
    "46.5, 9.5, 200, sectors, 3",
    "-16.8, 179.999, 150, sectors, 3",
    "60, -150, 150, reverse, true",
    "46.5, 9.5, 200, length, 9000",
    "46.5, 9.5, 150, lifelike, true"
  })
  void eachRecordedPointIsFoundOnTheTrack(
      double north, double east, int points, String key, String value) throws IOException {
    Track track = (Track) recording(north, east, points).with(key, value).build();
    for (int point = 0; point <= points; point += 10) {
      double[] place = oval(north, east, point);
      double distance = track.nearest(place[0], place[1], 0, track.length());
      assertThat(track.latitude(distance)).isCloseTo(place[0], within(NEAR));
      assertThat(track.longitude(distance)).isCloseTo(place[1], within(2 * NEAR));
    }
  }

  @Test
  void theSearchAgreesWithTryingEveryMetreAndKeepsToItsRange() throws IOException {
    Track lap = (Track) recording(0, 30, POINTS).build();
    Random random = new Random(1);
    for (int trial = 0; trial < 10; trial++) {
      double north = random.nextDouble(-0.02, 0.02);
      double east = 30 + random.nextDouble(-0.02, 0.02);
      double least =
          IntStream.range(0, (int) lap.length())
              .mapToDouble(at -> gap(lap, at, north, east))
              .min()
              .orElseThrow();
      assertThat(gap(lap, lap.nearest(north, east, 0, lap.length()), north, east))
          .isCloseTo(least, within(0.1));
    }
    double length = lap.length();
    assertThat(lap.nearest(lap.latitude(30), lap.longitude(30), length - 50, length + 50))
        .isCloseTo(length + 30, within(0.01));
    assertThat(lap.nearest(lap.latitude(30), lap.longitude(30), 100, 200)).isEqualTo(100);
  }

  /** Metres, by the lengths of a degree at the equator. */
  private static double gap(Track track, double at, double north, double east) {
    return Math.hypot(
        110_574 * (track.latitude(at) - north), 111_320 * (track.longitude(at) - east));
  }

  @Test
  void aTrackThatIsNowhereSaysSo() {
    Track built = new RoadBuilder().straight(200).build();
    assertThat(built.latitude(0)).isNaN();
    assertThat(built.longitude(0)).isNaN();
    assertThat(built.nearest(0, 0, 0, 200)).isNaN();
  }
}
