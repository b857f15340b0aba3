package dev.switchback.sim.session;

import static dev.switchback.course.Gates.CHECKPOINT_SPACING;

import dev.switchback.road.Road;
import dev.switchback.road.Side;
import dev.switchback.sim.SimCar;
import dev.switchback.sim.World;
import dev.switchback.support.GrandMap;
import dev.switchback.support.Hash;
import dev.switchback.support.LandscapeKind;
import java.util.List;

/**
 * What makes a {@link Run} a Grand Tour: four stages of the {@link GrandMap}, a rival on each, and
 * a goal. A stage runs from one fork to the next. Replays drive it again, so a change needs new
 * rules.
 */
public final class GrandTour {
  public static final int STAGES = GrandMap.STAGES.size();

  /** The goal's distance. It is on the level ground before the last landscape's own fork. */
  public static final double GOAL = (STAGES - 1) * LandscapeKind.LEG_METRES + 2650;

  public static final int RIVAL_POINTS = 5000;
  public static final int RIVAL_SECONDS = 3;
  public static final int GOAL_POINTS = 10_000;

  /** The points for each second that is left at the goal. */
  public static final int POINTS_A_SECOND = 500;

  /** Added at the start to the time for the first checkpoint. */
  private static final double HEAD_START_SECONDS = 14;

  /** Metres by which the first rival starts ahead. */
  private static final double FIRST_LEAD = 90;

  /** Metres beyond a fork at which the next rival joins, where the view of the branches ends. */
  private static final double LATER_LEAD = Road.FORK_LENGTH + 10;

  /** The stream of a seed that gives each rival its branch. */
  private static final long BRANCH_STREAM = 104;

  /** What the last step brought. */
  public enum News {
    NONE,
    STAGE,
    CAUGHT,
    ESCAPED
  }

  private final World world;
  private final SimCar player;
  private final TimeBonus timeBonus;

  /** One for each landscape, in the map's order. All are made at the start. */
  private final List<Chase> chases;

  private Chase chase;
  private News news = News.NONE;
  private int stage;
  private int rightBranches;
  private int caught;
  private boolean arrived;
  private double arrivalSeconds;

  GrandTour(World world, SimCar player, TimeBonus timeBonus, long seed) {
    this.world = world;
    this.player = player;
    this.timeBonus = timeBonus;
    chases =
        GrandMap.LANDSCAPES.stream()
            .map(StageRival::of)
            .map(rival -> new Chase(world, player, rival, branchOf(rival, seed)))
            .toList();
    chase = chaseHere();
    chase.begin(player.distance() + FIRST_LEAD, stageEnd());
  }

  private static Side branchOf(StageRival rival, long seed) {
    return Side.of(Hash.unit(Hash.of(seed, BRANCH_STREAM), rival.livery()) - 0.5);
  }

  private Chase chaseHere() {
    return chases.get(GrandMap.LANDSCAPES.indexOf(landscape()));
  }

  double secondsAtStart() {
    return HEAD_START_SECONDS + secondsFrom(0, 0);
  }

  /** The whole seconds that a checkpoint gives, minus the penalty for crashes since the last. */
  int secondsFrom(int checkpoint, int crashes) {
    double metres = Math.min(CHECKPOINT_SPACING, GOAL - checkpoint * CHECKPOINT_SPACING);
    return TimeBonus.afterCrashes(
        shareOfPar(landscape()) * timeBonus.par(checkpoint, metres), crashes);
  }

  /**
   * The share of par that a checkpoint gives. The shares are tuned with the {@code KeyDriver}, so
   * that each goal is harder than the one on its left.
   */
  private static double shareOfPar(LandscapeKind landscape) {
    return switch (landscape) {
      case COAST -> 1.09;
      case FARMLAND -> 1.01;
      case FOREST -> 1.06;
      case DESERT -> 0.95;
      case TROPICS -> 0.92;
      case LIMESTONE -> 0.88;
      case FJORD -> 0.98;
      case CITY -> 0.8;
      case ALPINE -> 0.73;
      case HIGHLAND -> 0.7;
    };
  }

  /** Adds and removes rivals. It comes before the world's step. */
  void renew() {
    news = News.NONE;
    for (int i = 0; i < chases.size(); i++) {
      chases.get(i).leaveIfOutOfSight();
    }
    if (!isLastStage() && chase.state() != Chase.State.ON && player.distance() >= stageEnd()) {
      double fork = stageEnd();
      rightBranches += world.road.branch(fork) == Side.RIGHT ? 1 : 0;
      stage++;
      chase = chaseHere();
      chase.begin(fork + LATER_LEAD, stageEnd());
      news = News.STAGE;
    }
  }

  /** Runs after each step until the run is over. {@code clock} is the run's time in seconds. */
  void follow(double clock) {
    if (chase.settle()) {
      news = chase.state() == Chase.State.CAUGHT ? News.CAUGHT : News.ESCAPED;
      caught += news == News.CAUGHT ? 1 : 0;
    }
    if (player.distance() >= GOAL) {
      arrived = true;
      arrivalSeconds = clock;
    }
  }

  public News news() {
    return news;
  }

  /** From 0. */
  public int stage() {
    return stage;
  }

  public boolean isLastStage() {
    return stage == STAGES - 1;
  }

  /** The distance of this stage's fork or, on the last, of the goal. */
  public double stageEnd() {
    return isLastStage() ? GOAL : world.road.nextFork(stage * LandscapeKind.LEG_METRES);
  }

  /** How many times the player has forked right, which is their place across the map. */
  public int rightBranches() {
    return rightBranches;
  }

  public LandscapeKind landscape() {
    return GrandMap.STAGES.get(stage).get(rightBranches);
  }

  /** The branch that the player took at the end of an earlier stage. */
  public Side branchAfter(int earlier) {
    return world.road.branch(world.road.nextFork(earlier * LandscapeKind.LEG_METRES));
  }

  /** The chase of this stage's rival. */
  public Chase chase() {
    return chase;
  }

  /** How many rivals have been caught. */
  public int caught() {
    return caught;
  }

  public boolean hasArrived() {
    return arrived;
  }

  /** From the start to the goal; 0 until then. */
  public double arrivalSeconds() {
    return arrivalSeconds;
  }
}
