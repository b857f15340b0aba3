package dev.switchback.road.io;

import static dev.switchback.road.io.Rides.each;
import static dev.switchback.road.io.Rides.latitude;
import static dev.switchback.road.io.Rides.list;
import static dev.switchback.road.io.Rides.longitude;
import static dev.switchback.road.io.Rides.rows;
import static dev.switchback.road.io.Rides.text;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonPrimitive;
import dev.switchback.road.built.Fingerprint;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

/** One road, in each format and in the ways that its writers differ. */
class FormatsTest extends FileTestBase {
  private static final List<double[]> ROAD = Rides.road(2000, 20);
  private static final List<double[]> FIRST_HALF = ROAD.subList(0, 51),
      SECOND_HALF = ROAD.subList(50, 101);

  private Read json(String withSingleQuotes) {
    return read("a.json", withSingleQuotes.replace('\'', '"'));
  }

  @Test
  void aGarminRouteFollowsItsShapeUnlessItsOwnTrackIsThere() {
    String route =
        "<rte>"
            + each(
                4,
                i ->
                    rows(
                            ROAD.subList(25 * i, 25 * i + 1),
                            "<rtept lat='LAT' lon='LON'><ele>ELE</ele><extensions>")
                        + rows(
                            ROAD.subList(25 * i, 25 * i + 26),
                            "<gpxx:rpt lat='LAT' lon='LON'><gpxx:Subclass>0</gpxx:Subclass></gpxx:rpt>")
                        + "</extensions></rtept>")
            + rows(
                ROAD.subList(100, 101), "<rtept lat='LAT' lon='LON'><ele>ELE</ele></rtept></rte>");
    read("a.gpx", "<gpx>" + route + "</gpx>").follows(ROAD).rises(300, 340).notesNothing();
    String track = Rides.track(ROAD.subList(0, 99));
    assertThat(Fingerprint.of(read("a.gpx", "<gpx>" + route + track + "</gpx>").track()))
        .isEqualTo(Fingerprint.of(read("a.gpx", "<gpx>" + track + "</gpx>").track()));
  }

  @Test
  void kmlHasPathsRingsAndTracks() {
    String overlay =
        "<GroundOverlay><gx:LatLonQuad><coordinates>0,0 1,0 1,1 0,1</coordinates></gx:LatLonQuad></GroundOverlay>";
    for (String form : List.of("LON,LAT,ELE ", "\n\tLON, LAT, ELE", "LON,LAT,ELE,")) {
      read(
              "a.kml",
              "<kml><Document><name>Trip</name>"
                  + overlay
                  + "<Placemark><LineString><coordinates>"
                  + rows(ROAD, form)
                  + "</coordinates></LineString></Placemark></Document></kml>")
          .follows(ROAD)
          .rises(300, 340)
          .isNamed("Trip")
          .notesNothing();
    }
    read(
            "a.kml",
            "<kml><Polygon><outerBoundaryIs><LinearRing><coordinates>"
                + rows(Rides.lap(1500, 10), "LON,LAT ")
                + "</coordinates></LinearRing></outerBoundaryIs></Polygon></kml>")
        .isLapOf(1500);
    UnaryOperator<String> track =
        fixes -> "<gx:Track><when>2031-04-02T09:00:00Z</when>" + fixes + "<gx:coord/></gx:Track>";
    String coord = "<gx:coord>LON LAT ELE</gx:coord>";
    read(
            "a.kml",
            "<kml><Placemark><gx:MultiTrack>"
                + track.apply(rows(FIRST_HALF, coord))
                + track.apply(rows(SECOND_HALF, coord))
                + "</gx:MultiTrack></Placemark></kml>")
        .follows(ROAD)
        .rises(300, 340);
  }

  @Test
  void aTcxCourseIsNamedAndItsCuesAreNotPartOfIt() {
    String position =
        "<Position><LatitudeDegrees>LAT</LatitudeDegrees><LongitudeDegrees>LON</LongitudeDegrees></Position>";
    String point = "<Trackpoint>" + position + "<AltitudeMeters>ELE</AltitudeMeters></Trackpoint>";
    read(
            "a.tcx",
            "<TrainingCenterDatabase><Courses><Course><Name>To the mill</Name><Track>"
                + rows(FIRST_HALF, point)
                + "</Track><Track><Trackpoint/>"
                + rows(SECOND_HALF, point)
                + "</Track>"
                + rows(
                    ROAD.subList(3, 5),
                    "<CoursePoint><Name>Left</Name>" + position + "</CoursePoint>")
                + "</Course></Courses></TrainingCenterDatabase>")
        .follows(ROAD)
        .rises(300, 340)
        .isNamed("To the mill")
        .notes("skipped 1 point");
  }

