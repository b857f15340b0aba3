package dev.switchback.sim.traffic;

import static dev.switchback.support.Maths.clamp;

import dev.switchback.course.CentreLine;
import dev.switchback.road.Road;
import dev.switchback.road.Side;
import dev.switchback.sim.Car;
import dev.switchback.sim.TrafficVehicle;
import dev.switchback.sim.World;
import dev.switchback.support.Dice;

/**
 * One vehicle that comes the other way. It never changes lane, and not even a hit takes it over the
 * centre line. It flashes at a car in its way and stops short of it, and it waits at the run-in if
 * it gets that far.
 */
final class OncomingVehicle extends TrafficVehicle {

  /** The share of its kind's pace at which it goes. */
  private static final double PACE = 0.8;

  /** Metres a second squared. */
  private static final double CORNERING = 8;

  /** It plans to stop at so many metres a second squared, which leaves some braking in hand. */
  private static final double STOPPING = 4;

  /** Metres: how far it watches for cars, and for the end of its lane. */
  private static final double WATCHED = 150, LANE_SIGHT = 130;

  /** Metres between looks for the end of its lane. */
  private static final double STRIDE = 10;

  /** It leaves this many metres to what is in its way, and backs off this fast to get them. */
  private static final double GAP = 12, BACKING = 3;

  /** Metres: what it needs beside a car to get by, and what it keeps from the centre line. */
  private static final double ELBOW_ROOM = 0.3, LINE_MARGIN = 0.2;

  /** How it returns to the middle of its lane: in metres a second. */
  private static final double RETURN_SPEED = 2;

  private double pace;
  private double wanted;
  private double laneOffset;
  private double rightmost;
  private boolean waiting;

  OncomingVehicle() {
    super(/* oncoming= */ true);
  }

  void enter(World world, double distance, Dice dice) {
    Road road = world.road;
    pace = PACE * renew(dice).pace * dice.between(0.9, 1.1);
    wanted = Math.min(pace, bendSpeed(road, distance, CORNERING));
    waiting = false;
    double laneWidth = road.width(distance) / road.lanes(distance);
    laneOffset =
        (dice.below(road.oncomingLanes(distance)) + 0.5) * laneWidth
            - road.edge(distance, Side.LEFT);
    rightmost = CentreLine.offset(road, distance) - car.width() / 2 - LINE_MARGIN;
    world.add(car.place(distance, laneOffset, -wanted));
  }

  /** Whether it has come to the end of its lane. */
  boolean isWaiting() {
    return waiting;
  }

  @Override
  public void step(World world) {
    if (isTimeToPlan(world)) {
      plan(world);
    }
    double drift =
        clamp(laneOffset - car.offset(), -RETURN_SPEED, RETURN_SPEED)
            * clamp(Math.abs(speed()) / 10, 0, 1);
    move(wanted, wanted < speed() || speed() < -BACKING, drift);
  }

  private void plan(World world) {
    double toEnd = laneLeft(world.road);
    waiting = toEnd < STRIDE;
    wanted =
        Math.min(
            Math.min(pace, bendSpeed(world.road, car.distance(), CORNERING)),
            Math.sqrt(2 * STOPPING * toEnd));
    flash(false);
    for (Car other = world.behind(car, car, WATCHED);
        other != null;
        other = world.behind(car, other, WATCHED)) {
      if (Math.abs(other.offset() - car.offset())
          < (other.width() + car.width()) / 2 + ELBOW_ROOM) {
        double room = world.lead(other, car) - (other.length() + car.length()) / 2 - GAP;
        double leaving = Math.max(0, -other.along());
        wanted =
            Math.min(
                wanted,
                room > 0
                    ? Math.min(room + leaving, Math.sqrt(leaving * leaving + 2 * STOPPING * room))
                    : Math.max(-BACKING, room + leaving));
        flash(car.appearance.isFlashing() || other.kind() == null);
      }
    }
  }

  /** The metres that it may still go, of those that it can see. The looks are fixed to the road. */
  private double laneLeft(Road road) {
    double nose = car.distance() - car.length() / 2;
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
    keepLeftOf(rightmost);
  }
}
