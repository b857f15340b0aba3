package dev.switchback.game.hud;

import static dev.switchback.support.Maths.smoothstep;

import dev.switchback.game.sound.Gearbox;
import dev.switchback.game.ui.Canvas;
import dev.switchback.game.ui.NumberText;
import dev.switchback.game.ui.UiColours;
import dev.switchback.kit.Typeface;
import dev.switchback.sim.SimCar;
import dev.switchback.support.Colours;

/**
 * Speed, gear, revs and boost, in the bottom right corner. Every place here is measured from that
 * corner's margin, so it is negative.
 */
final class Dials {
  private record Bar(double x, double y, double wide, double high) {}

  private record Label(double x, double y, double size, double anchor) {}

  private static final Bar PANEL = new Bar(-218, -103, 234, 78);
  private static final Bar REVS = new Bar(-202, -36, 190, 3);
  private static final Bar TANK = new Bar(-220, -21, 218, 21);
  private static final Label SPEED = new Label(-72, -68, 66, Canvas.RIGHT);
  private static final Label SPEED_UNIT = new Label(-62, -52, 18, Canvas.LEFT);
  private static final Label GEAR_CAPTION = new Label(-57, -80, 12, Canvas.LEFT);
  private static final Label GEAR = new Label(-22, -84, 24, Canvas.LEFT);
  private static final Label TANK_CAPTION =
      new Label(TANK.x + TANK.wide / 2, TANK.y + TANK.high / 2, 14, Canvas.CENTRE);

  /** The share of the red line from which the rev bar turns pink. */
  private static final double HIGH_REVS = 0.75;

  /** The strength of slipstream above which the tank's caption names it. */
  private static final double NOTABLE_DRAFT = 0.4;

  /** This and the pink are dark enough for the white caption. */
  private static final int TANK_BLUE = 0xff1275c4;

  private static final int TANK_PINK = 0xffd81b60;

  private final Canvas canvas;
  private final NumberText numbers = new NumberText();

  Dials(Canvas canvas) {
    this.canvas = canvas;
  }

  void draw(SimCar car, boolean miles, HudLayout layout) {
    layout.take(right() + TANK.x, bottom() + PANEL.y, Readouts.MARGIN - TANK.x, -PANEL.y);
    int gear = Gearbox.gear(car);
    double revs = Math.min(1, Gearbox.revs(car) / Gearbox.RED_LINE_RPM);
    slab(PANEL, 1, UiColours.HUD_PANEL);
    write(SPEED, canvas.display, numbers.speed(car.speed(), miles), UiColours.WHITE);
    write(SPEED_UNIT, canvas.body, miles ? "mph" : "km/h", UiColours.WHITE);
    write(GEAR_CAPTION, canvas.body, "GEAR", UiColours.MUTED);
    write(GEAR, canvas.display, gear == 0 ? "R" : numbers.start().append(gear), UiColours.GOLD);
    canvas.box(
        right() + REVS.x,
        bottom() + REVS.y,
        REVS.wide * revs,
        REVS.high,
        Colours.mix(UiColours.GOLD, UiColours.PINK, smoothstep(HIGH_REVS, 1, revs)));
    slab(TANK, 1, UiColours.HUD_PANEL);
    if (car.boost() > 0) {
      slab(TANK, car.boost(), car.isBoosting() ? TANK_PINK : TANK_BLUE);
    }
    write(
        TANK_CAPTION,
        canvas.display,
        car.draft() > NOTABLE_DRAFT ? "SLIPSTREAM" : "BOOST",
        car.boost() > 0 ? UiColours.WHITE : UiColours.MUTED);
  }

  private void slab(Bar bar, double share, int colour) {
    canvas.slab(right() + bar.x, bottom() + bar.y, bar.wide * share, bar.high, colour);
  }

  private void write(Label label, Typeface face, CharSequence text, int colour) {
    canvas.text(
        face, text, label.size, right() + label.x, bottom() + label.y, label.anchor, colour);
  }

  private double right() {
    return canvas.width - Readouts.MARGIN;
  }

  private double bottom() {
    return canvas.height - Readouts.MARGIN;
  }
}
