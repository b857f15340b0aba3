package dev.switchback.game.save;

import dev.switchback.BadInputException;
import dev.switchback.support.InputFile;
import dev.switchback.support.TomlSection;
import dev.switchback.support.Words;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/**
 * One saved file. A change shows in memory at once. In the background it is then applied again to
 * what is on disk, under a lock, so that two copies of the game lose nothing of each other's.
 */
public final class Store<T> {
  private static final int LARGEST_MB = 16;

  private final Path file;
  private final SaveFormat<T> format;
  private final T empty;
  private final Executor writer;
  private final Consumer<String> notices;

  /** Changes that have not reached the disk. Only the writer touches this. */
  private final List<UnaryOperator<T>> unsaved = new ArrayList<>();

  private volatile T value;

  /** Whether the file is from a later release, and so is never written. */
  private volatile boolean leftAlone;

  private boolean warned;

  Store(Path file, SaveFormat<T> format, T empty, Executor writer, Consumer<String> notices) {
    this.file = file;
    this.format = format;
    this.empty = empty;
    this.writer = writer;
    this.notices = notices;
    value = empty;
    value = load();
  }

  static TomlSection parse(Path file) {
    return TomlSection.parse(file.toString(), InputFile.text(file, LARGEST_MB));
  }

  public T get() {
    return value;
  }

  public void update(UnaryOperator<T> change) {
    value = change.apply(value);
    writer.execute(
        () -> {
          unsaved.add(change);
          save();
        });
  }

  /** Tries again to write changes that failed. Only the writer calls this. */
  void flush() {
    if (!unsaved.isEmpty()) {
      save();
    }
  }

  /** Whether the player has been told that changes are not reaching the file. */
  boolean hasHadTrouble() {
    return warned || leftAlone;
  }

  private T load() {
    try {
      return read();
    } catch (BadInputException damage) {
      // Another copy may be replacing the file, so it is judged again under the lock before it is
      // moved.
      try {
        return locked(this::readOrSetAside);
      } catch (IOException e) {
        warn(
            damage.getMessage()
                + ". It cannot be set aside ("
                + Words.reason(e)
                + "), so it is left as it is, and changes to it are not saved for now.");
        return empty;
      }
    }
  }

  private T read() {
    if (!Files.exists(file)) {
      return empty;
    }
    TomlSection top = parse(file);
    if (format.isNewer(top)) {
      if (!leftAlone) {
        notices.accept(
            file
                + " is from a newer Switchback, so it is left as it is, and changes to it will not be saved.");
      }
      leftAlone = true;
      return empty;
    }
    return format.read(top);
  }

  private T readOrSetAside() throws IOException {
    try {
      return read();
    } catch (BadInputException damage) {
      if (damage.getCause() instanceof IOException unreadable) {
        throw unreadable;
      }
      Path aside =
          AtomicFile.unused(
              file.resolveSibling(""), String.valueOf(file.getFileName()), ".damaged");
      AtomicFile.rename(file, aside);
      notices.accept(
          "A damaged file was set aside as " + aside.getFileName() + ". " + damage.getMessage());
      return empty;
    }
  }

  private void warn(String trouble) {
    if (!warned) {
      notices.accept(trouble);
    }
    warned = true;
  }

  private void save() {
    try {
      locked(
          () -> {
            // With no file, or a damaged one, memory holds the best that there is.
            T merged = readOrSetAside();
            if (!Files.exists(file)) {
              merged = value;
            }
            for (UnaryOperator<T> change : unsaved) {
              merged = change.apply(merged);
            }
            if (!leftAlone) {
              AtomicFile.write(
                  file, "version = " + format.versionFor(merged) + "\n" + format.write(merged));
            }
            return merged;
          });
      unsaved.clear();
    } catch (IOException e) {
      warn(
          "Cannot save "
              + file
              + ": "
              + Words.reason(e)
              + ". The game plays on without saving, and tries again when you quit.");
    }
  }

  private interface Work<T> {
    T run() throws IOException;
  }

  /** File locks are held by a whole process, so threads within one take turns first. */
  private T locked(Work<T> work) throws IOException {
    Path folder = Files.createDirectories(file.resolveSibling(""));
    synchronized (Store.class) {
      try (FileChannel channel =
          FileChannel.open(
              folder.resolve(".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
        FileLock lock = channel.lock();
        try {
          return work.run();
        } finally {
          lock.release();
        }
      }
    }
  }
}
