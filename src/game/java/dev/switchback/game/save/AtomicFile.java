package dev.switchback.game.save;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/**
 * Writes a file so that it is always either the old one or the new one, whole, whatever happens
 * meanwhile.
 */
public final class AtomicFile {
  /** Writes a file's bytes. */
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  /** Something done to a file. */
  interface Step {
    void run() throws IOException;
  }

  private static final long FIRST_WAIT_MILLIS = 10;
  private static final long LAST_WAIT_MILLIS = 640;

  private AtomicFile() {}

  public static void write(Path file, String text) throws IOException {
    write(file, out -> out.write(text.getBytes(UTF_8)));
  }

  public static void write(Path file, Content content) throws IOException {
    // Writing through a link keeps the link.
    Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
    if (Files.exists(target) && !Files.isRegularFile(target)) {
      throw new IOException("it is not a plain file");
    }
    Path draft =
        target.resolveSibling(
            ".switchback-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
    try {
      try (FileChannel channel =
          FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
        OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel));
        content.writeTo(out);
        out.flush();
        channel.force(true);
      }
      rename(draft, target);
    } catch (IOException | RuntimeException | Error e) {
      try {
        withRetries(() -> Files.deleteIfExists(draft));
      } catch (IOException alsoFailed) {
        e.addSuppressed(alsoFailed);
      }
      throw e;
    }
  }

  /** Gives a file another name in one step, replacing any that has it. */
  static void rename(Path from, Path to) throws IOException {
    withRetries(() -> Files.move(from, to, StandardCopyOption.ATOMIC_MOVE));
  }

  /**
   * Tries a step again for about a second. Windows will not rename or replace a file that is open,
   * and virus scanners, indexers and backups open each new file for a moment.
   */
  static void withRetries(Step step) throws IOException {
    for (long wait = FIRST_WAIT_MILLIS; ; wait *= 2) {
      try {
        step.run();
        return;
      } catch (FileSystemException e) {
        // Java has a class for "access denied", but none for "in use by another process".
        boolean busy =
            e instanceof AccessDeniedException || e.getClass() == FileSystemException.class;
        if (!busy || wait > LAST_WAIT_MILLIS) {
          throw e;
        }
        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(wait));
      }
    }
  }

  /**
   * The first of {@code stem + suffix}, {@code stem-2 + suffix} and so on that is free in a folder.
   */
  public static Path unused(Path folder, String stem, String suffix) {
    Path file = folder.resolve(stem + suffix);
    for (int number = 2; Files.exists(file); number++) {
      file = folder.resolve(stem + "-" + number + suffix);
    }
    return file;
  }
}
