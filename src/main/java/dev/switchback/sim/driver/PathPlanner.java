package dev.switchback.sim.driver;

import static dev.switchback.support.Maths.approach;
import static dev.switchback.support.Maths.clamp;
import static dev.switchback.support.Maths.lerp;

import dev.switchback.road.Road;
import dev.switchback.road.Side;
import dev.switchback.road.fork.Forks;
import dev.switchback.sim.SimCar;
import dev.switchback.sim.World;
import org.jspecify.annotations.Nullable;

/**
 * Where a driver means to go, and how fast: along the racing line at its profile's speed. To pass a
 * car or to give one room it moves onto a lane of its own, parallel to the centre line, and slows
 * to what that lane allows. On an endless road, which has no line, it keeps to a lane throughout.
 */
final class PathPlanner {
  /** The time by which steering, body and tyres lag behind the controls. */
  static final double LAG_SECONDS = 0.16;

  /** A speed that no car reaches, in metres a second. */
  static final double FLAT_OUT = 200;

  private static final int STEPS_A_PLAN = 8;

  /** Sideways acceleration, in metres a second squared, for each metre off the line. */
  private static final double STIFFNESS = 7;

  /** Sideways acceleration for each metre a second at which the car moves across the line. */
  private static final double DAMPING = 4.6;

  private static final double EDGE_MARGIN_METRES = 1.4;
  private static final double SIDE_GAP_METRES = 0.75;

  /** Metres a second. */
  private static final double LANE_CHANGE_SPEED = 5;

  private static final double WATCH_AHEAD_METRES = 90;
  private static final double WATCH_BEHIND_METRES = 10;
  private static final double FOLLOWING_GAP_METRES = 2.5;

  /** Below this many metres a second, moves across the road slow down in proportion. */
  private static final double FULL_PACE_SPEED = 20;

  /** The rate, per second, at which {@link #aside} rises. */
  private static final double LEAVE_LINE_RATE = 2.5;

  /** The rate, per second, at which {@link #aside} falls. */
  private static final double REJOIN_LINE_RATE = 0.6;

  /** It moves across the road at no more than this share of its forward speed. */
  private static final double MAX_CROSSING_SHARE = 0.4;

  private static final double EDGE_LOOK_AHEAD_SECONDS = 0.6;

  /** Metres a second. */
  private static final double MIN_STEERING_SPEED = 3;

  private static final double MIN_STRETCH = 0.25;

  private final @Nullable RacingLine line;

  /** A lane to hold against a car behind, or NaN. */
  double cover = Double.NaN;

  /** The branch to take at a fork; null for the one that the road takes. */
  @Nullable Side branch;

  /** Whether to take the line's tight corners at the speed of a drift. */
  boolean drifts;

  /** From 0 on the racing line to 1 on its own lane. */
  private double aside = 1;

  private double lane = Double.NaN;
  private double wantedLane;
  private boolean wantsLane;
  private double laneSpeed;
  private double trafficSpeed;

  PathPlanner(@Nullable RacingLine line) {
    this.line = line;
  }

  /** Call once a step. {@code grip} is the sideways acceleration that the driver will use. */
  void update(World world, SimCar car, double grip) {
    if (Double.isNaN(lane) || (world.steps() + car.appearance.livery()) % STEPS_A_PLAN == 0) {
      plan(world, car, grip);
    }
    // Both moves are paced by distance, so that a car at rest is not asked to move sideways.
    double pace = Math.min(1, Math.abs(car.speed()) / FULL_PACE_SPEED);
    aside =
        approach(
            aside,
            wantsLane || line == null ? 1 : 0,
            (wantsLane ? LEAVE_LINE_RATE : REJOIN_LINE_RATE) * pace * World.STEP);
    lane = approach(lane, wantedLane, LANE_CHANGE_SPEED * Math.max(0.3, pace) * World.STEP);
  }

  /** The speed for which to work out steering, which is never so low that dividing by it fails. */
  static double steeringSpeed(SimCar car) {
    return Math.max(MIN_STEERING_SPEED, car.speed());
  }

  /** The metres that a lane at an offset runs for each metre of a bending centre line. */
  static double stretch(double bend, double offset) {
    return Math.max(MIN_STRETCH, 1 - bend * offset);
  }

  boolean isOnLine() {
    return aside == 0;
  }

  /** The yaw rate that follows the plan, for a car at a place with a speed across the road. */
  double yaw(Road road, SimCar car, double distance, double offset, double across) {
    double soon = distance + car.speed() * LAG_SECONDS;
    double bend = road.curvature(soon);
    double target = lane;
    double slope = 0;
    double curvature = bend / stretch(bend, offset);
    if (line != null && aside < 1) {
      double onLine = line.offset(distance);
      target = lerp(onLine, lane, aside);
      slope =
          (1 - aside)
              * (line.offset(distance + 1) - line.offset(distance - 1))
              / 2
              / stretch(bend, onLine);
      curvature = lerp(line.curvature(soon), curvature, aside);
    }
    double forwards = steeringSpeed(car);
    double closing =
        clamp(
            STIFFNESS / DAMPING * (target - offset),
            -MAX_CROSSING_SHARE * forwards,
            MAX_CROSSING_SHARE * forwards);
    return forwards * curvature + DAMPING * (closing + slope * car.along() - across) / forwards;
  }

