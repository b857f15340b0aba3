package dev.switchback.sim.session;

import static dev.switchback.support.Maths.approach;
import static dev.switchback.support.Maths.lerp;
import static dev.switchback.support.Maths.smoothstep;

import dev.switchback.course.Gates;
import dev.switchback.road.Road;
import dev.switchback.sim.SimCar;
import dev.switchback.sim.World;

/**
 * Starts a ghost from the grid, beside the player. The ghost's recorded lap begins at the line,
 * usually at speed. So the car that is shown follows the lap's path at the pace of a standing
 * start, until it has reached the lap's own speed.
 */
final class StandingStart {
  /** Metres past the line by which it has moved over from its place on the grid to its path. */
  private static final double MERGED_AT = 120;

  /** Metres to the right of the player, where it is in full view. */
  private static final double BESIDE = 2.9;

  /** The metres that it gains on its lap in each step, once it is up to speed. */
  private static final double CATCHING_UP = 0.01;

  /** The car that is shown. Its distance counts from the start line. */
  final SimCar car;

  private final Ghost.Replay lap;
  private final double gridDistance;
  private final double gridOffset;

  /** A straight on which the same car pulls away at full throttle. */
  private final World strip;

  private final SimCar launch;
  private boolean upToSpeed;

  /** The metres by which it is short of its lap, which moves in whole steps. */
  private double lag;

  StandingStart(Ghost ghost, Ghost.Replay lap, Road road) {
    this.lap = lap;
    gridDistance = Gates.gridDistance(0);
    gridOffset = Gates.gridOffset(road, 0) + BESIDE;
    car = SimCar.at(ghost.type, 0, gridDistance, gridOffset, 0);
    strip = new World(distance -> 0, null, ghost.rules);
    strip.grip = ghost.grip;
    launch = strip.add(new SimCar(ghost.type));
    launch.controls.set(0, 1);
  }

  void step() {
    double distance;
    if (upToSpeed) {
      lap.step();
      lag = approach(lag, 0, CATCHING_UP);
      distance = lap.progress() - lag;
    } else {
      strip.step();
      distance = gridDistance + launch.distance();
      while (lap.isRunning() && lap.progress() < distance) {
        lap.step();
      }
      upToSpeed = distance >= 0 && launch.speed() >= lap.car.speed();
      lag = lap.progress() - distance;
    }
    double merged = smoothstep(0, MERGED_AT, distance);
    car.glide(
        distance,
        lerp(gridOffset, lap.car.offset(), merged),
        merged * lap.car.heading(),
        upToSpeed ? lap.car.speed() : launch.speed());
  }

  /** Whether the lap's own car is now where this one is, and can take over. */
  boolean isDone() {
    return upToSpeed && lag == 0 && car.distance() >= MERGED_AT;
  }
}
