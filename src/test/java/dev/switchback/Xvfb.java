package dev.switchback;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import packaging.VirtualScreen;

/**
 * A private X server, with xdotool to work its keyboard and mouse. Without them a test fails; it
 * never skips.
 */
final class Xvfb implements AutoCloseable {
  private final Path folder = Files.createTempDirectory("xvfb");
  private final VirtualScreen screen = new VirtualScreen(1400, 900, folder);

  Xvfb() throws IOException {}

  Map<String, String> environment() {
    return Map.of(
        "DISPLAY",
        screen.display,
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

  int pixel(int x, int y) {
    return screen.pixel(x, y);
  }

  @Override
  public void close() {
    screen.close();
    folder.toFile().deleteOnExit();
  }
}
