package dev.switchback.road.read;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.switchback.support.InputFile;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** The families of file that can be read, told by how they begin. */
public enum Format {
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

  /** Files with these endings are taken for roads unseen. */
  private static final List<String> ROAD_ENDINGS =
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
  private static final List<String> OTHER_ENDINGS = List.of("txt", "log", "xml", "gz", "zip");

  static final int SAMPLE_BYTES = 1 << 16;

  private static final Set<String> TABLE_ENDINGS = Set.of("csv", "tsv", "txt");
  private static final Pattern XML_START =
      Pattern.compile("(?i)<(\\?xml\\s|(\\w+:)?(gpx|kml|osm|TrainingCenterDatabase)[\\s>])");
  private static final Pattern JSON_START =
      Pattern.compile("[\\s\\u001e]*+(\\{\\s*+([\"'}/]|\\w+\\s*:)|\\[\\s*+[\\[{])");
  private static final Pattern SENTENCE = Pattern.compile("\\$[A-Z]{2}(GGA|RMC|GLL|GNS),");
  private static final Pattern ANDROID_HEADER = Pattern.compile("(?m)^# ?Fix,Provider,Lat");

  /** Google's form or HERE's, with any quotes and comma that were copied along with it. */
  private static final Pattern ENCODED =
      Pattern.compile("\\s*+[\"']?(B[\\w-]{11,}+|(?!\\[)[?-~]{12,}+)[\"']?,?\\s*+");

  /** How far into a file its XML may begin, after a title or a mail header. */
  private static final int LATEST_XML = 1000;

  /** Whether a file with this ending is taken for a road unseen. */
  public static boolean isRoad(String ending) {
    return ROAD_ENDINGS.contains(ending);
  }

  public static boolean mayBeRoad(String ending) {
    return isRoad(ending) || OTHER_ENDINGS.contains(ending);
  }

  /** Why a file is not a road, by how it begins; empty if it may be one. */
  public static String refusalOf(InputStream file) throws IOException {
    byte[] start = file.readNBytes(SAMPLE_BYTES);
    return of(start, "") == UNKNOWN ? Foreign.advice(start) : "";
  }

  static Format of(byte[] start, String ending) {
    String bytes = new String(start, ISO_8859_1);
    if (bytes.startsWith("\u001f\u008b")) {
      return GZIP;
    }
    if (bytes.startsWith(".FIT", 8)) {
      return FIT;
    }
    if (Foreign.isKnown(start)) {
      return UNKNOWN;
    }
    return bytes.startsWith("PK\3\4") ? ZIP : ofText(InputFile.decode(start), ending);
  }

  private static Format ofText(String text, String ending) {
    boolean tableByName = TABLE_ENDINGS.contains(ending);
    if (xmlStart(text) >= 0 || (text.stripLeading().startsWith("<") && !tableByName)) {
      return XML;
    }
    if (ENCODED.matcher(text).matches()) {
      return POLYLINE;
    }
    if (JSON_START.matcher(text).lookingAt()) {
      return JSON;
    }
    if (ANDROID_HEADER.matcher(text).find()
        || NmeaReader.ANDROID_FIX.matcher(text).find()
        || (SENTENCE.matcher(text).find() && !Separators.hasHeader(text))) {
      return NMEA;
    }
    return switch (ending) {
      case "json", "geojson" -> Separators.hasHeader(text) ? TABLE : JSON;
      default ->
          Separators.isTable(text)
                  || ((tableByName || (text.isBlank() && !ending.isEmpty()))
                      && !Foreign.isBinary(text))
              ? TABLE
              : UNKNOWN;
    };
  }

  /** Where the XML begins in the start of a text, if it plainly does; or else -1. */
  static int xmlStart(String text) {
    int first = text.indexOf('<');
    return first >= 0
            && text.substring(0, first).strip().length() < LATEST_XML
            && !JSON_START.matcher(text).lookingAt()
            && XML_START.matcher(text).region(first, text.length()).lookingAt()
        ? first
        : -1;
  }
}
