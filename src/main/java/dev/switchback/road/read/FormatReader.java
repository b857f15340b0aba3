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
  /** The limit on a file's size and, if it is compressed, on all that it unpacks to. */
  public static final int MAX_MEGABYTES = 100;

  public static final int MAX_LINES = 10_000;

  private static final int MAX_NESTED_ARCHIVES = 3;

  private final UnpackedStream.SizeBudget budget = new UnpackedStream.SizeBudget();
  private final Lines lines;

  private FormatReader(Consumer<String> notes) {
    lines = new Lines(notes);
  }

  /**
   * Reads a file in any format.
   *
   * @param extension of its name, which is used only where the content is ambiguous
   * @param progress is told how many of its bytes have been read
   */
  public static Contents read(
      InputStream file, String extension, Consumer<String> notes, LongConsumer progress)
      throws IOException {
    FormatReader reader = new FormatReader(notes);
    reader.read(new CountedStream(file, progress), extension, 0);
    return reader.lines.contents();
  }

  private void read(InputStream source, String extension, int depth) throws IOException {
    InputStream in = new BufferedInputStream(source, InputFormat.SAMPLE_BYTES);
    in.mark(InputFormat.SAMPLE_BYTES);
    byte[] start = in.readNBytes(InputFormat.SAMPLE_BYTES);
    in.reset();
    if (start.length == 0) {
      lines.explainAbsence("the file is empty");
      return;
    }
    InputFormat format = InputFormat.of(start, extension);
    if (depth == MAX_NESTED_ARCHIVES && (format == InputFormat.GZIP || format == InputFormat.ZIP)) {
      throw new BadInputException("it is packed more than " + MAX_NESTED_ARCHIVES + " times over");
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
      case UNKNOWN -> throw new BadInputException(UnsupportedFormats.advice(start));
    }
  }

  private void readGzip(InputStream in, int depth) throws IOException {
    try (InputStream gzip = new GZIPInputStream(in, InputFormat.SAMPLE_BYTES)) {
      read(new UnpackedStream(gzip, budget, lines), "", depth + 1);
    } catch (EOFException | ZipException e) {
      throw new BadInputException("it is a gzip file that is damaged from its start", e);
    }
  }

  /** Reads the first entry that holds a line, and the other layers of its map. */
  private void readZip(InputStream in, int depth) throws IOException {
    List<String> others = new ArrayList<>();
    String taken = "";
    KmzLayers layers = new KmzLayers();
    try (ZipInputStream zip = new ZipInputStream(in, StandardCharsets.ISO_8859_1)) {
      UnpackedStream content = new UnpackedStream(zip, budget, lines);
      for (String name = content.nextEntry(zip); name != null; name = content.nextEntry(zip)) {
        String extension = InputFile.extension(name);
        if (name.startsWith(".") || !InputFormat.mayBeRoad(extension)) {
          continue;
        }
        byte[] layer = extension.startsWith("km") ? content.readAllBytes() : new byte[0];
        layers.collectLinks(layer);
        if (taken.isEmpty()) {
          readEntry(layer.length > 0 ? new ByteArrayInputStream(layer) : content, name, depth);
          taken = lines.isEmpty() ? "" : name;
        } else if (InputFormat.isRoad(extension)) {
          others.add(name);
          layers.hold(name, layer);
        }
      }
    }
    if (InputFile.extension(taken).startsWith("km")) {
      for (KmzLayers.Layer layer : layers.linked()) {
        readEntry(new ByteArrayInputStream(layer.content()), layer.name(), depth);
        others.remove(layer.name());
      }
    }
    if (taken.isEmpty()) {
      lines.explainAbsence("there is no " + InputFormat.NAMES + " file with a line in the archive");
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
    String extension = InputFile.extension(name);
    try {
      read(content, extension, depth + 1);
    } catch (BadInputException e) {
      if (InputFormat.isRoad(extension) || budget.isSpent() || !lines.isEmpty()) {
        throw new BadInputException(Words.quote(name) + " in the archive: " + e.getMessage(), e);
      }
    }
  }
}
