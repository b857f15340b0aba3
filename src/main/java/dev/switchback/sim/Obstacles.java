package dev.switchback.sim;

import static dev.switchback.sim.Collisions.CLEARANCE;
import static dev.switchback.sim.Collisions.GLANCE_SPEED;
import static dev.switchback.sim.Collisions.RESTITUTION;
import static dev.switchback.support.Maths.approach;

import dev.switchback.course.layout.CourseLayout;
import dev.switchback.course.layout.Obstacle;
import dev.switchback.course.layout.ObstacleList;
import dev.switchback.road.Side;
import dev.switchback.sim.rules.Rules.Feature;

/** What happens when a car meets scenery. Each hit slows it and turns it towards a way on. */
final class Obstacles {
  /** The speed, in metres a second, at which rules 1 carry a wedged car back to the road. */
  private static final double RECOVERY_SPEED = 11;

  /** Speed lost along an obstacle for each metre a second of speed into its side. */
  private static final double FRICTION = 0.55;

  /** Even a wide obstacle reaches only this many metres along the road from its middle. */
  private static final double HALF_DEPTH = 1;

  /** An obstacle that spans the road has a leg at each end. */
  private static final double LEG_RADIUS_METRES = 0.4;

  /** Each leg is this share of the obstacle's width from its middle. */
  private static final double LEG_PLACE = 0.47;

  /** A loose thing is touched within this share of its width from its middle. */
  private static final double LOOSE_REACH = 0.35;

  /** The share of its speed that a car loses for each metre of height that it knocks down. */
  private static final double KNOCK_COST = 0.025;

  /** A crashing car glances off what it overlaps by less than this, and otherwise rebounds. */
  private static final double GLANCING_OVERLAP_METRES = 2;

  private static final double GLANCING_SPEED_SHARE = 0.4;

  /** Metres a second. */
  private static final double MAX_REBOUND_SPEED = 7;

  private final World world;
  private final CourseLayout course;
  private final Sweep sweep = new Sweep();
  private final ObstacleList nearby = new ObstacleList();
  private double nearbyFrom = Double.NaN;
  private double nearbyTo = Double.NaN;

  /** How often {@link #nearby} has been filled. A rewind restores this count. */
  private int fills;

  /** The same count, which a rewind leaves alone. If the two differ, the list is stale. */
  private transient int fillsEver;

  Obstacles(World world, CourseLayout course) {
    this.world = world;
    this.course = course;
  }

  void meet(SimCar car) {
    if (Math.abs(car.offset) + car.halfSpan() < world.road.edge(car.distance, Side.of(car.offset))
        || car.crash.phase == Crash.Phase.RETURN) {
      car.recovering = false;
      return;
    }
    if (car.recovering) {
      car.offset -= Math.signum(car.offset) * RECOVERY_SPEED * World.STEP;
      car.heading = approach(car.heading, 0, 2 * World.STEP);
      car.setVelocity(0, 0);
      return;
    }
    gather(car);
    // A hit shortens the move, so the car ends up at the nearest obstacle in its path.
    boolean blockedAhead = false;
    boolean blockedBeside = false;
    for (int pass = 0; pass < 2; pass++) {
      // Sliding along one thing may move it into another, so all are tried twice.
      for (int i = 0; i < nearby.size(); i++) {
        if (isStoppedBy(car, nearby.get(i))) {
          blockedAhead |= sweep.endOn && sweep.side < 0;
          blockedBeside |= !sweep.endOn;
        }
      }
    }
    car.recovering = !world.rules.has(Feature.CRASHES) && blockedAhead && blockedBeside;
  }

  private void gather(SimCar car) {
    double from = Math.min(car.lastDistance, car.distance) - car.length;
    double to = Math.max(car.lastDistance, car.distance) + car.length;
    if (!(from >= nearbyFrom && to <= nearbyTo) || fills != fillsEver) {
      fills = ++fillsEver;
      nearbyFrom = from - 4;
      nearbyTo = to + 12;
      nearby.clear();
      course.obstacles(nearbyFrom, nearbyTo, nearby);
    }
  }

