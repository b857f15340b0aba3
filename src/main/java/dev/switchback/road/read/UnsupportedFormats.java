package dev.switchback.road.read;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.switchback.support.Words;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Recognises kinds of file that cannot be read, and says what to convert each to. */
final class UnsupportedFormats {
  private record Signature(Pattern start, String advice) {
    Signature(String start, String advice) {
      this(Pattern.compile(start, Pattern.DOTALL), advice);
    }
  }

  private static final String IN_QGIS = "; convert it to GeoJSON, with QGIS or ogr2ogr";

  private static final List<Signature> SIGNATURES =
      List.of(
          new Signature(
              "PK\3\4.{26}(\\[Content_Types]|_rels/|docProps/|xl/|mimetype)|\\xd0\\xcf\\x11\\xe0",
              "it is a spreadsheet or an office document; save the table as CSV"),
          new Signature("\\x00\\x00\\x27\\x0a", "it is a shapefile" + IN_QGIS),
          new Signature("SQLite format 3", "it is a GeoPackage or another database" + IN_QGIS),
          new Signature(
              ".{6}OSMHeader", "it is OpenStreetMap PBF; convert it to OSM XML, with osmium cat"),
          new Signature("MsRcf", "it is a Garmin database; export it from BaseCamp as GPX"),
          new Signature(
              "File created .*\\[(column names|header)]",
              "it is a VBOX log; export it as CSV with positions in degrees, or as GPX"),
          new Signature(
              "BZh\\d1AY|\\xfd7zXZ|7z\\xbc\\xaf|Rar!\\x1a|\\x28\\xb5\\x2f\\xfd",
              "it is packed in a way that cannot be opened here; unpack it, or use zip or gzip"),
          new Signature(
              "\\x89PNG|\\xff\\xd8\\xff|GIF8[79]a|%PDF-",
              "it is a picture; trace the road in a map editor, and save it as GPX or GeoJSON"),
          new Signature(
              "\\x00.{3}ftyp", "it is a video; extract its GPS track as GPX, with ExifTool"),
          new Signature(
              "(?i)\\s*+<(!doctype html|html)",
              "it is a web page, as a failed download leaves; download the GPX file again"));

  private static final String CONVERT = "convert it to GPX, as GPSBabel does for most devices";
  private static final int SIGNATURE_BYTES = 2000;

  private UnsupportedFormats() {}

  private static Optional<Signature> signatureOf(byte[] start) {
    String bytes = new String(start, 0, Math.min(start.length, SIGNATURE_BYTES), ISO_8859_1);
    return SIGNATURES.stream()
        .filter(signature -> signature.start.matcher(bytes).lookingAt())
        .findFirst();
  }

  static boolean includes(byte[] start) {
    return signatureOf(start).isPresent();
  }

  /**
   * Whether over 1% of a text is low control characters. NUL does not count, since some loggers pad
   * with it.
   */
  static boolean isBinary(String text) {
    return text.chars().filter(c -> c > 0 && c < '\t').count() > 1 + text.length() / 100;
  }

  /** Why a file that starts with these bytes cannot be read, and what to do. */
  static String advice(byte[] start) {
    return signatureOf(start)
        .map(Signature::advice)
        .orElse("its content is not " + InputFormat.NAMES + "; " + CONVERT);
  }

  static String adviceForXml(String root) {
    return "it is XML of the kind " + Words.quote(root) + ", not GPX, KML, TCX or OSM; " + CONVERT;
  }
}
