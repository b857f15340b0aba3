package dev.switchback.road.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.switchback.road.Plans;
import dev.switchback.road.SharedTracks;
import dev.switchback.road.Side;
import dev.switchback.road.Structure;
import dev.switchback.road.Track;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Each real circuit against its source, which is read here with a regular expression and a sphere.
 */
class RealTracksTest {
  @ParameterizedTest
  @ValueSource(strings = {"BrandsHatch", "IMS", "Monza", "Norisring", "Shanghai", "Spa", "Suzuka"})
  void denseCircuitsKeepTheirLineAndWidths(String name) throws IOException {
    Path file = SharedTracks.file("tumftm/tracks/" + name + ".csv");
    Track track = (Track) Recipe.load(file).build();
    List<double[]> source = SharedTracks.rows(file);
    assertMatches(track, source, 3);
    assertThat(track.edge(0, Side.RIGHT)).isCloseTo(source.get(0)[2], within(0.01));
    assertThat(track.edge(0, Side.LEFT)).isCloseTo(source.get(0)[3], within(0.01));
    assertThat(
            IntStream.range(0, track.segments())
                .anyMatch(i -> track.structure(2.0 * i) == Structure.OVERPASS))
        .isEqualTo(name.equals("Suzuka"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "f1-circuits/az-2016.geojson",
        "f1-circuits/de-1927.geojson",
        "f1-circuits/it-1922.geojson",
        "f1-circuits/jp-1962.geojson",
        "f1-circuits/mc-1929.geojson",
        "simracingapps/lacoliseum-ONTRACK.gpx",
        "simracingapps/nurburgring_nordschleife-ONTRACK.gpx",
        "simracingapps/suzuka_east-ONTRACK.gpx",
        "simracingapps/mtwashington_climb-ONTRACK.gpx"
      })
  void sparseRoadsKeepTheirLine(String name) throws IOException {
    Path file = SharedTracks.file(name);
    boolean gpx = name.endsWith("gpx");
    List<double[]> degrees =
        Pattern.compile(
                gpx ? "<rtept lat=\"([^\"]+)\" lon=\"([^\"]+)\"" : "\\[ ([-\\d.]+), ([-\\d.]+) ]")
            .matcher(Files.readString(file))
            .results()
            .map(
                match ->
                    new double[] {
                      Double.parseDouble(match.group(gpx ? 2 : 1)),
                      Double.parseDouble(match.group(gpx ? 1 : 2))
                    })
            .toList();
    double[] origin = degrees.get(0);
    double latitude = Math.toRadians(degrees.get(degrees.size() / 2)[1]);
    double north = 111_132.95 - 559.82 * Math.cos(2 * latitude);
    double east = 111_412.84 * Math.cos(latitude) - 93.5 * Math.cos(3 * latitude);
    Track track = (Track) Recipe.load(file).build();
    assertThat(track.closed()).isEqualTo(!name.contains("washington"));
    assertMatches(
        track,
        degrees.stream()
            .map(
                point ->
                    new double[] {(point[0] - origin[0]) * east, (point[1] - origin[1]) * north})
            .toList(),
        10);
  }

  private static void assertMatches(Track track, List<double[]> points, double tolerance) {
    List<double[]> source = new ArrayList<>(points);
    if (track.closed()) {
      source.add(source.get(0));
    }
    List<double[]> result = Plans.points(track);
    assertThat(track.length()).isCloseTo(Plans.length(source), withinPercentage(2));
    assertThat(Math.signum(Plans.winding(result))).isEqualTo(Math.signum(Plans.winding(source)));
    assertThat(
            (double)
                result.stream()
                    .filter(point -> Plans.distanceTo(source, point[0], point[1]) <= tolerance)
                    .count())
        .isGreaterThan(0.95 * result.size());
    assertThat(Plans.edgesNeverFold(track)).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"f1tenth/Spa_centerline.csv", "f1tenth/Spa_raceline.csv"})
  void aModelTrackAsksForItsLengthAndThenTakesIt(String name) {
    Recipe recipe = Recipe.load(SharedTracks.file(name));
    assertThatThrownBy(recipe::build).hasMessageContaining("the key length");
    Track track = (Track) recipe.with("length", 7000).build();
    assertThat(track.closed()).isTrue();
    assertThat(track.length()).isCloseTo(7000, withinPercentage(0.1));
    assertThat(Plans.edgesNeverFold(track)).isTrue();
  }

  @Test
  void aNoisyDriveKeepsItsHeights() {
    Track track =
        (Track) Recipe.load(SharedTracks.file("gpxpy/around-visnjan-with-car.gpx")).build();
    assertThat(track.height(1000)).isBetween(190.0, 250.0);
    assertThat(Plans.edgesNeverFold(track)).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"gpxpy/unicode_with_bom.gpx", "gpxpy/track-with-empty-segment.gpx"})
  void aFileWithTooLittleInItSaysSo(String name) {
    assertThatThrownBy(Recipe.load(SharedTracks.file(name))::build)
        .hasMessageContaining("holds no road");
  }
}
