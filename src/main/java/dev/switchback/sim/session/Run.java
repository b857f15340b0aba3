package dev.switchback.sim.session;

import static dev.switchback.support.Maths.clamp;
import static dev.switchback.support.Maths.lerp;

import dev.switchback.course.Gates;
import dev.switchback.course.layout.CourseLayout;
import dev.switchback.sim.SimCar;
import dev.switchback.sim.SimEvent;
import dev.switchback.sim.World;
import dev.switchback.sim.rules.Rules;
import dev.switchback.sim.rules.Rules.Feature;
import dev.switchback.sim.traffic.Traffic;
import org.jspecify.annotations.Nullable;

/**
 * A drive down an endless road among traffic: against the clock in arcade, or with none in cruise.
 */
public final class Run implements Session {
  public static final int CLOSE_PASS_POINTS = 250;
  public static final int DRIFT_POINTS_A_SECOND = 200;
  public static final int CHECKPOINT_POINTS = 1000;

  private static final double POINTS_A_METRE = 0.5;
  private static final int LONGEST_CHAIN = 5;
  private static final double CHAIN_SECONDS = 4;

  private static final double CRUISE_TRAFFIC_SPACING_METRES = 95;
  private static final double FIRST_TRAFFIC_SPACING_METRES = 100;
  private static final double LAST_TRAFFIC_SPACING_METRES = 45;

  /** In arcade, traffic thickens from its first spacing to its last over this distance. */
  private static final double TRAFFIC_RAMP_METRES = 20_000;

  /** A hit that closes faster than this, in metres a second, ends a chain. */
  private static final double CHAIN_BREAKING_IMPACT = 2;

  private static final double MIN_SCORING_DRIFT_SECONDS = 0.6;

  public final Itinerary itinerary;

  private final World world;
  private final SimCar player;
  private final Traffic traffic;
  private final TimeBonus timeBonus;
  private final OncomingBonus oncomingBonus = new OncomingBonus();
  private final boolean arcade;

  private @Nullable GrandTour tour;
  private long step;
  private double furthest;

  /** What harder branches have added to the distance that scores. */
  private double harderMetres;

  private double timeLeft;
  private int crashesBefore;
  private int checkpoints;
  private int points;
  private int lastAward;
  private int chain;
  private double chainEnds;
  private int closePasses;
  private boolean over;

  /** Starts a run for a car that has been placed; traffic joins beyond {@code view} metres. */
  public Run(CourseLayout course, SimCar player, long seed, boolean arcade, double view) {
    this(course, player, seed, arcade, view, Rules.CURRENT);
  }

  /** The same under any rules. */
  public Run(
      CourseLayout course, SimCar player, long seed, boolean arcade, double view, Rules rules) {
    this.player = player;
    this.arcade = arcade;
    world = new World(course.road, course, rules);
    world.add(player);
    itinerary = new Itinerary(world.road);
    timeBonus = new TimeBonus(world);
    timeLeft = timeBonus.atStart();

    step = arcade ? (long) -COUNTDOWN * World.STEPS_A_SECOND : 1;
    traffic =
        new Traffic(
            world,
            player,
            seed,
            view,
            arcade ? FIRST_TRAFFIC_SPACING_METRES : CRUISE_TRAFFIC_SPACING_METRES);
  }

  /** Makes an arcade run on the grand road a Grand Tour. It comes before the first step. */
  public GrandTour makeGrandTour(long seed) {
    GrandTour made = new GrandTour(world, player, timeBonus, seed);
    tour = made;
    timeLeft = made.secondsAtStart();
    return made;
  }

  @Override
  public void step() {
    traffic.renew();
    if (tour != null) {
      tour.renew();
    }
    world.begin();
    Session.raiseCountdown(player, step);
    if (step++ < 0) {
      return;
    }
    boolean coasts = timeLeft == 0 || (tour != null && over);
    if (coasts) {
      // Out of time the car coasts, and may yet roll through a checkpoint.
      player.coast();
    }
    player.setOutOfTime(coasts && world.rules.has(Feature.DRIVERS_RUN_OUT_OF_TIME));
    traffic.advanceWorld(itinerary.follow(player));
    if (!over) {
      harderMetres += (itinerary.scoreMultiplier() - 1) * Math.max(0, player.distance() - furthest);
      oncomingBonus.follow(
          world, player, player.distance() - Math.max(furthest, player.lastDistance()));
      furthest = Math.max(furthest, player.distance());
      scoreRisks();
    }
    if (tour != null && !over) {
      followTour(tour);
    }
    if (arcade && !over) {
      keepTime();
    }
  }

