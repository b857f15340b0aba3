package dev.switchback.sim.driver;

import static dev.switchback.support.Maths.clamp;

import dev.switchback.course.CentreLine;
import dev.switchback.road.Road;
import dev.switchback.road.Side;
import dev.switchback.sim.SimCar;
import dev.switchback.sim.World;
import dev.switchback.support.Maths;

/**
 * What the ray drivers see: how far it is to the road's edge 45 degrees to each side and straight
 * ahead. From those come four readings, each of about unit size.
 */
final class Rays {
  static final int READINGS = 4;

  /** The index of the right ray minus the left, over their sum. */
  static final int BALANCE = 0;

  /** The index of the change in that balance, per second. */
  static final int BALANCE_RATE = 1;

  /** The index of the square root of the ray ahead, as a share of its reach. */
  static final int VIEW = 2;

  /** The index of the speed, as a share of {@link #FULL_SPEED}. */
  static final int SPEED = 3;

  static final int STEPS_A_LOOK = 3;

  /** Metres a second. */
  static final double FULL_SPEED = 50;

  private static final double SIDE_REACH_METRES = 30;
  private static final double AHEAD_REACH_METRES = 140;

  final double[] readings = new double[READINGS];
  private boolean seenBefore;

  void look(Road road, SimCar car) {
    double left = cast(road, car, -Math.PI / 4, SIDE_REACH_METRES, 2);
    double right = cast(road, car, Math.PI / 4, SIDE_REACH_METRES, 2);
    double balance = (right - left) / (right + left);
    readings[BALANCE_RATE] =
        seenBefore ? clamp((balance - readings[BALANCE]) / (STEPS_A_LOOK * World.STEP), -3, 3) : 0;
    readings[BALANCE] = balance;
    readings[VIEW] = Math.sqrt(cast(road, car, 0, AHEAD_REACH_METRES, 5) / AHEAD_REACH_METRES);
    readings[SPEED] = car.speed() / FULL_SPEED;
    seenBefore = true;
  }

  /**
   * Marches a straight ray through the road's curved coordinates. A car off the road sees an edge
   * just beyond itself.
   */
  static double cast(Road road, SimCar car, double angle, double reach, double step) {
    double left = Math.max(-CentreLine.offset(road, car.distance()), 0.5 - car.offset());
    double right = Math.max(road.edge(car.distance(), Side.RIGHT), 0.5 + car.offset());
    double distance = car.distance();
    double offset = car.offset();
    double direction = car.heading() + angle;
    for (double travelled = 0; travelled < reach; travelled += step) {
      double bend = road.curvature(distance);
      double advance = step * Maths.cos(direction) / Math.max(0.2, 1 - bend * offset);
      double next = offset + step * Maths.sin(direction - bend * advance / 2);
      if (next > right || next < -left) {
        return travelled + step * ((next > right ? right : -left) - offset) / (next - offset);
      }
      distance += advance;
      offset = next;
      direction -= bend * advance;
    }
    return reach;
  }
}
