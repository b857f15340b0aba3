package dev.switchback.sim;

import dev.switchback.sim.rules.TrafficKind;
import dev.switchback.support.Maths;

/**
 * Parts cars whose bodies overlap as they are seen: turned, closed up on the inside of a bend, or
 * pressed together by a wall or a third car. {@link Collisions} knows none of that.
 */
final class Separation {
  /** Metres kept between bodies. */
  private static final double GAP = 0.08;

  /** An overlap of fewer metres than this is left, so that the passes come to an end. */
  private static final double SLACK = 0.01;

  private static final int MAX_PASSES = 12;

  /** Metres along the road beyond which no two vehicles can touch, even inside a hairpin. */
  private static final double REACH = 2 * TrafficKind.LONGEST;

  /** Cars that rub lose this share of their speed in a second. */
  private static final double RUBBING = 0.35;

  private final World world;
  private final Walls walls;

  /** The least overlap of the pair being tested, in metres. */
  private double depth;

  /** The unit direction of that overlap, from the first car to the second. */
  private double forwards, right;

  /** Metres on the ground from the first car to the second. */
  private double ahead, beside;

  /** Each body's radians from the direction of the road half way between them. */
  private double firstAngle, secondAngle;

  /** Metres of ground to a metre of centre line, where the pair is. */
  private double scale;

  private long passesMade;

  Separation(World world, Walls walls) {
    this.world = world;
    this.walls = walls;
  }

  void partAll() {
    boolean moved = true;
    for (int pass = 0; pass < MAX_PASSES && moved; pass++) {
      moved = false;
      passesMade++;
      for (int i = 0; i < world.cars().size(); i++) {
        SimCar car = world.cars().get(i);
        for (SimCar other = world.ahead(car, car, REACH);
            other != null;
            other = world.ahead(car, other, REACH)) {
          if ((pass == 0 || isUnsettled(car) || isUnsettled(other)) && overlap(car, other)) {
            part(car, other, pass == 0);
            moved = true;
          }
        }
      }
    }
  }

  /** Two cars that were apart in the last pass still are, unless one has been moved since. */
  private boolean isUnsettled(SimCar car) {
    return car.lastParted >= passesMade - 1;
  }

  /** A separating axis test. If the bodies overlap, it sets the depth and its direction. */
  private boolean overlap(SimCar car, SimCar other) {
    double gap = world.gap(car.distance, other.distance);
    double bend = world.road.curvature(car.distance + gap / 2);
    scale = Math.max(0.4, 1 - bend * (car.offset + other.offset) / 2);
    ahead = gap * scale;
    beside = other.offset - car.offset;
    firstAngle = car.attitude() - bend * gap / 2;
    secondAngle = other.attitude() + bend * gap / 2;
    if (areFarApart(car, other) || Math.abs(beside) > car.halfSpan() + other.halfSpan() + 1) {
      return false;
    }
    depth = Double.POSITIVE_INFINITY;
    return overlapAlong(firstAngle, car, other)
        && overlapAlong(firstAngle + Math.PI / 2, car, other)
        && overlapAlong(secondAngle, car, other)
        && overlapAlong(secondAngle + Math.PI / 2, car, other);
  }

  /**
   * A quick early out that needs no sines, since a sine is never more than its angle. Boxes that
   * are twice the gap apart in any direction are more than the gap apart across one of their sides.
   */
  private boolean areFarApart(SimCar car, SimCar other) {
    double first = Math.abs(firstAngle);
    double second = Math.abs(secondAngle);
    double lengths = car.length + car.width * first + other.length + other.width * second;
    double widths = car.width + car.length * first + other.width + other.length * second;
    return Math.abs(ahead) > lengths / 2 + 2 * GAP || Math.abs(beside) > widths / 2 + 2 * GAP;
  }

  private void part(SimCar car, SimCar other, boolean firstPass) {
    car.lastParted = passesMade;
    other.lastParted = passesMade;
    double share = car.shareOfPush(other);
    move(car, -depth * share);
    move(other, depth * (1 - share));
    // If a wall pushes one car back, the other moves by as much.
    other.offset += walls.hold(car);
    car.offset += walls.hold(other);
    walls.hold(car);
    if (firstPass) {
      press(car, other, share);
    }
  }

  /** Whether the bodies overlap along one axis. A gap along any axis means that they are apart. */
  private boolean overlapAlong(double angle, SimCar car, SimCar other) {
    double cos = Maths.cos(angle);
    double sin = Maths.sin(angle);
    double apart = ahead * cos + beside * sin;
    double overlap =
        car.halfSpan(firstAngle - angle + Math.PI / 2)
            + other.halfSpan(secondAngle - angle + Math.PI / 2)
            + GAP
            - Math.abs(apart);
    if (overlap < depth) {
      depth = overlap;
      forwards = apart < 0 ? -cos : cos;
      right = apart < 0 ? -sin : sin;
    }
    return overlap > SLACK;
  }

  private void move(SimCar car, double metres) {
    car.distance += metres * forwards / scale;
    car.offset += metres * right;
  }

  /** Stops them closing, and lets them rub if they are side by side. */
  private void press(SimCar car, SimCar other, double share) {
    double closing =
        Math.max(0, (car.along - other.along) * forwards + (car.across - other.across) * right);
    applyImpulse(car, -closing * share, 1);
    applyImpulse(other, closing * (1 - share), -1);
    car.touch(other, world.gap(car.distance, other.distance));
    if (closing > 1) {
      car.collide(other, closing, world.steps());
    }
  }

  private void applyImpulse(SimCar car, double change, int facing) {
    boolean rubs =
        Math.abs(right) > Math.abs(forwards) && Math.abs(car.along) > Walls.SPARKING_SPEED;
    car.setVelocity(
        car.along * (rubs ? 1 - RUBBING * World.STEP : 1) + change * forwards,
        car.across + change * right);
    if (rubs) {
      car.scrape(right < 0 ? -facing : facing);
    }
    car.crash.onHit(car, (1 + Collisions.RESTITUTION) * Math.abs(change), change * right);
  }
}
