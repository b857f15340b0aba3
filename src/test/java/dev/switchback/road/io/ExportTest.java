package dev.switchback.road.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.switchback.road.Track;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.w3c.dom.Document;

class ExportTest {
  @TempDir Path folder;

  private static String written(TrackFormat format, Track track, String title) throws IOException {
    StringBuilder text = new StringBuilder();
    format.write(track, title, text);
    return text.toString();
  }

  static Stream<Track> tracks() {
    return Stream.of(
        (Track) Recipe.hull().withSeed(1).with("hills", 1).build(),
        (Track) Recipe.hull().withSeed(2).with("crossings", 1).build(),
        (Track)
            Recipe.radial()
                .withSeed(3)
                .with("min_radius", 8)
                .with("width", 8)
                .with("difficulty", 1)
                .with("warp", 0)
                .build(),
        (Track) Recipe.hull().withSeed(4).with("width", 40).build(),
        Track.stretch(Recipe.endless().withSeed(4).with("hills", 1).build(), 1e9, 6000));
  }

  @ParameterizedTest
  @MethodSource("tracks")
  void csvOutAndInAgainIsTheSameRoadWithinTenCentimetres(Track track) throws IOException {
    String csv = written(TrackFormat.CSV, track, "");
    assertThat(csv)
        .startsWith("# x_m,y_m,z_m,w_tr_right_m,w_tr_left_m\n")
        .hasLineCount(track.segments() + (track.closed() ? 1 : 2));
    Track again = (Track) Recipe.load(Files.writeString(folder.resolve("road.csv"), csv)).build();
    assertThat(again.closed()).isEqualTo(track.closed());
    for (double at = 0; at < track.length(); at += 3) {
      assertThat(Math.hypot(again.x(at) - track.x(at), again.y(at) - track.y(at))).isLessThan(0.1);
      assertThat(again.height(at)).isCloseTo(track.height(at), within(0.1));
      assertThat(again.width(at)).isCloseTo(track.width(at), within(0.1));
    }
  }

  @Test
  void theMapIsValidXmlAndATitleStaysText() throws Exception {
    String title = "</text><script>a & b</script>";
    String svg =
        written(TrackFormat.SVG, (Track) Recipe.hull().with("sectors", 4).build(), title + "\0");
    Document map =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(svg.getBytes(UTF_8)));
    assertThat(map.getElementsByTagName("title").item(0).getTextContent()).startsWith(title);
    assertThat(map.getElementsByTagName("script").getLength()).isZero();
    assertThat(map.getElementsByTagName("polyline").getLength()).isEqualTo(4);
    assertThat(svg).contains("id=\"start\"", "id=\"direction\"");
  }

  @Test
  void theMeshCoversTheRoadAndFacesItsNormals() throws IOException {
    Track track = (Track) Recipe.hull().withSeed(6).build();
    List<String[]> lines =
        written(TrackFormat.OBJ, track, "a\nv 0 0 0")
            .lines()
            .map(line -> line.split("[ /]", -1))
            .toList();
    List<Vector3d> vertices = vectors(lines, "v");
    List<Vector3d> normals = vectors(lines, "vn");
    double area = 0;
    for (String[] face : lines.stream().filter(line -> line[0].equals("f")).toList()) {
      Vector3d first = vertices.get(Integer.parseInt(face[1]) - 1);
      Vector3d cross =
          new Vector3d(vertices.get(Integer.parseInt(face[4]) - 1))
              .sub(first)
              .cross(new Vector3d(vertices.get(Integer.parseInt(face[7]) - 1)).sub(first));
      area += cross.length() / 2;
      assertThat(cross.normalize().dot(normals.get(Integer.parseInt(face[3]) - 1)))
          .isGreaterThan(0.99);
    }
    assertThat(area).isCloseTo(4500 * 12, withinPercentage(0.5));
  }

  private static List<Vector3d> vectors(List<String[]> lines, String kind) {
    return lines.stream()
        .filter(line -> line[0].equals(kind))
        .map(
            line ->
                new Vector3d(
                    Double.parseDouble(line[1]),
                    Double.parseDouble(line[2]),
                    Double.parseDouble(line[3])))
        .toList();
  }
}
