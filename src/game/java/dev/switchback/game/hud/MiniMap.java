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
  private static final double MAP_SIZE = 190;
  private static final double RIVAL_DOT_SIZE = 11;
  private static final double GHOST_DOT_SIZE = 13;
  private static final double OWN_DOT_SIZE = 19;

  private MiniMap() {}

  static void draw(Canvas canvas, HudLayout layout, TrackMap map, Drive drive, Car own) {
    layout.take(Readouts.MARGIN, top(canvas), MAP_SIZE, MAP_SIZE);
    canvas.map(map, Readouts.MARGIN, top(canvas), MAP_SIZE, Ink.WHITE);
    List<Car> cars = drive.session.world().cars();
    for (int i = 0; i < cars.size(); i++) {
      if (cars.get(i).kind() == null) {
        dot(canvas, map, cars.get(i), RIVAL_DOT_SIZE, Liveries.of(cars.get(i)));
      }
    }
    Car ghost = drive.ghost();
    if (ghost != null) {
      dot(canvas, map, ghost, GHOST_DOT_SIZE, Liveries.GHOST);
    }
    dot(canvas, map, own, OWN_DOT_SIZE, Liveries.of(own));
  }

  private static double top(Canvas canvas) {
    return canvas.height - Readouts.MARGIN - MAP_SIZE;
  }

  private static void dot(Canvas canvas, TrackMap map, Car car, double size, int colour) {
    canvas.dot(map, Readouts.MARGIN, top(canvas), MAP_SIZE, car.distance(), size, colour);
  }
}
