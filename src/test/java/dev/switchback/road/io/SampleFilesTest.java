package dev.switchback.road.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.switchback.road.Plans;
import dev.switchback.road.built.Fingerprint;
import dev.switchback.road.files.RoadFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

/** The invented file for each kind of fault, against what is right for it. */
class SampleFilesTest extends FileTestBase {
  static final Path SAMPLES = Path.of("src/test/resources/road-files");

  private static Read sample(String name) {
    return Read.of(Recipe.load(SAMPLES.resolve(name)));
  }

  @ParameterizedTest
  @CsvFileSource(
      files = "src/test/resources/road-files/expected.tsv",
      delimiter = '\t',
      numLinesToSkip = 1)
  void hasItsShapeAndLengthWhateverItIsCalledAndGzipped(String name, String shape, double length)
      throws IOException {
    Read road = sample(name);
    road.has(shape.equals("either") ? road.track().closed() : shape.equals("closed"), length);
    assertThat(Plans.edgesNeverFold(road.track())).isTrue();
    byte[] content = Files.readAllBytes(SAMPLES.resolve(name));
    assertThat(RoadFiles.isRoad(write("unnamed", content))).isTrue();
    assertThat(Fingerprint.of(read("unnamed", PackingTest.gzip(content)).track()))
        .isEqualTo(Fingerprint.of(road.track()));
  }

  @ParameterizedTest
  @CsvSource({
    "decimetres.csv, 114, 126",
    "feet-column.csv, 290, 310",
    "garmin-route.gpx, 0, 0",
    "many-laps.csv, 0, 0",
    "sensor-xyz.csv, 0, 0",
    "spur.gpx, 0, 79",
    "units-in-cells.csv, 290, 310",
    "zero-height.gpx, 1355, 1470"
  })
  void hasItsHeights(String name, double lowest, double highest) {
    Read road = sample(name);
    DoubleSummaryStatistics heights =
        IntStream.rangeClosed(0, road.track().segments())
            .mapToDouble(i -> road.track().height(i * road.track().segmentLength()))
            .summaryStatistics();
    assertThat(heights.getMin()).isCloseTo(lowest, within(1.5));
    assertThat(heights.getMax()).isCloseTo(highest, within(1.5));
  }

  @ParameterizedTest
  @CsvSource({
    "bare-ampersand.gpx, bare &",
    "blank-fix.gpx, skipped 1 point",
    "cut-short.gpx, cut short",
    "decimetres.csv, tenths of a metre",
    "degrees-as-metres.csv, x as longitude",
    "far-fixes.gpx, dropped 2 fixes",
    "lunch-drift.gpx, dropped 1 stop",
    "many-laps.csv, 'of 6, the fastest'",
    "model-line.csv, --set length",
    "null-island.gpx, dropped 1 fix",
    "projected.geojson, EPSG:32633",
    "sensor-xyz.csv, took latitude and longitude",
    "split-tracks.gpx, joined 2 lines",
    "split-ways.geojson, main loop",
    "spur.gpx, turning loop",
    "twice-named.csv, columns 2 and 3",
    "zero-height.gpx, ignored 12 heights"
  })
  void saysWhatWasDone(String name, String words) {
    List<String> heard = new ArrayList<>();
    Path file = SAMPLES.resolve(name);
    Recipe.load(file).build(heard::add);
    assertThat(heard).first().asString().startsWith(file + ": ").contains(words);
  }

  @Test
  void westIsNegative() {
    Read road = sample("hemisphere.csv");
    assertThat(road.track().x(road.track().length())).isCloseTo(1943, within(3.0));
    assertThat(road.track().y(road.track().length())).isCloseTo(-1702, within(3.0));
  }

  @Test
  void theNameIsTheTitleOrTheFilesOwnOrThatOfTheFile() {
    sample("bare-ampersand.gpx").isNamed("Hills & lakes");
    sample("kmz.kmz").isNamed("Invented road");
    sample("numeric-preamble.csv").isNamed("Nowhere Ring");
    sample("split-tracks.gpx").isNamed("split-tracks");
    Read.of(Recipe.load(SAMPLES.resolve("kml.kml")).with("title", "Mine")).isNamed("Mine");
    String gpx = Rides.gpx(List.of(Rides.road(500, 20)));
    for (String stock : List.of("Untitled", "ACTIVE LOG 012", "2031-04-02 09:00:00", "Track 1")) {
      read("home.gpx", gpx.replace("<trk>", "<trk><name>" + stock + "</name>")).isNamed("home");
    }
  }

  @Test
  void progressRisesToOne() {
    List<Double> shares = new ArrayList<>();
    Recipe.load(SAMPLES.resolve("tcx.tcx")).build(note -> {}, shares::add);
    assertThat(shares).hasSizeGreaterThan(2).isSorted().endsWith(1.0).allMatch(share -> share >= 0);
  }
}
