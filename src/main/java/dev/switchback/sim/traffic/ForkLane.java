package dev.switchback.sim.traffic;

import dev.switchback.road.Road;
import dev.switchback.road.Side;
import dev.switchback.road.fork.Forks;
import dev.switchback.sim.SimCar;
import dev.switchback.sim.World;

/**
 * How a vehicle of the traffic gets through a fork. It takes the branch on its own side, or either
 * if it is alone, and holds one lane. It never draws level with another vehicle on that side, so
 * the other lane is always free.
 */
final class ForkLane {
  /** It holds its lane from this many metres before a fork. */
  private static final double HOLDING = 200;

  /** A vehicle this near to the centre line may take either branch. */
  private static final double ASTRIDE_METRES = 1;

  /** A vehicle this near to the centre line takes its branch's inner lane. */
  private static final double INNER_LANE_METRES = 3;

  private static final double FOLLOWING_GAP_METRES = 26;
  private static final double WATCHED_METRES = 110;

  /** Its closing speed, in metres a second, for each metre beyond the following gap. */
  private static final double FOLLOWING_GAIN = 0.45;

  /** The sign of its side; 0 away from a fork. */
  private int side;

  private boolean inner;

  static boolean reaches(Road road, double distance) {
    return Forks.metresTo(road, distance) <= HOLDING;
  }

  /** Says whether the vehicle is at a fork, and picks its branch and lane when it first is. */
  boolean holds(World world, SimCar car) {
    if (!reaches(world.road, car.distance())) {
      return false;
    }
    if (side == 0) {
      boolean alone =
          world.ahead(car, car, 2 * FOLLOWING_GAP_METRES) == null
              && world.behind(car, car, WATCHED_METRES) == null;
      boolean inTime = Forks.metresTo(world.road, car.distance()) > HOLDING - FOLLOWING_GAP_METRES;
      side =
          inTime && (alone || Math.abs(car.offset()) < ASTRIDE_METRES)
              ? car.appearance.livery() % 2 * 2 - 1
              : Side.of(car.offset()).sign();
      inner = side * car.offset() < INNER_LANE_METRES;
    }
    return true;
  }

  /** Forgets the branch, and says whether the vehicle had one. */
  boolean release() {
    boolean held = side != 0;
    side = 0;
    return held;
  }

  /** Whether it has come to the end of a branch that the road did not take. */
  boolean hasLeft(Road road, SimCar car) {
    double fork = road.nextFork(car.distance() - 2 * Road.FORK_LENGTH);
    return side != 0
        && car.distance() >= fork + Road.FORK_LENGTH - 1
        && side != road.branch(fork).sign();
  }

  double offset(Road road, SimCar car) {
    double fork = Forks.current(road, car.distance());
    double breadth = road.edge(Math.max(fork, car.distance()), Side.of(side)) - Forks.DIVIDER;
    double wanted = Forks.DIVIDER + breadth * (inner ? 0.25 : 0.75);
    return side
        * Math.min(
            wanted, road.edge(car.distance(), Side.of(side)) - car.width() / 2 - Forks.DIVIDER);
  }

  /** The speed that keeps it behind all that is on its side or in its way. */
  double speed(World world, SimCar car) {
    double speed = Double.POSITIVE_INFINITY;
    for (SimCar other = world.ahead(car, car, WATCHED_METRES);
        other != null;
        other = world.ahead(car, other, WATCHED_METRES)) {
      boolean inWay = Math.abs(other.offset() - car.offset()) < (car.width() + other.width()) / 2;
      if (inWay || (other.kind() != null && other.offset() * side > -ASTRIDE_METRES)) {
        speed =
            Math.min(
                speed,
                Math.max(
                    0,
                    other.along()
                        + FOLLOWING_GAIN * (world.lead(car, other) - FOLLOWING_GAP_METRES)));
      }
    }
    return speed;
  }
}
