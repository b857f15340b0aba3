package dev.switchback.sim.session;

import dev.switchback.road.Road;
import dev.switchback.road.Side;
import dev.switchback.road.fork.Forking;
import dev.switchback.road.fork.Forks;
import dev.switchback.sim.SimCar;

/** Takes the branch of each fork that a car is heading for, and gives its score multiplier. */
public final class Itinerary {
  /** The score multiplier from a harder branch to the next fork. */
  public static final double HARDER_POINTS = 1.5;

  /** The choice is open for this far before the divider, which is more than a step covers. */
  private static final double CHOOSING_METRES = 8;

  private final Road road;
  private double scoreMultiplier = 1;
  private int forks;
  private double lastFork = Double.NEGATIVE_INFINITY;

  Itinerary(Road road) {
    this.road = road;
  }

  /** Follows a car, and says whether the road has just changed its branch. */
  boolean follow(SimCar car) {
    if (!(road instanceof Forking forking)) {
      return false;
    }
    double fork = Forks.current(road, car.distance());
    Side before = road.branch(fork);
    if (car.distance() < fork && car.distance() > fork - CHOOSING_METRES) {
      forking.take(fork, Side.of(car.offset()));
    } else if (car.distance() >= fork && fork >= lastFork) {
      forks += fork > lastFork ? 1 : 0;
      lastFork = fork;
      scoreMultiplier = forking.isHarder(fork, before) ? HARDER_POINTS : 1;
    }
    return road.branch(fork) != before;
  }

  /** What points are multiplied by. */
  public double scoreMultiplier() {
    return scoreMultiplier;
  }

  /** How many forks have been passed. */
  public int forks() {
    return forks;
  }

  /** The distance of the last fork that was passed. */
  public double lastFork() {
    return lastFork;
  }
}
