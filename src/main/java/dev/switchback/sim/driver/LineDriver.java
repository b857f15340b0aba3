package dev.switchback.sim.driver;

import static dev.switchback.support.Maths.approach;
import static dev.switchback.support.Maths.clamp;
import static dev.switchback.support.Maths.lerp;

import dev.switchback.road.Road;
import dev.switchback.road.Side;
import dev.switchback.sim.Car;
import dev.switchback.sim.CarType;
import dev.switchback.sim.Driver;
import dev.switchback.sim.Handling;
import dev.switchback.sim.World;
import org.jspecify.annotations.Nullable;

/**
 * Follows the racing line at its profile's speed. To pass a car or to give one room it moves onto a
 * lane of its own, parallel to the centre line, and slows to what that lane allows. On an endless
 * road, which has no line, it keeps to a lane throughout.
 */
public final class LineDriver implements Driver {
  private static final int STEPS_A_PLAN = 8;

  /** The seconds by which steering, body and tyres lag behind the controls. */
  private static final double LAG = 0.16;

  /**
   * Sideways acceleration for each metre off the line, and for each metre a second of drift from
   * it.
   */
  private static final double STIFFNESS = 7, DAMPING = 4.6;

  /** A speed that no car reaches. */
  private static final double FLAT_OUT = 200;

  private static final double EDGE_MARGIN = 1.4, ELBOW_ROOM = 0.75, LANE_CHANGE_SPEED = 5;
  private static final double WATCH_AHEAD = 90, WATCH_BEHIND = 10, FOLLOWING_GAP = 2.5;

  private final @Nullable RacingLine line;
  private final Skill skill;
  private final double form;

  /** From 0 on the racing line to 1 on its own lane. */
  private double aside = 1;

  private double lane = Double.NaN;
  private double wantedLane;
  private boolean wantsLane;
  private double laneSpeed;
  private double trafficSpeed;

  /** Makes a driver; {@code form}, near 1, sets it a little apart from others of its skill. */
  public LineDriver(@Nullable RacingLine line, Skill skill, double form) {
    this.line = line;
    this.skill = skill;
    this.form = form;
  }

  /**
   * The car and driver for a place on the grid, from 0. The further forward, the better the form.
   */
  public static Car rival(@Nullable RacingLine line, Skill skill, int place) {
    Car car = new Car(CarType.ALL.get(place % CarType.ALL.size()), place);
    car.handTo(new LineDriver(line, skill, 1 - 0.008 * place));
    return car;
  }

  @Override
  public void drive(World world, Car car) {
    double grip = car.performance().grip() * world.grip;
    if (Double.isNaN(lane) || (world.steps() + car.appearance.livery()) % STEPS_A_PLAN == 0) {
      plan(world, car, grip * skill.grip * form);
    }
    // Both moves are paced by distance, so that a car at rest is not asked to move sideways.
    double pace = Math.min(1, Math.abs(car.speed()) / 20);
    aside =
        approach(
            aside, wantsLane || line == null ? 1 : 0, (wantsLane ? 2.5 : 0.6) * pace * World.STEP);
    lane = approach(lane, wantedLane, LANE_CHANGE_SPEED * Math.max(0.3, pace) * World.STEP);

    double soon = car.distance() + car.speed() * LAG;
    double bend = world.road.curvature(soon);
    double target = lane;
    double slope = 0;
    double curvature = bend / Math.max(0.25, 1 - bend * car.offset());
    double speed = laneSpeed;
    if (line != null && aside < 1) {
      double onLine = line.offset(car.distance());
      target = lerp(onLine, lane, aside);
      slope =
          (1 - aside)
              * (line.offset(car.distance() + 1) - line.offset(car.distance() - 1))
              / 2
              / Math.max(0.25, 1 - bend * onLine);
      curvature = lerp(line.curvature(soon), curvature, aside);
      speed = lerp(line.speed(soon, grip * skill.grip * form), laneSpeed, Math.min(1, 2 * aside));
    }
    double forwards = Math.max(3, car.speed());
    double closing =
        clamp(STIFFNESS / DAMPING * (target - car.offset()), -0.4 * forwards, 0.4 * forwards);
    double yaw =
        forwards * curvature + DAMPING * (closing + slope * car.along() - car.across()) / forwards;
    double steer = yaw / Handling.fullLock(forwards, grip);
    speed =
        Math.min(
            Math.min(speed, trafficSpeed),
            skill.pace < 1 ? car.performance().topSpeed() * skill.pace * form : FLAT_OUT);
    // Asking for more than full lock means that it is running wide.
    speed -= clamp(Math.abs(steer) - 1, 0, 1) * 0.15 * car.speed();
    double pedals =
        car.speed() < 1 ? Math.max(0, speed - car.speed()) : 0.7 * (speed - car.speed()) + 0.2;
    boolean boost =
        skill == Skill.PRO
            && car.boost() > (car.isBoosting() ? 0 : 0.5)
            && speed > car.speed() + 25;
    car.controls.set(steer, pedals, -pedals, false, boost);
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
    double rightmost =
        Math.max(
            0,
            Math.min(road.edge(car.distance(), Side.RIGHT), road.edge(soon, Side.RIGHT))
                - EDGE_MARGIN);
    wantsLane = false;
    trafficSpeed = FLAT_OUT;
    heedCarsAhead(world, car, grip, leftmost, rightmost);
    for (Car other = world.behind(car, car, WATCH_BEHIND);
        other != null;
        other = world.behind(car, other, WATCH_BEHIND)) {
      giveRoom(car, other, world.lead(other, car));
    }
    wantedLane = clamp(wantedLane, leftmost, rightmost);
    laneSpeed = wantsLane || aside > 0 ? laneSpeed(road, car, grip) : FLAT_OUT;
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
      double path =
          line == null || wantsLane || aside == 1 ? wantedLane : line.offset(other.distance());
      if (gap < 0 && Math.abs(other.offset() - car.offset()) > room - ELBOW_ROOM) {
        giveRoom(car, other, lead);
      } else if (!passing && gap < Math.max(3, 2 * closing) && closing > -1) {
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

  /** The speed from which every bend of its lane within braking distance can still be made. */
  private double laneSpeed(Road road, Car car, double grip) {
    double reach = car.speed() * car.speed() / (2 * RacingLine.BRAKING * grip) + 20;
    double least = Double.POSITIVE_INFINITY;
    for (double ahead = 0; ahead < reach; ahead += 4 + 0.06 * ahead) {
      double bend = road.curvature(car.distance() + ahead);
      double radius = Math.max(0.25, 1 - bend * wantedLane) / (Math.abs(bend) + 1e-4);
      least =
          Math.min(
              least, radius + 2 * RacingLine.BRAKING * Math.max(0, ahead - 2 * LAG * car.speed()));
    }
    return Math.sqrt(grip * least);
  }
}
