package dev.switchback.cli;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import dev.switchback.BadInputException;
import dev.switchback.game.save.AtomicFile;
import dev.switchback.support.InputFile;
import dev.switchback.support.Words;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.CompletionException;

/**
 * Where commands print: results on standard output, and notes, progress and errors on standard
 * error.
 */
record Console(PrintWriter out, PrintWriter err) {
  static final int EXIT_FAILURE = 1;
  static final int EXIT_BAD_INPUT = 2;

  /** A command's work. */
  interface Work {
    void run() throws IOException;
  }

  /** The process's own streams, each in the encoding that its terminal expects. */
  static Console ofProcess() {
    return new Console(
        new PrintWriter(System.out, true, encodingOf("stdout")),
        new PrintWriter(System.err, true, encodingOf("stderr")));
  }

  /** Before Java 19 the property began with "sun.", and was set only for a terminal. */
  private static Charset encodingOf(String stream) {
    String name =
        System.getProperty(stream + ".encoding", System.getProperty("sun." + stream + ".encoding"));
    try {
      return name == null ? Charset.defaultCharset() : Charset.forName(name);
    } catch (IllegalArgumentException unknown) {
      return Charset.defaultCharset();
    }
  }

  /** Runs work and returns its exit status. Any failure becomes one plain message. */
  int run(Work work) {
    try {
      work.run();
      return 0;
    } catch (IOException | RuntimeException | LinkageError | OutOfMemoryError e) {
      return fail(e);
    }
  }

  int fail(Throwable failure) {
    return fail(
        explain(failure),
        unwrapped(failure) instanceof BadInputException ? EXIT_BAD_INPUT : EXIT_FAILURE);
  }

  private static Throwable unwrapped(Throwable failure) {
    return (failure instanceof CompletionException
                || failure instanceof ExceptionInInitializerError)
            && failure.getCause() != null
        ? unwrapped(failure.getCause())
        : failure;
  }

  /** A failure in words for a user. */
  static String explain(Throwable failure) {
    Throwable cause = unwrapped(failure);
    if (cause instanceof OutOfMemoryError) {
      return "there is not enough memory; give Java more with -Xmx, or ask for less";
    }
    if (cause instanceof InvalidPathException path
        && path.getInput().chars().anyMatch(c -> c > 127)) {
      return "this locale cannot spell the folder "
          + Words.quote(path.getInput())
          + "; run with a UTF-8 one, such as LC_ALL=C.UTF-8";
    }
    if (cause instanceof UnsatisfiedLinkError) {
      return "a native library cannot be loaded ("
          + cause.getMessage()
          + "); they are unpacked into the temporary folder, so name one where programs may run,"
          + " with -Djava.io.tmpdir=FOLDER";
    }
    return Objects.requireNonNullElse(cause.getMessage(), cause.toString());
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
  static boolean isTerminal() {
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

  /** Prints JSON in ASCII, which means the same whatever the stream's encoding. */
  void printJson(JsonObject json) {
    String text =
        new GsonBuilder()
            .setPrettyPrinting()
            .disableHtmlEscaping()
            .serializeNulls()
            .create()
            .toJson(json);
    text.chars().forEach(c -> out.print(c < 128 ? Character.toString(c) : "\\u%04x".formatted(c)));
    out.println();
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

  /** Turns F.png into F-tag.png. */
  static Path tagged(Path file, String tag) {
    String stem = InputFile.stem(file);
    return file.resolveSibling(
        stem + "-" + tag + String.valueOf(file.getFileName()).substring(stem.length()));
  }
}
