package dev.switchback.road.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.switchback.road.files.RoadFiles;
import dev.switchback.road.read.FormatReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Archives, damage, and files that are not roads. */
class PackingTest extends FileTestBase {
  private static final List<double[]> ROAD = Rides.road(3000, 15);
  private static final String GPX = Rides.gpx(List.of(ROAD));

  static byte[] gzip(byte[] content) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(bytes)) {
      out.write(content);
    }
    return bytes.toByteArray();
  }

  private static byte[] zip(String... namesAndTexts) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream out = new ZipOutputStream(bytes)) {
      for (int i = 0; i < namesAndTexts.length; i += 2) {
        out.putNextEntry(new ZipEntry(namesAndTexts[i]));
        out.write(namesAndTexts[i + 1].getBytes(UTF_8));
      }
    }
    return bytes.toByteArray();
  }

  @Test
  void anArchiveGivesItsFirstRoad() throws IOException {
    String link = "<kml><NetworkLink><Link><href>files/a.gpx</href></Link></NetworkLink></kml>";
    read(
            "a.zip",
            zip(
                "README.txt",
                "Hello,\nhave fun.",
                "doc.kml",
                link,
                "__MACOSX/._a.gpx",
                "\0\5",
                "files/a.gpx",
                GPX,
                "b.gpx",
                GPX))
        .follows(ROAD)
        .notes("\"a.gpx\", the first of 2");
    assertRefused("link.kmz", zip("doc.kml", link), "only links to a map");
    assertRefused("photos.zip", zip("a.jpg", "x"), "with a line in the archive");
    assertRefused("table.xlsx", zip("[Content_Types].xml", "<Types/>"), "save the table as CSV");
    read("ride.gpx.gz", gzip(GPX.getBytes(UTF_8))).isNamed("ride");
  }

  @Test
  void theLimitHoldsForWhatAFileUnpacksTo() throws IOException {
    byte[] part = gzip(("<a>" + "x".repeat(1 << 20) + "</a>").getBytes(UTF_8));
    ByteArrayOutputStream parts = new ByteArrayOutputStream();
    parts.write(gzip("<gpx>".getBytes(UTF_8)));
    for (int i = 0; i <= FormatReader.MAX_MEGABYTES; i++) {
      parts.write(part);
    }
    assertRefused("large.gpx.gz", parts.toByteArray(), "unpacks to more than the limit of 100 MB");
    assertRefused(
        "deep.gz", gzip(gzip(gzip(gzip(GPX.getBytes(UTF_8))))), "packed more than 3 times");
  }

  @Test
  void aFileThatIsCutAnywhereGivesWhatIsThere() throws IOException {
    for (String text :
        List.of(
            GPX,
            Rides.geoJson(List.of(ROAD)),
            "<kml><Placemark><LineString><coordinates>" + Rides.rows(ROAD, "LON,LAT,ELE "))) {
      for (int cut = text.length() / 2; cut < text.length() / 2 + 70; cut += 7) {
        assertThat(read("cut", text.substring(0, cut)).notes("cut short").track().length())
            .isBetween(1400.0, 1580.0);
      }
    }
    read("padded.gpx", GPX.substring(0, GPX.length() - 21) + "\0".repeat(5000))
        .follows(ROAD)
        .notes("cut short");
    for (byte[] packed : List.of(gzip(GPX.getBytes(UTF_8)), zip("a.gpx", GPX))) {
      assertThat(
              read("cut", Arrays.copyOf(packed, packed.length / 2))
                  .notes("cut short")
                  .track()
                  .length())
          .isBetween(1000.0, 1700.0);
    }
    String table = "lat,lon,ele,speed\n" + Rides.rows(ROAD, "LAT,LON,ELE,9\n");
    read("cut.csv", table + "45.02,-93").follows(ROAD).notes("cut short");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "B&B <3 km|B&B <3 km",
        "A&nbsp;B &amp; C&#233;|A&nbsp;B & C\u00e9",
        "Bell\u0007 &#0;|Bell &#0;",
        "<![CDATA[R&D <1>]]>|R&D <1>"
      })
  void faultsInANameStayText(String written, String meant) {
    read("a.gpx", GPX.replace("<trk>", "<trk><name>" + written + "</name>"))
        .follows(ROAD)
        .isNamed(meant);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "a.png|\u0089PNG....|trace the road",
        "a.gpkg|SQLite format 3|convert it to GeoJSON",
        "a.vbo|File created on 1/1 [header] time|export it as CSV",
        "a.gpx|<!DOCTYPE html><html><p>Sign in|web page",
        "a.xodr|<OpenDRIVE><road/></OpenDRIVE>|convert it to GPX",
        "a.json|{\"type\":\"Topology\",\"arcs\":[]}|convert it to GeoJSON or GPX",
        "a.doc|Dear all, see you on Sunday.|convert it to GPX",
        "a.tcx|<TrainingCenterDatabase><Trackpoint/><Trackpoint/></TrainingCenterDatabase>|indoors"
      })
  void anotherKindOfFileSaysWhatToDo(String name, String content, String advice) {
    assertRefused(name, content.getBytes(ISO_8859_1), advice);
  }

  @Test
  void aDeclaredCodePageIsHonouredAndASecondDeclarationIsHarmless() {
    String name = "\u0414\u043e\u0440\u043e\u0433\u0430";
    String text =
        "<?xml version='1.0' encoding='windows-1251'?>"
            + GPX.replace("<trk>", "<trk><name>" + name + "</name>");
    read("a.gpx", text.getBytes(Charset.forName("windows-1251"))).follows(ROAD).isNamed(name);
  }

  @Test
  void aFileWithAVagueEndingIsARoadOnlyIfItLooksLikeOne() {
    assertThat(RoadFiles.isRoad(write("notes.txt", "My tracks\nare here.\n".getBytes(UTF_8))))
        .isFalse();
    assertThat(RoadFiles.isRoad(write("a.txt", Rides.rows(ROAD, "XX YY\n").getBytes(UTF_8))))
        .isTrue();
    assertThat(RoadFiles.isRoad(write("broken.gpx", new byte[0]))).isTrue();
  }
}
