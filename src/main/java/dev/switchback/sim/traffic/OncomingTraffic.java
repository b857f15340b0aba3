package dev.switchback.sim.traffic;

import dev.switchback.course.CentreLine;
import dev.switchback.sim.SimCar;
import dev.switchback.sim.World;
import dev.switchback.support.Hash;
import dev.switchback.support.SeededRandom;
import java.util.stream.Stream;

/**
 * Sends vehicles towards one car along the two-way stretches. They join beyond the view, and only
 * if they will have passed the car before they run out of their lane.
 */
final class OncomingTraffic {
  /** Each lane has this many times the spacing of the other traffic, as it is met much faster. */
  private static final double SPARSENESS = 2.2;

  /**
   * Metres between vehicles, even in different lanes, so that there is room to swerve round each.
   */
  private static final double MIN_SPACING = 70;

  /** Metres past the run-in at which the first is met. */
  private static final double FIRST_MEETING = 60;

  /** Metres a second, for judging where a vehicle will be met. */
  private static final double USUAL_SPEED = 25;

  private final World world;
  private final SimCar player;
  private final SeededRandom random;
  private final Fleet<OncomingVehicle> fleet;
  private double spacing;

  /** Makes enough vehicles to fill {@code reach} metres of road. */
  OncomingTraffic(World world, SimCar player, long seed, double reach) {
    this.world = world;
    this.player = player;
    random = new SeededRandom(Hash.of(seed, Hash.TRAFFIC, Hash.TWO_WAY));
    fleet = new Fleet<>(world, reach / MIN_SPACING, OncomingVehicle::new);
  }

  /** Removes vehicles outside {@code from} to {@code to}, and adds one at {@code spawn} if due. */
  void renew(double from, double to, double spawn, double meanSpacing) {
    boolean room = fleet.hasSpare();
    for (int i = fleet.size() - 1; i >= 0; i--) {
      OncomingVehicle vehicle = fleet.get(i);
      room &= spawn - vehicle.car.distance() > spacing && !vehicle.isWaiting();
      if (vehicle.car.distance() < from || vehicle.car.distance() > to) {
        fleet.park(i);
      }
    }
    if (room && world.road.oncomingLanes(spawn) > 0 && isMetInTime(spawn)) {
      join(spawn, meanSpacing);
    }
  }

  private boolean isMetInTime(double spawn) {
    double closing = Math.max(0, player.along());
    double meeting =
        player.distance() + (spawn - player.distance()) * closing / (closing + USUAL_SPEED);
    return CentreLine.isPastRunIn(world.road, meeting - FIRST_MEETING);
  }

  private void join(double distance, double meanSpacing) {
    fleet.takeSpare().enter(world, distance, random);
    double mean = SPARSENESS * meanSpacing / world.road.oncomingLanes(distance);
    spacing = Math.max(MIN_SPACING, mean * random.between(0.5, 1.5));
  }

  Stream<SimCar> cars() {
    return fleet.cars();
  }

  void move() {
    fleet.move();
  }

  void keepToTheirSide() {
    for (int i = 0; i < fleet.size(); i++) {
      fleet.get(i).keepToItsSide();
    }
  }
}
