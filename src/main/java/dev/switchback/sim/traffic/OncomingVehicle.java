package dev.switchback.sim.traffic;

import static dev.switchback.support.Maths.clamp;

import dev.switchback.course.CentreLine;
import dev.switchback.road.Road;
import dev.switchback.road.Side;
import dev.switchback.sim.SimCar;
import dev.switchback.sim.TrafficVehicle;
import dev.switchback.sim.World;
import dev.switchback.support.SeededRandom;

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

  /** It plans to stop at this many metres a second squared, which leaves some braking in hand. */
  private static final double STOPPING = 4;

  private static final double WATCHED_METRES = 150;
  private static final double LANE_END_SIGHT_METRES = 130;

  /** Metres between looks for the end of its lane. */
  private static final double STRIDE = 10;

  private static final double STOPPING_GAP_METRES = 12;

  /** The most metres a second at which it backs away from a car that is too near. */
  private static final double REVERSE_SPEED = 3;

  private static final double SIDE_GAP_METRES = 0.3;
  private static final double CENTRE_LINE_MARGIN_METRES = 0.2;

  /** The most metres a second at which it returns to the middle of its lane. */
  private static final double RETURN_SPEED = 2;

  private double pace;
  private double wanted;
  private double laneOffset;
  private double rightmost;
  private boolean waiting;

  OncomingVehicle() {
    super(/* oncoming= */ true);
  }

  void enter(World world, double distance, SeededRandom random) {
    Road road = world.road;
    pace = PACE * renew(random).pace * random.between(0.9, 1.1);
    wanted = Math.min(pace, bendSpeed(road, distance, CORNERING));
    waiting = false;
    double laneWidth = road.width(distance) / road.lanes(distance);
    laneOffset =
        (random.below(road.oncomingLanes(distance)) + 0.5) * laneWidth
            - road.edge(distance, Side.LEFT);
    rightmost = CentreLine.offset(road, distance) - car.width() / 2 - CENTRE_LINE_MARGIN_METRES;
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
    double wantedAcross =
        clamp(laneOffset - car.offset(), -RETURN_SPEED, RETURN_SPEED)
            * clamp(Math.abs(speed()) / 10, 0, 1);
    move(wanted, wanted < speed() || speed() < -REVERSE_SPEED, wantedAcross);
  }

  private void plan(World world) {
    double toEnd = laneLeft(world.road);
    waiting = toEnd < STRIDE;
    wanted =
        Math.min(
            Math.min(pace, bendSpeed(world.road, car.distance(), CORNERING)),
            Math.sqrt(2 * STOPPING * toEnd));
    flash(false);
    for (SimCar other = world.behind(car, car, WATCHED_METRES);
        other != null;
        other = world.behind(car, other, WATCHED_METRES)) {
      if (Math.abs(other.offset() - car.offset())
          < (other.width() + car.width()) / 2 + SIDE_GAP_METRES) {
        double room =
            world.lead(other, car) - (other.length() + car.length()) / 2 - STOPPING_GAP_METRES;
        double leaving = Math.max(0, -other.along());
        wanted =
            Math.min(
                wanted,
                room > 0
                    ? Math.min(room + leaving, Math.sqrt(leaving * leaving + 2 * STOPPING * room))
                    : Math.max(-REVERSE_SPEED, room + leaving));
        flash(car.appearance.isFlashing() || other.kind() == null);
      }
    }
  }

  /**
   * The metres to the end of its lane, or infinity if that is out of sight. The samples are fixed
   * to the road.
   */
  private double laneLeft(Road road) {
    double nose = car.distance() - car.length() / 2;
    if (road.oncomingLanes(nose - CentreLine.RUN_IN - LANE_END_SIGHT_METRES) > 0) {
      return Double.POSITIVE_INFINITY;
    }
    double end = STRIDE * Math.floor(nose / STRIDE);
    while (CentreLine.isPastRunIn(road, end) && end > nose - 2 * LANE_END_SIGHT_METRES) {
      end -= STRIDE;
    }
    return Math.max(0, nose - end - 2 * STRIDE);
  }

  /** Moves it back if the step's collisions have pushed it over the centre line. */
  void keepToItsSide() {
    keepLeftOf(rightmost);
  }
}
