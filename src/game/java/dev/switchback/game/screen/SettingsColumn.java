package dev.switchback.game.screen;

import static dev.switchback.support.Maths.clamp;

import dev.switchback.game.save.Setting;
import dev.switchback.game.save.Settings;
import dev.switchback.game.save.Store;
import dev.switchback.game.ui.Widgets;
import java.util.List;

/** A column in which a row may also show and change a saved setting. */
public final class SettingsColumn extends Column {
  private final Store<Settings> settings;

  SettingsColumn(Store<Settings> settings, Widgets ui, double x, double y, double wide) {
    this(settings, ui, x, y, wide, Widgets.PITCH);
  }

  public SettingsColumn(
      Store<Settings> settings, Widgets ui, double x, double y, double wide, double pitch) {
    super(ui, x, y, wide, pitch);
    this.settings = settings;
  }

  /** A row for a setting whose value is an index into {@code options}. */
  public void setting(String label, Setting setting, List<String> options) {
    change(setting, choice(label, options, settings.get().get(setting)));
  }

  /** A row for a setting that is a number, shown with a suffix. */
  public void setting(String label, Setting setting, int step, String suffix) {
    int value = settings.get().get(setting);
    change(setting, value + step * stepper(label, value + suffix));
  }

  private void change(Setting setting, int value) {
    if (clamp(value, setting.low, setting.high) != settings.get().get(setting)) {
      settings.update(old -> old.with(setting, value));
    }
  }
}
