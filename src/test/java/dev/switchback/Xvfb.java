package dev.switchback;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A private X server, with xdotool to work its keyboard and mouse. Without them a test fails; it
 * never skips.
 */
final class Xvfb implements AutoCloseable {
  private final Path folder = Files.createTempDirectory("xvfb");
  private final Process server =
      new ProcessBuilder(
              "Xvfb",
              "-displayfd",
              "1",
              "-noreset",
              "-screen",
              "0",
              "1400x900x24",
              "-fbdir",
              folder.toString())
          .redirectError(ProcessBuilder.Redirect.DISCARD)
          .start();
  private final String display = ":" + server.inputReader().readLine();

  Xvfb() throws IOException {}

  Map<String, String> environment() {
    return Map.of(
        "DISPLAY",
        display,
        "WAYLAND_DISPLAY",
        "",
        "XDG_RUNTIME_DIR",
        System.getProperty("java.io.tmpdir"));
  }

  String xdotool(String... args) throws Exception {
    Processes.Outcome outcome =
        Processes.run(environment(), Stream.concat(Stream.of("xdotool"), Stream.of(args)).toList());
    assertThat(outcome.status()).as(outcome.err()).isZero();
    return outcome.out().strip();
  }

  /** Waits for a window to show, gives it the keyboard, and returns its number. */
  String await(String title) throws Exception {
    String window = xdotool("search", "--sync", "--onlyvisible", "--name", title);
    xdotool("windowfocus", "--sync", window);
    return window;
  }

  /** The colour on the screen, from the XWD file in which the server keeps it. */
  int pixel(int x, int y) throws IOException {
    ByteBuffer file = ByteBuffer.wrap(Files.readAllBytes(folder.resolve("Xvfb_screen0")));
    int start = file.getInt(0) + 12 * file.getInt(76);
    return Integer.reverseBytes(file.getInt(start + y * file.getInt(48) + Integer.BYTES * x));
  }

  @Override
  public void close() {
    server.destroy();
    folder.toFile().deleteOnExit();
  }
}
