package dev.switchback.sim.traffic;

import static dev.switchback.sim.World.STEP;
import static dev.switchback.support.Maths.clamp;

import dev.switchback.course.CentreLine;
import dev.switchback.road.Road;
import dev.switchback.road.Side;
import dev.switchback.road.fork.Forks;
import dev.switchback.sim.SimCar;
import dev.switchback.sim.TrafficVehicle;
import dev.switchback.sim.World;
import dev.switchback.support.SeededRandom;
import org.jspecify.annotations.Nullable;

/**
 * One vehicle of the traffic that goes the player's way. It keeps right, signals, overtakes, and
 * always leaves a lane free. It slows for a hairpin, and holds its lane there. Lane 0 is the
 * rightmost.
 */
final class SameWayVehicle extends TrafficVehicle {
  private static final double SIGNAL_SECONDS = 1.1;

  /** Metres a second. */
  private static final double LANE_CHANGE_SPEED = 2.0;

  /** The least time between two lane changes, unless its lane is ending. */
  private static final double REST_SECONDS = 3;

  /** Vehicles within this distance count as abreast. It is also the following distance. */
  private static final double ABREAST_METRES = 26;

  /** It holds back from vehicles within this distance, so as not to block every lane with them. */
  private static final double WATCHED_METRES = 55;

  /** The time by which it trails a lane that is moving across. */
  private static final double STEERING_LAG_SECONDS = 0.65;

  private static final double LANE_END_SIGHT_METRES = 420;

  /** Metres a second squared. */
  private static final double CORNERING = 10;

  private static final double HAIRPIN_SIGHT_METRES = 170;

  /** Metres a second squared. It is gentle, so that those behind can brake harder. */
  private static final double HAIRPIN_BRAKING = 5;

  /** Its speed across the road, in metres a second, for each metre that it is out of its lane. */
  private static final double STEERING_GAIN = 1.6;

  /** Its closing speed, in metres a second, for each metre beyond the following distance. */
  private static final double FOLLOWING_GAIN = 0.45;

  private static final double IN_LANE_METRES = 0.4;
  private static final double OVERTAKING_CLEARANCE_METRES = 30;
  private static final double MERGING_CLEARANCE_METRES = 14;
  private static final double PAST_TAPER_METRES = 150;

  private final ForkLane fork = new ForkLane();
  private double pace;
  private double wanted;
  private int lane;
  private double laneOffset;
  private double sinceChange;

  SameWayVehicle() {
    super(/* oncoming= */ false);
  }

  void enter(World world, double distance, SeededRandom random) {
    pace = renew(random).pace * random.between(0.9, 1.15);
    wanted = pace;
    lane = random.below(lanesFrom(world.road, distance));
    laneOffset = offsetOf(world.road, distance, lane);
    fork.release();
    if (ForkLane.reaches(world.road, distance) && random.chance(0.5)) {
      laneOffset = -laneOffset;
    }
    sinceChange = 0;
    double speed = Math.min(0.8 * pace, hairpinSpeed(world.road, distance));
    world.add(car.place(distance, laneOffset, speed));
  }

  private static double hairpinSpeed(Road road, double distance) {
    return Hairpins.approachSpeed(road, distance, HAIRPIN_SIGHT_METRES, CORNERING, HAIRPIN_BRAKING);
  }

  private static double laneWidth(Road road, double distance) {
    // A taper has no markings, and keeps the lane width of the road after it.
    double at = road.lanes(distance) > 1 ? distance : distance + PAST_TAPER_METRES;
    return road.width(at) / road.lanes(at);
  }

  private static double offsetOf(Road road, double distance, int lane) {
    double width = laneWidth(road, distance);
    return Math.max(
        width / 2 + CentreLine.offset(road, distance),
        road.edge(distance, Side.RIGHT) - (lane + 0.5) * width);
  }

  private static double ownWidth(Road road, double distance) {
    return road.width(distance) - CentreLine.oncomingWidth(road, distance);
  }

  private static int lanesFrom(Road road, double distance) {
    return Math.max(
        1,
        (int)
            (Math.min(ownWidth(road, distance), ownWidth(road, distance + LANE_END_SIGHT_METRES))
                    / laneWidth(road, distance)
                + 0.01));
  }

  @Override
  public void step(World world) {
    sinceChange += STEP;
    if (isTimeToPlan(world)) {
      plan(world);
    }
    boolean indicating = car.appearance.signal() != 0 && sinceChange < SIGNAL_SECONDS;
    double wantedAcross =
        indicating
            ? 0
            : clamp(
                    STEERING_GAIN * (laneOffset - car.offset()),
                    -LANE_CHANGE_SPEED,
                    LANE_CHANGE_SPEED)
                * Math.min(1, car.along() / 10);
    move(wanted, wanted < speed(), wantedAcross);
  }

  /** Whether it has gone off down a branch that the player did not take. */
  boolean hasLeft(Road road) {
    return fork.hasLeft(road, car);
  }

