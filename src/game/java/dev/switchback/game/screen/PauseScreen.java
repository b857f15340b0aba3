package dev.switchback.game.screen;

import dev.switchback.game.Game;
import dev.switchback.game.input.Gesture;
import dev.switchback.game.play.Circuit;
import dev.switchback.game.play.Outing;
import dev.switchback.game.ui.Widgets;

/** Holds a drive still. */
final class PauseScreen implements Screen {
  private static final double WIDE = 360;

  private final DriveScreen drive;

  PauseScreen(DriveScreen drive) {
    this.drive = drive;
  }

  @Override
  public void advance(Game game, long nanos) {
    // Time stands still.
  }

  @Override
  public void show(Game game, Widgets ui) {
    Outing outing = game.stage().outing;
    Column menu =
        new Column(
            game,
            ui,
            (ui.canvas.width - WIDE) / 2,
            Screen.page(ui.canvas, "Paused", 6 * Widgets.PITCH),
            WIDE);
    if (menu.back("Resume") || ui.take(Gesture.Kind.PAUSE)) {
      game.show(drive);
    }
    if (menu.button("Restart")) {
      game.play(outing);
    }
    if (menu.button("Settings")) {
      game.show(new SettingsScreen(this));
    }
    if (menu.button("End and see results")) {
      game.show(drive.results(game));
    }
    if (menu.button("Title screen")) {
      game.showTitle();
    }
    if (menu.button("Quit the game")) {
      game.quit();
    }
    Circuit circuit = outing.circuit();
    String road =
        circuit == null
            ? "Seed " + outing.recipe().seed()
            : circuit.name + (circuit.isFromFile() ? "" : ", seed " + outing.recipe().seed());
    Screen.hint(
        ui.canvas,
        road
            + (outing.isFree()
                ? ".    While driving, Tab swaps endless and circuit, and N takes a new seed"
                : ""));
  }
}
