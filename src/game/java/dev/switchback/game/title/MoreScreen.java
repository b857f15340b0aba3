package dev.switchback.game.title;

import dev.switchback.game.cups.CupMenus;
import dev.switchback.game.endless.DailyRoad;
import dev.switchback.game.endless.RunSetupScreen;
import dev.switchback.game.replays.SharingScreen;
import dev.switchback.game.screen.Column;
import dev.switchback.game.screen.Navigator;
import dev.switchback.game.screen.Screen;
import dev.switchback.game.ui.Widgets;
import java.util.List;

/** What the title screen has no room for. */
final class MoreScreen implements Screen {
  private static final double WIDE = 360;
  private static final List<String> HINTS =
      List.of(
          "One Arcade road each day, the same for everyone",
          "Your cars and their paint",
          "Drive a friend's road, or watch a drive again",
          "");

  private final Navigator navigator;
  private final CupMenus cups;

  MoreScreen(Navigator navigator, CupMenus cups) {
    this.navigator = navigator;
    this.cups = cups;
  }

  @Override
  public void show(Widgets ui) {
    double top = Screen.page(ui.canvas, "More", HINTS.size() * Widgets.PITCH);
    Column menu = new Column(ui, (ui.canvas.width - WIDE) / 2, top, WIDE);
    if (menu.button(DailyRoad.NAME)) {
      navigator.show(RunSetupScreen.today(navigator, this));
    }
    if (menu.button("Garage")) {
      cups.showGarage(this);
    }
    if (menu.button("Codes and replays")) {
      navigator.show(new SharingScreen(navigator, this));
    }
    if (menu.back("Back")) {
      navigator.showTitle();
    }
    Screen.hint(ui.canvas, HINTS.get(Math.min(ui.focus(), HINTS.size() - 1)));
  }
}
