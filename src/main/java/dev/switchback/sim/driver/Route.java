package dev.switchback.sim.driver;

import static dev.switchback.support.Maths.approach;
import static dev.switchback.support.Maths.clamp;
import static dev.switchback.support.Maths.lerp;

import dev.switchback.road.Road;
import dev.switchback.road.Side;
import dev.switchback.road.fork.Forks;
import dev.switchback.sim.Car;
import dev.switchback.sim.World;
import org.jspecify.annotations.Nullable;

/**
 * Where a driver means to go, and how fast: along the racing line at its profile's speed. To pass a
 * car or to give one room it moves onto a lane of its own, parallel to the centre line, and slows
 * to what that lane allows. On an endless road, which has no line, it keeps to a lane throughout.
 */
final class Route {
  /** The seconds by which steering, body and tyres lag behind the controls. */
  static final double LAG = 0.16;

  /** A speed that no car reaches. */
  static final double FLAT_OUT = 200;

  private static final int STEPS_A_PLAN = 8;

  /**
   * Sideways acceleration for each metre off the line, and for each metre a second of drift from
   * it.
   */
  private static final double STIFFNESS = 7, DAMPING = 4.6;

  private static final double EDGE_MARGIN = 1.4, ELBOW_ROOM = 0.75, LANE_CHANGE_SPEED = 5;
  private static final double WATCH_AHEAD = 90, WATCH_BEHIND = 10, FOLLOWING_GAP = 2.5;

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

  Route(@Nullable RacingLine line) {
    this.line = line;
  }

  /** Keeps up with the road and the other cars, once a step, for a driver who uses so much grip. */
  void update(World world, Car car, double grip) {
    if (Double.isNaN(lane) || (world.steps() + car.appearance.livery()) % STEPS_A_PLAN == 0) {
      plan(world, car, grip);
    }
    // Both moves are paced by distance, so that a car at rest is not asked to move sideways.
    double pace = Math.min(1, Math.abs(car.speed()) / 20);
    aside =
        approach(
            aside, wantsLane || line == null ? 1 : 0, (wantsLane ? 2.5 : 0.6) * pace * World.STEP);
    lane = approach(lane, wantedLane, LANE_CHANGE_SPEED * Math.max(0.3, pace) * World.STEP);
  }

  boolean isOnLine() {
    return aside == 0;
  }

  /** The yaw rate that takes a car along the route from a place, where it moves {@code across}. */
  double yaw(Road road, Car car, double distance, double offset, double across) {
    double soon = distance + car.speed() * LAG;
    double bend = road.curvature(soon);
    double target = lane;
    double slope = 0;
    double curvature = bend / Math.max(0.25, 1 - bend * offset);
    if (line != null && aside < 1) {
      double onLine = line.offset(distance);
      target = lerp(onLine, lane, aside);
      slope =
          (1 - aside)
              * (line.offset(distance + 1) - line.offset(distance - 1))
              / 2
              / Math.max(0.25, 1 - bend * onLine);
      curvature = lerp(line.curvature(soon), curvature, aside);
    }
    double forwards = Math.max(3, car.speed());
    double closing =
        clamp(STIFFNESS / DAMPING * (target - offset), -0.4 * forwards, 0.4 * forwards);
    return forwards * curvature + DAMPING * (closing + slope * car.along() - across) / forwards;
  }

  /** The speed that the bends and the cars ahead allow at a distance. */
  double speed(Car car, double distance, double grip) {
    double speed = laneSpeed;
    if (line != null && aside < 1) {
      double soon = distance + car.speed() * LAG;
      double onLine = drifts ? line.driftSpeed(soon, grip) : line.speed(soon, grip);
      speed = lerp(onLine, laneSpeed, Math.min(1, 2 * aside));
    }
    return Math.min(speed, trafficSpeed);
  }

