package dev.switchback.sim;

import static dev.switchback.support.Maths.approach;

import dev.switchback.course.Barriers;
import dev.switchback.road.Side;
import dev.switchback.scene.Placement;
import dev.switchback.scene.Placements;
import dev.switchback.scene.Scene;
import org.jspecify.annotations.Nullable;

/**
 * What happens when a car meets a wall, another car or scenery. Each hit slows it and turns it
 * towards a way on.
 */
final class Collisions {
  private static final double BOUNCE = 0.25;

  /** Speed lost along a wall for each metre a second of speed into it. */
  private static final double WALL_FRICTION = 0.55;

  /** The share of its speed that a car loses in a second of scraping along a wall. */
  private static final double SCRAPING = 0.7;

  /** A car reaches this much further towards a wall than its body does. */
  private static final double MIRRORS = 0.2;

  /** Touches this many steps apart or fewer are one hit. */
  private static final int SAME_HIT = 30;

  /** The sideways speed with which a car glances off what it has run into. */
  private static final double GLANCE = 5;

  /** The speed at which a wedged car is carried back to the road. */
  private static final double RECOVERY = 11;

  /** Sprites are flat, so even a wide one is only this deep. */
  private static final double SCENERY_HALF_DEPTH = 1;

  private static final double CLEARANCE = 1e-3;

  private final World world;
  private final Barriers barriers;
  private final Sweep sweep = new Sweep();
  private final Placements nearby = new Placements();
  private double nearbyFrom = Double.NaN;
  private double nearbyTo = Double.NaN;

  Collisions(World world) {
    this.world = world;
    barriers = new Barriers(world.road);
  }

  void withWalls(Car car, @Nullable Scene scene) {
    Side side = Side.of(car.offset);
    double outer = Math.abs(car.offset) + car.width / 2 + MIRRORS;
    if (outer < world.road.edge(car.distance, side)) {
      return;
    }
    double excess =
        outer
            - (scene == null
                ? barriers.limit(car.distance, side)
                : scene.limit(car.distance, side));
    if (excess <= 0) {
      return;
    }
    car.offset -= side.sign() * excess;
    double into = Math.max(0, car.across * side.sign());
    double along =
        approach(
            car.along,
            0,
            Math.min(WALL_FRICTION * into, 0.5 * Math.abs(car.along))
                + SCRAPING * Math.abs(car.along) * World.STEP);
    if (car.heading * side.sign() * car.speed > 0) {
      car.heading *= 1 - Math.min(0.6, 0.04 + 0.03 * into);
    }
    car.setVelocity(along, car.across - side.sign() * (1 + BOUNCE) * into);
    if (world.steps() - car.lastWallContact > SAME_HIT) {
      car.tally.wallHits++;
      record(car, Event.HIT_WALL, into);
    }
    car.lastWallContact = world.steps();
    car.appearance.skid = Math.max(car.appearance.skid, Math.min(0.6, Math.abs(along) / 30));
  }

  void between(Car car, Car other) {
    double before = world.gap(other.lastDistance, car.lastDistance);
    double after =
        before + (car.distance - car.lastDistance) - (other.distance - other.lastDistance);
    double halfLength = (car.length + other.length) / 2;
    double halfWidth = (car.width + other.width) / 2;
    if (!sweep.hits(
        before,
        car.lastOffset - other.lastOffset,
        after,
        car.offset - other.offset,
        halfLength,
        halfWidth)) {
      return;
    }
    double share = other.mass / (car.mass + other.mass);
    double overlap =
        sweep.side * (sweep.endOn ? halfLength : halfWidth)
            + sweep.side * CLEARANCE
            - (sweep.endOn ? after : car.offset - other.offset);
    double closing =
        Math.max(
            0, sweep.side * (sweep.endOn ? other.along - car.along : other.across - car.across));
    double impulse = sweep.side * (1 + BOUNCE) * closing;
    if (sweep.endOn) {
      double glance = (car.offset < other.offset ? -1 : 1) * Math.min(GLANCE, 0.2 * closing);
      shove(car, overlap * share, 0, impulse * share, glance * share);
      shove(other, -overlap * (1 - share), 0, -impulse * (1 - share), -glance * (1 - share));
    } else {
      shove(car, 0, overlap * share, -0.3 * closing * Math.signum(car.along), impulse * share);
      shove(
          other,
          0,
          -overlap * (1 - share),
          -0.3 * closing * Math.signum(other.along),
          -impulse * (1 - share));
    }
    record(car, Event.HIT_CAR, closing);
    record(other, Event.HIT_CAR, closing);
  }

