package dev.switchback.road.io;

import static dev.switchback.road.io.Rides.each;
import static dev.switchback.road.io.Rides.gpx;
import static dev.switchback.road.io.Rides.latitude;
import static dev.switchback.road.io.Rides.list;
import static dev.switchback.road.io.Rides.longitude;
import static dev.switchback.road.io.Rides.moved;
import static dev.switchback.road.io.Rides.reversed;
import static dev.switchback.road.io.Rides.road;
import static dev.switchback.road.io.Rides.rows;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Text as it is pasted, or saved in other encodings and number formats. */
class TextFormsTest extends FileTestBase {
  private static final List<double[]> ROAD = road(900, 21);

  /** Each number as a difference from the one two before, in groups of five bits. */
  private static String encoded(List<double[]> points, IntUnaryOperator alphabet) {
    StringBuilder text = new StringBuilder();
    long[] last = new long[2];
    for (int i = 0; i < 2 * points.size(); i++) {
      long value =
          Math.round(
              1e5 * (i % 2 == 0 ? latitude(points.get(i / 2)) : longitude(points.get(i / 2))));
      long step = value - last[i % 2];
      last[i % 2] = value;
      for (long rest = step < 0 ? ~(step << 1) : step << 1;
          rest >= 0;
          rest = rest < 32 ? -1 : rest >> 5) {
        text.append((char) alphabet.applyAsInt((int) (rest % 32) + (rest < 32 ? 0 : 32)));
      }
    }
    return text.toString();
  }

  @Test
  void doubledBackslashesAreHalvedButTruePairsAreKept() {
    List<double[]> line = reversed(ROAD);
    String plain = encoded(line, digit -> digit + '?');
    assertThat(plain).contains("\\");
    read("a.txt", plain).follows(line);
    read("a.txt", plain.replace("\\", "\\\\")).follows(line).notes("backslash");
    read("a.txt", "'" + plain.replace("\\", "\\\\\\\\") + "',\n").follows(line);
    // A step of -15 on both axes is a pair of backslashes.
    String paired = "_p~iF~ps|U" + "Z^".repeat(10) + "\\\\" + "Zd@".repeat(10);
    assertThat(read("a.txt", paired).origin().notes())
        .noneMatch(note -> note.contains("backslash"));
  }

  @Test
  void aBareHerePolylineIsRead() {
    String alphabet = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_";
    read("a.txt", "BF" + encoded(ROAD, alphabet::charAt) + "\r\n").follows(ROAD);
  }

  @Test
  void anAndroidLogGivesTheFixesOfOneProvider() {
    String log =
        each(
            ROAD.size(),
            i ->
                rows(
                        ROAD.subList(i, i + 1),
                        "Raw,1,2,3\r\nFix,GPS,LAT,LON,ELE,9,4,40,17463492000" + (10 + i) + "\r\n")
                    + rows(
                        moved(ROAD, 40, 0).subList(i, i + 1),
                        "Fix,FLP,LAT,LON,ELE,9,4,40\r\nFix,NLP,45.1,-93.1,,,800\r\n"));
    for (String header :
        List.of("", "# Fix,Provider,LatitudeDegrees,LongitudeDegrees,AltitudeMeters\n")) {
      Read road = read("a.txt", header + log).follows(ROAD).rises(300, 318).notesNothing();
      assertThat(road.origin().place().month()).isEqualTo(5);
    }
    read("a.txt", log.replace("Fix,GPS", "Fix,network")).follows(ROAD);
  }

