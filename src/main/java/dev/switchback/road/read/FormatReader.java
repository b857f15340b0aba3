package dev.switchback.road.read;

import dev.switchback.BadInputException;
import dev.switchback.road.trace.Contents;
import dev.switchback.support.InputFile;
import dev.switchback.support.Words;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import java.util.zip.ZipInputStream;

/** Says which files are roads and how large they may be, and opens them. */
public final class RoadFiles {
  /** Of the file and, if it is packed, of all that it unpacks to. */
  public static final int LARGEST_MB = 100;

  public static final int MOST_LINES = 10_000;

  /** The formats, as messages and help name them. */
  public static final String FORMATS = "GPX, FIT, TCX, KML, KMZ, NMEA, GeoJSON, OSM or CSV";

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

  private static final int DEEPEST_PACKING = 3;

  private final Unpacked.Allowance allowance = new Unpacked.Allowance();
  private final Lines lines;

  private RoadFiles(Consumer<String> notes) {
    lines = new Lines(notes);
  }

  private static boolean mayBeRoad(String ending) {
    return ROAD_ENDINGS.contains(ending) || OTHER_ENDINGS.contains(ending);
  }

  /** Whether a file is a recipe or a road, by its name or else by how it begins. */
  public static boolean isRoad(Path file) {
    String ending = InputFile.extension(file);
    try {
      return ending.equals("toml") || ROAD_ENDINGS.contains(ending) || refusalOf(file).isEmpty();
    } catch (IOException | BadInputException e) {
      return false;
    }
  }

  /** Refuses a file that is plainly not a road, and says what to convert it to. */
  public static void requireRoad(Path file) {
    String ending = InputFile.extension(file);
    try {
      String refusal = ROAD_ENDINGS.contains(ending) || ending.equals("txt") ? "" : refusalOf(file);
      if (!refusal.isEmpty()) {
        throw new BadInputException(file + " is not a road file: " + refusal);
      }
    } catch (IOException e) {
      throw InputFile.unreadable(file, e);
    }
  }

  private static String refusalOf(Path file) throws IOException {
    try (InputStream in = InputFile.open(file, LARGEST_MB)) {
      byte[] start = in.readNBytes(Format.SAMPLE_BYTES);
      return Format.of(start, "") == Format.UNKNOWN ? Foreign.advice(start) : "";
    }
  }

  /** A file's name without its ending, and without both of those in ride.gpx.gz. */
  public static String stem(Path file) {
    String stem = InputFile.stem(file);
    return InputFile.extension(file).equals("gz") && mayBeRoad(InputFile.extension(stem))
        ? stem.substring(0, stem.lastIndexOf('.'))
        : stem;
  }

  /**
   * Reads a file in any format.
   *
   * @param ending of its name, which only settles what its content leaves open
   * @param progress hears how many of its bytes have been read
   */
  public static Contents read(
      InputStream file, String ending, Consumer<String> notes, LongConsumer progress)
      throws IOException {
    RoadFiles reader = new RoadFiles(notes);
    reader.read(new CountedStream(file, progress), ending, 0);
    return reader.lines.contents();
  }

  private void read(InputStream source, String ending, int depth) throws IOException {
    InputStream in = new BufferedInputStream(source, Format.SAMPLE_BYTES);
    in.mark(Format.SAMPLE_BYTES);
    byte[] start = in.readNBytes(Format.SAMPLE_BYTES);
    in.reset();
    if (start.length == 0) {
      lines.explainAbsence("the file is empty");
      return;
    }
    Format format = Format.of(start, ending);
    if (depth == DEEPEST_PACKING && (format == Format.GZIP || format == Format.ZIP)) {
      throw new BadInputException("it is packed more than " + DEEPEST_PACKING + " times over");
    }
    switch (format) {
      case GZIP -> readGzip(in, depth);
      case ZIP -> readZip(in, depth);
      case FIT -> FitReader.read(in, lines);
      case XML -> XmlFile.read(InputFile.reader(in), lines);
      case JSON -> JsonFile.read(InputFile.reader(in), lines);
      case NMEA -> NmeaReader.read(InputFile.reader(in), lines);
      case POLYLINE -> EncodedLines.read(InputFile.reader(in), lines);
      case TABLE -> TableReader.read(InputFile.reader(in), lines);
      case UNKNOWN -> throw new BadInputException(Foreign.advice(start));
    }
  }

  private void readGzip(InputStream in, int depth) throws IOException {
    try (InputStream gzip = new GZIPInputStream(in, Format.SAMPLE_BYTES)) {
      read(new Unpacked(gzip, allowance, lines), "", depth + 1);
    } catch (EOFException | ZipException e) {
      throw new BadInputException("it is a gzip file that is damaged from its start", e);
    }
  }

  /** Reads the first entry that holds a line. */
  private void readZip(InputStream in, int depth) throws IOException {
    List<String> others = new ArrayList<>();
    String taken = "";
    try (ZipInputStream zip = new ZipInputStream(in, StandardCharsets.ISO_8859_1)) {
      Unpacked content = new Unpacked(zip, allowance, lines);
      for (String name = content.nextEntry(zip); name != null; name = content.nextEntry(zip)) {
        String ending = InputFile.extension(name);
        if (name.startsWith(".") || !mayBeRoad(ending)) {
          continue;
        }
        if (taken.isEmpty()) {
          readEntry(content, name, depth);
          taken = lines.isEmpty() ? "" : name;
        } else if (ROAD_ENDINGS.contains(ending)) {
          others.add(name);
        }
      }
    }
    if (taken.isEmpty()) {
      lines.explainAbsence("there is no " + FORMATS + " file with a line in the archive");
    } else if (!others.isEmpty()) {
      lines.note(
          "took "
              + Words.quote(taken)
              + ", the first of "
              + (others.size() + 1)
              + " road files in the archive");
    }
  }

  /** A read-me or a style sheet beside the road is passed over. */
  private void readEntry(InputStream content, String name, int depth) throws IOException {
    String ending = InputFile.extension(name);
    try {
      read(content, ending, depth + 1);
    } catch (BadInputException e) {
      if (ROAD_ENDINGS.contains(ending) || allowance.isSpent() || !lines.isEmpty()) {
        throw new BadInputException(Words.quote(name) + " in the archive: " + e.getMessage(), e);
      }
    }
  }
}
