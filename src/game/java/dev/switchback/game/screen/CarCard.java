package dev.switchback.game.screen;

import dev.switchback.game.save.Setting;
import dev.switchback.game.save.Settings;
import dev.switchback.game.save.Store;
import dev.switchback.game.ui.Canvas;
import dev.switchback.game.ui.Figures;
import dev.switchback.game.ui.Ink;
import dev.switchback.game.view.CarArt;
import dev.switchback.game.view.CarPicture;
import dev.switchback.game.view.Liveries;
import dev.switchback.sim.CarType;
import java.util.Map;

/** The first player's car in a box, with its picture and its figures. */
final class CarCard {
  static final double WIDE = 520, FULL_HEIGHT = 322;

  private static final Map<CarType, String> CHARACTERS =
      Map.of(
          CarType.COMET,
          "Quick everywhere",
          CarType.VIXEN,
          "Light, and glued to the road",
          CarType.BRUTE,
          "Fastest in a line; drift it round");

  private final CarArt art;
  private final Store<Settings> settings;

  CarCard(CarArt art, Store<Settings> settings) {
    this.art = art;
    this.settings = settings;
  }

  void draw(Canvas canvas, double x, double y, double high) {
    CarType type = CarType.ALL.get(settings.get().get(Setting.CAR));
    CarPicture picture = art.showroom(type);
    canvas.box(x, y, WIDE, high, Ink.PANEL);
    double end =
        canvas.text(
            canvas.display, Figures.title(type.name()), 28, x + 16, y + 26, Canvas.LEFT, Ink.WHITE);
    canvas.text(
        canvas.body,
        CHARACTERS.getOrDefault(type, ""),
        17,
        end + 14,
        y + 30,
        Canvas.LEFT,
        Ink.MUTED);
    canvas.picture(picture.paint, x + 30, y + 48, WIDE - 60, high - 106, Liveries.ofPlayer(type));
    canvas.picture(picture.trim, x + 30, y + 48, WIDE - 60, high - 106, Ink.WHITE);
    bar(canvas, "Speed", (type.topSpeed - 50) / 40, x + 16, y + high - 40);
    bar(canvas, "Acceleration", (type.acceleration - 9) / 7, x + 184, y + high - 40);
    bar(canvas, "Grip", (type.grip - 14) / 13, x + 352, y + high - 40);
  }

  private static void bar(Canvas canvas, String label, double share, double x, double y) {
    canvas.text(canvas.body, label, 15, x, y, Canvas.LEFT, Ink.MUTED);
    canvas.slab(x, y + 13, 152, 11, Ink.FAINT);
    canvas.slab(x, y + 13, 152 * share, 11, Ink.GOLD);
  }
}