  private static String kml(String coordinates) {
    return "<kml><Placemark><LineString><coordinates>"
        + coordinates
        + "</coordinates></LineString></Placemark></kml>";
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "LON,LAT,",
        "LON,LAT ,",
        "LON, LAT, ",
        "LON,LAT\n,",
        "LON,LAT,ELE,",
        "LON,LAT,0, "
      })
  void commasMayPartPositionsInKml(String form) {
    for (int size : List.of(42, 43, 44)) {
      read("a.kml", kml(rows(ROAD.subList(0, size), form)))
          .follows(ROAD.subList(0, size))
          .notesNothing();
    }
  }

  @Test
  void decimalCommasInKmlAreNamedAsTheCause() {
    for (String form : List.of("LON,LAT ", "LON,LAT,ELE\n")) {
      assertRefused("a.kml", kml(rows(ROAD, form).replace('.', ',')), "decimal commas");
    }
  }

  private static String titled(String title) {
    return gpx(List.of(ROAD)).replace("</trk>", "<name>" + title + "</name></trk>");
  }

  @ParameterizedTest
  @CsvSource({
    "windows-1252, Großglockner Höhenstraße",
    "windows-1250, Przełęcz Salmopolska",
    "windows-1251, Перевал Дятлова",
    "windows-1253, Αθήνα",
    "Shift_JIS, 箱根ターンパイク",
    "Shift_JIS, 十国峠",
    "GBK, 天门山盘山公路",
    "EUC-KR, 북악스카이웨이",
    "Big5, 武嶺公路"
  })
  void aLegacyCodePageIsGuessedWithANote(String charset, String title) {
    read("a.gpx", titled(title).getBytes(Charset.forName(charset))).isNamed(title).notes("guessed");
    List<String> notes = new ArrayList<>();
    Recipe recipe =
        Recipe.load(
            write(
                "a.toml",
                ("method = \"endless\"\ntitle = \"" + title + "\"")
                    .getBytes(Charset.forName(charset))));
    recipe.build(notes::add);
    assertThat(recipe.title()).isEqualTo(title);
    assertThat(notes).singleElement().asString().contains("guessed");
  }

  @Test
  void aTitleFarIntoAFileIsGuessedTooAndADeclaredCodePageIsNoGuess() {
    Charset cyrillic = Charset.forName("windows-1251");
    read(
            "a.gpx",
            titled("Сочи").replace("<name>", " ".repeat(200_000) + "<name>").getBytes(cyrillic))
        .isNamed("Сочи");
    read("a.gpx", titled("Сочи").replace("?>", " encoding=\"windows-1251\"?>").getBytes(cyrillic))
        .isNamed("Сочи")
        .notesNothing();
  }

  @Test
  void aStrayByteLeavesTheRestOfAUtf8TitleAlone() {
    String bytes =
        new String(titled("Nürburgring 5@").getBytes(UTF_8), ISO_8859_1).replace('@', '°');
    read("a.gpx", bytes.getBytes(ISO_8859_1)).isNamed("Nürburgring 5°").notes("not UTF-8");
  }

  @Test
  void aRecipeThatItsEncodingBreaksSaysSo() {
    assertRefused("a.toml", "method = \"hull\"\ntitle = \"é\\\"".getBytes(ISO_8859_1), "not UTF-8");
  }

  @ParameterizedTest
  @CsvSource({
    "Route 66, Route 66",
    "route 101, route 101",
    "Route 1, a",
    "Route 001, a",
    "Track 66, a"
  })
  void aNumberedHighwayIsAName(String given, String name) {
    read("a.gpx", titled(given)).isNamed(name);
  }

  @ParameterizedTest
  @CsvSource({
    "EPSG:9748, 0.3048",
    "ESRI:102389, 0.3048",
    "EPSG:8767, 0.3048",
    "ESRI:102647, 1",
    "ESRI:102765, 1",
    "EPSG:32633, 1"
  })
  void aGridHasItsOwnUnit(String system, double metres) {
    read(
            "a.geojson",
            "{\"crs\":{\"name\":\""
                + system
                + "\"},\"type\":\"LineString\",\"coordinates\":"
                + list(moved(road(2000, 20), 5e5, 5e5), "[XX,YY]")
                + "}")
        .isOpenFor(2000 * metres);
  }
}
