package dev.switchback.sim.rules;

import dev.switchback.road.Road;
import dev.switchback.road.fork.Forking;
import dev.switchback.support.GrandMap;
import dev.switchback.support.LandscapeKind;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * An edition of all that settles a time or a score: handling, cars, walls and timing. Ghosts and
 * records name theirs. A released edition never changes or goes, so that its ghosts always replay.
 */
@SuppressWarnings("ImmutableEnumChecker") // Its lists, sets and records cannot be changed.
public enum Rules {
  /** Those of release 1.0.0. */
  ONE(
      /* number= */ 1,
      Set.of(),
      Roster.FIRST,
      LandscapeKind.TOUR,
      new TrafficRange(/* ahead= */ 600, /* behind= */ 90),
      new GripLoss(/* rain= */ 0.15, /* snow= */ 0.27),
      new WallCost(/* friction= */ 0.55, /* scraping= */ 0.7)),

  /** Cars jump and crash, walls cost more, and the cars are better matched. */
  TWO(
      /* number= */ 2,
      Set.of(
          Feature.JUMPS,
          Feature.CRASHES,
          Feature.TURNED_BODIES,
          Feature.LOOSE_SCENERY,
          Feature.SOLID_LEGS,
          Feature.ONCOMING_TRAFFIC,
          Feature.PAR_TIMES,
          Feature.DRIVERS_RUN_OUT_OF_TIME),
      Roster.SECOND,
      LandscapeKind.TOUR,
      new TrafficRange(/* ahead= */ 600, /* behind= */ 240),
      new GripLoss(/* rain= */ 0.15, /* snow= */ 0.27),
      new WallCost(/* friction= */ 1.5, /* scraping= */ 1.1)),

  /** Those of the grand road, which has ten landscapes. Cars drive as they do under rules 2. */
  THREE(
      /* number= */ 3,
      TWO.features,
      TWO.roster,
      GrandMap.LANDSCAPES,
      TWO.traffic,
      TWO.gripLoss,
      TWO.walls);

  /** What an edition may have or lack. */
  public enum Feature {
    /** Cars leave the road over a crest. */
    JUMPS,
    /** A hard hit spins or tumbles a car, and one that is stuck is put back. */
    CRASHES,
    /** A car is as broad as its turned body, and bodies that overlap are parted. */
    TURNED_BODIES,
    /** Bushes and signs are knocked down. */
    LOOSE_SCENERY,
    /** What spans the road has a leg at each end. */
    SOLID_LEGS,
    /** Two-way stretches have traffic in both directions, and pay for driving against it. */
    ONCOMING_TRAFFIC,
    /** A stage's seconds follow from its bends and its weather. */
    PAR_TIMES,
    /** When a run's time is up, a car coasts even if it has a driver. */
    DRIVERS_RUN_OUT_OF_TIME
  }

  /** The metres ahead of the player, and behind, that are filled with traffic. */
  public record TrafficRange(double ahead, double behind) {}

  /** The shares of dry grip that are lost in the heaviest rain and snow. */
  public record GripLoss(double rain, double snow) {}

  /**
   * What a wall takes from a car.
   *
   * @param friction speed lost along it for each metre a second of speed into it
   * @param scraping the share of its speed that a car loses in a second against it
   */
  public record WallCost(double friction, double scraping) {}

  /** The rules under which the game is played, on any road but the grand one. */
  public static final Rules CURRENT = TWO;

  /** What files call it. */
  public final int number;

  public final Roster roster;

  /** The landscapes that an endless road passes through, in order. */
  public final List<LandscapeKind> landscapes;

  public final TrafficRange traffic;
  public final WallCost walls;
  private final GripLoss gripLoss;

  private final Set<Feature> features = EnumSet.noneOf(Feature.class);

  Rules(
      int number,
      Set<Feature> features,
      Roster roster,
      List<LandscapeKind> landscapes,
      TrafficRange traffic,
      GripLoss gripLoss,
      WallCost walls) {
    this.number = number;
    this.features.addAll(features);
    this.roster = roster;
    this.landscapes = landscapes;
    this.traffic = traffic;
    this.gripLoss = gripLoss;
    this.walls = walls;
  }

  public boolean has(Feature feature) {
    return features.contains(feature);
  }

  /** The share of dry grip that is left in rain and snow, each given from 0 to 1. */
  public double grip(double rain, double snow) {
    return 1 - gripLoss.rain * rain - gripLoss.snow * snow;
  }

  /** The rules to use on a road: these, unless it is the grand road and they are older than it. */
  public Rules on(Road road) {
    return Forking.isGrand(road) && number < THREE.number ? THREE : this;
  }

  /** Empty for the rules of a later release. */
  public static Optional<Rules> numbered(int number) {
    return Stream.of(values()).filter(rules -> rules.number == number).findFirst();
  }
}
