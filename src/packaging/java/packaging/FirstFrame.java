package packaging;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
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
  /** A picture has at least so many colours, among so many samples each way. A blank has few. */
  private static final int LEAST_COLOURS = 200, SAMPLES = 40;

  private static final long POLL_MILLIS = 4, PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(60);

  /** The screen, as an XWD file that the server keeps up to date. */
  private final ByteBuffer screen;

  private final String display;
  private final Path work;
  private final int[] colours = new int[SAMPLES * SAMPLES];

  private FirstFrame(String display, Path work) throws IOException {
    this.display = display;
    this.work = work;
    try (FileChannel file = FileChannel.open(work.resolve("Xvfb_screen0"))) {
      screen = file.map(FileChannel.MapMode.READ_ONLY, 0, file.size());
    }
  }

  /** Takes an empty folder, the number of rounds, and then pairs of a name and a shell command. */
  public static void main(String[] args) throws IOException, InterruptedException {
    Process server =
        new ProcessBuilder(
                "Xvfb",
                "-displayfd",
                "1",
                "-noreset",
                "-screen",
                "0",
                "1600x900x24",
                "-fbdir",
                args[0])
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    try {
      new FirstFrame(":" + server.inputReader().readLine(), Path.of(args[0]))
          .compare(Integer.parseInt(args[1]), List.of(args).subList(2, args.length));
    } finally {
      server.destroy();
      server.waitFor();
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
    builder.environment().put("DISPLAY", display);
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
        if (System.nanoTime() - start > PATIENCE_NANOS) {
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
    int width = screen.getInt(16);
    int height = screen.getInt(20);
    int bytesALine = screen.getInt(48);
    int first = screen.getInt(0) + 12 * screen.getInt(76);
    for (int i = 0; i < colours.length; i++) {
      int x = i % SAMPLES * width / SAMPLES;
      int y = i / SAMPLES * height / SAMPLES;
      colours[i] = screen.getInt(first + y * bytesALine + Integer.BYTES * x);
    }
    Arrays.sort(colours);
    int different = 1;
    for (int i = 1; i < colours.length; i++) {
      different += colours[i] == colours[i - 1] ? 0 : 1;
    }
    return different >= LEAST_COLOURS;
  }
}
