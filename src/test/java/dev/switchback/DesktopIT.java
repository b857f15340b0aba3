package dev.switchback;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The app jar on desktops that are not set up as a developer's is. */
@Timeout(150)
class DesktopIT {
  private static final String APP =
      Path.of("target/switchback-app.jar").toAbsolutePath().toString();

  @TempDir Path home;

  private Map<String, String> on(Xvfb screen) {
    Map<String, String> environment = new HashMap<>(screen.environment());
    environment.put("SWITCHBACK_HOME", home.toString());
    return environment;
  }

  @Test
  void aScaledFrenchDesktopWithABrokenWaylandGetsAWindowThatFitsAndQuitsOnItsOwnQ()
      throws Exception {
    Files.writeString(home.resolve("settings.toml"), "version = 1\nrender_percent = 30\n");
    try (Xvfb screen = new Xvfb()) {
      Map<String, String> environment = on(screen);
      String setUp =
          "setxkbmap fr && xprop -root -f RESOURCE_MANAGER 8s -set RESOURCE_MANAGER 'Xft.dpi: 144'";
      assertThat(Processes.run(environment, List.of("sh", "-c", setUp)).status()).isZero();
      environment.putAll(
          Map.of(
              "WAYLAND_DISPLAY", home.resolve("none").toString(), "XDG_SESSION_TYPE", "wayland"));
      ProcessBuilder builder =
          new ProcessBuilder(Processes.java(), "-jar", APP, "drive").inheritIO();
      builder.environment().putAll(environment);
      Process game = builder.start();
      try {
        // At 150% it would be 1920x1080, on a screen of 1400x900.
        assertThat(screen.xdotool("getwindowgeometry", screen.await("Switchback")))
            .contains("Position: 105,115", "Geometry: 1190x669");
        // These are X's codes for the keys where a US keyboard has Q and A.
        screen.xdotool("key", "ctrl+24", "F12");
        while (game.isAlive() && !Files.exists(home.resolve("screenshots"))) {
          Thread.sleep(50);
        }
        screen.xdotool("sleep", "0.5", "search", "--onlyvisible", "--name", "Switchback");
        screen.xdotool("key", "ctrl+38");
        assertThat(game.waitFor()).isZero();
      } finally {
        game.destroyForcibly();
      }
    }
  }

  /** The picture is taken from the X server, so it is what the player sees. */
  @ParameterizedTest
  @ValueSource(strings = {"", "-GL_ARB_framebuffer_object"})
  void withOnlyOpenGl21TheGameIsShownTheRightWayUp(String lacking) throws Exception {
    try (Xvfb screen = new Xvfb()) {
      ProcessBuilder builder =
          new ProcessBuilder(
                  Processes.java(), "-jar", APP, "drive", "--seed", "1", "--time", "12:00")
              .inheritIO();
      builder.environment().putAll(on(screen));
      builder.environment().put("MESA_GL_VERSION_OVERRIDE", "2.1");
      builder.environment().put("MESA_EXTENSION_OVERRIDE", lacking);
      Process game = builder.start();
      try {
        screen.await("Switchback");
        while (blueness(screen.pixel(490, 200)) < 100) {
          Thread.sleep(100);
        }
        assertThat(blueness(screen.pixel(560, 640))).as("the road").isBetween(0, 50);
        screen.xdotool("key", "ctrl+q");
        assertThat(game.waitFor()).isZero();
      } finally {
        game.destroyForcibly();
      }
    }
  }

  private static int blueness(int rgb) {
    return (rgb & 255) - (rgb >> 16 & 255);
  }

  @Test
  void aDoubleClickThatFailsShowsADialogAndLeavesALog() throws Exception {
    // tinyfd looks for the desktop's dialog program on the path.
    Path tools = Files.createDirectory(home.resolve("tools"));
    Path dialog =
        Files.writeString(
            tools.resolve("zenity"), "#!/bin/sh\necho \"$@\" >> \"$0.txt\"\necho 3.44.0\n");
    assertThat(dialog.toFile().setExecutable(true)).isTrue();
    Path folder = home.resolve("Zoe's <$games>");
    try (Xvfb screen = new Xvfb()) {
      Map<String, String> environment = on(screen);
      environment.put("PATH", tools + ":" + System.getenv("PATH"));
      environment.put("SWITCHBACK_HOME", folder.toString());
      environment.put("LIBGL_DRIVERS_PATH", "/nowhere");
      environment.put("LIBGL_DEBUG", "quiet");
      Processes.Outcome outcome =
          Processes.run(environment, List.of(Processes.java(), "-jar", APP));
      assertThat(outcome.status()).isEqualTo(1);
      // Mesa has a line of its own to say first.
      assertThat(outcome.err().replaceFirst("^libGL error: .*\n", ""))
          .startsWith("switchback: cannot open a window: OpenGL is not available")
          .contains("any OpenGL will do", "switchback render")
          .hasLineCount(1);
    }
    assertThat(Files.readString(tools.resolve("zenity.txt")))
        .contains("--error", "OpenGL is not available", "Zoe\u2019s", "switchback-error.log");
    assertThat(folder.resolve("switchback-error.log"))
        .content()
        .contains("OpenGL is not available", "java.version = ", "Glfw.openWindow");
  }

  @Test
  void aTemporaryFolderThatTheLocaleCannotSpellIsDoneWithout() throws Exception {
    String script =
        "\"$0\" -Djava.io.tmpdir=\"$(printf '/t\\303\\253mp')\" -jar \"$1\" render --seed 1 --size 64x64 --out \"$2\"";
    Path picture = home.resolve("shot.png");
    Processes.Outcome outcome =
        Processes.run(
            Map.of("LC_ALL", "C", "SWITCHBACK_HOME", home.toString()),
            List.of("sh", "-c", script, Processes.java(), APP, picture.toString()));
    assertThat(outcome.status()).as(outcome.err()).isZero();
    assertThat(picture).isNotEmptyFile();
  }

  @Test
  void messagesAreInTheEncodingThatTheConsoleNames() throws Exception {
    Path said = home.resolve("said.txt");
    Path recipe =
        Files.writeString(home.resolve("road.toml"), "version = 1\nmethod = 'caf\u00e9'\n");
    new ProcessBuilder(
            Processes.java(),
            "-Dstderr.encoding=IBM850",
            "-jar",
            APP,
            "export",
            "" + recipe,
            "--out",
            "" + home.resolve("road.csv"))
        .redirectError(said.toFile())
        .start()
        .waitFor();
    assertThat(Files.readString(said, ISO_8859_1)).contains("caf\u0082");
  }
}
