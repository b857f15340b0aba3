package dev.switchback.game.screen;

import static dev.switchback.support.Maths.clamp;

import dev.switchback.game.Game;
import dev.switchback.game.input.Gesture;
import dev.switchback.game.save.Setting;
import dev.switchback.game.ui.Figures;
import dev.switchback.game.ui.Widgets;
import java.util.List;
import java.util.stream.Stream;

/** Lays widgets one under another. */
final class Column {
  private final Game game;
  private final Widgets ui;
  private final double x;
  private final double wide;
  private double y;

  Column(Game game, Widgets ui, double x, double y, double wide) {
    this.game = game;
    this.ui = ui;
    this.x = x;
    this.y = y;
    this.wide = wide;
  }

  private double next() {
    y += Widgets.PITCH;
    return y - Widgets.PITCH;
  }

  boolean button(String label) {
    return ui.button(label, x, next(), wide);
  }

  /** A button that Escape and the pad's B also press. */
  boolean back(String label) {
    return button(label) || ui.take(Gesture.Kind.BACK);
  }

  int choice(String label, List<String> options, int index) {
    return ui.choice(label, options, index, x, next(), wide);
  }

  long seed(long seed) {
    return ui.seed(seed, x, next(), wide);
  }

  /** A saved setting that is one of some labels. */
  void setting(String label, Setting setting, List<String> options) {
    change(setting, choice(label, options, game.settings().get(setting)));
  }

  /** A saved number, shown with a suffix. */
  void setting(String label, Setting setting, int step, String suffix) {
    int value = game.settings().get(setting);
    change(setting, value + step * ui.stepper(label, value + suffix, x, next(), wide));
  }

  private void change(Setting setting, int value) {
    if (clamp(value, setting.low, setting.high) != game.settings().get(setting)) {
      game.saves.settings.update(settings -> settings.with(setting, value));
    }
  }

  static List<String> titles(Enum<?>[] constants) {
    return Stream.of(constants).map(constant -> Figures.title(constant.name())).toList();
  }
}
