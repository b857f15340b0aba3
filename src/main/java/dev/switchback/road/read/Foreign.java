package dev.switchback.road.read;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.switchback.support.Words;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Files that cannot be read, and what to convert each to. */
final class Foreign {
  private record Kind(Pattern start, String advice) {
    Kind(String start, String advice) {
      this(Pattern.compile(start, Pattern.DOTALL), advice);
    }
  }

  private static final String IN_QGIS = "; convert it to GeoJSON, with QGIS or ogr2ogr";

  private static final List<Kind> KINDS =
      List.of(
          new Kind(
              "PK\3\4.{26}(\\[Content_Types]|_rels/|docProps/|xl/|mimetype)|\\xd0\\xcf\\x11\\xe0",
              "it is a spreadsheet or an office document; save the table as CSV"),
          new Kind("\\x00\\x00\\x27\\x0a", "it is a shapefile" + IN_QGIS),
          new Kind("SQLite format 3", "it is a GeoPackage or another database" + IN_QGIS),
          new Kind(
              ".{6}OSMHeader", "it is OpenStreetMap PBF; convert it to OSM XML, with osmium cat"),
          new Kind("MsRcf", "it is a Garmin database; export it from BaseCamp as GPX"),
          new Kind(
              "File created .*\\[(column names|header)]",
              "it is a VBOX log; export it as CSV with positions in degrees, or as GPX"),
          new Kind(
              "BZh\\d1AY|\\xfd7zXZ|7z\\xbc\\xaf|Rar!\\x1a|\\x28\\xb5\\x2f\\xfd",
              "it is packed in a way that cannot be opened here; unpack it, or use zip or gzip"),
          new Kind(
              "\\x89PNG|\\xff\\xd8\\xff|GIF8[79]a|%PDF-",
              "it is a picture; trace the road in a map editor, and save it as GPX or GeoJSON"),
          new Kind("\\x00.{3}ftyp", "it is a video; extract its GPS track as GPX, with ExifTool"),
          new Kind(
              "(?i)\\s*+<(!doctype html|html)",
              "it is a web page, as a failed download leaves; download the GPX file again"));

  private static final String CONVERT = "convert it to GPX, as GPSBabel does for most devices";

  private Foreign() {}

  private static Optional<Kind> kindOf(byte[] start) {
    String bytes = new String(start, 0, Math.min(start.length, 2000), ISO_8859_1);
    return KINDS.stream().filter(kind -> kind.start.matcher(bytes).lookingAt()).findFirst();
  }

  static boolean isKnown(byte[] start) {
    return kindOf(start).isPresent();
  }

  /** Some loggers pad their text with zeros, so those do not count. */
  static boolean isBinary(String text) {
    return text.chars().filter(c -> c > 0 && c < '\t').count() > 1 + text.length() / 100;
  }

  /** Why a file that begins so cannot be read, and what to do. */
  static String advice(byte[] start) {
    return kindOf(start)
        .map(Kind::advice)
        .orElse("its content is not " + Format.NAMES + "; " + CONVERT);
  }

  static String adviceForXml(String root) {
    return "it is XML of the kind " + Words.quote(root) + ", not GPX, KML, TCX or OSM; " + CONVERT;
  }
}
