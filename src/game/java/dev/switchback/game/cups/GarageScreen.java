package dev.switchback.game.cups;

import dev.switchback.game.play.GameDrive;
import dev.switchback.game.play.Garage;
import dev.switchback.game.save.Setting;
import dev.switchback.game.screen.Art;
import dev.switchback.game.screen.CarCard;
import dev.switchback.game.screen.CarStat;
import dev.switchback.game.screen.Screen;
import dev.switchback.game.ui.Canvas;
import dev.switchback.game.ui.NumberText;
import dev.switchback.game.ui.UiColours;
import dev.switchback.game.ui.Widgets;
import dev.switchback.game.view.Livery;
import dev.switchback.game.view.Paint;
import dev.switchback.game.view.PrizePaints;
import dev.switchback.sim.rules.CarType;
import dev.switchback.support.Colours;
import dev.switchback.support.Hash;
import dev.switchback.support.Maths;
import dev.switchback.vehicle.VehiclePicture;

/** The six cars, one of them on show, and the paints for it. */
final class GarageScreen implements Screen {
  private static final double GAP = 10;
  private static final double CARD_HIGH = 104;
  private static final double FACTS_WIDE = 400;
  private static final double FACTS_HIGH = 232;

  /** The tint of a car that is still to be won. */
  private static final int SILHOUETTE = 0xff0a0d2c;

  /** Seconds in which the mirage paint goes through all its colours. */
  private static final double MIRAGE_SECONDS = 7;

  private static final int GLINTS = 5;

  private final CupMenus menus;
  private final Garage garage;
  private final Screen previous;
  private boolean focusPlaced;
  private double seconds;

  GarageScreen(CupMenus menus, Screen previous) {
    this.menus = menus;
    this.previous = previous;
    garage = menus.garage();
  }

  @Override
  public void advance(GameDrive drive, long nanos) {
    Screen.super.advance(drive, nanos);
    seconds += menus.reducesMotion() ? 0 : nanos * 1e-9;
  }

  @Override
  public void show(Widgets ui) {
    Canvas canvas = ui.canvas;
    if (!focusPlaced) {
      focusPlaced = true;
      ui.focusOn(CarType.ALL.indexOf(garage.car(0)));
    }
    boolean narrow = canvas.isNarrow();
    double wide = Screen.fullWide(canvas);
    double left = (canvas.width - wide) / 2;
    double cardsHigh = (narrow ? 2 : 1) * (CARD_HIGH + GAP);
    double showHigh = narrow ? 290 : 404;
    double high = cardsHigh + showHigh + GAP + (narrow ? FACTS_HIGH + GAP : 0);
    double top = Screen.page(canvas, "Garage", high + (narrow ? 154 : 100));
    showCars(ui, left, top, wide);
    // The car or paint that has the focus is previewed, whether or not it has been chosen.
    int focusedPaint = ui.focus() - CarType.ALL.size();
    CarType type = focusedPaint < 0 ? CarType.ALL.get(ui.focus()) : garage.car(0);
    Paint paint =
        focusedPaint >= 0 && focusedPaint < Paint.ALL.size()
            ? Paint.ALL.get(focusedPaint)
            : garage.paint(type);
    double showWide = narrow ? wide : wide - FACTS_WIDE - GAP;
    drawShowroom(canvas, type, paint, left, top + cardsHigh, showWide, showHigh);
    if (narrow) {
      drawFacts(canvas, type, left, top + cardsHigh + showHigh + GAP, wide, FACTS_HIGH);
    } else {
      drawFacts(canvas, type, left + showWide + GAP, top + cardsHigh, FACTS_WIDE, showHigh);
    }
    showPaints(ui, left, top + high + 4, narrow ? wide : wide - 230);
    if (ui.back("Back", left + wide - 220, top + high + 4 + (narrow ? Widgets.PITCH : 0), 220)) {
      menus.navigator.show(previous);
    }
    Screen.hint(canvas, "Choose a car, and then its paint. Each car keeps its own");
  }

