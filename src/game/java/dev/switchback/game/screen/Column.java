package dev.switchback.game.screen;

import dev.switchback.game.ui.NumberText;
import dev.switchback.game.ui.Panel;
import dev.switchback.game.ui.Widgets;
import java.util.List;

/** Lays widgets one under another. */
public class Column {

  private final Widgets ui;
  private final double x;
  private final double wide;
  private final double pitch;
  private double y;

  public Column(Widgets ui, double x, double y, double wide) {
    this(ui, x, y, wide, Widgets.PITCH);
  }

  Column(Widgets ui, double x, double y, double wide, double pitch) {
    this.pitch = pitch;
    this.ui = ui;
    this.x = x;
    this.y = y;
    this.wide = wide;
  }

  private double next() {
    y += pitch;
    return y - pitch;
  }

  public boolean button(String label) {
    return ui.button(label, x, next(), wide);
  }

  /** A button that Escape and the pad's B also press. */
  public boolean back(String label) {
    return ui.back(label, x, next(), wide);
  }

  public int choice(String label, List<String> options, int index) {
    return ui.choice(label, options, index, x, next(), wide);
  }

  /** A value with arrows; returns -1, 0 or 1 for the way in which it was stepped. */
  public int stepper(String label, String value) {
    return ui.stepper(label, value, x, next(), wide);
  }

  public long seed(long seed) {
    return ui.seed(seed, x, next(), wide);
  }

  public void panel(int rows, Panel panel) {
    panel.draw(ui.canvas, x, y, wide, (rows - 1) * Widgets.PITCH + Widgets.ROW);
    y += rows * Widgets.PITCH;
  }

  public static List<String> titles(List<? extends Enum<?>> constants) {
    return constants.stream().map(constant -> NumberText.title(constant.name())).toList();
  }
}
