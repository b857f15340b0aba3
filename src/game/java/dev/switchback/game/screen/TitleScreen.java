package dev.switchback.game.screen;

import dev.switchback.game.input.Gesture;
import dev.switchback.game.mode.ArcadeMode;
import dev.switchback.game.mode.CruiseMode;
import dev.switchback.game.mode.DailyRoad;
import dev.switchback.game.ui.Canvas;
import dev.switchback.game.ui.Ink;
import dev.switchback.game.ui.Widgets;
import dev.switchback.scene.Sprite;
import dev.switchback.support.Assets;
import java.util.List;

/** The first page, over a road that drives itself. */
final class TitleScreen implements Screen {
  private static final Sprite LOGO = Sprite.decode("logo", Assets.bytes("assets/ui/logo.svg"), 900);
  private static final List<String> HINTS =
      List.of(
          "Race the clock from checkpoint to checkpoint",
          "An endless road and no clock",
          "Races, time trials and two players",
          "Four races for points, trophies and new cars",
          "Your cars and their paint",
          "One Arcade road each day, the same for everyone",
          "Drive a friend's road, or watch a drive again",
          "Sound, picture and keys",
          "");

  /** The rows stand closer than usual, to fit under the logo. */
  private static final double WIDE = 290, PITCH = 51;

  private final Navigator navigator;

  TitleScreen(Navigator navigator) {
    this.navigator = navigator;
  }

  @Override
  public void show(Widgets ui) {
    Canvas canvas = ui.canvas;
    double logoWide = Math.min(820, canvas.width - 60);
    canvas.picture(
        LOGO,
        (canvas.width - logoWide) / 2,
        canvas.height * 0.07,
        logoWide,
        logoWide / LOGO.aspect(),
        Ink.WHITE);
    double left = canvas.isNarrow() ? (canvas.width - WIDE) / 2 : canvas.width / 2 - 580;
    Column menu =
        new Column(
            ui,
            left,
            canvas.isNarrow()
                ? canvas.height * 0.07 + 190
                : canvas.height - 46 - HINTS.size() * PITCH,
            WIDE,
            PITCH);
    if (menu.button(ArcadeMode.NAME)) {
      navigator.setUpRun(ArcadeMode.NAME, ArcadeMode::onSeed);
    }
    if (menu.button(CruiseMode.NAME)) {
      navigator.setUpRun(CruiseMode.NAME, CruiseMode::onSeed);
    }
    if (menu.button("Circuits")) {
      navigator.showCircuits(CircuitSource.PRESETS);
    }
    if (menu.button("Cups")) {
      navigator.showCups();
    }
    if (menu.button("Garage")) {
      navigator.showGarage();
    }
    if (menu.button(DailyRoad.NAME)) {
      navigator.setUpToday();
    }
    if (menu.button("Codes and replays")) {
      navigator.showSharing();
    }
    if (menu.button("Settings")) {
      navigator.showSettings();
    }
    if (menu.button("Quit")) {
      navigator.quit();
    }
    if (ui.take(Gesture.Kind.BACK)) {
      ui.focusOn(HINTS.size() - 1);
    }
    canvas.box(0, canvas.height - 40, canvas.width, 40, Ink.HUD_PANEL);
    Screen.hint(canvas, HINTS.get(Math.min(ui.focus(), HINTS.size() - 1)));
  }
}