  private void plan(World world, Car car, double grip) {
    Road road = world.road;
    if (Double.isNaN(lane) || (!wantsLane && aside == 0)) {
      lane = car.offset();
      wantedLane = lane;
    }
    double soon = car.distance() + Math.max(0, car.speed()) * 0.6;
    double leftmost =
        Math.min(
            0,
            EDGE_MARGIN
                - Math.min(road.edge(car.distance(), Side.LEFT), road.edge(soon, Side.LEFT)));
    leftmost = Math.max(leftmost, OwnSide.leftmost(road, car));
    double rightmost =
        Math.max(
            0,
            Math.min(road.edge(car.distance(), Side.RIGHT), road.edge(soon, Side.RIGHT))
                - EDGE_MARGIN);
    if (Forks.middle(road, soon) != 0) {
      // Round a fork the way is off the centre line, and only as wide as a branch.
      double middle = Forks.middle(road, soon);
      double half =
          Math.min(road.edge(soon, Side.LEFT) + middle, road.edge(soon, Side.RIGHT) - middle)
              - EDGE_MARGIN;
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
    for (Car other = world.behind(car, car, WATCH_BEHIND);
        other != null;
        other = world.behind(car, other, WATCH_BEHIND)) {
      giveRoom(car, other, world.lead(other, car));
    }
    wantedLane = clamp(wantedLane, leftmost, rightmost);
    laneSpeed = wantsLane || aside > 0 ? speedInLane(road, car, wantedLane, grip) : FLAT_OUT;
  }

  private void heedCarsAhead(World world, Car car, double grip, double leftmost, double rightmost) {
    boolean passing = false;
    for (Car other = world.ahead(car, car, WATCH_AHEAD);
        other != null;
        other = world.ahead(car, other, WATCH_AHEAD)) {
      double lead = world.lead(car, other);
      double gap = lead - (car.length() + other.length()) / 2 - FOLLOWING_GAP;
      double room = (car.width() + other.width()) / 2 + ELBOW_ROOM;
      double closing = car.along() - other.along();
      if (Math.abs(other.offset() - car.offset()) < room - ELBOW_ROOM / 2) {
        double allowed = gap > 0 ? Math.min(1.5 * gap, Math.sqrt(grip * gap)) : gap;
        trafficSpeed =
            Math.min(trafficSpeed, Math.max(gap > -FOLLOWING_GAP ? 3 : 0, other.along() + allowed));
      }
      if (gap < 0 && Math.abs(other.offset() - car.offset()) > room - ELBOW_ROOM) {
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
  private void giveRoom(Car car, Car other, double apart) {
    double room = (car.width() + other.width()) / 2 + ELBOW_ROOM;
    double beside = other.offset() - car.offset();
    if (apart < (car.length() + other.length()) / 2 + FOLLOWING_GAP
        && Math.abs(beside) > room - ELBOW_ROOM
        && Math.abs(beside) < 2 * room) {
      wantedLane =
          beside > 0
              ? Math.min(wantedLane, other.offset() - room)
              : Math.max(wantedLane, other.offset() + room);
      wantsLane = true;
    }
  }

  /** The speed from which every bend of a lane within braking distance can still be made. */
  static double speedInLane(Road road, Car car, double offset, double grip) {
    double reach = car.speed() * car.speed() / (2 * RacingLine.BRAKING * grip) + 20;
    double least = Double.POSITIVE_INFINITY;
    for (double ahead = 0; ahead < reach; ahead += 4 + 0.06 * ahead) {
      double braking = 2 * RacingLine.BRAKING * Math.max(0, ahead - 2 * LAG * car.speed());
      if (braking >= least) {
        break;
      }
      double bend = road.curvature(car.distance() + ahead);
      double radius = Math.max(0.25, 1 - bend * offset) / (Math.abs(bend) + 1e-4);
      least = Math.min(least, radius + braking);
    }
    return Math.sqrt(grip * least);
  }
}
