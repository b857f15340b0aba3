package dev.switchback.sim.session;

import dev.switchback.road.Road;
import dev.switchback.road.Side;
import dev.switchback.road.fork.Forks;
import dev.switchback.sim.SimCar;
import dev.switchback.sim.World;
import dev.switchback.sim.driver.RoadRival;

/** One stage's pursuit of its rival, from when that joins the road until it is out of sight. */
public final class Chase {
  /** The rival is caught once the player leads it by this many metres. */
  private static final double CAUGHT_BY = 8;

  /** It joins with no car within this many metres. */
  private static final double CLEARANCE = 16;

  /** It joins at this share of its speed, unless the player is at rest. */
  private static final double JOINING_SPEED = 0.6;

  /** Metres right of the middle of the road at which it joins. */
  private static final double JOINING_OFFSET = 1.5;

  /** How the chase stands. */
  public enum State {
    WAITING,
    ON,
    CAUGHT,
    ESCAPED
  }

  public final StageRival rival;
  public final SimCar car;
  private final World world;
  private final SimCar player;
  private final RoadRival driver;
  private State state = State.WAITING;
  private boolean onRoad;

  /** The distance at which the rival has got away: its stage's fork, or the goal. */
  private double end;

  Chase(World world, SimCar player, StageRival rival, Side branch) {
    this.world = world;
    this.player = player;
    this.rival = rival;
    car = new SimCar(rival.car(), rival.livery());
    driver = new RoadRival(rival.manner(), rival.speed(), branch, player);
    car.handTo(driver);
    car.freeFromRoute();
  }

  /** Puts the rival on the road, in the first gap in the traffic beyond a distance. */
  void begin(double from, double to) {
    double at = from;
    while (isTaken(at)) {
      at += CLEARANCE / 2;
    }
    double speed = player.speed() == 0 ? 0 : JOINING_SPEED * rival.speed();
    world.add(car.place(at, Forks.middle(world.road, at) + JOINING_OFFSET, speed));
    end = to;
    state = State.ON;
    onRoad = true;
  }

  private boolean isTaken(double distance) {
    for (int i = 0; i < world.cars().size(); i++) {
      if (Math.abs(world.cars().get(i).distance() - distance) < CLEARANCE) {
        return true;
      }
    }
    return false;
  }

  /** Runs after each step, and says whether the rival has just been caught or has escaped. */
  boolean settle() {
    if (state != State.ON) {
      return false;
    }
    if (onRoad && lead() < -CAUGHT_BY) {
      state = State.CAUGHT;
      driver.giveUp();
    } else if (!onRoad || player.distance() >= end) {
      state = State.ESCAPED;
      driver.giveUp();
    }
    return state != State.ON;
  }

  /** Takes the rival off the road once it cannot be seen. It comes before the world's step. */
  void leaveIfOutOfSight() {
    if (onRoad && (isDownAnotherBranch() || (state != State.ON && isFarOff()))) {
      world.remove(car);
      onRoad = false;
    }
  }

  /** Until the player has passed a fork, the view ends where its branches do. */
  private boolean isDownAnotherBranch() {
    double fork = world.road.nextFork(end - 1);
    double beyond = car.distance() - fork - Road.FORK_LENGTH;
    return beyond > -2
        && beyond < 0
        && (player.distance() < fork || Side.of(car.offset()) != world.road.branch(fork));
  }

  private boolean isFarOff() {
    return lead() < -world.rules.traffic.behind() || lead() > world.rules.traffic.ahead();
  }

  public State state() {
    return state;
  }

  /** The metres by which the rival is ahead of the player. */
  public double lead() {
    return car.distance() - player.distance();
  }
}
