package dev.switchback.road.read;

import dev.switchback.BadInputException;
import dev.switchback.road.trace.Contents;
import dev.switchback.support.InputFile;
import dev.switchback.support.TextDecoder;
import dev.switchback.support.Words;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import java.util.zip.ZipInputStream;

/** Unpacks a file, and hands it to the reader of its format. */
public final class FormatReader {
  /** Of the file and, if it is packed, of all that it unpacks to. */
  public static final int LARGEST_MB = 100;

  public static final int MOST_LINES = 10_000;

  private static final int DEEPEST_PACKING = 3;

  private final Unpacked.Allowance allowance = new Unpacked.Allowance();
  private final Lines lines;

  private FormatReader(Consumer<String> notes) {
    lines = new Lines(notes);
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
    FormatReader reader = new FormatReader(notes);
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
      case XML -> XmlFile.read(TextDecoder.reader(in, lines::note), lines);
      case JSON -> JsonFile.read(TextDecoder.reader(in, lines::note), lines);
      case NMEA -> NmeaReader.read(TextDecoder.reader(in, note -> {}), lines);
      case POLYLINE -> EncodedLines.read(TextDecoder.reader(in, note -> {}), lines);
      case TABLE -> TableReader.read(TextDecoder.reader(in, lines::note), lines);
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

  /** Reads the first entry that holds a line, and the other layers of its map. */
  private void readZip(InputStream in, int depth) throws IOException {
    List<String> others = new ArrayList<>();
    String taken = "";
    Layers layers = new Layers();
    try (ZipInputStream zip = new ZipInputStream(in, StandardCharsets.ISO_8859_1)) {
      Unpacked content = new Unpacked(zip, allowance, lines);
      for (String name = content.nextEntry(zip); name != null; name = content.nextEntry(zip)) {
        String ending = InputFile.extension(name);
        if (name.startsWith(".") || !Format.mayBeRoad(ending)) {
          continue;
        }
        byte[] layer = ending.startsWith("km") ? content.readAllBytes() : new byte[0];
        layers.hear(layer);
        if (taken.isEmpty()) {
          readEntry(layer.length > 0 ? new ByteArrayInputStream(layer) : content, name, depth);
          taken = lines.isEmpty() ? "" : name;
        } else if (Format.isRoad(ending)) {
          others.add(name);
          layers.hold(name, layer);
        }
      }
    }
    if (InputFile.extension(taken).startsWith("km")) {
      for (Layers.Layer layer : layers.linked()) {
        readEntry(new ByteArrayInputStream(layer.content()), layer.name(), depth);
        others.remove(layer.name());
      }
    }
    if (taken.isEmpty()) {
      lines.explainAbsence("there is no " + Format.NAMES + " file with a line in the archive");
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
      if (Format.isRoad(ending) || allowance.isSpent() || !lines.isEmpty()) {
        throw new BadInputException(Words.quote(name) + " in the archive: " + e.getMessage(), e);
      }
    }
  }
}
