package dev.switchback.game.driving;

import dev.switchback.game.input.InputEvent;
import dev.switchback.game.mode.Code;
import dev.switchback.game.mode.Mode;
import dev.switchback.game.play.GameDrive;
import dev.switchback.game.screen.Column;
import dev.switchback.game.screen.Navigator;
import dev.switchback.game.screen.Screen;
import dev.switchback.game.settings.SettingsScreen;
import dev.switchback.game.ui.Widgets;
import java.util.Optional;

/** The menu over a paused drive. */
public final class PauseScreen implements Screen {
  private static final double WIDE = 360;

  private final Navigator navigator;
  private final Screen driving;
  private final Mode mode;

  public PauseScreen(Navigator navigator, Screen driving, Mode mode) {
    this.navigator = navigator;
    this.driving = driving;
    this.mode = mode;
  }

  @Override
  public void advance(GameDrive drive, long nanos) {
    // The drive is paused.
  }

  @Override
  public void show(Widgets ui) {

    Column menu =
        new Column(
            ui,
            (ui.canvas.width - WIDE) / 2,
            Screen.page(ui.canvas, "Paused", 6 * Widgets.PITCH),
            WIDE);
    if (menu.back("Resume") || ui.take(InputEvent.Kind.PAUSE)) {
      navigator.show(driving);
    }
    if (menu.button("Restart")) {
      navigator.play(mode.again());
    }
    if (menu.button("Settings")) {
      navigator.show(new SettingsScreen(navigator, this));
    }
    if (menu.button("End and see results")) {
      navigator.showResults(mode);
    }
    if (menu.button("Title screen")) {
      navigator.showTitle();
    }
    if (menu.button("Quit the game")) {
      navigator.quit();
    }
    String keys = mode.keyHint();
    Screen.hint(ui.canvas, mode.course().caption() + (keys.isEmpty() ? "" : ".    " + keys));
  }

  @Override
  public Optional<Code> code() {
    return Optional.of(Code.of(mode));
  }
}
