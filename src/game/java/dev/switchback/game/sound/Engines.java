package dev.switchback.game.sound;

import dev.switchback.sim.Car;
import dev.switchback.sim.rules.CarType;
import java.util.List;

/** Every vehicle's engine. */
final class Engines {
  /** Traffic of more than this many metres is a lorry or a bus. */
  private static final double LONG = 6;

  private final List<Engine> cars = CarType.ALL.stream().map(Engine::of).toList();
  private final Engine runabout = Engine.runabout(), diesel = Engine.diesel();

  Engine of(Car car) {
    if (car.kind() == null) {
      return cars.get(CarType.ALL.indexOf(car.type));
    }
    return car.length() > LONG ? diesel : runabout;
  }
}
