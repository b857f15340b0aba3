package dev.switchback.road.io;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Invented roads of known length, as points of metres east, north and up, and as text. */
final class Rides {
  /** West and north, so that a lost sign shows. The metres in a degree there are from tables. */
  static final double LATITUDE = 45, LONGITUDE = -93, DEGREE_NORTH = 111_132, DEGREE_EAST = 78_847;

  private Rides() {}

  /** A winding road to the north-east that climbs 1 in 50 from 300 m. */
  static List<double[]> road(double length, double step) {
    List<double[]> points = new ArrayList<>();
    double x = 0, y = 0;
    for (int i = 0; i <= Math.round(length / step); i++) {
      points.add(new double[] {x, y, 300 + i * step / 50});
      double heading = 0.8 + 0.9 * StrictMath.sin(i * step / 170);
      x += step * StrictMath.sin(heading);
      y += step * StrictMath.cos(heading);
    }
    return points;
  }

  /** A clockwise lap with three lobes, whose last point is its first. */
  static List<double[]> lap(double length, double step) {
    List<double[]> points = new ArrayList<>();
    int count = 3 * (int) Math.round(length / step / 3);
    double x = 0, y = 0;
    for (int i = 0; i <= count; i++) {
      double round = 2 * Math.PI * (i + 0.5) / count;
      points.add(new double[] {x, y, 300 + 5 * StrictMath.sin(2 * Math.PI * i / count)});
      x += length / count * StrictMath.sin(round + 0.7 * StrictMath.sin(3 * round));
      y += length / count * StrictMath.cos(round + 0.7 * StrictMath.sin(3 * round));
    }
    return points;
  }

  static List<double[]> moved(List<double[]> points, double east, double north) {
    return points.stream().map(p -> new double[] {p[0] + east, p[1] + north, p[2]}).toList();
  }

  static List<double[]> reversed(List<double[]> points) {
    List<double[]> turned = new ArrayList<>(points);
    Collections.reverse(turned);
    return turned;
  }

  @SafeVarargs
  static List<double[]> chain(List<double[]>... parts) {
    return Stream.of(parts).flatMap(List::stream).collect(Collectors.toList());
  }

  /** With a receiver's error, which drifts from fix to fix. */
  static List<double[]> noisy(List<double[]> points, double scatter, Random random) {
    double[] error = new double[2];
    List<double[]> fixes = new ArrayList<>();
    for (double[] point : points) {
      error[0] = 0.9 * error[0] + 0.44 * scatter * random.nextGaussian();
      error[1] = 0.9 * error[1] + 0.44 * scatter * random.nextGaussian();
      fixes.add(new double[] {point[0] + error[0], point[1] + error[1], point[2]});
    }
    return fixes;
  }

  static double latitude(double[] point) {
    return LATITUDE + point[1] / DEGREE_NORTH;
  }

  static double longitude(double[] point) {
    return LONGITUDE + point[0] / DEGREE_EAST;
  }

  static String text(String format, Object... values) {
    return String.format(Locale.ROOT, format, values);
  }

  static String each(int count, IntFunction<String> line) {
    return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining());
  }

  /** Each point in a format, where LAT, LON, WEST, ELE, XX, YY and NN stand for its values. */
  static String rows(List<double[]> points, String form) {
    String format =
        form.replace("LAT", "%1$.7f")
            .replace("LON", "%2$.7f")
            .replace("WEST", "%3$.7f")
            .replace("ELE", "%4$.1f")
            .replace("XX", "%5$.3f")
            .replace("YY", "%6$.3f")
            .replace("NN", "%7$d");
    return each(
        points.size(),
        i -> {
          double[] p = points.get(i);
          return text(format, latitude(p), longitude(p), -longitude(p), p[2], p[0], p[1], i);
        });
  }

  static String track(List<double[]> points) {
    return "<trk><trkseg>"
        + rows(points, "<trkpt lat=\"LAT\" lon=\"LON\"><ele>ELE</ele></trkpt>\n")
        + "</trkseg></trk>";
  }

  static String gpx(List<List<double[]>> tracks) {
    return "<?xml version=\"1.0\"?><gpx>"
        + each(tracks.size(), i -> track(tracks.get(i)))
        + "</gpx>";
  }

  static String list(List<double[]> points, String form) {
    return "[" + rows(points, form + ",").replaceFirst(",$", "]");
  }

  static String feature(List<double[]> points, String properties) {
    return "{\"type\":\"Feature\",\"geometry\":{\"type\":\"LineString\",\"coordinates\":"
        + list(points, "[LON,LAT]")
        + "},\"properties\":{"
        + properties.replace('\'', '"')
        + "}}";
  }

  static String collection(List<String> features) {
    return "{\"type\":\"FeatureCollection\",\"features\":[" + String.join(",", features) + "]}";
  }

  static String geoJson(List<List<double[]>> lines) {
    return collection(lines.stream().map(line -> feature(line, "")).toList());
  }
}
