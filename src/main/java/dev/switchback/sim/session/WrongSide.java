package dev.switchback.sim.session;

import dev.switchback.course.CentreLine;
import dev.switchback.road.Road;
import dev.switchback.sim.Car;
import dev.switchback.sim.World;
import dev.switchback.sim.rules.Rules.Feature;

/** Pays a car, in points and boost, for each new metre that it drives in the oncoming lanes. */
final class WrongSide {
  private static final double POINTS_A_METRE = 3;

  /** So many metres fill the boost tank. */
  private static final double METRES_A_TANK = 600;

  /** Metres a second. Any slower, and the traffic would have time to stop for it. */
  private static final double LEAST_SPEED = 20;

  private double metres, spell;

  /** Follows a step in which the car has got so many metres further than it has ever been. */
  void follow(World world, Car car, double gained) {
    if (world.rules.has(Feature.ONCOMING_TRAFFIC)
        && gained > 0
        && car.along() > LEAST_SPEED
        && isAmongOncoming(world.road, car)) {
      metres += gained;
      spell += gained;
      car.earnBoost(gained / METRES_A_TANK);
    } else {
      spell = 0;
    }
  }

  /** Astride the line or on the verge, nothing could hit it. */
  private static boolean isAmongOncoming(Road road, Car car) {
    return CentreLine.isPastRunIn(road, car.distance())
        && car.offset() + car.width() / 4 < CentreLine.offset(road, car.distance())
        && !car.isOffRoad();
  }

  long points() {
    return (long) (metres * POINTS_A_METRE);
  }

  long spellPoints() {
    return (long) (spell * POINTS_A_METRE);
  }
}
