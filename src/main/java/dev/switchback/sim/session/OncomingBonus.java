package dev.switchback.sim.session;

import dev.switchback.course.CentreLine;
import dev.switchback.road.Road;
import dev.switchback.sim.SimCar;
import dev.switchback.sim.World;
import dev.switchback.sim.rules.Rules.Feature;

/** Pays a car, in points and boost, for each new metre that it drives in the oncoming lanes. */
final class OncomingBonus {
  private static final double POINTS_A_METRE = 3;

  /** The metres that fill the boost tank. */
  private static final double METRES_A_TANK = 600;

  /** Metres a second. Any slower, and the traffic would have time to stop for it. */
  private static final double MIN_SPEED = 20;

  private double metres;

  /** The metres since the car last entered the oncoming lanes. */
  private double spellMetres;

  /**
   * Runs after each step. {@code gained} is the metres by which the car has passed its furthest.
   */
  void follow(World world, SimCar car, double gained) {
    if (world.rules.has(Feature.ONCOMING_TRAFFIC)
        && gained > 0
        && car.along() > MIN_SPEED
        && isAmongOncoming(world.road, car)) {
      metres += gained;
      spellMetres += gained;
      car.earnBoost(gained / METRES_A_TANK);
    } else {
      spellMetres = 0;
    }
  }

  /** A car that straddles the centre line or is on the verge runs no risk, so it does not count. */
  private static boolean isAmongOncoming(Road road, SimCar car) {
    return CentreLine.isPastRunIn(road, car.distance())
        && car.offset() + car.width() / 4 < CentreLine.offset(road, car.distance())
        && !car.isOffRoad();
  }

  long points() {
    return (long) (metres * POINTS_A_METRE);
  }

  long spellPoints() {
    return (long) (spellMetres * POINTS_A_METRE);
  }
}