  private void followTour(GrandTour grand) {
    grand.follow(clock());
    if (grand.news() == GrandTour.News.CAUGHT) {
      points += (int) (GrandTour.RIVAL_POINTS * itinerary.scoreMultiplier());
      timeLeft += GrandTour.RIVAL_SECONDS;
      player.earnBoost(1);
    }
    if (grand.hasArrived()) {
      lastAward =
          GrandTour.GOAL_POINTS * (1 + grand.rightBranches())
              + GrandTour.POINTS_A_SECOND * (int) Math.ceil(timeLeft);
      points += lastAward;
      over = true;
      player.raise(SimEvent.FINISH);
    }
  }

  private void scoreRisks() {
    if (player.impact() > CHAIN_BREAKING_IMPACT || clock() > chainEnds) {
      chain = 0;
    }
    if (player.did(SimEvent.CLOSE_PASS)) {
      closePasses++;
      award(CLOSE_PASS_POINTS);
    } else if (player.did(SimEvent.DRIFT_END) && isScoringDrift(player)) {
      award(10 * (int) (player.driftSeconds() * DRIFT_POINTS_A_SECOND / 10));
    }
  }

  /** Whether a car's drift has lasted long enough to score. */
  public static boolean isScoringDrift(SimCar car) {
    return car.driftSeconds() > MIN_SCORING_DRIFT_SECONDS;
  }

  private void award(int base) {
    chain = Math.min(LONGEST_CHAIN, chain + 1);
    chainEnds = clock() + CHAIN_SECONDS;
    lastAward = (int) (base * chain * itinerary.scoreMultiplier());
    points += lastAward;
  }

  private void keepTime() {
    timeLeft = Math.max(0, timeLeft - World.STEP);
    traffic.meanSpacing =
        lerp(
            FIRST_TRAFFIC_SPACING_METRES,
            LAST_TRAFFIC_SPACING_METRES,
            Math.min(1, furthest / TRAFFIC_RAMP_METRES));
    if (toCheckpoint() <= 0) {
      checkpoints++;
      int crashes = player.tally.crashes() - crashesBefore;
      lastAward =
          tour == null
              ? timeBonus.forStage(checkpoints, crashes)
              : tour.secondsFrom(checkpoints, crashes);
      timeLeft += lastAward;
      crashesBefore = player.tally.crashes();
      points += CHECKPOINT_POINTS;
      player.raise(SimEvent.CHECKPOINT);
    }
    if (timeLeft == 0 && player.speed() <= 1) {
      over = true;
      player.raise(SimEvent.FINISH);
    }
  }

  @Override
  public World world() {
    return world;
  }

  @Override
  public double clock() {
    return (double) step * World.STEP;
  }

  @Override
  public boolean isOver() {
    return over;
  }

  /** Ends the run now, with the score that it has. */
  public void end() {
    over = true;
    timeLeft = 0;
  }

  /** Null unless it is a Grand Tour. */
  public @Nullable GrandTour tour() {
    return tour;
  }

  public double timeLeft() {
    return timeLeft;
  }

  /** How much of the way to the next checkpoint is done, from 0 to 1. */
  public double stageShare() {
    double from = checkpoints * Gates.CHECKPOINT_SPACING;
    double metres =
        Math.min(
            Gates.CHECKPOINT_SPACING,
            tour == null ? Double.POSITIVE_INFINITY : GrandTour.GOAL - from);
    return clamp((player.distance() - from) / metres, 0, 1);
  }

  private double toCheckpoint() {
    return (checkpoints + 1) * Gates.CHECKPOINT_SPACING - player.distance();
  }

  public double metres() {
    return furthest;
  }

  public long score() {
    return points + oncomingBonus.points() + (long) ((furthest + harderMetres) * POINTS_A_METRE);
  }

  /** The points of the player's present spell in the oncoming lanes; 0 if there is none. */
  public long oncomingPoints() {
    return oncomingBonus.spellPoints();
  }

  /** The points of the last close pass, drift or goal, or the seconds of the last checkpoint. */
  public int lastAward() {
    return lastAward;
  }

  /** The multiplier reached by scoring again and again without a crash. */
  public int chain() {
    return chain;
  }

  public int checkpoints() {
    return checkpoints;
  }

  public int closePasses() {
    return closePasses;
  }
}