  private static String sentence(String body) {
    return text("$%s*%02X\r\n", body, body.chars().reduce(0, (sum, c) -> sum ^ c));
  }

  private static String sentences(String form) {
    return each(
        ROAD.size(),
        i -> {
          double north = latitude(ROAD.get(i));
          double west = -longitude(ROAD.get(i));
          String place =
              text(
                  "%02d%08.5f,N,%03d%08.5f,W",
                  (int) north, north % 1 * 60, (int) west, west % 1 * 60);
          return sentence("GPGSV,1,1,00")
              + sentence(rows(ROAD.subList(i, i + 1), form).replace("@", place));
        });
  }

  @Test
  void nmeaComesFromAnyTalkerWithAnythingBetween() {
    String gga = sentences("GNGGA,120000,@,1,09,0.9,ELE,M,,,,");
    read("a.log", gga.replace("$", "1617354000 \u0001\u0002 $"))
        .follows(ROAD)
        .rises(300, 340)
        .notesNothing();
    read("a.txt", gga.replaceAll("\\*..", "")).follows(ROAD);
    read("a.txt", sentences("GPRMC,120000,A,@,30.0,,020431,,")).follows(ROAD);
    read("a.txt", sentences("GLGLL,@,120000,A")).follows(ROAD);
    read(
            "a.nmea",
            sentence("GNGGA,120000,4500.100,N,09300.100,W,0,00,,,,,,,")
                + gga.replace("302.0", "902.0")
                + "$GNGGA,120000,4500.9,N,093")
        .follows(ROAD)
        .notes("skipped 1 point")
        .notes("1 garbled sentence")
        .notes("cut short");
  }

  @Test
  void anOsmMapGivesItsRoadAndNotItsRiver() {
    List<double[]> river = Rides.moved(Rides.road(4000, 40), 300, 0);
    String nodes = rows(Rides.chain(ROAD, river), "<node id='9000000000NN' lat='LAT' lon='LON'/>");
    String refs = "<nd ref='9000000000%d'/>";
    String tags = "<tag k='highway' v='secondary'/><tag k='name' v='Mill Lane'/></way>";
    String ways =
        ("<way id='1'>" + each(61, i -> text(refs, i)) + tags)
            + ("<way id='2'>" + each(41, i -> text(refs, 100 - i)) + tags)
            + ("<way id='3'>"
                + each(101, i -> text(refs, 101 + i))
                + "<tag k='waterway' v='river'/></way>");
    read("a.osm", "<osm>" + nodes + ways + "</osm>").follows(ROAD).isNamed("Mill Lane");
    read("a.osm", "<osm>" + ways + nodes + "</osm>").follows(ROAD);
    assertRefused("a.osm", "<osm>" + ways + "</osm>", "out geom");
    read(
            "a.osm",
            "<osm><relation id='1'><member type='way' ref='5' role=''>"
                + rows(ROAD, "<nd lat='LAT' lon='LON'/>")
                + "</member><tag k='type' v='route'/><tag k='name' v='B 12'/></relation></osm>")
        .follows(ROAD)
        .isNamed("B 12");
  }

  @Test
  void overpassJsonHasNodesOrGeometry() {
    json("{'elements':[{'type':'way','id':1,'nodes':"
            + list(ROAD, "NN")
            + "},"
            + list(ROAD, "{'type':'node','id':NN,'lat':LAT,'lon':LON}").substring(1)
            + "}")
        .follows(ROAD);
    String point = "{'lat':LAT,'lon':LON}";
    json("{'elements':[{'type':'relation','members':[{'type':'way','ref':2,'geometry':"
            + list(SECOND_HALF, point)
            + "},{'type':'way','ref':1,'geometry':"
            + list(FIRST_HALF, point)
            + "}]}]}")
        .follows(ROAD);
    json("{'route':{'points':" + list(ROAD, "{'latitude':LAT,'longitude':LON,'ele':ELE}") + "}}")
        .follows(ROAD)
        .rises(300, 340);
  }

  private static String encoded(List<double[]> points, double scale, int dimensions) {
    StringBuilder text = new StringBuilder();
    long[] last = new long[3];
    for (double[] p : points) {
      long[] now = {
        Math.round(latitude(p) * scale), Math.round(longitude(p) * scale), Math.round(p[2] * 100)
      };
      for (int d = 0; d < dimensions; d++) {
        long value = now[d] < last[d] ? 2 * (last[d] - now[d]) - 1 : 2 * (now[d] - last[d]);
        for (; value >= 32; value /= 32) {
          text.append((char) (95 + value % 32));
        }
        text.append((char) (63 + value));
      }
      last = now;
    }
    return new JsonPrimitive(text.toString()).toString();
  }

