package dev.switchback.game.driving;

import dev.switchback.game.mode.Mode;
import dev.switchback.game.mode.Replay;
import dev.switchback.game.screen.Navigator;
import dev.switchback.game.ui.Widgets;

/** Offers to show a drive again, and to save it. */
final class ReplayButtons {
  private final Navigator navigator;
  private final Replay replay;
  private boolean saved;

  /** Takes the replay of a mode's drive up to now. */
  ReplayButtons(Navigator navigator, Mode mode) {
    this.navigator = navigator;
    replay = mode.replay();
  }

  /** Two buttons side by side. */
  void show(Widgets ui, double x, double y, double wide) {
    if (ui.button("Watch replay", x, y, wide / 2)) {
      navigator.watch(replay);
    }
    if (ui.button(saved ? "Saved" : "Save replay", x + wide / 2, y, wide / 2) && !saved) {
      saved = true;
      navigator.save(replay);
    }
  }
}