  private static void shove(
      Car car, double forwards, double right, double faster, double fasterRight) {
    car.distance += forwards;
    car.offset += right;
    car.setVelocity(car.along + faster, car.across + fasterRight);
  }

  void withScenery(Car car, Scene scene) {
    if (Math.abs(car.offset) + car.width / 2 < world.road.edge(car.distance, Side.of(car.offset))) {
      car.recovering = false;
      return;
    }
    if (car.recovering) {
      car.offset -= Math.signum(car.offset) * RECOVERY * World.STEP;
      car.heading = approach(car.heading, 0, 2 * World.STEP);
      car.setVelocity(0, 0);
      return;
    }
    double from = Math.min(car.lastDistance, car.distance) - car.length;
    double to = Math.max(car.lastDistance, car.distance) + car.length;
    if (!(from >= nearbyFrom && to <= nearbyTo)) {
      nearbyFrom = from - 4;
      nearbyTo = to + 12;
      nearby.clear();
      scene.roadside(nearbyFrom, nearbyTo, nearby);
    }
    // A hit shortens the move, so of several in its path the nearest has the last word.
    boolean blockedAhead = false;
    boolean blockedBeside = false;
    for (int pass = 0; pass < 2; pass++) {
      // Sliding along one thing may move it into another, so all are tried twice.
      for (int i = 0; i < nearby.size(); i++) {
        if (nearby.get(i).solid() > 0 && withThing(car, nearby.get(i))) {
          blockedAhead |= sweep.endOn && sweep.side < 0;
          blockedBeside |= !sweep.endOn;
        }
      }
    }
    car.recovering = blockedAhead && blockedBeside;
  }

  /** Says whether they hit. */
  private boolean withThing(Car car, Placement thing) {
    double before = world.gap(thing.distance(), car.lastDistance);
    double halfLength = car.length / 2 + Math.min(SCENERY_HALF_DEPTH, thing.solid());
    double halfWidth = car.width / 2 + thing.solid();
    if (!sweep.hits(
        before,
        car.lastOffset - thing.offset(),
        before + car.distance - car.lastDistance,
        car.offset - thing.offset(),
        halfLength,
        halfWidth)) {
      return false;
    }
    double closing = Math.abs(sweep.endOn ? car.along : car.across);
    if (sweep.endOn) {
      // Nothing stands on the road, so that way is always clear.
      double toRoad = -Math.signum(thing.offset());
      car.distance = car.lastDistance - before + sweep.side * (halfLength + CLEARANCE);
      car.offset += toRoad * GLANCE * World.STEP;
      car.heading = approach(car.heading, -sweep.side * toRoad * 0.4, 0.02 + 0.02 * closing);
      // It is left leaning on the obstacle, so that it goes on sliding along it step after step.
      car.setVelocity(-sweep.side * Math.min(0.5, closing), 0);
    } else {
      car.offset = thing.offset() + sweep.side * (halfWidth + CLEARANCE);
      car.heading *= 0.7;
      car.setVelocity(
          approach(car.along, 0, WALL_FRICTION * closing), sweep.side * BOUNCE * closing);
    }
    record(car, Event.HIT_SCENERY, closing);
    return true;
  }

  private void record(Car car, Event hit, double closing) {
    if (world.steps() - car.lastContact > SAME_HIT || closing > 4) {
      car.raise(hit);
      car.impact = Math.max(car.impact, closing);
    }
    car.lastContact = world.steps();
  }
}
