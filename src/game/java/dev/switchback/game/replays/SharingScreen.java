package dev.switchback.game.replays;

import dev.switchback.game.screen.Navigator;
import dev.switchback.game.screen.Screen;
import dev.switchback.game.ui.Widgets;

/** What comes from friends and from earlier drives: a code to enter, or a replay to watch. */
public final class SharingScreen implements Screen {
  private static final double WIDE = 720;
  private static final int ROWS = 9;
  private static final int TABS = 3;

  private final Navigator navigator;
  private final Screen previous;
  private final CodePad codes;
  private final ReplayList replays;
  private boolean showsReplays;

  public SharingScreen(Navigator navigator, Screen previous) {
    this.previous = previous;
    this.navigator = navigator;
    codes = new CodePad(navigator);
    replays = new ReplayList(navigator, navigator.resources().saves().replays());
  }

  @Override
  public void show(Widgets ui) {
    double top = Screen.page(ui.canvas, "Codes and replays", ROWS * Widgets.PITCH + 12);
    double left = (ui.canvas.width - WIDE) / 2;
    double each = WIDE / TABS;
    if (!showsReplays) {
      codes.type(ui, TABS);
    }
    if (ui.tab("Enter a code", !showsReplays, left, top, each)) {
      showsReplays = false;
    }
    if (ui.tab("Replays", showsReplays, left + each, top, each)) {
      showsReplays = true;
      replays.refresh();
    }
    if (ui.back("Back", left + 2 * each, top, each)) {
      navigator.show(previous);
    }
    if (showsReplays) {
      replays.show(ui, left, top + Widgets.PITCH + 12, WIDE, ROWS - 1);
    } else {
      codes.show(ui, left, top + Widgets.PITCH + 12, WIDE);
    }
  }
}
