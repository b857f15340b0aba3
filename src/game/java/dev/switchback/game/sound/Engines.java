package dev.switchback.game.sound;

import dev.switchback.sim.Car;
import dev.switchback.sim.rules.CarType;
import java.util.List;

/** The engine sound of every vehicle. */
final class Engines {
  /** A vehicle of the traffic that is longer than this is a lorry or a bus. */
  private static final double DIESEL_METRES = 6;

  private final List<Engine> cars = CarType.ALL.stream().map(Engine::of).toList();
  private final Engine runabout = Engine.runabout();
  private final Engine diesel = Engine.diesel();

  Engine of(Car car) {
    if (car.kind() == null) {
      return cars.get(CarType.ALL.indexOf(car.type));
    }
    return car.length() > DIESEL_METRES ? diesel : runabout;
  }
}
