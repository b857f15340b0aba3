package dev.switchback.road;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/**
 * The real circuits that may lie beside the project. Tests that need them are skipped where they do
 * not.
 */
public final class SharedTracks {
  private SharedTracks() {}

  public static Path file(String name) {
    Path folder = Path.of("..", "shared", "tracks");
    assumeTrue(Files.isDirectory(folder), "the real tracks are not in " + folder);
    return folder.resolve(name);
  }

  /** The x and y of a plain CSV file's rows. */
  public static List<double[]> rows(Path file) throws IOException {
    return Files.readAllLines(file).stream()
        .filter(line -> !line.startsWith("#"))
        .map(line -> Arrays.stream(line.split(",", -1)).mapToDouble(Double::parseDouble).toArray())
        .toList();
  }
}
