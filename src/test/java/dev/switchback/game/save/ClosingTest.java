package dev.switchback.game.save;

import static org.assertj.core.api.Assertions.assertThat;

import dev.switchback.Processes;
import dev.switchback.road.io.Recipe;
import dev.switchback.sim.rules.Rules;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** However the game ends, what was achieved reaches the disk. */
@Timeout(90)
class ClosingTest {
  private static final Duration SLOW_DISK = Duration.ofMillis(300);

  private final BlockingQueue<String> notices = new LinkedBlockingQueue<>();

  @TempDir Path folder;

  /** Queues a lap behind a write that outlasts the start of shutting down, and drives on. */
  public static void main(String[] args) {
    CompletableFuture<Boolean> stopping = new CompletableFuture<>();
    Runtime.getRuntime().addShutdownHook(new Thread(() -> stopping.complete(true)));
    try (Saves saves = new Saves(Path.of(args[0]), notice -> {})) {
      saves.keepScreenshot(
          () -> {
            stopping.join();
            LockSupport.parkNanos(SLOW_DISK.toNanos());
            return new byte[1];
          });
      saves.records.update(records -> records.withLap("road", 61));
      System.out.println("lap");
      stopping.join();
      while (true) {
        LockSupport.parkNanos(SLOW_DISK.toNanos() / 10);
        saves.records.update(records -> records.withLap("another", 62));
      }
    }
  }

  private Records recordsIn(Path home) {
    try (Saves saves = new Saves(home, notices::add)) {
      return saves.records.get();
    }
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "a process can only be killed outright")
  void aLapThatIsStillQueuedIsSavedWhenTheProcessIsToldToStop() throws Exception {
    Process game =
        new ProcessBuilder(Processes.main(Processes.java(), ClosingTest.class, folder.toString()))
            .start();
    try {
      assertThat(game.inputReader().readLine()).isEqualTo("lap");
      game.toHandle().destroy();
      assertThat(game.errorReader().lines()).isEmpty();
      game.waitFor();
    } finally {
      game.destroyForcibly();
    }
    assertThat(recordsIn(folder).bestLap("road")).isEqualTo(61);
  }

  @Test
  void allThatCouldNotBeWrittenEarlierIsWrittenOnClosing() throws Exception {
    Path obstacle = Files.writeString(folder.resolve("blocked"), "");
    Path home = obstacle.resolve("home");
    GhostFile ghost = GhostFile.load(Path.of("src/test/resources/v1/lap.ghost"));
    try (Saves saves = new Saves(home, notices::add)) {
      saves.settings.update(settings -> settings.with(Setting.LAPS, 7));
      saves.records.update(records -> records.withLap("road", 61));
      saves.offerGhost(ghost, Recipe.parse(ghost.recipe()).build());
      saves.keepScreenshot(() -> new byte[] {42});
      for (String what : new String[] {"settings.toml", "records.toml", ".ghost", "screenshot"}) {
        assertThat(notices.take()).contains("Cannot save", what);
      }
      Files.delete(obstacle);
    }
    assertThat(home.resolve("settings.toml")).content().contains("laps = 7");
    assertThat(recordsIn(home).bestLap("road")).isEqualTo(61);
    assertThat(GhostFile.load(home.resolve("ghosts/" + ghost.road() + ".ghost")).ghost().controls())
        .isEqualTo(ghost.ghost().controls());
    assertThat(home.resolve("screenshots").toFile().listFiles())
        .singleElement()
        .satisfies(png -> assertThat(png).hasBinaryContent(new byte[] {42}));
  }

  @Test
  void aFileThatWasOutOfReachAtTheStartIsMergedWithOnceItIsBack() throws IOException {
    Path file = Files.writeString(folder.resolve("records.toml"), "half a fi");
    Path obstacle = Files.createDirectory(folder.resolve(".lock"));
    try (Saves saves = new Saves(folder, notices::add)) {
      assertThat(notices).singleElement().asString().contains("left as it is");
      Files.writeString(file, "version = 1\nlaps = [{ road = \"old\", seconds = 50 }]\n");
      Files.delete(obstacle);
      saves.records.update(records -> records.withLap("new", 61));
    }
    assertThat(recordsIn(folder).bestLap("new")).isEqualTo(61);
    assertThat(recordsIn(folder).under(Rules.ONE).bestLap("old")).isEqualTo(50);
  }
}
