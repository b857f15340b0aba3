package dev.switchback.game.sound.radio;

import dev.switchback.BadInputException;
import dev.switchback.support.InputFile;
import dev.switchback.support.Words;
import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** The player's own music. Each problem with it is reported once. */
final class MusicFolder {
  /** The most files and folders that are looked at. */
  static final int MAX_FILES = 20_000;

  static final int MAX_DEPTH = 5;

  private static final Set<String> OGG = Set.of("ogg", "oga");
  private static final Set<String> OTHER_MUSIC =
      Set.of("mp3", "wav", "flac", "m4a", "aac", "opus", "wma", "aiff");

  /** A file as it was at one time, so that one that has been mended gets another chance. */
  private record Version(Path file, long bytes, long modified) {
    Version(Path file) {
      this(file, file.toFile().length(), file.toFile().lastModified());
    }
  }

  private final Path folder;
  private final Consumer<String> notices;
  private final Set<Version> rejected = new HashSet<>();
  private final Set<String> told = new HashSet<>();

  MusicFolder(Path folder, Consumer<String> notices) {
    this.folder = folder;
    this.notices = notices;
  }

  /** The Ogg files that are there now and not known to be bad, in order of their paths. */
  List<Path> list() {
    List<Path> files = walk();
    files.sort(Comparator.comparing(Path::toString, String.CASE_INSENSITIVE_ORDER));
    List<Path> others =
        files.stream().filter(file -> OTHER_MUSIC.contains(InputFile.extension(file))).toList();
    if (!others.isEmpty()) {
      tell(
          "The radio plays only Ogg Vorbis files, so it leaves out "
              + others.get(0)
              + (others.size() > 1 ? " and " + (others.size() - 1) + " more." : "."));
    }
    return files.stream()
        .filter(file -> OGG.contains(InputFile.extension(file)))
        .filter(file -> rejected.isEmpty() || !rejected.contains(new Version(file)))
        .toList();
  }

  /** Says why a file will not play, and leaves it out until it changes. */
  void reject(Path file, BadInputException why) {
    rejected.add(new Version(file));
    notices.accept("The radio skips a file: " + why.getMessage() + ".");
  }

  private List<Path> walk() {
    Walker walker = new Walker();
    // The folder is made so that the player can find it. If that fails, it holds no music anyway.
    if (!Files.isDirectory(folder) && !folder.toFile().mkdirs()) {
      return walker.files;
    }
    try {
      Files.walkFileTree(folder, Set.of(FileVisitOption.FOLLOW_LINKS), MAX_DEPTH, walker);
    } catch (IOException e) {
      cannotRead(folder, e);
    }
    return walker.files;
  }

  private void cannotRead(Path path, IOException cause) {
    tell("The radio cannot read " + path + ": " + Words.reason(cause) + ".");
  }

  private void tell(String message) {
    if (told.add(message)) {
      notices.accept(message);
    }
  }

  /** Gathers all but hidden files, such as those that macOS leaves beside each that it copies. */
  private final class Walker extends SimpleFileVisitor<Path> {
    final List<Path> files = new ArrayList<>();
    private int seen;

    @Override
    public FileVisitResult preVisitDirectory(Path inner, BasicFileAttributes attributes) {
      return isHidden(inner) ? FileVisitResult.SKIP_SUBTREE : count();
    }

    @Override
    public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
      if (!isHidden(file)) {
        files.add(file);
      }
      return count();
    }

    @Override
    public FileVisitResult visitFileFailed(Path file, IOException cause) {
      cannotRead(file, cause);
      return count();
    }

    private boolean isHidden(Path path) {
      return String.valueOf(path.getFileName()).startsWith(".");
    }

    private FileVisitResult count() {
      if (++seen < MAX_FILES) {
        return FileVisitResult.CONTINUE;
      }
      tell("The radio looks at no more than " + MAX_FILES + " files in " + folder + ".");
      return FileVisitResult.TERMINATE;
    }
  }
}