  private boolean isStoppedBy(SimCar car, Obstacle thing) {
    if (world.rules.has(Feature.LOOSE_SCENERY) && thing.loose()) {
      knock(car, thing);
      return false;
    }
    if (thing.solid() > 0) {
      return hits(car, thing.distance(), thing.offset(), thing.solid());
    }
    double leg = thing.offset() + Math.signum(car.offset) * LEG_PLACE * thing.width();
    return world.rules.has(Feature.SOLID_LEGS)
        && spansRoad(thing)
        && hits(car, thing.distance(), leg, LEG_RADIUS_METRES);
  }

  private boolean spansRoad(Obstacle thing) {
    double reach = LEG_PLACE * thing.width() - LEG_RADIUS_METRES;
    return thing.slope() == 0
        && thing.offset() + reach > world.road.edge(thing.distance(), Side.RIGHT)
        && thing.offset() - reach < -world.road.edge(thing.distance(), Side.LEFT);
  }

  private void knock(SimCar car, Obstacle thing) {
    double reach = Math.max(thing.solid(), LOOSE_REACH * thing.width());
    if (touches(car, thing.distance(), thing.offset(), car.length / 2, car.halfSpan() + reach)
        && car.flight.lift < thing.height()
        && !world.knocked.has(thing.distance(), thing.offset())) {
      world.knocked.add(thing, car, world.steps());
      double kept = 1 - KNOCK_COST * thing.height();
      car.setVelocity(kept * car.along, kept * car.across);
      car.raise(SimEvent.KNOCK);
    }
  }

  private boolean touches(
      SimCar car, double at, double offset, double halfLength, double halfWidth) {
    double before = world.gap(at, car.lastDistance);
    return sweep.hits(
        before,
        car.lastOffset - offset,
        before + car.distance - car.lastDistance,
        car.offset - offset,
        halfLength,
        halfWidth);
  }

  private boolean hits(SimCar car, double at, double offset, double radius) {
    double halfLength = car.length / 2 + Math.min(HALF_DEPTH, radius);
    double halfWidth = car.halfSpan() + radius;
    if (!touches(car, at, offset, halfLength, halfWidth)) {
      return false;
    }
    double closing = Math.abs(sweep.endOn ? car.along : car.across);
    boolean wasDriven = !car.crash.isUnderWay();
    car.crash.onHit(car, closing, car.offset - offset);
    if (sweep.endOn) {
      car.distance =
          car.lastDistance
              - world.gap(at, car.lastDistance)
              + sweep.side * (halfLength + CLEARANCE);
      if (car.crash.isUnderWay()) {
        deflect(car, offset, halfWidth, wasDriven ? GLANCING_SPEED_SHARE : 1);
      } else {
        slideAlong(car, offset, closing);
      }
    } else {
      car.offset = offset + sweep.side * (halfWidth + CLEARANCE);
      car.heading *= 0.7;
      car.setVelocity(
          approach(car.along, 0, FRICTION * closing), sweep.side * RESTITUTION * closing);
    }
    car.touchAt(world.gap(car.distance, at), offset - car.offset);
    if (wasDriven) {
      car.hit(SimEvent.HIT_SCENERY, closing, world.steps());
    }
    return true;
  }

  /** Leaves a car leaning on an obstacle, so that it goes on sliding along it step after step. */
  private void slideAlong(SimCar car, double offset, double closing) {
    // Nothing stands on the road, so that way is always clear.
    double toRoad = -Math.signum(offset);
    car.offset += toRoad * GLANCE_SPEED * World.STEP;
    car.heading = approach(car.heading, -sweep.side * toRoad * 0.4, 0.02 + 0.02 * closing);
    car.setVelocity(-sweep.side * Math.min(0.5, closing), 0);
  }

  /** Throws a crashing car off a trunk, or back from a building. */
  private void deflect(SimCar car, double offset, double halfWidth, double kept) {
    double away = car.offset < offset ? -1 : 1;
    if (halfWidth - Math.abs(car.offset - offset) < GLANCING_OVERLAP_METRES) {
      car.offset +=
          away * Math.min(GLANCING_OVERLAP_METRES, kept * Math.abs(car.along) * World.STEP);
      car.setVelocity(kept * car.along, away * GLANCE_SPEED);
    } else {
      car.setVelocity(
          sweep.side * Math.min(MAX_REBOUND_SPEED, RESTITUTION * Math.abs(car.along)), car.across);
    }
  }
}
