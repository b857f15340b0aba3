package dev.switchback.game.hud;

import dev.switchback.game.play.Drive;
import dev.switchback.game.ui.Canvas;
import dev.switchback.game.ui.Ink;
import dev.switchback.game.view.Liveries;
import dev.switchback.kit.TrackMap;
import dev.switchback.sim.Car;
import java.util.List;

/** A track's map in the bottom left corner, with a dot for each car. */
final class MiniMap {
  private static final double SIDE = 190, RIVAL_DOT = 11, GHOST_DOT = 13, OWN_DOT = 19;

  private MiniMap() {}

  static void draw(Canvas canvas, HudLayout layout, TrackMap map, Drive drive, Car own) {
    layout.take(Readouts.MARGIN, top(canvas), SIDE, SIDE);
    canvas.map(map, Readouts.MARGIN, top(canvas), SIDE, Ink.WHITE);
    List<Car> cars = drive.session.world().cars();
    for (int i = 0; i < cars.size(); i++) {
      if (cars.get(i).kind() == null) {
        dot(canvas, map, cars.get(i), RIVAL_DOT, Liveries.of(cars.get(i)));
      }
    }
    Car ghost = drive.ghost();
    if (ghost != null) {
      dot(canvas, map, ghost, GHOST_DOT, Liveries.GHOST);
    }
    dot(canvas, map, own, OWN_DOT, Liveries.of(own));
  }

  private static double top(Canvas canvas) {
    return canvas.height - Readouts.MARGIN - SIDE;
  }

  private static void dot(Canvas canvas, TrackMap map, Car car, double size, int colour) {
    canvas.dot(map, Readouts.MARGIN, top(canvas), SIDE, car.distance(), size, colour);
  }
}
