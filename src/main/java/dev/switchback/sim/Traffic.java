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

  /** Metres behind at which vehicles leave: out of a mirror's sight, which rules 1 did not have. */
  private static final double BEHIND = Run.REAR_VIEW + 20, RELEASED_BEHIND = 90;

  private static final double LEAST_SPACING = 34;

  private final World world;
  private final Car player;
  private final double view;
  private final double behind;
  private final Dice dice;
  private final OncomingTraffic oncoming;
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
    behind = world.rules == Rules.ONE ? RELEASED_BEHIND : BEHIND;
    oncoming = new OncomingTraffic(world, player, seed, view + JOIN + behind);
    dice = new Dice(Hash.of(seed, Hash.TRAFFIC));
    for (int i = 0; i < (view + LEAVE + behind) / LEAST_SPACING; i++) {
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
      if (car.distance < player.distance - behind
          || car.distance > gate + LEAVE
          || driving.get(i).hasLeft(world.road)) {
        world.remove(car);
        parked.add(driving.remove(i));
      }
    }
    if (room && !parked.isEmpty()) {
      join(gate);
    }
    if (world.rules != Rules.ONE) {
      oncoming.renew(player.distance - behind, gate + LEAVE, gate, meanSpacing);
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
    commuter.enter(world, TrafficKind.draw(dice), distance, dice);
    driving.add(commuter);
    // Where some lanes come the other way, the rest are no more crowded for it.
    int lanes = world.road.lanes(distance);
    double thinning = (double) lanes / (lanes - world.road.oncomingLanes(distance));
    spacing = Math.max(LEAST_SPACING, thinning * meanSpacing * dice.between(0.4, 1.6));
  }

  void move() {
    for (int i = 0; i < driving.size(); i++) {
      driving.get(i).step(world);
    }
    oncoming.move();
  }

  /** Comes after the world has finished its step. */
  void settle() {
    oncoming.keepToTheirSide();
  }
}
