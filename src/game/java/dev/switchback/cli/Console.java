package dev.switchback.cli;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import dev.switchback.BadInputException;
import dev.switchback.game.save.AtomicFile;
import dev.switchback.support.InputFile;
import dev.switchback.support.Words;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.CompletionException;

/**
 * Where commands speak: results on standard output, and notes, progress and errors on standard
 * error.
 */
record Console(PrintWriter out, PrintWriter err) {
  static final int BAD_INPUT = 2, FAILURE = 1;

  /** A command's work. */
  interface Work {
    void run() throws IOException;
  }

  /** Runs work and returns its exit status. Any failure becomes one plain message. */
  int run(Work work) {
    try {
      work.run();
      return 0;
    } catch (OutOfMemoryError e) {
      return fail("there is not enough memory; give Java more with -Xmx, or ask for less", FAILURE);
    } catch (IOException | RuntimeException | LinkageError e) {
      Throwable cause =
          (e instanceof CompletionException || e instanceof ExceptionInInitializerError)
                  && e.getCause() != null
              ? e.getCause()
              : e;
      return fail(
          Objects.requireNonNullElse(cause.getMessage(), cause.toString()),
          cause instanceof BadInputException ? BAD_INPUT : FAILURE);
    }
  }

  int fail(String message, int status) {
    note(message);
    return status;
  }

  void note(String message) {
    err.println("switchback: " + Words.oneLine(message));
  }

  /** Shows how far long work has got, on a terminal only. */
  void progress(String what, long done, long total) {
    if (total > 1 && isTerminal()) {
      err.print(
          done < total
              ? "\r" + what + " " + 100 * done / total + "% "
              : "\r" + " ".repeat(what.length() + 6) + "\r");
      err.flush();
    }
  }

  /**
   * From Java 22 there may be a console even when output is piped, and only a newer method can
   * tell.
   */
  @SuppressWarnings("SystemConsoleNull")
  private static boolean isTerminal() {
    java.io.Console console = System.console();
    try {
      return console != null
          && (Runtime.version().feature() < 22
              || Boolean.TRUE.equals(
                  java.io.Console.class.getMethod("isTerminal").invoke(console)));
    } catch (ReflectiveOperationException e) {
      return false;
    }
  }

  void printJson(JsonObject json) {
    out.println(
        new GsonBuilder()
            .setPrettyPrinting()
            .disableHtmlEscaping()
            .serializeNulls()
            .create()
            .toJson(json));
  }

  /** Writes a file whole, or leaves it as it was, and prints its path. */
  void write(Path file, AtomicFile.Content content) throws IOException {
    Path folder = file.toAbsolutePath().getParent();
    if (folder == null || !Files.isDirectory(folder) || Files.isDirectory(file)) {
      throw new BadInputException(
          "cannot write "
              + file
              + ": "
              + (Files.isDirectory(file) ? "it is a folder" : "there is no folder " + folder));
    }
    try {
      AtomicFile.write(file, content);
    } catch (IOException e) {
      throw new IOException("cannot write " + file + ": " + Words.reason(e), e);
    }
    out.println(file);
  }

  /** F.png with a tag is F-tag.png. */
  static Path tagged(Path file, String tag) {
    String stem = InputFile.stem(file);
    return file.resolveSibling(
        stem + "-" + tag + String.valueOf(file.getFileName()).substring(stem.length()));
  }
}
