package dev.switchback.game.save;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.switchback.game.thread.Worker;
import dev.switchback.road.Road;
import dev.switchback.sim.session.VerifiedGhost;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * The player's folder, and all that is kept in it. Closing writes what is not yet written, and
 * waits for that. So does the end of the process, as on Ctrl+C or SIGTERM.
 */
public final class Saves implements AutoCloseable {
  private static final Duration CLOSE_TIMEOUT = Duration.ofSeconds(20);

  public final Store<Settings> settings;
  public final Store<Records> records;
  public final Store<DailyBests> days;
  public final Store<Progress> progress;
  public final Store<TourRecords> tours;

  private final Path home;
  private final Consumer<String> notices;
  private final Ghosts ghosts;
  private final AddOnlyFolder screenshots;
  private final AddOnlyFolder replays;
  private final Thread onExit = new Thread(this::finish, "saves on exit");
  private final Worker writer = new Worker("saves");

  /** Opens a folder. Trouble goes to {@code notices}, from any thread, and never stops the game. */
  public Saves(Path home, Consumer<String> notices) {
    this.home = home.toAbsolutePath();
    this.notices = notices;
    settings = store("settings.toml", new Settings.Codec(), Settings.DEFAULT);
    records = store("records.toml", new RecordsFormat(), Records.NONE);
    progress = store("progress.toml", new ProgressFormat(), Progress.NONE);
    tours = store("grand-tour.toml", new TourFormat(), TourRecords.NONE);
    days = store("daily.toml", new DailyBests.Codec(), DailyBests.NONE);
    ghosts = new Ghosts(this.home.resolve("ghosts"), notices);
    screenshots =
        new AddOnlyFolder(this.home.resolve("screenshots"), "screenshot", ".png", notices);
    replays = new AddOnlyFolder(replays(), "replay", ".replay", notices);
    Runtime.getRuntime().addShutdownHook(onExit);
  }

  private <T> Store<T> store(String name, SaveFormat<T> format, T empty) {
    return new Store<>(home.resolve(name), format, empty, writer, notices);
  }

  /** The system's usual place for a user's data, unless {@code SWITCHBACK_HOME} names another. */
  public static Path usualHome() {
    return usualHome(
        System.getenv(),
        System.getProperty("os.name", ""),
        Path.of(System.getProperty("user.home", ".")));
  }

  static Path usualHome(Map<String, String> environment, String system, Path user) {
    Function<String, Optional<Path>> variable =
        name ->
            Optional.ofNullable(environment.get(name))
                .filter(text -> !text.isBlank())
                .map(Path::of);
    return variable
        .apply("SWITCHBACK_HOME")
        .orElseGet(
            () ->
                system.startsWith("Windows")
                    ? variable
                        .apply("APPDATA")
                        .orElse(user.resolve("AppData/Roaming"))
                        .resolve("Switchback")
                    : system.startsWith("Mac")
                        ? user.resolve("Library/Application Support/Switchback")
                        : variable
                            .apply("XDG_DATA_HOME")
                            .orElse(user.resolve(".local/share"))
                            .resolve("switchback"));
  }

  public Path home() {
    return home;
  }

  public Path music() {
    return home.resolve("music");
  }

  public Path tracks() {
    return home.resolve("tracks");
  }

  /**
   * The best time-trial lap on a road under the current rules, or else rules 1, read and replayed
   * in the background. A damaged one is set aside.
   */
  public CompletableFuture<Optional<VerifiedGhost>> ghost(String fingerprint, Road road) {
    return writer.submit(() -> ghosts.best(fingerprint, road));
  }

  /** Keeps a ghost, unless a faster one that replays on the road is kept already. */
  public void offerGhost(GhostFile lap, Road road) {
    writer.execute(() -> ghosts.offer(lap, road));
  }

  /** Saves a screenshot in the background, and says where. */
  public void keepScreenshot(Supplier<byte[]> png) {
    String stem = "switchback-" + now("uuuuMMdd-HHmmss");
    writer.execute(() -> screenshots.add(stem, png.get()));
  }

  public Path replays() {
    return home.resolve("replays");
  }

  /** Saves a replay in the same way. */
  public void keepReplay(String title, Supplier<String> text) {
    String stem = now("uuuu-MM-dd HH.mm ") + FileNames.plain(title);
    writer.execute(() -> replays.add(stem, text.get().getBytes(UTF_8)));
  }

  private static String now(String pattern) {
    return LocalDateTime.now(ZoneId.systemDefault())
        .format(DateTimeFormatter.ofPattern(pattern, Locale.ROOT));
  }

  @Override
  public void close() {
    finish();
    try {
      Runtime.getRuntime().removeShutdownHook(onExit);
    } catch (IllegalStateException alreadyEnding) {
      // The hook has nothing left to do.
    }
  }

  private void finish() {
    writer.execute(
        () -> {
          records.flush();
          progress.flush();
          settings.flush();
          ghosts.flush();
          screenshots.flush();
          replays.flush();
          days.flush();
          tours.flush();
        });
    if (!writer.finish(CLOSE_TIMEOUT)) {
      notices.accept("Saving in " + home + " did not finish; the earlier files are whole.");
    }
  }
}