  private void showCars(Widgets ui, double left, double top, double wide) {
    Canvas canvas = ui.canvas;
    int across = canvas.isNarrow() ? 3 : 6;
    double each = (wide + GAP) / across - GAP;
    for (int i = 0; i < CarType.ALL.size(); i++) {
      CarType type = CarType.ALL.get(i);
      double x = left + (i % across) * (each + GAP);
      double y = top + Math.floorDiv(i, across) * (CARD_HIGH + GAP);
      Art.card(ui, x, y, each, CARD_HIGH);
      if (ui.chosen()) {
        garage.choose(0, type);
      }
      boolean driven = type == garage.car(0);
      canvas.stretch(Art.GLOW, x, y, each, CARD_HIGH - 20, Colours.withAlpha(UiColours.MUTED, 0.4));
      drawCar(
          canvas,
          type,
          menus.resources.art().showroom(type),
          garage.paint(type),
          x + 8,
          y + 4,
          each - 16,
          74);
      canvas.box(x, y + CARD_HIGH - 26, each, 26, driven ? UiColours.GOLD : UiColours.RAISED);
      canvas.text(
          canvas.display,
          NumberText.title(type.name()),
          19,
          x + each / 2,
          y + CARD_HIGH - 13,
          Canvas.CENTRE,
          driven ? UiColours.NAVY : garage.owns(type) ? UiColours.WHITE : UiColours.MUTED);
      if (driven || !garage.owns(type)) {
        canvas.picture(
            driven ? Art.TICK : CupArt.LOCK,
            x + 8,
            y + CARD_HIGH - 23,
            20,
            20,
            driven ? UiColours.NAVY : UiColours.MUTED);
      }
    }
  }

  private void drawCar(
      Canvas canvas,
      CarType type,
      VehiclePicture picture,
      Paint paint,
      double x,
      double y,
      double wide,
      double high) {
    if (garage.owns(type)) {
      if (paint == Paint.NEON) {
        int light = PrizePaints.neon(seconds);
        canvas.stretch(PrizePaints.UNDERGLOW, x, y + 0.56 * high, wide, 0.46 * high, light);
      }
      Art.car(canvas, picture, liveryOf(paint, type), x, y, wide, high);
      if (paint == Paint.GOLD) {
        drawGlints(canvas, x + wide / 2, y + high / 2, Math.min(high, wide / 2));
      }
    } else {
      canvas.picture(picture.paint, x, y, wide, high, SILHOUETTE);
    }
  }

  private Livery liveryOf(Paint paint, CarType type) {
    Livery livery = paint.on(type);
    return paint == Paint.MIRAGE
        ? new Livery(PrizePaints.mirage(seconds / MIRAGE_SECONDS), livery.stripes())
        : livery;
  }

  /** Draws the glints of gold paint around (x, y), the middle of a car of a given height. */
  private void drawGlints(Canvas canvas, double x, double y, double high) {
    for (int glint = 0; glint < GLINTS; glint++) {
      double turns = seconds + (double) glint / GLINTS;
      double size = 0.26 * high * Math.abs(Maths.sin(Math.PI * turns));
      double left = x + 1.2 * high * (Hash.unit((long) turns, glint) - 0.5) - size / 2;
      double top = y + 0.4 * high * (Hash.unit((long) turns, GLINTS + glint) - 0.6) - size / 2;
      canvas.picture(PrizePaints.GLINT, left, top, size, size, UiColours.WHITE);
    }
  }

