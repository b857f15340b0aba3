package dev.switchback.sim;

import dev.switchback.road.Road;
import dev.switchback.support.Dice;
import dev.switchback.support.Hash;
import java.util.ArrayList;
import java.util.List;

/** Keeps traffic round one car: vehicles join beyond the draw distance, and leave out of sight. */
final class Traffic {
  /** Metres beyond the view at which vehicles join, and further still at which they leave. */
  private static final double JOIN = 40, LEAVE = 200;

  /** Reversing shows this much of the road behind before anything that left could be missed. */
  private static final double BEHIND = 90;

  private static final double LEAST_SPACING = 34;
  private static final List<TrafficKind> MIX =
      List.of(
          TrafficKind.HATCHBACK,
          TrafficKind.HATCHBACK,
          TrafficKind.SALOON,
          TrafficKind.SALOON,
          TrafficKind.SALOON,
          TrafficKind.PICKUP,
          TrafficKind.PICKUP,
          TrafficKind.VAN,
          TrafficKind.LORRY,
          TrafficKind.BUS);

  private final World world;
  private final Car player;
  private final double view;
  private final Dice dice;
  private final List<Commuter> driving = new ArrayList<>();
  private final List<Commuter> parked = new ArrayList<>();
  private double spacing;

  /** The mean metres between vehicles. */
  double meanSpacing;

  Traffic(World world, Car player, long seed, double view, double meanSpacing) {
    this.world = world;
    this.player = player;
    this.view = view;
    this.meanSpacing = meanSpacing;
    dice = new Dice(Hash.of(seed, Hash.TRAFFIC));
    for (int i = 0; i < (view + LEAVE + BEHIND) / LEAST_SPACING; i++) {
      parked.add(new Commuter());
    }
    for (double ahead = 50; ahead < view; ahead += spacing) {
      join(player.distance + ahead);
    }
  }

  /** Adds and removes vehicles; it comes before the world links them. */
  void renew() {
    double gate = player.distance + view + JOIN;
    boolean room = true;
    for (int i = driving.size() - 1; i >= 0; i--) {
      Car car = driving.get(i).car;
      room &= Math.abs(car.distance - gate) > spacing;
      if (car.distance < player.distance - BEHIND
          || car.distance > gate + LEAVE
          || driving.get(i).hasLeft(world.road)) {
        world.remove(car);
        parked.add(driving.remove(i));
      }
    }
    if (room && !parked.isEmpty()) {
      join(gate);
    }
  }

  /**
   * Moves what is beyond the player's next fork, and so not yet in sight, over to its other branch.
   */
  void changeBranch() {
    double parted = world.road.nextFork(player.distance) + Road.FORK_LENGTH;
    for (int i = 0; i < driving.size(); i++) {
      Car car = driving.get(i).car;
      if (car.distance >= parted) {
        car.place(car.distance, -car.offset, car.along);
      }
    }
  }

  private void join(double distance) {
    Commuter commuter = parked.remove(parked.size() - 1);
    commuter.enter(world, MIX.get(dice.below(MIX.size())), distance, dice);
    driving.add(commuter);
    spacing = Math.max(LEAST_SPACING, meanSpacing * dice.between(0.4, 1.6));
  }

  void move() {
    for (int i = 0; i < driving.size(); i++) {
      driving.get(i).step(world);
    }
  }
}
