package dev.switchback.road.read;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.switchback.support.InputFile;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** The families of file that can be read, told apart by their first bytes. */
public enum InputFormat {
  GZIP,
  ZIP,
  FIT,
  XML,
  JSON,
  NMEA,
  POLYLINE,
  TABLE,
  UNKNOWN;

  /** The formats, as messages and help name them. */
  public static final String NAMES = "GPX, FIT, TCX, KML, KMZ, NMEA, GeoJSON, OSM or CSV";

  /** Files with these extensions are taken for roads without being opened. */
  private static final List<String> ROAD_EXTENSIONS =
      List.of(
          "gpx",
          "fit",
          "tcx",
          "kml",
          "kmz",
          "nmea",
          "nma",
          "geojson",
          "json",
          "osm",
          "csv",
          "tsv",
          "polyline");

  /** Roads often have these too, but so do other things. */
  private static final List<String> OTHER_EXTENSIONS = List.of("txt", "log", "xml", "gz", "zip");

  static final int SAMPLE_BYTES = 1 << 16;

  private static final Set<String> TABLE_EXTENSIONS = Set.of("csv", "tsv", "txt");
  private static final Pattern XML_START =
      Pattern.compile("(?i)<(\\?xml\\s|(\\w+:)?(gpx|kml|osm|TrainingCenterDatabase)[\\s>])");
  private static final Pattern JSON_START =
      Pattern.compile("[\\s\\u001e]*+(\\{\\s*+([\"'}/]|\\w+\\s*:)|\\[\\s*+[\\[{])");
  private static final Pattern NMEA_SENTENCE = Pattern.compile("\\$[A-Z]{2}(GGA|RMC|GLL|GNS),");
  private static final Pattern ANDROID_HEADER = Pattern.compile("(?m)^# ?Fix,Provider,Lat");

  /**
   * An encoded polyline, Google's or HERE's, with any quotes and comma that were copied along with
   * it.
   */
  private static final Pattern ENCODED_POLYLINE =
      Pattern.compile("\\s*+[\"']?(B[\\w-]{11,}+|(?!\\[)[?-~]{12,}+)[\"']?,?\\s*+");

  /** How many characters may come before a file's XML, such as a title or a mail header. */
  private static final int MAX_CHARS_BEFORE_XML = 1000;

  /** Whether a file with this extension is taken for a road without being opened. */
  public static boolean isRoad(String extension) {
    return ROAD_EXTENSIONS.contains(extension);
  }

  public static boolean mayBeRoad(String extension) {
    return isRoad(extension) || OTHER_EXTENSIONS.contains(extension);
  }

  /** Why a file is not a road, by how it begins; empty if it may be one. */
  public static String refusalOf(InputStream file) throws IOException {
    byte[] start = file.readNBytes(SAMPLE_BYTES);
    return of(start, "") == UNKNOWN ? UnsupportedFormats.advice(start) : "";
  }

  static InputFormat of(byte[] start, String extension) {
    String bytes = new String(start, ISO_8859_1);
    if (bytes.startsWith("\u001f\u008b")) {
      return GZIP;
    }
    if (bytes.startsWith(".FIT", 8)) {
      return FIT;
    }
    if (UnsupportedFormats.includes(start)) {
      return UNKNOWN;
    }
    return bytes.startsWith("PK\3\4") ? ZIP : ofText(InputFile.decode(start), extension);
  }

  private static InputFormat ofText(String text, String extension) {
    boolean tableByName = TABLE_EXTENSIONS.contains(extension);
    if (xmlStart(text) >= 0 || (text.stripLeading().startsWith("<") && !tableByName)) {
      return XML;
    }
    if (ENCODED_POLYLINE.matcher(text).matches()) {
      return POLYLINE;
    }
    if (JSON_START.matcher(text).lookingAt()) {
      return JSON;
    }
    if (ANDROID_HEADER.matcher(text).find()
        || NmeaReader.ANDROID_FIX.matcher(text).find()
        || (NMEA_SENTENCE.matcher(text).find() && !Separators.hasHeader(text))) {
      return NMEA;
    }
    return switch (extension) {
      case "json", "geojson" -> Separators.hasHeader(text) ? TABLE : JSON;
      default ->
          Separators.isTable(text)
                  || ((tableByName || (text.isBlank() && !extension.isEmpty()))
                      && !UnsupportedFormats.isBinary(text))
              ? TABLE
              : UNKNOWN;
    };
  }

  /** Where the XML begins in the start of a text, if it plainly does; or else -1. */
  static int xmlStart(String text) {
    int first = text.indexOf('<');
    return first >= 0
            && text.substring(0, first).strip().length() < MAX_CHARS_BEFORE_XML
            && !JSON_START.matcher(text).lookingAt()
            && XML_START.matcher(text).region(first, text.length()).lookingAt()
        ? first
        : -1;
  }
}
