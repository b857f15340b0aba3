package dev.switchback.game.mode;

import static dev.switchback.support.Maths.clamp;

import dev.switchback.game.play.GameDrive;
import dev.switchback.road.Road;
import dev.switchback.road.Side;
import dev.switchback.sim.SimCar;

/**
 * Where and when a run begins.
 *
 * @param distance metres along the road
 * @param offset metres right of its centre line
 * @param speed in metres a second
 * @param hour the time of day, unless another is asked for
 */
public record Departure(double distance, double offset, double speed, double hour) {
  /** At rest, far enough back that the start's gantry is not behind the countdown's digits. */
  public static final Departure USUAL = new Departure(-42, 0, 0, 11);

  /** Where a drive has got to, moved onto a road that may be narrower or shorter. */
  public static Departure from(GameDrive drive, Road road) {
    SimCar car = drive.car(0);
    double at = road.closed() || car.distance() < road.length() ? car.distance() : 0;
    return new Departure(
        at,
        clamp(
            car.offset(),
            SimCar.WIDTH - road.edge(at, Side.LEFT),
            road.edge(at, Side.RIGHT) - SimCar.WIDTH),
        Math.max(0, car.speed()),
        drive.conditions.hour());
  }
}
