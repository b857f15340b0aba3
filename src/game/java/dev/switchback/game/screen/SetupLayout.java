package dev.switchback.game.screen;

import dev.switchback.game.save.Settings;
import dev.switchback.game.save.Store;
import dev.switchback.game.ui.Widgets;

/**
 * Where a set-up page's menu and cards go: side by side or, in a narrow window, one under the
 * other.
 */
public record SetupLayout(SettingsColumn menu, double cardX, double cardY) {
  private static final double MENU_WIDE = 440;

  /** Draws the page's title, and lays out a body with a menu of {@code rows} rows. */
  public static SetupLayout of(
      Widgets ui, Store<Settings> settings, String title, double high, int rows) {
    double top = Screen.page(ui.canvas, title, high);
    double middle = ui.canvas.width / 2;
    boolean narrow = ui.canvas.isNarrow();
    return new SetupLayout(
        new SettingsColumn(
            settings, ui, middle - (narrow ? MENU_WIDE / 2 : MENU_WIDE + 50), top, MENU_WIDE),
        middle - (narrow ? CarCard.WIDE / 2 : 10),
        narrow ? top + rows * Widgets.PITCH : top);
  }
}
