package dev.switchback.road.files;

import dev.switchback.BadInputException;
import dev.switchback.road.read.FormatReader;
import dev.switchback.road.read.InputFormat;
import dev.switchback.support.InputFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;

/** Says which files are roads. */
public final class RoadFiles {
  /** The formats, as messages and help name them. */
  public static final String FORMATS = InputFormat.NAMES;

  private RoadFiles() {}

  /** Whether a file is a recipe or a road, by its name or else by how it begins. */
  public static boolean isRoad(Path file) {
    String extension = InputFile.extension(file);
    try {
      return extension.equals("toml") || InputFormat.isRoad(extension) || refusalOf(file).isEmpty();
    } catch (IOException | BadInputException e) {
      return false;
    }
  }

  /** Refuses a file that is plainly not a road, and says what to convert it to. */
  public static void requireRoad(Path file) {
    String extension = InputFile.extension(file);
    try {
      String refusal =
          InputFormat.isRoad(extension) || extension.equals("txt") ? "" : refusalOf(file);
      if (!refusal.isEmpty()) {
        throw new BadInputException(file + " is not a road file: " + refusal);
      }
    } catch (IOException e) {
      throw InputFile.unreadable(file, e);
    }
  }

  private static String refusalOf(Path file) throws IOException {
    try (InputStream in = InputFile.open(file, FormatReader.MAX_MEGABYTES)) {
      return InputFormat.refusalOf(in);
    }
  }

  /** A file's name without its extension, or without both extensions in a name like ride.gpx.gz. */
  public static String stem(Path file) {
    String stem = InputFile.stem(file);
    return InputFile.extension(file).equals("gz")
            && InputFormat.mayBeRoad(InputFile.extension(stem))
        ? stem.substring(0, stem.lastIndexOf('.'))
        : stem;
  }
}
