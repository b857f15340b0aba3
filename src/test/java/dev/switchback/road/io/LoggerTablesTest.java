package dev.switchback.road.io;

import static dev.switchback.road.io.Rides.each;
import static dev.switchback.road.io.Rides.latitude;
import static dev.switchback.road.io.Rides.longitude;
import static dev.switchback.road.io.Rides.rows;
import static dev.switchback.road.io.Rides.text;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One road, in the tables of many loggers. */
class LoggerTablesTest extends FileTestBase {
  private static final List<double[]> ROAD = Rides.road(2000, 20);

  private Read table(String header, Function<double[], String> row) {
    return read("log.csv", header + "\n" + each(ROAD.size(), i -> row.apply(ROAD.get(i)) + "\n"));
  }

  /** A tilde is a new line. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          Time,GPS LatAcc,GPS LonAcc,GPS Latitude,GPS Longitude,GPS Altitude|NN,0.1,0.2,LAT,LON,ELE
          Lat (g),Long (g),Lat.,Long.,Alt.|0.1,0.2,LAT,LON,ELE
          GPS (Lat.) [deg],GPS (Long.) [deg],GPS (Alt.) [m]|LAT,LON,ELE
          locationLatitude(WGS84),locationLongitude(WGS84),locationAltitude(m)|LAT,LON,ELE
          HOME.latitude,HOME.longitude,OSD.latitude,OSD.longitude,OSD.altitude [m]|1,2,LAT,LON,ELE
          gpslat\tgpslon\tgps_alt_m|LAT\tLON\tELE
          Breitengrad;L\u00e4ngengrad;H\u00f6he|LAT;LON;ELE
          INDEX,TAG,Latitude N/S,Longitude E/W,HEIGHT,VOX|NN\0\0,T,LATN,0WESTW,ELE\0\0,\0\0
          lat;lon;ele|N LAT\u00b0;W WEST\u00b0;ELE m
          NS,EW,lat,lon,ele|N,W,LAT,WEST,ELE
          lat,lat_dir,lon,lon_dir,ele|LAT,N,LON,W,ELE
          lat,,lon,,ele|LAT,N,WEST,W,ELE
          Time,Latitude,Longitude,Altitude,X,Y,Z,W|NN,LAT,LON,ELE,0.1,0.NN,9.8,-1
          x_m,y_m,z_m,lat,lon|XX,YY,ELE,,
          lat,lon,lat,lon,ele|,,LAT,LON,ELE
          lat,lon,lat,lon,ele|0,0,LAT,LON,ELE
          lat,lon,ele|LAT,LON,ELE,an extra cell
          Rate,20,Hz~Markers,61.8,122.2~~Time,Latitude,Longitude,Altitude~s,deg,deg,m~,1,2,3|NN,LAT,LON,ELE
          lap,lat,lon~1,45.0,-93.0~~t,lat,lon,ele~unix time,deg,deg,m~,100: gps,100: gps,calc|NN,LAT,LON,ELE
          time,lat,lon,ele,rpm|NN,LAT,LON,ELE,~NN.5,,,,3000~# Sector 1: 00:12
          POINT_X,POINT_Y,Z|LON,LAT,ELE
          Exported on a Sunday|LAT,LON,ELE
          Points,101,2|XX,YY,ELE,6,6
          pos_x,pos_y,pos_z|XX,ELE,YY
          """)
  void givesTheRoadAndItsHeights(String header, String row) {
    read("log.csv", (header + "~" + rows(ROAD, row + "~")).replace('~', '\n'))
        .follows(ROAD)
        .rises(300, 340);
  }

  @Test
  void aCompassColumnIsNotAHemisphere() {
    read("log.csv", "lat,lon,heading\n" + rows(Rides.moved(ROAD, 8e6, 0), "LAT,LON,W\n"))
        .follows(ROAD);
  }

  @Test
  void feetAreConverted() {
    Function<double[], String> row =
        p -> text("%.7f,%.7f,%.0f", latitude(p), longitude(p), p[2] / 0.3048);
    for (String header :
        List.of("lat,lon,Altitude (ft)", "lat,lon,alt_feet", "lat,lon,alt\ndeg,deg,ft")) {
      table(header, row).follows(ROAD).rises(300, 340).notes("feet to metres");
    }
    table("lat,lon,alt", row.andThen(cells -> cells + " ft"))
        .rises(300, 340)
        .notes("feet to metres");
    table("X (ft),Y (ft)", p -> text("%f,%f", p[0] / 0.3048, p[1] / 0.3048))
        .follows(ROAD)
        .notes("feet");
  }

  private static double packed(double degrees) {
    return 100 * Math.floor(degrees) + 60 * (degrees % 1);
  }

  private static String withSeconds(double degrees) {
    return text("%d\u00b0%d'%.3f''", (int) degrees, (int) (degrees * 60 % 60), degrees * 3600 % 60);
  }

  @Test
  void anglesComeInOtherForms() {
    table("lat,N/S,lon,E/W", p -> text("%.5f,N,%.5f,W", packed(latitude(p)), packed(-longitude(p))))
        .follows(ROAD)
        .notes("degrees and minutes");
    table("lat,lon", p -> withSeconds(latitude(p)) + "N," + withSeconds(-longitude(p)) + "W")
        .follows(ROAD);
    for (String[] form :
        new String[][] {
          {"position_lat,position_long", "11930464.7", "%.0f,%.0f"},
          {"latitudeE7,longitudeE7", "1e7", "%.0f,%.0f"},
          {"lat,lon", "1e6", "%.0f,%.0f"},
          {"lat (rad),lon (rad)", "0.01745329252", "%.9f,%.9f"}
        }) {
      double scale = Double.parseDouble(form[1]);
      table(form[0], p -> text(form[2], latitude(p) * scale, longitude(p) * scale))
          .follows(ROAD)
          .notes("took the positions as");
    }
    read("log.txt", rows(ROAD, "NN,LATN,WESTW\n")).follows(ROAD);
  }

  @Test
  void aPlaneThatAgreesWithTheDegreesBesideItIsTheRoad() {
    Read road =
        read("log.csv", "x,y,lat,lon\n" + rows(Rides.moved(ROAD, 500, 0), "XX,YY,LAT,LON\n"));
    assertThat(road.follows(ROAD).notesNothing().track().x(0)).isEqualTo(500);
  }

  @ParameterizedTest
  @CsvSource({
    "10,Distance,tenths",
    "100,Distance,centimetres",
    "1000,Distance (m),millimetres",
    "3.2808,dist_m,feet"
  })
  void anOdometerShowsTheUnit(double scale, String odometer, String unit) {
    table(
            "X,Y,Z," + odometer,
            p ->
                text(
                    "%.0f,%.0f,%.0f,%.1f",
                    p[0] * scale, p[1] * scale, p[2] * scale, (p[2] - 300) * 50))
        .follows(ROAD)
        .rises(300, 340)
        .notes(unit);
  }

  @Test
  void anOdometerInKilometresShowsNothingButAClockCan() {
    table("X,Y,Distance", p -> text("%f,%f,%f", p[0], p[1], (p[2] - 300) / 20))
        .follows(ROAD)
        .notesNothing();
    table("Time,X,Y", p -> text("0 days 00:00:%06.3f,%.0f,%.0f", p[2] - 300, p[0] * 10, p[1] * 10))
        .follows(ROAD)
        .notes("tenths of a metre");
    read("big.csv", "X,Y\n" + rows(Rides.lap(43_000, 90), "XX,YY\n")).notes("--set length");
  }

  @Test
  void thousandsMarksAreNotTakenForDecimals() {
    assertRefused("a.csv", "x;y\n0;900\n50;980\n90;1,060\n", "line 4: column 2 goes from");
  }

  @Test
  void aTableWithNoPositionsSaysSo() {
    assertRefused("a.csv", "time,speed,rpm\n" + rows(ROAD, "NN,50,3000\n"), "names no coordinates");
    assertRefused("a.csv", "time,lat,lon\n" + rows(ROAD, "NN,,\n"), "no GPS fix");
    assertRefused("a.csv", rows(ROAD, "LAT,LON,ELE,NN\n"), "names the columns lat and lon");
  }
}
