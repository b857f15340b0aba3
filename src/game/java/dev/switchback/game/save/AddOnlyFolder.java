package dev.switchback.game.save;

import dev.switchback.support.Words;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** A folder of screenshots or replays, which never replaces a file. For the writer's thread. */
final class AddOnlyFolder {
  private final Path folder;
  private final String noun;
  private final String suffix;
  private final Consumer<String> notices;
  private final List<Runnable> retries = new ArrayList<>();

  AddOnlyFolder(Path folder, String noun, String suffix, Consumer<String> notices) {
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

  /** Tries again to write the files that failed. */
  void flush() {
    List<Runnable> due = List.copyOf(retries);
    retries.clear();
    due.forEach(Runnable::run);
  }
}