  @Test
  void routersEncodeTheirLinesInSeveralWays() {
    String coarse = encoded(List.of(ROAD.get(0), ROAD.get(50), ROAD.get(100)), 1e5, 2);
    json("{'routes':[{'overview_polyline':{'points':"
            + coarse
            + "},'legs':[{'steps':[{'polyline':{'points':"
            + encoded(FIRST_HALF, 1e5, 2)
            + "}},{'polyline':{'points':"
            + encoded(SECOND_HALF, 1e5, 2)
            + "}}]}]}]}")
        .follows(ROAD);
    json("{'trip':{'legs':[{'shape':"
            + encoded(FIRST_HALF, 1e6, 2)
            + "},{'shape':"
            + encoded(SECOND_HALF, 1e6, 2)
            + "}]}}")
        .follows(ROAD)
        .notesNothing();
    json("{'paths':[{'distance':2000,'points':" + encoded(ROAD.subList(0, 100), 1e5, 3) + "}]}")
        .follows(ROAD.subList(0, 100))
        .rises(300, 339);
    json("{'routes':[{'geometry':" + encoded(ROAD, 1e6, 2) + "}]}")
        .follows(ROAD)
        .notes("six decimals");
    List<double[]> nearZero = Rides.moved(ROAD, 95 * Rides.DEGREE_EAST, -40 * Rides.DEGREE_NORTH);
    assertThat(
            json("{'routes':[{'distance':2400,'geometry':" + encoded(nearZero, 1e6, 2) + "}]}")
                .track()
                .length())
        .isBetween(2000.0, 2800.0);
    json("{'routes':[{'geometry':"
            + encoded(FIRST_HALF, 1e5, 2)
            + "},{'geometry':"
            + encoded(ROAD, 1e5, 2)
            + "}]}")
        .follows(ROAD)
        .notes("line 2 of 2");
    read("a.txt", encoded(ROAD, 1e5, 2)).follows(ROAD);
  }

  /** The examples in Google's and HERE's descriptions of their forms. */
  @Test
  void publishedExamplesDecode() {
    Read google = read("a.polyline", "_p~iF~ps|U_ulLnnqC");
    assertThat(google.origin().place().latitude()).isCloseTo(40.7, within(1e-9));
    assertThat(google.origin().place().longitude()).isCloseTo(-120.95, within(1e-9));
    Read here = json("{'routes':[{'sections':[{'polyline':'BFoz5xJ67i1B1B7PzIhaxL7Y'}]}]}");
    assertThat(here.origin().place().latitude()).isCloseTo(50.10063, within(1e-9));
    assertThat(here.origin().place().longitude()).isCloseTo(8.69150, within(1e-9));
  }

  private Read projected(String system, UnaryOperator<double[]> projection) {
    return json(
        "{'type':'LineString','coordinates':"
            + list(ROAD.stream().map(projection).toList(), "[XX,YY]")
            + (system.isEmpty()
                ? "}"
                : ",'crs':{'type':'name','properties':{'name':'" + system + "'}}}"));
  }

  @Test
  void projectedGeoJsonComesOutInTrueMetres() {
    double radius = 6_378_137;
    projected(
            "EPSG:3857",
            p ->
                new double[] {
                  radius * Math.toRadians(longitude(p)),
                  radius * Math.log(Math.tan(Math.toRadians(45 + latitude(p) / 2))),
                  0
                })
        .follows(ROAD)
        .notes("Mercator");
    UnaryOperator<double[]> grid = p -> new double[] {400_000 + p[0], 300_000 + p[1], 0};
    projected("urn:ogc:def:crs:EPSG::27700", grid).follows(ROAD).notes("as metres");
    projected("EPSG:6538", grid).follows(ROAD);
    projected("", grid).follows(ROAD).notes("--set length");
    for (String inFeet : List.of("EPSG:2263", "EPSG:6539")) {
      projected(inFeet, p -> new double[] {1e6 + p[0] / 0.3048, 2e5 + p[1] / 0.3048, 0})
          .follows(ROAD)
          .notes("feet");
    }
    json("{'type':'LineString','coordinates':" + list(ROAD, "[LAT,LON]") + "}")
        .follows(ROAD)
        .notes("latitude first");
  }
}
