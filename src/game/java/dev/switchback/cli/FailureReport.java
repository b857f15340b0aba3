package dev.switchback.cli;

import dev.switchback.game.platform.ErrorDialog;
import dev.switchback.game.save.Saves;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Tells a player why the game stopped: the details in a log, and a summary in a dialog. */
final class FailureReport {
  private static final String FILE = "switchback-error.log";
  private static final int MAX_DIALOG_CHARS = 500;

  private FailureReport() {}

  /** The dialog is only for a game with no terminal, such as one that was double-clicked. */
  static void make(Console console, Throwable failure) {
    String message = Console.explain(failure);
    Path log = write(describe(message, failure));
    if (!Console.isTerminal()) {
      ErrorDialog.show(
          "Switchback has stopped.\n\n"
              + wrapped(message.substring(0, Math.min(message.length(), MAX_DIALOG_CHARS)))
              + (log == null ? "" : "\n\nThe details are in " + log));
    } else if (log != null) {
      console.note("the details are in " + log);
    }
  }

  /** Not every system's dialog breaks long lines. */
  private static String wrapped(String message) {
    return message.replaceAll("(.{60,}?) ", "$1\n");
  }

  private static String describe(String message, Throwable failure) {
    StringWriter text = new StringWriter();
    PrintWriter lines = new PrintWriter(text);
    lines.println(message);
    lines.println();
    lines.println("time = " + Instant.now().truncatedTo(ChronoUnit.SECONDS));
    lines.println("version = " + Switchback.version());
    for (String property :
        List.of("os.name", "os.version", "os.arch", "java.vendor", "java.version")) {
      lines.println(property + " = " + System.getProperty(property));
    }
    lines.println();
    failure.printStackTrace(lines);
    return text.toString();
  }

  /** Writes the log in the player's folder, or else the temporary one. Null if neither will do. */
  private static @Nullable Path write(String text) {
    List<Supplier<Path>> folders =
        List.of(Saves::usualHome, () -> Path.of(System.getProperty("java.io.tmpdir", ".")));
    for (Supplier<Path> folder : folders) {
      try {
        Path file = Files.createDirectories(folder.get()).resolve(FILE).toAbsolutePath();
        // A shared folder may hold another user's link by that name, which must not be followed.
        Files.deleteIfExists(file);
        Files.writeString(file, text, StandardOpenOption.CREATE_NEW);
        return file;
      } catch (IOException | InvalidPathException unusable) {
        // Try the next folder.
      }
    }
    return null;
  }
}
