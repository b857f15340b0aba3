package packaging;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;

/**
 * Times programs from their launch until a picture is on the screen, in turns; see {@code
 * scripts/start-up}. It watches the memory of an X server, so it needs nothing of the programs.
 */
public final class FirstFrame {
  private static final int SCREEN_WIDTH = 1600;
  private static final int SCREEN_HEIGHT = 900;

  /** The screen is sampled on a square grid, with this many points along each side. */
  private static final int SAMPLES_PER_SIDE = 40;

  /** The fewest colours among the samples that count as a picture. A blank window has a handful. */
  private static final int MIN_COLOURS = 200;

  private static final long POLL_MILLIS = 4;
  private static final long TIMEOUT_NANOS = TimeUnit.SECONDS.toNanos(60);

  private final VirtualScreen screen;
  private final Path work;
  private final int[] colours = new int[SAMPLES_PER_SIDE * SAMPLES_PER_SIDE];

  private FirstFrame(VirtualScreen screen, Path work) {
    this.screen = screen;
    this.work = work;
  }

  /** Takes an empty folder, the number of rounds, and then pairs of a name and a shell command. */
  public static void main(String[] args) throws IOException, InterruptedException {
    Path work = Path.of(args[0]);
    try (VirtualScreen screen = new VirtualScreen(SCREEN_WIDTH, SCREEN_HEIGHT, work)) {
      new FirstFrame(screen, work)
          .compare(Integer.parseInt(args[1]), List.of(args).subList(2, args.length));
    }
  }

  private void compare(int rounds, List<String> pairs) throws IOException, InterruptedException {
    double[][] seconds = new double[pairs.size() / 2][rounds];
    // The first round fills the system's and the driver's caches, and does not count.
    for (int round = -1; round < rounds; round++) {
      for (int program = 0; program < seconds.length; program++) {
        seconds[program][Math.max(0, round)] = time(program, pairs.get(2 * program + 1));
      }
    }
    List<Double> medians = new ArrayList<>();
    for (double[] times : seconds) {
      Arrays.sort(times);
      medians.add(times[rounds / 2]);
      System.out.printf(
          Locale.ROOT,
          "%-16s %.2f s (%.2f to %.2f), %.2f of the first%n",
          pairs.get(2 * medians.size() - 2),
          times[rounds / 2],
          times[0],
          times[rounds - 1],
          times[rounds / 2] / medians.get(0));
    }
  }

  private double time(int program, String command) throws IOException, InterruptedException {
    ProcessBuilder builder = new ProcessBuilder("sh", "-c", "exec " + command).inheritIO();
    builder.environment().put("DISPLAY", screen.display);
    builder.environment().remove("WAYLAND_DISPLAY");
    builder.environment().put("XDG_RUNTIME_DIR", work.toString());
    builder.environment().put("ALSOFT_DRIVERS", "null");
    Path home = Files.createDirectories(work.resolve("home-" + program));
    builder.environment().put("SWITCHBACK_HOME", home.toString());
    while (showsPicture()) {
      Thread.sleep(POLL_MILLIS);
    }
    long start = System.nanoTime();
    Process game = builder.start();
    try {
      while (!showsPicture()) {
        if (!game.isAlive()) {
          throw new IllegalStateException(command + " ended with status " + game.exitValue());
        }
        if (System.nanoTime() - start > TIMEOUT_NANOS) {
          // At this signal Java prints what each thread is doing.
          new ProcessBuilder("sh", "-c", "kill -QUIT " + game.pid() + "; sleep 2")
              .start()
              .waitFor();
          throw new IllegalStateException(command + " showed no picture in a minute");
        }
        Thread.sleep(POLL_MILLIS);
      }
      return (double) (System.nanoTime() - start) / 1e9;
    } finally {
      game.descendants().forEach(ProcessHandle::destroyForcibly);
      game.destroyForcibly().waitFor();
    }
  }

  private boolean showsPicture() {
    for (int i = 0; i < colours.length; i++) {
      int x = i % SAMPLES_PER_SIDE * SCREEN_WIDTH / SAMPLES_PER_SIDE;
      int y = i / SAMPLES_PER_SIDE * SCREEN_HEIGHT / SAMPLES_PER_SIDE;
      colours[i] = screen.pixel(x, y);
    }
    Arrays.sort(colours);
    int different = 1;
    for (int i = 1; i < colours.length; i++) {
      different += colours[i] == colours[i - 1] ? 0 : 1;
    }
    return different >= MIN_COLOURS;
  }
}
