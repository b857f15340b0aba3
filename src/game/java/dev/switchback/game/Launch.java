package dev.switchback.game;

import dev.switchback.BadInputException;
import dev.switchback.game.display.RendererChoice;
import dev.switchback.game.input.Input;
import dev.switchback.game.mode.Replay;
import dev.switchback.game.mode.Setup;
import dev.switchback.game.platform.FileDialog;
import dev.switchback.game.platform.Gamepads;
import dev.switchback.game.platform.GlDriver;
import dev.switchback.game.platform.KeyNames;
import dev.switchback.game.platform.Window;
import dev.switchback.game.play.Seeds;
import dev.switchback.game.save.Saves;
import dev.switchback.game.save.Setting;
import dev.switchback.game.save.Settings;
import dev.switchback.game.sound.Speaker;
import dev.switchback.game.thread.Loader;
import dev.switchback.game.thread.Sleep;
import dev.switchback.game.title.DemoMode;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Runs the game in a window until the player quits. */
public final class Launch {
  /**
   * The download is made by starting the game with this property, to learn what it loads and
   * paints.
   */
  public static final boolean IS_REHEARSAL = Boolean.getBoolean("switchback.rehearsal");

  private static final int FRAMES_IN_A_REHEARSAL = 2;

  /**
   * For this long after the start, the processor is also compiling the game and painting its cars.
   * Frames are late then at any render scale, so the picture is not blurred for them.
   */
  private static final long WARM_UP_NANOS = TimeUnit.SECONDS.toNanos(15);

  private Launch() {}

  public static void play(Setup first, Consumer<String> log) {
    play(first, List.of(), null, log);
  }

  /** Shows a replay, with the title screen after it. */
  public static void watch(Replay replay, Consumer<String> log) {
    run(DemoMode.onSeed(Seeds.draw()), game -> game.watch(replay), null, log);
  }

  /**
   * Opens with some notices, which like all others also go to {@code log}. A null renderer leaves
   * that to the settings.
   */
  public static void play(
      Setup first, List<String> notices, @Nullable RendererChoice renderer, Consumer<String> log) {
    run(first, game -> notices.forEach(game.notices::add), renderer, log);
  }

  private static void run(
      Setup first,
      Consumer<Game> opening,
      @Nullable RendererChoice renderer,
      Consumer<String> log) {
    Path home = Saves.usualHome();
    StartUp startUp = new StartUp(home, first, log);
    Input input = new Input();
    try (Window window = new Window(input);
        Game game =
            new Game(
                startUp.resources(),
                startUp.first(),
                input,
                KeyNames::of,
                GlDriver.current(),
                renderer)) {
      Gamepads pads = new Gamepads(home.resolve("gamecontrollerdb.txt"), game.notices::add);
      opening.accept(game);
      keepSize(window, game);
      frame(window, game, 0, false);
      Speaker speaker = new Speaker(game.mixer);
      try (speaker;
          Loader dialogs = new Loader("file dialog")) {
        loop(window, game, pads, dialogs);
        window.settle();
      }
    }
  }

  private static void keepSize(Window window, Game game) {
    Settings saved = game.settings();
    window.keepSize(
        new Window.Size(
            saved.get(Setting.WINDOW_WIDTH),
            saved.get(Setting.WINDOW_HEIGHT),
            saved.isOn(Setting.WINDOW_MAXIMISED)),
        size ->
            game.saves.settings.update(
                settings ->
                    settings
                        .with(Setting.WINDOW_WIDTH, size.width())
                        .with(Setting.WINDOW_HEIGHT, size.height())
                        .with(Setting.WINDOW_MAXIMISED, size.maximised() ? 1 : 0)));
  }

  private static void loop(Window window, Game game, Gamepads pads, Loader dialogs) {
    long last = System.nanoTime();
    long warm = last + WARM_UP_NANOS;
    long frames = IS_REHEARSAL ? FRAMES_IN_A_REHEARSAL : Long.MAX_VALUE;
    while (frames-- > 0 && !window.isClosing() && !game.isQuitting()) {
      // Some drivers ignore vsync, and a minimised window has none.
      Sleep.nanos(last + window.shortestFrameNanos() - System.nanoTime());
      window.poll();
      pads.read(game.input);
      followDialog(dialogs, game);
      long now = System.nanoTime();
      if (now - warm > 0 && !window.isMinimised()) {
        game.pace(now - last, window.refreshRate());
      }
      frame(window, game, now - last, dialogs.isBusy());
      last = now;
    }
  }

  /** The dialog waits on a thread of its own, so that the window goes on answering. */
  private static void followDialog(Loader dialogs, Game game) {
    if (game.input.takeFileRequest() && !dialogs.isBusy()) {
      dialogs.load(FileDialog::open, file -> file.ifPresent(game.input::drop));
    }
    try {
      dialogs.deliver();
    } catch (BadInputException e) {
      game.notices.add(String.valueOf(e.getMessage()));
    }
  }

  private static void frame(Window window, Game game, long nanos, boolean dialogOpen) {
    // A full-screen window is minimised when a dialog takes its focus, or else hides the dialog.
    window.fillScreen(game.settings().isOn(Setting.FULL_SCREEN) && !dialogOpen);
    window.hidePointer(game.screen().isDriving());
    game.update(nanos, window.width(), window.height());
    game.draw(0);
    window.present();
  }
}