  /** The speed that the bends and the cars ahead allow at a distance. */
  double speed(SimCar car, double distance, double grip) {
    double speed = laneSpeed;
    if (line != null && aside < 1) {
      double soon = distance + car.speed() * LAG_SECONDS;
      double onLine = drifts ? line.driftSpeed(soon, grip) : line.speed(soon, grip);
      speed = lerp(onLine, laneSpeed, Math.min(1, 2 * aside));
    }
    return Math.min(speed, trafficSpeed);
  }

  private void plan(World world, SimCar car, double grip) {
    Road road = world.road;
    if (Double.isNaN(lane) || (!wantsLane && aside == 0)) {
      lane = car.offset();
      wantedLane = lane;
    }
    double soon = car.distance() + Math.max(0, car.speed()) * EDGE_LOOK_AHEAD_SECONDS;
    double leftmost =
        Math.min(
            0,
            EDGE_MARGIN_METRES
                - Math.min(road.edge(car.distance(), Side.LEFT), road.edge(soon, Side.LEFT)));
    leftmost = Math.max(leftmost, OwnSide.leftmost(road, car));
    double rightmost =
        Math.max(
            0,
            Math.min(road.edge(car.distance(), Side.RIGHT), road.edge(soon, Side.RIGHT))
                - EDGE_MARGIN_METRES);
    if (Forks.middle(road, soon) != 0) {
      // Round a fork the way is off the centre line, and only as wide as a branch.
      double middle = Forks.middle(road, soon);
      double half =
          Math.min(road.edge(soon, Side.LEFT) + middle, road.edge(soon, Side.RIGHT) - middle)
              - EDGE_MARGIN_METRES;
      if (branch != null && Forks.commitment(road, soon) > 0) {
        middle = branch.sign() * Math.abs(middle);
      }
      leftmost = middle - Math.max(0, half);
      rightmost = middle + Math.max(0, half);
    }
    wantsLane = !Double.isNaN(cover);
    wantedLane = wantsLane ? cover : wantedLane;
    trafficSpeed = FLAT_OUT;
    heedCarsAhead(world, car, grip, leftmost, rightmost);
    for (SimCar other = world.behind(car, car, WATCH_BEHIND_METRES);
        other != null;
        other = world.behind(car, other, WATCH_BEHIND_METRES)) {
      giveRoom(car, other, world.lead(other, car));
    }
    wantedLane = clamp(wantedLane, leftmost, rightmost);
    laneSpeed = wantsLane || aside > 0 ? speedInLane(road, car, wantedLane, grip) : FLAT_OUT;
  }

  private void heedCarsAhead(
      World world, SimCar car, double grip, double leftmost, double rightmost) {
    boolean passing = false;
    for (SimCar other = world.ahead(car, car, WATCH_AHEAD_METRES);
        other != null;
        other = world.ahead(car, other, WATCH_AHEAD_METRES)) {
      double lead = world.lead(car, other);
      double gap = lead - (car.length() + other.length()) / 2 - FOLLOWING_GAP_METRES;
      double room = (car.width() + other.width()) / 2 + SIDE_GAP_METRES;
      double closing = car.along() - other.along();
      if (Math.abs(other.offset() - car.offset()) < room - SIDE_GAP_METRES / 2) {
        double allowed = gap > 0 ? Math.min(1.5 * gap, Math.sqrt(grip * gap)) : gap;
        trafficSpeed =
            Math.min(
                trafficSpeed,
                Math.max(gap > -FOLLOWING_GAP_METRES ? 3 : 0, other.along() + allowed));
      }
      if (gap < 0 && Math.abs(other.offset() - car.offset()) > room - SIDE_GAP_METRES) {
        giveRoom(car, other, lead);
      } else if (!passing && gap < Math.max(3, 2 * closing) && closing > -1) {
        double path =
            line == null || wantsLane || aside == 1 ? wantedLane : line.offset(other.distance());
        if (Math.abs(other.offset() - path) < room) {
          boolean left =
              other.offset() - room >= leftmost
                  && (other.offset() + room > rightmost || car.offset() < other.offset());
          wantedLane = other.offset() + (left ? -room : room);
          passing = true;
          wantsLane = true;
        } else if (aside == 1) {
          wantsLane = true;
        }
      }
    }
  }

  /** Holds its own side of a car that is alongside. */
  private void giveRoom(SimCar car, SimCar other, double apart) {
    double room = (car.width() + other.width()) / 2 + SIDE_GAP_METRES;
    double beside = other.offset() - car.offset();
    if (apart < (car.length() + other.length()) / 2 + FOLLOWING_GAP_METRES
        && Math.abs(beside) > room - SIDE_GAP_METRES
        && Math.abs(beside) < 2 * room) {
      wantedLane =
          beside > 0
              ? Math.min(wantedLane, other.offset() - room)
              : Math.max(wantedLane, other.offset() + room);
      wantsLane = true;
    }
  }

  /** The speed from which every bend of a lane within braking distance can still be made. */
  static double speedInLane(Road road, SimCar car, double offset, double grip) {
    double reach = car.speed() * car.speed() / (2 * RacingLine.BRAKING * grip) + 20;
    double least = Double.POSITIVE_INFINITY;
    for (double ahead = 0; ahead < reach; ahead += 4 + 0.06 * ahead) {
      double braking = 2 * RacingLine.BRAKING * Math.max(0, ahead - 2 * LAG_SECONDS * car.speed());
      if (braking >= least) {
        break;
      }
      double bend = road.curvature(car.distance() + ahead);
      double radius = stretch(bend, offset) / (Math.abs(bend) + 1e-4);
      least = Math.min(least, radius + braking);
    }
    return Math.sqrt(grip * least);
  }
}
