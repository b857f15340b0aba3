package dev.switchback.game.mode;

import static dev.switchback.support.Maths.clamp;

import dev.switchback.game.play.Drive;
import dev.switchback.road.Road;
import dev.switchback.road.Side;
import dev.switchback.sim.Car;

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
  public static Departure from(Drive drive, Road road) {
    Car car = drive.car(0);
    double at = road.closed() || car.distance() < road.length() ? car.distance() : 0;
    return new Departure(
        at,
        clamp(
            car.offset(),
            Car.WIDTH - road.edge(at, Side.LEFT),
            road.edge(at, Side.RIGHT) - Car.WIDTH),
        Math.max(0, car.speed()),
        drive.conditions.hour());
  }
}
