package dev.switchback.cli;

import dev.switchback.BadInputException;
import dev.switchback.game.save.AtomicFile;
import dev.switchback.support.Words;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The process's standard output, for bytes that another program is to read. */
final class RawOutput {
  private RawOutput() {}

  /** Bytes that are not text would garble a terminal. */
  static void refuseTerminal() {
    if (Console.isTerminal() || isTerminalDevice()) {
      throw new BadInputException(
          "--out - writes raw pixels, and standard output is a terminal;"
              + " pipe them to a program such as ffmpeg, or name a file");
    }
  }

  /**
   * Java detects a terminal only if standard input is one too. On Linux, /proc names the output.
   */
  private static boolean isTerminalDevice() {
    try {
      return Files.readSymbolicLink(Path.of("/proc/self/fd/1"))
          .toString()
          .matches("/dev/(pts/.*|tty.*|console)");
    } catch (IOException notLinux) {
      return false;
    }
  }

  /** Writes to the end, or until the reader closes the pipe, which is no failure. */
  static void write(AtomicFile.Content content) throws IOException {
    // System.out swallows errors, so writing would go on after the pipe had closed.
    FileOutputStream out = new FileOutputStream(FileDescriptor.out);
    try {
      content.writeTo(out);
    } catch (IOException e) {
      if (!isPipe(out) && !Words.reason(e).contains("pipe")) {
        throw new IOException("cannot write to standard output: " + Words.reason(e), e);
      }
    }
  }

  /**
   * An error's message may be translated, so a Unix pipe is also recognised by not being seekable.
   */
  private static boolean isPipe(FileOutputStream out) {
    try {
      return out.getChannel().position() < 0;
    } catch (IOException cannotSeek) {
      return true;
    }
  }
}
