package dev.switchback.road.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.switchback.BadInputException;
import dev.switchback.road.Plans;
import dev.switchback.road.Road;
import dev.switchback.road.RoadBuilder;
import dev.switchback.road.Track;
import dev.switchback.road.shape.Measures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ImportTest {
  @TempDir Path folder;

  /** An ellipse of 400 m by 250 m, about 2,070 m round. */
  private static List<double[]> oval(int count) {
    return IntStream.range(0, count)
        .mapToObj(
            i ->
                new double[] {
                  400 * Math.sin(2 * Math.PI * i / count), 250 * Math.cos(2 * Math.PI * i / count)
                })
        .toList();
  }

  private static String rows(List<double[]> points, String format, double scale) {
    return points.stream()
        .map(point -> String.format(Locale.ROOT, format, point[0] * scale, point[1] * scale))
        .collect(Collectors.joining());
  }

  private static String gpx(String body) {
    return "<?xml version=\"1.0\"?>\n<gpx>" + body + "</gpx>";
  }

  private static String gpxTrack(double scale) {
    return "<trk><trkseg>"
        + rows(
            oval(60), "<trkpt lon=\"%.7f\" lat=\"%.7f\"><ele>12</ele></trkpt>\n", scale / 111_000)
        + "</trkseg></trk>";
  }

  private Recipe recipe(String name, String text) throws IOException {
    return Recipe.load(Files.writeString(folder.resolve(name), text));
  }

  private Track load(String name, String text) throws IOException {
    return (Track) recipe(name, text).build();
  }

  private Track imported(List<double[]> points, boolean closed, double width) throws IOException {
    String table =
        points.stream()
            .map(
                point ->
                    Arrays.stream(point)
                        .mapToObj(Double::toString)
                        .collect(Collectors.joining(",")))
            .collect(Collectors.joining("\n"));
    return (Track) recipe("points.csv", table).with("closed", closed).with("width", width).build();
  }

  @Test
  void aRoadThroughChosenPointsMeetsEachAndIsRound() {
    List<double[]> square =
        List.of(
            new double[] {0, 0},
            new double[] {0, 300},
            new double[] {300, 300},
            new double[] {300, 0});
    Track track = Track.through(square, true, 12);
    assertThat(square).allMatch(point -> Plans.distanceTo(track, point[0], point[1]) < 0.05);
    assertThat(Measures.of(track).tightestRadius()).isGreaterThan(50);
  }

  @Test
  void piecesThatMeetMakeALapAndOthersSayHowFarOffTheyAre() {
    RoadBuilder stadium = new RoadBuilder().straight(200).right(50, Math.PI).straight(200);
    assertThatThrownBy(stadium::buildLap).hasMessageContaining("ends 100 m from its start");
    Track lap = stadium.right(50, Math.PI).buildLap();
    assertThat(lap.closed()).isTrue();
    assertThat(lap.length()).isCloseTo(400 + 100 * Math.PI, within(0.1));
  }

  @Test
  void aTableAsPeopleSaveItGivesTheSameRoad() throws IOException {
    String clean = "x_m,y_m\n" + rows(oval(60), "%.3f,%.3f\n", 1);
    double expected = load("clean.csv", clean).length();
    for (String variant :
        List.of(
            "\ufeff" + clean,
            clean.replace("\n", "\r\n\r\n"),
            clean.replace(',', ';').replace('.', ','),
            clean.replace(',', '\t'),
            clean.replace(",", "   "),
            "My circuit, 2026\n\n" + clean.toUpperCase(Locale.ROOT),
            clean.substring(8),
            "# " + clean + ",\n,\n",
            "name,Y (m),X (m)\n" + rows(oval(60), "\"a, b\",%2$.3f,%1$.3f\n", 1))) {
      assertThat(load("variant.CSV", variant).length())
          .as(variant.substring(0, 40))
          .isEqualTo(expected);
    }
    for (String encoding : List.of("UTF-16", "UTF-16LE", "windows-1252")) {
      Path file =
          Files.write(folder.resolve("encoded.csv"), ("N\u00fcrburg\n" + clean).getBytes(encoding));
      assertThat(Recipe.load(file).build().length()).as(encoding).isEqualTo(expected);
    }
  }

  @Test
  void aBadValueNamesItsFileLineAndColumn() {
    assertThatThrownBy(() -> load("bad.csv", "x,y\n0,0\n100,5\n200,abc\n"))
        .hasMessageContaining("bad.csv: line 4: column 2 is \"abc\"");
    assertThatThrownBy(() -> load("commas.csv", "x,y\n0,5,0,5\n100,5,7,25\n"))
        .hasMessageContaining("decimal marks");
    assertThatThrownBy(() -> load("error.csv", "x,y\n#N/A,0\n100,5\n200,9\n"))
        .hasMessageContaining("line 2: column 1 is \"#N/A\"");
    assertThatThrownBy(
            () ->
                load(
                    "null.geojson",
                    "{\"type\":\"LineString\",\"coordinates\":[[null,45,3],[7,45,3]]}"))
        .hasMessageContaining("is null");
    assertThatThrownBy(() -> load("empty.csv", "")).hasMessageContaining("holds no road");
  }

  @Test
  void aLapIsToldFromAnOpenRoadUnlessClosedSaysOtherwise() throws IOException {
    List<double[]> overlapping = new ArrayList<>(oval(100));
    overlapping.addAll(oval(100).subList(0, 8));
    assertThat(load("over.csv", rows(overlapping, "%f,%f\n", 1)).length())
        .isCloseTo(2070, within(5.0));
    Recipe arc = recipe("arc.csv", rows(oval(100).subList(0, 70), "%f,%f\n", 1));
    assertThat(arc.build().closed()).isFalse();
    assertThat(arc.with("closed", true).build().closed()).isTrue();
  }

  @Test
  void theLongestOfSeveralLinesIsTakenAndAKeyPicksAnother() throws IOException {
    Recipe recipe = recipe("two.gpx", gpx(gpxTrack(0.5) + gpxTrack(1)));
    List<String> notes = new ArrayList<>();
    Road longest = recipe.build(notes::add);
    assertThat(longest.length()).isCloseTo(2070, withinPercentage(1));
    assertThat(longest.height(100)).isEqualTo(12);
    assertThat(notes).singleElement().asString().contains("line 2 of 2");
    assertThat(recipe.with("line", 1).build().length()).isCloseTo(1035, withinPercentage(1));
  }

  @Test
  void geoJsonLinesAreFoundAtAnyDepthAndPointsAreNot() throws IOException {
    String positions =
        "[" + rows(oval(60), "[%.7f,%.7f],", 1 / 111_000.0).replaceAll(",$", "") + "]";
    assertThat(
            load(
                    "a.geojson",
                    "{\"features\":[{\"geometry\":{\"coordinates\":["
                        + positions
                        + "],\"type\":\"Polygon\"}}]}")
                .length())
        .isCloseTo(2070, withinPercentage(1));
    assertThatThrownBy(
            () -> load("b.geojson", "{\"type\":\"MultiPoint\",\"coordinates\":" + positions + "}"))
        .hasMessageContaining("holds no road");
  }

  @ParameterizedTest
  @ValueSource(ints = {140, 700})
  void noiseStopsStraysAndDuplicatesAreRemoved(int count) throws IOException {
    Random random = new Random(count);
    List<double[]> truth = oval(count);
    List<double[]> trace = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      for (int copies = i == 50 ? 80 : i % 17 == 0 ? 2 : 1; copies > 0; copies--) {
        trace.add(
            new double[] {
              truth.get(i)[0] + 2.5 * random.nextGaussian(),
              truth.get(i)[1] + 2.5 * random.nextGaussian() + (i == 105 ? 210 : 0),
              3 * random.nextGaussian()
            });
      }
    }
    Track track = imported(trace, true, 12);
    assertThat(track.length()).isCloseTo(2070, withinPercentage(2));
    assertThat(Measures.of(track).tightestRadius()).isGreaterThan(60);
    assertThat(Measures.of(track).steepestGradient()).isLessThan(0.1);
    assertThat(truth).allMatch(point -> Plans.distanceTo(track, point[0], point[1]) < 7);
  }

  @Test
  void sparseCornersAreNotOvershot() throws IOException {
    List<double[]> box =
        List.of(
            new double[] {0, 0},
            new double[] {0, 800},
            new double[] {5, 805},
            new double[] {300, 805},
            new double[] {300, 0},
            new double[] {0, 0});
    assertThat(Plans.points(imported(box, true, 12)))
        .allMatch(point -> Plans.distanceTo(box, point[0], point[1]) < 8);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1, 5})
  void aHairpinTighterThanTheRoadIsWideDoesNotFold(double gap) throws IOException {
    Track track =
        imported(
            List.of(
                new double[] {0, 0},
                new double[] {0, 100},
                new double[] {0, 200},
                new double[] {gap, 200},
                new double[] {gap, 100},
                new double[] {gap, 0}),
            false,
            20);
    assertThat(Plans.edgesNeverFold(track)).isTrue();
    assertThat(Measures.of(track).tightestRadius()).isGreaterThan(5);
    assertThat(track.length()).isCloseTo(400, withinPercentage(10));
  }

  @Test
  void entitiesAndDtdsAreNotResolved() throws IOException {
    Path secret = Files.writeString(folder.resolve("secret.txt"), "777");
    String hostile =
        "<!DOCTYPE gpx [<!ENTITY e SYSTEM \""
            + secret.toUri()
            + "\">]><gpx>"
            + gpxTrack(1).replace(">12<", ">&e;<")
            + "</gpx>";
    assertThatThrownBy(() -> load("entity.gpx", hostile))
        .isInstanceOf(BadInputException.class)
        .hasMessageNotContaining(">777");
    assertThat(
            load(
                    "dtd.gpx",
                    "<!DOCTYPE gpx SYSTEM \""
                        + folder.resolve("absent.dtd").toUri()
                        + "\"><gpx>"
                        + gpxTrack(1)
                        + "</gpx>")
                .closed())
        .isTrue();
  }

  @Test
  void theStatedLimitsAreEnforced() {
    assertThatThrownBy(() -> load("deep.geojson", "[".repeat(100_000)))
        .hasMessageContaining("nested deeper");
    assertThatThrownBy(() -> load("deep.gpx", "<a>".repeat(100_000)))
        .hasMessageContaining("nested deeper");
    assertThatThrownBy(() -> load("deep.toml", "a = " + "[".repeat(5000) + "]".repeat(5000)))
        .isInstanceOf(BadInputException.class);
    assertThatThrownBy(() -> load("token.geojson", "{\"" + "a".repeat(3_000_000)))
        .hasMessageContaining("2 MB");
    assertThatThrownBy(() -> load("far.csv", "0,0\n0,9000000\n")).hasMessageContaining("1000 km");
  }
}
