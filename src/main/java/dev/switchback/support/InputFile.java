package dev.switchback.support;

import dev.switchback.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;

/** The one place where users' files are opened. It limits their size. */
public final class InputFile {
  public static final int MEGABYTE = 1 << 20;

  private InputFile() {}

  /** Reads a whole file of at most {@code megabytes}. */
  public static byte[] bytes(Path file, int megabytes) {
    try (InputStream in = open(file, megabytes)) {
      return in.readNBytes(megabytes * MEGABYTE);
    } catch (IOException e) {
      throw unreadable(file, e);
    }
  }

  /** Reads a whole text file of at most {@code megabytes}. */
  public static String text(Path file, int megabytes) {
    return decode(bytes(file, megabytes));
  }

  public static String decode(byte[] bytes) {
    return TextDecoder.decode(bytes, note -> {});
  }

  /** A user's text as a path. */
  public static Path path(String name) {
    try {
      return Path.of(name);
    } catch (InvalidPathException e) {
      throw new BadInputException(
          Words.quote(name) + " is not a usable file name here: " + e.getReason(), e);
    }
  }

  public static BadInputException unreadable(Path file, IOException cause) {
    return new BadInputException("cannot read " + file + ": " + Words.reason(cause), cause);
  }

  /** A file's name after the last dot, in lower case; empty if there is no dot. */
  public static String extension(Path file) {
    return extension(String.valueOf(file.getFileName()));
  }

  public static String extension(String name) {
    int dot = name.lastIndexOf('.');
    return dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
  }

  /** A file's name before the last dot. */
  public static String stem(Path file) {
    String name = String.valueOf(file.getFileName());
    int dot = name.lastIndexOf('.');
    return dot <= 0 ? name : name.substring(0, dot);
  }

  /** Opens a file of at most {@code megabytes}. */
  public static InputStream open(Path file, int megabytes) throws IOException {
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw new BadInputException(file + " is not a plain file");
    }
    if (Files.size(file) > (long) megabytes * MEGABYTE) {
      throw new BadInputException(file + " is larger than the limit of " + megabytes + " MB");
    }
    return Files.newInputStream(file);
  }
}
