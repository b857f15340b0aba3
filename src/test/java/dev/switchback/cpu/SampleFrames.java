package dev.switchback.cpu;

import dev.switchback.kit.Typeface;
import dev.switchback.kit.Vehicle;
import dev.switchback.kit.VehicleModel;
import dev.switchback.projection.Frame;
import dev.switchback.projection.Projector;
import dev.switchback.road.Paving;
import dev.switchback.road.io.Recipe;
import dev.switchback.scene.Camera;
import dev.switchback.scene.Conditions;
import dev.switchback.scene.Placements;
import dev.switchback.scene.Scene;
import dev.switchback.scene.Sprite;
import dev.switchback.scene.Theme;
import dev.switchback.scene.Weather;
import dev.switchback.scene.theme.PlainSprites;
import java.util.List;
import java.util.SplittableRandom;

/** Frames with all that a renderer can be asked for, each a function of its number. */
final class SampleFrames {
  private static final List<Paving> PAVINGS =
      List.of(Paving.DIRT, Paving.COBBLES, Paving.TARMAC.withLines(Paving.Lines.DOUBLE));

  private final List<Theme> themes = Theme.ALL.stream().map(Theme::builtIn).toList();
  private final Scene tour = Scene.of(Recipe.tour().withSeed(1).build(), themes, 1);
  private final Scene circuit = Scene.of(Recipe.hull().withSeed(3).build(), themes.get(0), 3);
  private final List<Scene> scenes =
      List.of(
          tour.withLand(),
          tour.withLand(),
          tour.withLand(),
          tour,
          circuit.withLand(),
          tour.withLand().paved(at -> PAVINGS.get(Math.floorMod((int) (at / 90), 3))));
  private final List<Projector> projectors = scenes.stream().map(Projector::new).toList();
  private final VehicleModel model = VehicleModel.builtIn("comet");
  private final Typeface type = Typeface.italic();
  private final Sprite dot = PlainSprites.DISC;

  /** The frame is overwritten by a later call. */
  Frame get(int number, int width, int height) {
    SplittableRandom random = new SplittableRandom(number);
    int scene = number % scenes.size();
    // One in five is just before a fork.
    double at =
        number % 5 == 0
            ? 3600 * random.nextInt(6) + random.nextDouble(2750, 2950)
            : random.nextDouble(21_600);
    Camera camera =
        new Camera()
            .distance(at)
            .offset(random.nextDouble(-3, 3))
            .exaggeration(2.7)
            .travel(random.nextDouble())
            .lean(number % 4 == 0 ? 0 : random.nextDouble(-0.06, 0.06))
            .retro(number % 11 == 0)
            .backwards(number % 13 == 0);
    Conditions conditions =
        new Conditions()
            .hour(random.nextDouble(24))
            .seconds(number)
            .weather(List.of(Weather.values()).get(random.nextInt(4)), 1);
    Vehicle car = new Vehicle(model).colour(0xfff5222d).place(at + 11, camera.offset(), 0);
    Placements cars = new Placements();
    car.braking(number % 2 == 0).addTo(cars, scenes.get(scene).road(), camera, conditions);
    cars.add(dot, at + 15, 3, 2).roll(number);
    Frame frame = projectors.get(scene).project(camera, conditions, cars, width, height);
    type.draw(frame, "142 km/h", 4 + height / 12, 20, height - 20, 0xc0ffffff);
    return frame;
  }
}
