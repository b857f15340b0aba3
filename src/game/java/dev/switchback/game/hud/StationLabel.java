package dev.switchback.game.hud;

import static dev.switchback.support.Maths.smoothstep;

import dev.switchback.game.sound.radio.Radio;
import dev.switchback.game.ui.Canvas;
import dev.switchback.game.ui.Ink;

/** Names the radio's station for a few seconds, at the foot of the view. */
public final class StationLabel {
  private static final double SECONDS = 4, SLIDE_SECONDS = 0.25;
  private static final double NAME_SIZE = 22, NUMBER_SIZE = 16, LONGEST_NAME = 330;
  private static final double HIGH = 36, PADDING = 20, GAP = 14;

  /** It clears the line that names the keys or, on a split screen, a dial and a map. */
  private static final double ABOVE_FOOT = 68, ABOVE_MAPS = 196;

  private final Canvas canvas;
  private String name = "", number = "";
  private double age = SECONDS;

  public StationLabel(Canvas canvas) {
    this.canvas = canvas;
  }

  public void show(Radio.Station station) {
    name = canvas.fit(canvas.display, station.name(), NAME_SIZE, LONGEST_NAME);
    number =
        station.number() == Radio.OFF ? "" : "RADIO " + station.number() + " / " + station.of();
    age = age < SECONDS ? Math.min(age, SLIDE_SECONDS) : 0;
  }

  /** Lets time pass, and draws it if it is due and no menu is in its way. */
  public void draw(double seconds, boolean driving, int players) {
    age += seconds;
    if (age >= SECONDS || !driving) {
      return;
    }
    double risen = smoothstep(0, SLIDE_SECONDS, Math.min(age, SECONDS - age));
    double y = canvas.height + HIGH - risen * (HIGH + (players == 1 ? ABOVE_FOOT : ABOVE_MAPS));
    double lead = number.isEmpty() ? 0 : canvas.measure(canvas.body, number, NUMBER_SIZE) + GAP;
    double wide = lead + canvas.measure(canvas.display, name, NAME_SIZE);
    double left = (canvas.width - wide) / 2;
    canvas.slab(left - PADDING, y - HIGH / 2, wide + 2 * PADDING, HIGH, Ink.HUD_PANEL);
    canvas.text(canvas.body, number, NUMBER_SIZE, left, y, Canvas.LEFT, Ink.GOLD);
    canvas.text(canvas.display, name, NAME_SIZE, left + lead, y, Canvas.LEFT, Ink.WHITE);
  }
}
