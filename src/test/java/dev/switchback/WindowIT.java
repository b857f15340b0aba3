package dev.switchback;

import static org.assertj.core.api.Assertions.assertThat;

import dev.switchback.game.ui.UiColours;
import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.ShortBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The app jar in a real window, worked through the X server. */
@Timeout(150)
class WindowIT {
  @TempDir Path home;

  private Xvfb screen;
  private Process game;
  private String window;

  @BeforeEach
  void startServer() throws IOException {
    screen = new Xvfb();
  }

  @AfterEach
  void stopAll() {
    if (game != null) {
      game.destroyForcibly();
    }
    screen.close();
  }

  private void launch(String java, String... args) throws Exception {
    ProcessBuilder builder =
        new ProcessBuilder(
            Stream.concat(
                    Stream.of(
                        java,
                        "-jar",
                        Path.of("target/switchback-app.jar").toAbsolutePath().toString()),
                    Stream.of(args))
                .toList());
    builder.environment().putAll(screen.environment());
    builder.environment().put("SWITCHBACK_HOME", home.toString());
    // OpenAL Soft's own file writer stands in for speakers.
    builder.environment().put("ALSOFT_DRIVERS", "wave");
    builder
        .environment()
        .put(
            "ALSOFT_CONF",
            Files.writeString(
                    home.resolve("alsoft.conf"),
                    "sample-type = int16\n[wave]\nfile = " + home.resolve("heard.wav"))
                .toString());
    game =
        builder
            .directory(home.toFile())
            .redirectErrorStream(true)
            .redirectOutput(home.resolve("log.txt").toFile())
            .start();
    window = screen.await("Switchback");
  }

  private void press(String... keys) throws Exception {
    screen.xdotool(
        Stream.concat(Stream.of("key", "--delay", "120"), Stream.of(keys)).toArray(String[]::new));
  }

  private BufferedImage screenshot() throws Exception {
    press("F12");
    while (true) {
      File[] shots =
          home.resolve("screenshots").toFile().listFiles((folder, name) -> name.endsWith(".png"));
      if (shots != null && shots.length > 0) {
        BufferedImage image = Pictures.assertScene(shots[0].toPath());
        Files.delete(shots[0].toPath());
        return image;
      }
      Thread.sleep(50);
    }
  }

  private void assertQuitsCleanly() throws Exception {
    assertThat(game.waitFor()).isZero();
    assertThat(Files.readAllLines(home.resolve("log.txt")))
        .allMatch(line -> line.startsWith("switchback: Saved"));
  }

  /** The pixels of one colour in a part of a picture, given in 720p units. */
  private static long count(BufferedImage image, int colour, int x, int y, int wide, int high) {
    double scale = image.getHeight() / 720.0;
    return Arrays.stream(
            image.getRGB(
                (int) (x * scale),
                (int) (y * scale),
                (int) (wide * scale),
                (int) (high * scale),
                null,
                0,
                (int) (wide * scale)))
        .filter(pixel -> Pictures.difference(pixel, colour) < 40)
        .count();
  }

  @Test
  void theWindowOpensTakesKeysMovesResizesSoundsAndQuits() throws Exception {
    List<String> javas = Processes.javas();
    launch(javas.get(javas.size() - 1), "drive", "--seed", "1");
    BufferedImage atRest = screenshot();
    assertThat(count(atRest, UiColours.WHITE, 1060, 600, 90, 54))
        .as("one digit on the speedometer")
        .isZero();
    screen.xdotool("keydown", "Up");
    // However slowly the machine draws, a second and third digit come before the time limit.
    while (count(screenshot(), UiColours.WHITE, 1060, 600, 90, 54) < 200) {
      Thread.sleep(500);
    }
    screen.xdotool(
        "keyup",
        "Up",
        "windowsize",
        "--sync",
        window,
        "500",
        "800",
        "windowmove",
        "--sync",
        window,
        "40",
        "30",
        "sleep",
        "0.5");
    assertThat(screenshot().getHeight()).isEqualTo(800);
    press("F11");
    screen.xdotool("sleep", "1", "windowfocus", window);
    assertThat(screenshot().getWidth()).isEqualTo(1400);
    press("ctrl+q");
    assertQuitsCleanly();
    ShortBuffer heard =
        ByteBuffer.wrap(Files.readAllBytes(home.resolve("heard.wav")))
            .order(ByteOrder.LITTLE_ENDIAN)
            .asShortBuffer();
    assertThat(
            IntStream.range(100, heard.limit())
                .map(i -> Math.abs(heard.get(i)))
                .max()
                .orElseThrow())
        .isBetween(3000, 32_000);
  }

  @Test
  void aRecordSetInARaceIsStillThereAfterARestart() throws Exception {
    Files.writeString(
        Files.createDirectory(home.resolve("tracks")).resolve("dash.csv"), "x,y\n0,0\n0,150\n");
    Files.writeString(
        home.resolve("settings.toml"), "version = 1\nrivals = 2\nrender_percent = 50\n");
    launch(Processes.java());
    press("Down", "Down", "Down");
    openMyTracks();
    assertThat(count(screenshot(), UiColours.GOLD, 180, 190, 110, 26))
        .as("no lap on the card yet")
        .isZero();
    // An open road offers a cruise first, and the race is the next mode.
    press("Return", "Down", "Right", "Up", "Return");
    screen.xdotool("keydown", "w");
    while (!Files.exists(home.resolve("records.toml"))) {
      Thread.sleep(200);
    }
    screen.xdotool("keyup", "w");
    while (count(screenshot(), UiColours.PINK, 60, 570, 230, 70) < 3000) {
      Thread.sleep(500);
    }
    screen.xdotool("sleep", "1");
    press("Escape", "Escape", "Return");
    assertQuitsCleanly();

    launch(Processes.java());
    openMyTracks();
    assertThat(count(screenshot(), UiColours.GOLD, 180, 190, 110, 26))
        .as("the lap on the card")
        .isGreaterThan(30);
    press("Escape", "Escape", "Return");
    assertQuitsCleanly();
  }

  /** From the title, with the focus on Race. */
  private void openMyTracks() throws Exception {
    press("Return");
    screenshot();
    screen.xdotool("mousemove", "--window", window, "814", "42", "sleep", "0.3", "click", "1");
    screenshot();
    press("Down");
    screen.xdotool("sleep", "1");
  }
}
