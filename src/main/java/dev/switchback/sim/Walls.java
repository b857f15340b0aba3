package dev.switchback.sim;

import static dev.switchback.support.Maths.approach;

import dev.switchback.course.Barriers;
import dev.switchback.course.layout.CourseLayout;
import dev.switchback.road.Side;
import dev.switchback.road.fork.Forks;
import dev.switchback.sim.rules.Rules.Feature;
import dev.switchback.support.Maths;
import org.jspecify.annotations.Nullable;

/**
 * Keeps cars within the walls, rails, cliffs and shores, at any height. A hit turns a car along the
 * wall.
 */
final class Walls {
  /** Metres by which a car reaches further towards a wall than its body does. */
  private static final double MIRRORS = 0.2;

  /** Metres by which a turned car reaches less far than its box, since its corners are round. */
  private static final double ROUNDING = 0.3;

  /** Ground that narrows by more metres than this in a step is met head on. */
  private static final double LEDGE = 1.5;

  /** A limit this many metres or more from the road's edge is invisible, so it causes no crash. */
  private static final double OPEN_GROUND = 14.9;

  /** The metres by which each knock against the end of a divider moves a car aside. */
  private static final double GLANCE = 0.35;

  /** Turned by this many radians, a car touches a wall with its very corner. */
  private static final double CORNER_FIRST = 0.15;

  /** Slower than this, in metres a second, a touch throws no sparks. */
  static final double SPARKING_SPEED = 6;

  /** Friction in one hit takes no more than this share of a car's speed. */
  private static final double MAX_FRICTION_SHARE = 0.5;

  private final World world;
  private final @Nullable CourseLayout course;
  private final Barriers barriers;

  Walls(World world, @Nullable CourseLayout course) {
    this.world = world;
    this.course = course;
    barriers = new Barriers(world.road);
  }

  void meet(SimCar car) {
    Side side = nearerSide(car);
    double penetration = penetration(car, side);
    if (penetration <= 0) {
      return;
    }
    if (isDivider(car, side) && !isDivided(car.lastDistance)) {
      meetNose(car, side);
      return;
    }
    boolean crashes = world.rules.has(Feature.CRASHES);
    if (crashes && limit(car.lastDistance, side) - limit(car.distance, side) > LEDGE) {
      meetLedge(car, side);
      return;
    }
    car.offset -= side.sign() * penetration;
    // A turned car meets the wall with its nearer end, and one that runs along it with its side.
    car.touchAt(
        side.sign() * car.heading / CORNER_FIRST * car.length / 2, side.sign() * car.length);
    double into = Math.max(0, car.across * side.sign());
    double alongBefore = car.along;
    double along =
        approach(
            car.along,
            0,
            Math.min(world.rules.walls.friction() * into, MAX_FRICTION_SHARE * Math.abs(car.along))
                + world.rules.walls.scraping() * Math.abs(car.along) * World.STEP);
    if (car.heading * side.sign() * car.speed > 0) {
      car.heading *= 1 - Math.min(0.6, 0.04 + 0.03 * into);
    }
    car.setVelocity(along, car.across - side.sign() * (1 + Collisions.RESTITUTION) * into);
    countHit(car, into);
    car.appearance.skid = Math.max(car.appearance.skid, Math.min(0.6, Math.abs(along) / 30));
    if (crashes) {
      strike(car, side, Maths.length(car.along - alongBefore, (1 + Collisions.RESTITUTION) * into));
    }
  }

  private void strike(SimCar car, Side side, double speedChange) {
    double limit = limit(car.distance, side);
    if (limit < world.road.edge(car.distance, side) + OPEN_GROUND) {
      car.crash.onHit(car, speedChange, -side.sign());
    }
    double barrier =
        course == null ? barriers.offset(car.distance, side) : course.barrier(car.distance, side);
    if (barrier <= limit && Math.abs(car.along) > SPARKING_SPEED) {
      car.scrape(side.sign());
    }
  }

  private void meetLedge(SimCar car, Side side) {
    car.touchAt(Math.signum(car.along) * car.length, side.sign() * car.width);
    double closing = Math.abs(car.along);
    car.distance = car.lastDistance;
    car.setVelocity(-Collisions.RESTITUTION * car.along, 0);
    hold(car);
    countHit(car, closing);
    car.crash.onHit(car, closing, -side.sign());
  }

  /** The end of a divider stops a car, and turns it aside towards its branch. */
  private void meetNose(SimCar car, Side side) {
    meetLedge(car, side);
    car.offset -= side.sign() * GLANCE;
  }

  private Side nearerSide(SimCar car) {
    if (isDivided(car.distance)) {
      Side branchOf = branchOf(car);
      return branchOf.sign() * car.offset < Math.abs(Forks.middle(world.road, car.distance))
          ? Side.of(-branchOf.sign())
          : branchOf;
    }
    boolean offCentre = Forks.commitment(world.road, car.distance) == 0;
    return Side.of(car.offset - (offCentre ? Forks.middle(world.road, car.distance) : 0));
  }

  /** Whether a car that is centred at a distance has a fork's divider beside it. */
  private boolean isDivided(double distance) {
    return Forks.current(world.road, distance) <= distance + SimCar.LENGTH / 2;
  }

  /** The branch that a car is on. A player is always on the one that the road takes. */
  private Side branchOf(SimCar car) {
    return car.kind == null && !car.freeOfRoute
        ? Forks.currentBranch(world.road, car.distance)
        : Side.of(car.lastOffset);
  }

  private boolean isDivider(SimCar car, Side side) {
    return isDivided(car.distance) && side != branchOf(car);
  }

  private void countHit(SimCar car, double closing) {
    if (world.steps() - car.lastWallContactStep > SimCar.SAME_HIT_STEPS) {
      car.tally.wallHits++;
      car.hit(SimEvent.HIT_WALL, closing, world.steps());
    }
    car.lastWallContactStep = world.steps();
  }

  /** Moves a car back within the walls, with no hit. Returns the metres that it moved right. */
  double hold(SimCar car) {
    Side side = nearerSide(car);
    double move = -side.sign() * Math.max(0, penetration(car, side));
    car.offset += move;
    return move;
  }

  private double penetration(SimCar car, Side side) {
    double outer = side.sign() * car.offset + car.width / 2 + MIRRORS;
    double corner = side.sign() * car.offset + car.halfSpan() - ROUNDING;
    if (corner > outer) {
      // On the inside of a bend the wall curves away from the car's ends.
      double bend = Math.max(0, side.sign() * world.road.curvature(car.distance));
      outer = Math.max(outer, corner - bend * car.length * car.length / 2);
    }
    if (isDivider(car, side)) {
      return outer + Forks.DIVIDER;
    }
    return outer < world.road.edge(car.distance, side) ? 0 : outer - limit(car.distance, side);
  }

  private double limit(double distance, Side side) {
    return course == null ? barriers.limit(distance, side) : course.limit(distance, side);
  }
}