  private void drawShowroom(
      Canvas canvas, CarType type, Paint paint, double x, double y, double wide, double high) {
    int light =
        garage.owns(type)
            ? Colours.mix(liveryOf(paint, type).body(), UiColours.MUTED, 0.35)
            : UiColours.MUTED;
    double middle = x + wide / 2;
    double floor = y + 0.56 * high;
    canvas.box(x, y, wide, high, 0xff11163f);
    canvas.stretch(Art.FADE, x, y, wide, floor - y, 0xff333c94);
    for (int beam = -1; beam <= 1; beam++) {
      canvas.stretch(
          CupArt.BEAM,
          middle + (0.3 * beam - 0.19) * wide,
          y,
          0.38 * wide,
          0.8 * high,
          Colours.withAlpha(light, 0.3));
    }
    canvas.box(x, floor, wide, 2, Colours.withAlpha(light, 0.6));
    double turntableWide = Math.min(wide - 60, 1.85 * high);
    double turntableTop = y + 0.6 * high;
    canvas.stretch(
        CupArt.DISC,
        middle - turntableWide / 2,
        turntableTop + 10,
        turntableWide,
        0.35 * high,
        UiColours.RAISED);
    canvas.stretch(
        CupArt.DISC, middle - turntableWide / 2, turntableTop, turntableWide, 0.35 * high, light);
    canvas.stretch(
        CupArt.DISC,
        middle - turntableWide / 2 + 7,
        turntableTop + 2,
        turntableWide - 14,
        0.35 * high - 6,
        0xff5560b4);
    drawCar(
        canvas,
        type,
        menus.art.closeUp(type, true),
        paint,
        middle - 0.45 * turntableWide,
        y + 0.24 * high,
        0.9 * turntableWide,
        0.72 * high);
    canvas.headline(
        NumberText.title(type.name()), 44, x + 22, y + 38, Canvas.LEFT, UiColours.WHITE);
    String caption =
        garage.owns(type)
            ? NumberText.title(paint.name()) + " paint"
            : "Win the " + Cups.winning(type).name();
    if (!garage.owns(paint)) {
      String how = "Win the " + Cups.winning(paint).name();
      canvas.headline(how, 19, x + wide - 22, y + 68, Canvas.RIGHT, UiColours.WHITE);
    }
    canvas.headline(caption, 22, x + wide - 22, y + 38, Canvas.RIGHT, UiColours.GOLD);
    if (!garage.owns(type)) {
      canvas.picture(CupArt.LOCK, middle - 32, y + 0.5 * high, 64, 64, UiColours.GOLD);
    }
  }

  /** Draws a car's stats, and the car from behind, as it is seen while driving. */
  private void drawFacts(
      Canvas canvas, CarType type, double x, double y, double wide, double high) {
    canvas.box(x, y, wide, high, UiColours.PANEL);
    canvas.text(
        canvas.display, CarCard.describe(type), 21, x + 20, y + 28, Canvas.LEFT, UiColours.WHITE);
    boolean miles = menus.resources.settings().isOn(Setting.MILES);
    double line = y + 64;
    for (CarStat stat : CarStat.values()) {
      stat.draw(canvas, type, x + 20, line, FACTS_WIDE - 40);
      canvas.text(
          canvas.display,
          stat.value(type, miles),
          16,
          x + FACTS_WIDE - 22,
          line,
          Canvas.RIGHT,
          UiColours.WHITE);
      line += 42;
    }
    boolean beside = wide > FACTS_WIDE;
    double left = beside ? x + FACTS_WIDE : x + 20;
    double top = beside ? y + 20 : y + FACTS_HIGH;
    double boxWide = x + wide - 20 - left, boxHigh = y + high - 10 - top;
    canvas.stretch(Art.GLOW, left, top, boxWide, boxHigh, Colours.withAlpha(UiColours.MUTED, 0.45));
    drawCar(
        canvas,
        type,
        menus.art.closeUp(type, false),
        garage.paint(type),
        left,
        top,
        boxWide,
        boxHigh);
  }

  private void showPaints(Widgets ui, double left, double y, double wide) {
    CarType type = garage.car(0);
    double each = wide / Paint.ALL.size();
    double x = left;
    for (Paint paint : Paint.ALL) {
      if (ui.area(x, y, each, Widgets.ROW)) {
        ui.canvas.slab(x - 4, y - 4, each + 8, Widgets.ROW + 8, UiColours.PINK);
        ui.canvas.slab(x - 1, y - 1, each + 2, Widgets.ROW + 2, UiColours.NAVY);
      }
      if (ui.chosen()) {
        garage.repaint(type, paint);
      }
      Art.swatch(ui.canvas, liveryOf(paint, type), x + 1, y + 1, each - 2, Widgets.ROW - 2);
      if (paint == garage.paint(type) || !garage.owns(paint)) {
        ui.canvas.picture(CupArt.DISC, x, y + 9, each, 28, UiColours.NAVY);
        ui.canvas.picture(
            garage.owns(paint) ? Art.TICK : CupArt.LOCK, x, y + 13, each, 20, UiColours.WHITE);
      }
      x += each;
    }
  }
}
