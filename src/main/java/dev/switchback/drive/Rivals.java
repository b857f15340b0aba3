package dev.switchback.drive;

import dev.switchback.road.Road;
import dev.switchback.road.Track;
import dev.switchback.sim.Driver;
import dev.switchback.sim.SimCar;
import dev.switchback.sim.driver.DriverSkill;
import dev.switchback.sim.driver.RacingLine;
import dev.switchback.sim.driver.Rival;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Makes the drivers of one drive, and keeps the racing lines that they share. */
final class Rivals {
  /** Metres between looks for oncoming lanes. */
  private static final double STRIDE = 20;

  private final Road road;
  private final long seed;

  /** Keyed by the metres that a line keeps from the edge. */
  private final Map<Double, RacingLine> lines = new HashMap<>();

  Rivals(Road road, long seed) {
    this.road = road;
    this.seed = seed;
  }

  Driver driverFor(SimCar car, Skill skill) {
    return Rival.of(lineFor(car), DriverSkill.valueOf(skill.name()), seed, car.appearance.livery());
  }

  private @Nullable RacingLine lineFor(SimCar car) {
    if (!(road instanceof Track track) || hasOncomingLanes()) {
      return null;
    }
    double margin = RacingLine.DRIVING_MARGIN + Math.max(0, car.width() - SimCar.WIDTH) / 2;
    return lines.computeIfAbsent(margin, metres -> new RacingLine(track, metres));
  }

  private boolean hasOncomingLanes() {
    for (double at = 0; at < road.length(); at += STRIDE) {
      if (road.oncomingLanes(at) > 0) {
        return true;
      }
    }
    return false;
  }
}