  private void plan(World world) {
    Road road = world.road;
    if (fork.holds(world, car)) {
      laneOffset = fork.offset(road, car);
      signal(
          Math.abs(laneOffset - car.offset()) < IN_LANE_METRES
              ? 0
              : Side.of(laneOffset - car.offset()).sign());
      wanted = Math.min(pace, fork.speed(world, car));
      return;
    }
    if (fork.release()) {
      lane = car.offset() > Forks.middle(road, car.distance()) ? 0 : 1;
    }
    int lanes = lanesFrom(road, car.distance());
    double width = laneWidth(road, car.distance());
    laneOffset =
        offsetOf(road, car.distance(), lane)
            + Forks.shiftAhead(road, car.distance(), car.along() * STEERING_LAG_SECONDS);
    if (Math.abs(laneOffset - car.offset()) < IN_LANE_METRES && sinceChange > SIGNAL_SECONDS) {
      signal(0);
    }
    double free = Math.min(pace, bendSpeed(road, car.distance(), CORNERING));
    double hairpin = hairpinSpeed(road, car.distance());
    wanted = Math.min(Math.min(free, hairpin), followingSpeed(world, lanes, width));
    boolean mustMerge = lane >= lanes;
    boolean mayChange = sinceChange > REST_SECONDS && Double.isInfinite(hairpin);
    if (car.appearance.signal() == 0 && (mustMerge || mayChange)) {
      boolean heldUp = wanted < free - 2;
      if (heldUp
          && lane + 1 < lanes
          && mayEnter(world, lane + 1, lanes, width, OVERTAKING_CLEARANCE_METRES)) {
        change(road, 1);
      } else if (lane > 0
          && (mustMerge || car.appearance.livery() % 3 == 0 || sinceChange > 5 * REST_SECONDS)
          && mayEnter(
              world,
              lane - 1,
              mustMerge ? Integer.SIZE - 1 : lanes,
              width,
              mustMerge ? MERGING_CLEARANCE_METRES : WATCHED_METRES)) {
        change(road, -1);
      }
    }
  }

  private void change(Road road, int leftwards) {
    lane += leftwards;
    laneOffset = offsetOf(road, car.distance(), lane);
    signal(-leftwards);
    sinceChange = 0;
  }

  /**
   * The lanes that a vehicle is in or is signalling to enter, as bits. A lane that is ending counts
   * as the leftmost lane that goes on. An oncoming vehicle is in none.
   */
  private static int lanesOf(Road road, SimCar other, int lanes, double width) {
    if (other.isOncoming()) {
      return 0;
    }
    double fromRight = road.edge(other.distance(), Side.RIGHT) - other.offset();
    double towards = fromRight - other.appearance.signal() * 0.75 * width;
    int first =
        clamp(
            (int) Math.floor(Math.min(fromRight - other.width() / 2 + 0.2, towards) / width),
            0,
            lanes - 1);
    int last =
        clamp(
            (int) Math.floor(Math.max(fromRight + other.width() / 2 - 0.2, towards) / width),
            0,
            lanes - 1);
    return (2 << last) - (1 << first);
  }

  /**
   * The speed that keeps it behind any vehicle in its lane, and behind any with which it would
   * block every lane.
   */
  private double followingSpeed(World world, int lanes, double width) {
    int own = lanesOf(world.road, car, lanes, width);
    int taken = own;
    double speed = Double.POSITIVE_INFINITY;
    for (SimCar other = world.ahead(car, car, 2 * WATCHED_METRES);
        other != null;
        other = world.ahead(car, other, 2 * WATCHED_METRES)) {
      int theirs = lanesOf(world.road, other, lanes, width);
      double lead = world.lead(car, other);
      taken |= other.kind() != null && lead < WATCHED_METRES ? theirs : 0;
      if ((own & theirs) != 0
          || (other.kind() != null && !other.isOncoming() && Integer.bitCount(taken) == lanes)) {
        speed =
            Math.min(speed, Math.max(0, other.along() + FOLLOWING_GAIN * (lead - ABREAST_METRES)));
      }
    }
    return speed;
  }

  /** Whether a lane is clear ahead and behind, and taking it would still leave another free. */
  private boolean mayEnter(World world, int target, int lanes, double width, double clearance) {
    int taken = 1 << target | (lanes == 2 ? 0 : 1 << lane);
    for (int way = 0; way < 2; way++) {
      for (SimCar other = neighbour(world, car, way);
          other != null;
          other = neighbour(world, other, way)) {
        int theirs = lanesOf(world.road, other, lanes, width);
        double apart = Math.abs(other.distance() - car.distance());
        double closing =
            Math.max(0, way == 0 ? car.along() - other.along() : other.along() - car.along());
        if ((theirs >> target & 1) != 0 && apart < clearance + 2 * closing) {
          return false;
        }
        taken |= other.kind() != null && apart < 0.8 * ABREAST_METRES ? theirs : 0;
      }
    }
    return Integer.bitCount(taken) < lanes;
  }

  private @Nullable SimCar neighbour(World world, SimCar from, int way) {
    return way == 0
        ? world.ahead(car, from, 2 * WATCHED_METRES)
        : world.behind(car, from, 2 * WATCHED_METRES);
  }
}
