package dev.switchback.sim;

/** What happens when two cars meet, at any speed. Each is a box that points along the road. */
final class Collisions {
  /** The share of the closing speed with which things part. */
  static final double RESTITUTION = 0.25;

  /** The sideways speed, in metres a second, at which a car glances off what it runs into. */
  static final double GLANCE_SPEED = 5;

  /** Metres left between two things after a hit. */
  static final double CLEARANCE = 1e-3;

  /** A car that runs into another glances off at no more than this share of the closing speed. */
  private static final double GLANCE_SHARE = 0.2;

  /** Speed lost along the road for each metre a second of closing speed in a side-on hit. */
  private static final double SIDE_FRICTION = 0.3;

  private final World world;
  private final Sweep sweep = new Sweep();

  Collisions(World world) {
    this.world = world;
  }

  void between(SimCar car, SimCar other) {
    double before = world.gap(other.lastDistance, car.lastDistance);
    double after =
        before + (car.distance - car.lastDistance) - (other.distance - other.lastDistance);
    double halfLength = (car.length + other.length) / 2;
    double halfWidth = (car.width + other.width) / 2;
    if (staysBeyond(before, after, halfLength)
        || !sweep.hits(
            before,
            car.lastOffset - other.lastOffset,
            after,
            car.offset - other.offset,
            halfLength,
            halfWidth)) {
      return;
    }
    double share = car.shareOfPush(other);
    double overlap =
        sweep.side * (sweep.endOn ? halfLength : halfWidth)
            + sweep.side * CLEARANCE
            - (sweep.endOn ? after : car.offset - other.offset);
    double closing =
        Math.max(
            0, sweep.side * (sweep.endOn ? other.along - car.along : other.across - car.across));
    double impulse = sweep.side * (1 + RESTITUTION) * closing;
    if (sweep.endOn) {
      double glance =
          (car.offset < other.offset ? -1 : 1) * Math.min(GLANCE_SPEED, GLANCE_SHARE * closing);
      push(car, overlap * share, 0, impulse * share, glance * share);
      push(other, -overlap * (1 - share), 0, -impulse * (1 - share), -glance * (1 - share));
    } else {
      push(
          car,
          0,
          overlap * share,
          -SIDE_FRICTION * closing * Math.signum(car.along),
          impulse * share);
      push(
          other,
          0,
          -overlap * (1 - share),
          -SIDE_FRICTION * closing * Math.signum(other.along),
          -impulse * (1 - share));
    }
    car.touch(other, world.gap(car.distance, other.distance));
    car.collide(other, closing, world.steps());
    car.crash.onHit(car, Math.abs(impulse) * share, car.offset - other.offset);
    other.crash.onHit(other, Math.abs(impulse) * (1 - share), other.offset - car.offset);
  }

  /** Whether a car stays well behind another for the whole step. This is a quick early out. */
  private static boolean staysBeyond(double before, double after, double reach) {
    return before < -reach - CLEARANCE && after < -reach - CLEARANCE;
  }

  private static void push(
      SimCar car, double forwards, double right, double faster, double fasterRight) {
    car.distance += forwards;
    car.offset += right;
    car.setVelocity(car.along + faster, car.across + fasterRight);
  }
}
