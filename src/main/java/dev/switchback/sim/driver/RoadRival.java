package dev.switchback.sim.driver;

import dev.switchback.road.Road;
import dev.switchback.road.Side;
import dev.switchback.road.fork.Forks;
import dev.switchback.sim.Driver;
import dev.switchback.sim.Handling;
import dev.switchback.sim.SimCar;
import dev.switchback.sim.World;
import dev.switchback.support.Maths;

/** Drives a rival through the traffic of an endless road, in a {@link DrivingStyle}. */
public final class RoadRival implements Driver {
  /** The sideways acceleration that it usually asks of a dry road, in metres a second squared. */
  private static final double CORNERING = 12.5;

  /** The most that it asks of its car's grip, as a share. */
  private static final double MAX_GRIP = 0.85;

  /** Metres of road in one swing of a weaver, there and back. */
  private static final double WEAVE_LENGTH = 260;

  /** The share of the way to the road's edge that a weaver swings. */
  private static final double WEAVE_SHARE = 0.6;

  /** A chaser within this many metres sets off a blocker or a teaser. */
  private static final double THREAT = 55;

  /** A blocker does not move towards a chaser that is within this many metres. */
  private static final double ALONGSIDE = 14;

  /** The seconds for which a blocker follows its chaser across the road. */
  private static final double BLOCK_SECONDS = 2.5;

  /** The seconds for which a teaser runs. */
  private static final double RUN_SECONDS = 6;

  /** A teaser runs at this many times its usual speed. */
  private static final double RUN_SPEED = 1.5;

  /** The seconds from one block or run to the next. */
  private static final double REST_SECONDS = 16;

  /** Once it has given up, it keeps this share of its speed. */
  private static final double BEATEN_SPEED = 0.8;

  private final PathPlanner planner = new PathPlanner(null);
  private final DrivingStyle manner;
  private final double speed;
  private final SimCar chaser;
  private double sinceThreat = REST_SECONDS;
  private boolean beaten;

  /**
   * Makes a driver.
   *
   * @param speed in metres a second, which its manner then varies
   * @param branch the side that it takes at the next fork, whichever its chaser takes
   */
  public RoadRival(DrivingStyle manner, double speed, Side branch, SimCar chaser) {
    this.manner = manner;
    this.speed = speed;
    this.chaser = chaser;
    planner.branch = branch;
  }

  /** Makes it drop its manner, and ease off. */
  public void giveUp() {
    beaten = true;
  }

  @Override
  public void drive(World world, SimCar car) {
    Road road = world.road;
    double lead = car.distance() - chaser.distance();
    sinceThreat += World.STEP;
    if (sinceThreat > REST_SECONDS && lead < THREAT) {
      sinceThreat = 0;
    }
    if (Forks.metresTo(road, car.distance()) < 0) {
      planner.branch = Side.of(car.offset());
    }
    planner.cover = beaten ? Double.NaN : lane(road, car, lead);
    double grip = car.performance().grip() * world.grip;
    double used = Math.min(MAX_GRIP * grip, CORNERING * manner.cornering * world.grip);
    planner.update(world, car, used);
    double yaw = planner.yaw(road, car, car.distance(), car.offset(), car.across());
    boolean runs = !beaten && manner == DrivingStyle.TEASER && sinceThreat < RUN_SECONDS;
    double wanted = speed * manner.speed * (beaten ? BEATEN_SPEED : runs ? RUN_SPEED : 1);
    LineDriver.setControls(
        car,
        yaw / Handling.fullLock(PathPlanner.steeringSpeed(car), grip),
        Math.min(wanted, planner.speed(car, car.distance(), used)),
        false,
        false);
  }

  /** The offset that its manner asks for, or NaN. */
  private double lane(Road road, SimCar car, double lead) {
    if (manner == DrivingStyle.WEAVER) {
      double swing = Maths.sin(2 * Math.PI * car.distance() / WEAVE_LENGTH);
      return WEAVE_SHARE * swing * road.width(car.distance()) / 2;
    }
    boolean blocks =
        manner == DrivingStyle.BLOCKER && sinceThreat < BLOCK_SECONDS && lead > ALONGSIDE;
    return blocks ? chaser.offset() : Double.NaN;
  }
}
