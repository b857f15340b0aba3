package dev.switchback.game.play;

import dev.switchback.support.Hash;
import dev.switchback.support.InputFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * A file or a theme's folder as it stood at one moment.
 *
 * @param stamp a digest of its files' names, sizes and times
 */
public record FileStamp(Path path, long stamp) {
  private static final int MAX_FOLDER_DEPTH = 8;
  private static final int MAX_FILES = 10_000;

  /** What a theme is made of. Editors keep drafts and backups beside these. */
  private static final Set<String> THEME_FILES = Set.of("toml", "svg", "png");

  /** To be taken before the path is read, so that no later change is missed. */
  public static FileStamp now(Path path) {
    try (Stream<Path> files = Files.walk(path, MAX_FOLDER_DEPTH, FileVisitOption.FOLLOW_LINKS)) {
      return new FileStamp(
          path,
          files
              .limit(MAX_FILES)
              .filter(file -> file.equals(path) ? !Files.isDirectory(file) : isOfATheme(file))
              .mapToLong(FileStamp::stampOf)
              .sum());
    } catch (IOException | UncheckedIOException gone) {
      return new FileStamp(path, 0);
    }
  }

  private static boolean isOfATheme(Path file) {
    return THEME_FILES.contains(InputFile.extension(file))
        && !String.valueOf(file.getFileName()).startsWith(".");
  }

  private static long stampOf(Path file) {
    try {
      BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
      return Hash.of(
          Hash.of(file.hashCode(), attributes.size()),
          attributes.lastModifiedTime().to(TimeUnit.NANOSECONDS));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public FileStamp again() {
    return now(path);
  }
}
