package dev.switchback.game.save;

import dev.switchback.support.Words;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;

/** The folder of screenshots. Only the writer's thread uses this. */
final class Screenshots {
  private final Path folder;
  private final Consumer<String> notices;
  private final List<Runnable> retries = new ArrayList<>();

  Screenshots(Path folder, Consumer<String> notices) {
    this.folder = folder;
    this.notices = notices;
  }

  void add(LocalDateTime taken, byte[] png) {
    try {
      String stem =
          "switchback-" + taken.format(DateTimeFormatter.ofPattern("uuuuMMdd-HHmmss", Locale.ROOT));
      Path file = AtomicFile.unused(Files.createDirectories(folder), stem, ".png");
      AtomicFile.write(file, out -> out.write(png));
      notices.accept("Saved " + file);
    } catch (IOException e) {
      notices.accept("Cannot save a screenshot in " + folder + ": " + Words.reason(e));
      retries.add(() -> add(taken, png));
    }
  }

  /** Tries once more those that could not be written. */
  void flush() {
    List<Runnable> due = List.copyOf(retries);
    retries.clear();
    due.forEach(Runnable::run);
  }
}
