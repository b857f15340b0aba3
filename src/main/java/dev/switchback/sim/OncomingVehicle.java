package dev.switchback.sim;

import static dev.switchback.sim.World.STEP;
import static dev.switchback.support.Maths.approach;
import static dev.switchback.support.Maths.clamp;

import dev.switchback.course.CentreLine;
import dev.switchback.road.Road;
import dev.switchback.road.Side;
import dev.switchback.support.Dice;

/**
 * One vehicle that comes the other way. It never changes lane, and not even a hit takes it over the
 * centre line. It flashes at a car in its way and stops short of it, and it waits at the run-in if
 * it gets that far.
 */
final class OncomingVehicle {
  private static final int STEPS_A_PLAN = 12;

  /** The share of its kind's pace at which it goes. */
  private static final double PACE = 0.8;

  /** Metres a second squared. It plans to stop at the last figure, which leaves some in hand. */
  private static final double CORNERING = 8, PICK_UP = 2.5, BRAKING = 9, STOPPING = 4;

  /** Metres: how far it watches for cars, and for the end of its lane. */
  private static final double WATCHED = 150, LANE_SIGHT = 130;

  /** Metres between looks for the end of its lane. */
  private static final double STRIDE = 10;

  /** It leaves this many metres to what is in its way, and backs off this fast to get them. */
  private static final double GAP = 12, BACKING = 3;

  /** Metres: what it needs beside a car to get by, and what it keeps from the centre line. */
  private static final double ELBOW_ROOM = 0.3, LINE_MARGIN = 0.2;

  /** How it returns to the middle of its lane: in metres a second, and the same squared. */
  private static final double RETURN_SPEED = 2, RETURN_GRIP = 6;

  final Car car = new Car(CarType.COMET);
  private double pace;
  private double wanted;
  private double laneOffset;
  private double rightmost;
  private boolean waiting;

  OncomingVehicle() {
    car.oncoming = true;
  }

  void enter(World world, TrafficKind kind, double distance, Dice dice) {
    Road road = world.road;
    car.become(kind);
    car.appearance.livery = dice.below(1000);
    car.appearance.flashing = false;
    pace = PACE * kind.pace * dice.between(0.9, 1.1);
    wanted = Math.min(pace, bendSpeed(road, distance));
    waiting = false;
    double laneWidth = road.width(distance) / road.lanes(distance);
    laneOffset =
        (dice.below(road.oncomingLanes(distance)) + 0.5) * laneWidth
            - road.edge(distance, Side.LEFT);
    rightmost = CentreLine.offset(road, distance) - car.width / 2 - LINE_MARGIN;
    world.add(car.place(distance, laneOffset, -wanted));
  }

  /** Whether it has come to the end of its lane. */
  boolean isWaiting() {
    return waiting;
  }

  void step(World world) {
    if ((world.steps() + car.appearance.livery) % STEPS_A_PLAN == 0) {
      plan(world);
    }
    double speed = -car.along;
    double drift =
        clamp(laneOffset - car.offset, -RETURN_SPEED, RETURN_SPEED)
            * clamp(Math.abs(speed) / 10, 0, 1);
    car.appearance.braking = wanted < speed - 1.5;
    boolean slowing = wanted < speed || speed < -BACKING;
    car.along = -approach(speed, wanted, (slowing ? BRAKING : PICK_UP) * STEP);
    car.across = approach(car.across, drift, RETURN_GRIP * STEP);
    car.speed = car.along;
    car.heading = car.across / Math.min(-10, car.along);
    car.distance += car.along * STEP;
    car.offset += car.across * STEP;
  }

  private void plan(World world) {
    double toEnd = laneLeft(world.road);
    waiting = toEnd < STRIDE;
    wanted =
        Math.min(
            Math.min(pace, bendSpeed(world.road, car.distance)), Math.sqrt(2 * STOPPING * toEnd));
    car.appearance.flashing = false;
    for (Car other = world.behind(car, car, WATCHED);
        other != null;
        other = world.behind(car, other, WATCHED)) {
      if (Math.abs(other.offset - car.offset) < (other.width + car.width) / 2 + ELBOW_ROOM) {
        double room = world.lead(other, car) - (other.length + car.length) / 2 - GAP;
        double leaving = Math.max(0, -other.along);
        wanted =
            Math.min(
                wanted,
                room > 0
                    ? Math.min(room + leaving, Math.sqrt(leaving * leaving + 2 * STOPPING * room))
                    : Math.max(-BACKING, room + leaving));
        car.appearance.flashing |= other.kind == null;
      }
    }
  }

  private static double bendSpeed(Road road, double distance) {
    return Math.sqrt(CORNERING / (Math.abs(road.curvature(distance - 25)) + 1e-6));
  }

  /** The metres that it may still go, of those that it can see. The looks are fixed to the road. */
  private double laneLeft(Road road) {
    double nose = car.distance - car.length / 2;
    if (road.oncomingLanes(nose - CentreLine.RUN_IN - LANE_SIGHT) > 0) {
      return Double.POSITIVE_INFINITY;
    }
    double end = STRIDE * Math.floor(nose / STRIDE);
    while (CentreLine.isPastRunIn(road, end) && end > nose - 2 * LANE_SIGHT) {
      end -= STRIDE;
    }
    return Math.max(0, nose - end - 2 * STRIDE);
  }

  /** Undoes whatever the step's collisions have pushed it over the line. */
  void keepToItsSide() {
    if (car.offset > rightmost) {
      car.offset = rightmost;
      car.across = Math.min(0, car.across);
    }
  }
}
