package dev.switchback.game.sound;

import dev.switchback.sim.SimCar;
import dev.switchback.sim.rules.CarType;
import java.util.List;

/** The engine sound of every vehicle. */
final class EngineSounds {
  /** A vehicle of the traffic that is longer than this is a lorry or a bus. */
  private static final double DIESEL_METRES = 6;

  private final List<EngineSound> cars = CarType.ALL.stream().map(EngineSound::of).toList();
  private final EngineSound runabout = EngineSound.runabout();
  private final EngineSound diesel = EngineSound.diesel();

  EngineSound of(SimCar car) {
    if (car.kind() == null) {
      return cars.get(CarType.ALL.indexOf(car.type));
    }
    return car.length() > DIESEL_METRES ? diesel : runabout;
  }
}
