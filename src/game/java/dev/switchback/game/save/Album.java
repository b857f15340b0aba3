package dev.switchback.game.save;

import dev.switchback.support.Words;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** A folder to which files are only ever added. Only the writer's thread uses this. */
final class Album {
  private final Path folder;
  private final String noun;
  private final String suffix;
  private final Consumer<String> notices;
  private final List<Runnable> retries = new ArrayList<>();

  Album(Path folder, String noun, String suffix, Consumer<String> notices) {
    this.folder = folder;
    this.noun = noun;
    this.suffix = suffix;
    this.notices = notices;
  }

  void add(String stem, byte[] content) {
    try {
      Path file = AtomicFile.unused(Files.createDirectories(folder), stem, suffix);
      AtomicFile.write(file, out -> out.write(content));
      notices.accept("Saved " + file);
    } catch (IOException e) {
      notices.accept("Cannot save a " + noun + " in " + folder + ": " + Words.reason(e));
      retries.add(() -> add(stem, content));
    }
  }

  /** Tries once more those that could not be written. */
  void flush() {
    List<Runnable> due = List.copyOf(retries);
    retries.clear();
    due.forEach(Runnable::run);
  }
}
