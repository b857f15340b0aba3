package dev.switchback.game.hud;

import dev.switchback.game.play.GameDrive;
import dev.switchback.game.ui.Canvas;
import dev.switchback.game.ui.UiColours;
import dev.switchback.game.view.Liveries;
import dev.switchback.kit.TrackMap;
import dev.switchback.sim.SimCar;
import java.util.List;

/** A track's map in the bottom left corner, with a dot for each car. */
final class MiniMap {
  private static final double MAP_SIZE = 190;
  private static final double RIVAL_DOT_SIZE = 11;
  private static final double GHOST_DOT_SIZE = 13;
  private static final double OWN_DOT_SIZE = 19;

  private MiniMap() {}

  static void draw(Canvas canvas, HudLayout layout, TrackMap map, GameDrive drive, SimCar own) {
    layout.take(Readouts.MARGIN, top(canvas), MAP_SIZE, MAP_SIZE);
    canvas.map(map, Readouts.MARGIN, top(canvas), MAP_SIZE, UiColours.WHITE);
    List<SimCar> cars = drive.session.world().cars();
    for (int i = 0; i < cars.size(); i++) {
      if (cars.get(i).kind() == null) {
        dot(canvas, map, cars.get(i), RIVAL_DOT_SIZE, Liveries.of(cars.get(i)));
      }
    }
    SimCar ghost = drive.ghost();
    if (ghost != null) {
      dot(canvas, map, ghost, GHOST_DOT_SIZE, Liveries.GHOST);
    }
    dot(canvas, map, own, OWN_DOT_SIZE, Liveries.of(own));
  }

  private static double top(Canvas canvas) {
    return canvas.height - Readouts.MARGIN - MAP_SIZE;
  }

  private static void dot(Canvas canvas, TrackMap map, SimCar car, double size, int colour) {
    canvas.dot(map, Readouts.MARGIN, top(canvas), MAP_SIZE, car.distance(), size, colour);
  }
}
