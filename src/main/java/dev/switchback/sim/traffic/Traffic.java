package dev.switchback.sim.traffic;

import dev.switchback.road.Road;
import dev.switchback.sim.SimCar;
import dev.switchback.sim.SimulationOnly;
import dev.switchback.sim.World;
import dev.switchback.sim.rules.Rules.Feature;
import dev.switchback.support.Hash;
import dev.switchback.support.SeededRandom;
import java.util.List;
import java.util.stream.Stream;

/** Keeps traffic round one car: vehicles join beyond the draw distance, and leave out of sight. */
public final class Traffic {
  private static final double JOIN_BEYOND_VIEW_METRES = 40;
  private static final double LEAVE_BEYOND_JOIN_METRES = 200;

  private static final double MIN_SPACING_METRES = 34;

  /** No vehicle joins within this many metres of a rival. */
  private static final double RIVALS_ROOM = 60;

  private final World world;
  private final SimCar player;
  private final double view;
  private final double behind;
  private final SeededRandom random;
  private final OncomingTraffic oncoming;
  private final Fleet<SameWayVehicle> fleet;
  private double spacing;

  /** The mean metres between vehicles. */
  public double meanSpacing;

  public Traffic(World world, SimCar player, long seed, double view, double meanSpacing) {
    this.world = world;
    this.player = player;
    this.view = view;
    this.meanSpacing = meanSpacing;
    behind = world.rules.traffic.behind();
    oncoming = new OncomingTraffic(world, player, seed, view + JOIN_BEYOND_VIEW_METRES + behind);
    random = new SeededRandom(Hash.of(seed, Hash.TRAFFIC));
    fleet =
        new Fleet<>(
            world,
            (view + LEAVE_BEYOND_JOIN_METRES + behind) / MIN_SPACING_METRES,
            SameWayVehicle::new);
    spacing = MIN_SPACING_METRES;
    for (double ahead = 50; ahead < view; ahead += spacing) {
      if (isClearOfRivals(player.distance() + ahead)) {
        join(player.distance() + ahead);
      }
    }
  }

  /** Every car that it can put on the road, whether it is there now or not. */
  public List<SimCar> cars() {
    return Stream.concat(fleet.cars(), oncoming.cars()).toList();
  }

  private boolean isClearOfRivals(double distance) {
    for (int i = 0; i < world.cars().size(); i++) {
      SimCar car = world.cars().get(i);
      if (car.kind() == null
          && !car.equals(player)
          && Math.abs(world.gap(car.distance(), distance)) < RIVALS_ROOM) {
        return false;
      }
    }
    return true;
  }

  /** Adds and removes vehicles. Call it before {@link World#begin}, which sorts the cars. */
  @SimulationOnly
  public void renew() {
    double spawn = player.distance() + view + JOIN_BEYOND_VIEW_METRES;
    boolean room = true;
    for (int i = fleet.size() - 1; i >= 0; i--) {
      SimCar car = fleet.get(i).car;
      room &= Math.abs(car.distance() - spawn) > spacing;
      if (car.distance() < player.distance() - behind
          || car.distance() > spawn + LEAVE_BEYOND_JOIN_METRES
          || fleet.get(i).hasLeft(world.road)) {
        fleet.park(i);
      }
    }
    if (room && fleet.hasSpare() && isClearOfRivals(spawn)) {
      join(spawn);
    }
    if (world.rules.has(Feature.ONCOMING_TRAFFIC)) {
      oncoming.renew(
          player.distance() - behind, spawn + LEAVE_BEYOND_JOIN_METRES, spawn, meanSpacing);
    }
  }

  /**
   * Moves what is beyond the player's next fork, and so not yet in sight, over to its other branch.
   */
  private void changeBranch() {
    double parted = world.road.nextFork(player.distance()) + Road.FORK_LENGTH;
    for (int i = 0; i < fleet.size(); i++) {
      SimCar car = fleet.get(i).car;
      if (car.distance() >= parted) {
        car.place(car.distance(), -car.offset(), car.along());
      }
    }
  }

  private void join(double distance) {
    fleet.takeSpare().enter(world, distance, random);
    // Where some lanes come the other way, the rest are no more crowded for it.
    int lanes = world.road.lanes(distance);
    double thinning = (double) lanes / (lanes - world.road.oncomingLanes(distance));
    spacing = Math.max(MIN_SPACING_METRES, thinning * meanSpacing * random.between(0.4, 1.6));
  }

  /**
   * Moves the traffic and finishes the world's step, in place of {@link World#advance}.
   *
   * @param branchChanged whether the road has just switched to the other branch of its next fork
   */
  @SimulationOnly
  public void advanceWorld(boolean branchChanged) {
    if (branchChanged) {
      changeBranch();
    }
    fleet.move();
    oncoming.move();
    world.advance();
    oncoming.keepToTheirSide();
  }
}
