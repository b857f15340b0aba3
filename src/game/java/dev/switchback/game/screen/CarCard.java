package dev.switchback.game.screen;

import dev.switchback.game.play.Garage;
import dev.switchback.game.play.Resources;
import dev.switchback.game.ui.Canvas;
import dev.switchback.game.ui.NumberText;
import dev.switchback.game.ui.UiColours;
import dev.switchback.game.view.CarArt;
import dev.switchback.sim.rules.CarType;
import java.util.List;

/** The first player's car in a box, with its picture and its stats. */
public final class CarCard {
  public static final double WIDE = 520;
  public static final double FULL_HEIGHT = 322;

  private final CarArt art;
  private final Garage garage;

  public CarCard(Resources resources) {
    art = resources.art();
    garage = new Garage(resources.saves());
  }

  public static String describe(CarType type) {
    return switch (type) {
      case COMET -> "Quick everywhere";
      case VIXEN -> "Light, and glued to the road";
      case BRUTE -> "Fast in a line; drift it round";
      case DINGO -> "Leaps out of every hairpin";
      case GECKO -> "Hardly needs its brakes";
      case ZENITH -> "Slow to wind up, then gone";
    };
  }

  /** Adds a row in which a player, from 0, chooses among the cars that are owned. */
  public void offer(Column menu, String label, int player) {
    List<CarType> owned = garage.owned();

    garage.choose(
        player,
        owned.get(menu.choice(label, Column.titles(owned), owned.indexOf(garage.car(player)))));
  }

  public void draw(Canvas canvas, double x, double y, double high) {
    CarType type = garage.car(0);
    canvas.box(x, y, WIDE, high, UiColours.PANEL);
    double end =
        canvas.text(
            canvas.display,
            NumberText.title(type.name()),
            28,
            x + 16,
            y + 26,
            Canvas.LEFT,
            UiColours.WHITE);
    canvas.text(canvas.body, describe(type), 17, end + 14, y + 30, Canvas.LEFT, UiColours.MUTED);
    Art.car(canvas, art.showroom(type), garage.livery(type), x + 30, y + 48, WIDE - 60, high - 106);
    CarStat.SPEED.draw(canvas, type, x + 16, y + high - 40, 152);
    CarStat.ACCELERATION.draw(canvas, type, x + 184, y + high - 40, 152);
    CarStat.GRIP.draw(canvas, type, x + 352, y + high - 40, 152);
  }
}
