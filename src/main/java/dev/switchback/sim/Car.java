package dev.switchback.sim;

import dev.switchback.support.Maths;
import org.jspecify.annotations.Nullable;

/**
 * A vehicle's state, in the road's own coordinates. Metres, seconds and radians; right is positive.
 */
public final class Car {
  public static final double LENGTH = 4.4, WIDTH = 1.95;

  /** The numbers in a {@link #snapshot}. */
  public static final int STATE_SIZE = 10;

  public final CarType type;
  public final Controls controls = new Controls();

  /** Along the road. On a lap it counts on past the line. */
  public double distance;

  public double offset;

  /** The body's direction, against the road's. */
  public double heading;

  /** Along the body, and across it. */
  public double speed, slide;

  public double yawRate;

  /** The eased steering, from -1 to 1. */
  public double steering;

  /** The side to which it is drifting, or 0. */
  public int drift;

  public double driftSeconds;

  /** What is in the boost tank, from 0 to 1. */
  public double boost;

  /** The state before the last step, to draw between the two. */
  public double lastDistance, lastOffset, lastHeading;

  /** How fast the distance and the offset are changing. */
  public double along, across;

  /** How deep it is in a slipstream, and how hard its tyres are protesting; each from 0 to 1. */
  public double draft, skid;

  public boolean boosting, braking, offRoad;

  /** Whether it got wedged in the scenery, and is being lifted back to the road. */
  public boolean recovering;

  /** The side to which it is signalling, or 0. */
  public int signal;

  /** The closing speed of this step's hardest hit. */
  public double impact;

  public double length = LENGTH, width = WIDTH, mass;

  /** What traffic this is; null for a car that is driven. */
  public @Nullable TrafficKind kind;

  /** A number for whoever draws it to pick a colour by. */
  public int livery;

  public int wallHits, offRoadSteps;

  /** Its neighbours along the road. On a lap they form a ring. */
  public @Nullable Car next, previous;

  @Nullable Driver driver;
  int events;
  long lastContact = Long.MIN_VALUE / 2;
  long lastWallContact = Long.MIN_VALUE / 2;
  double sortKey;

  public Car(CarType type) {
    this.type = type;
    mass = type.mass;
  }

  /** Puts it at a place, pointing along the road, and returns it. */
  public Car place(double atDistance, double atOffset, double atSpeed) {
    distance = atDistance;
    offset = atOffset;
    speed = atSpeed;
    along = atSpeed;
    heading = 0;
    slide = 0;
    across = 0;
    yawRate = 0;
    remember();
    return this;
  }

  /** Makes it a vehicle of the traffic. */
  public void become(TrafficKind traffic) {
    kind = traffic;
    length = traffic.length;
    width = traffic.width;
    mass = traffic.mass;
  }

  /** Hands it to a driver, or with null back to whoever sets its controls. */
  public void handTo(@Nullable Driver newDriver) {
    driver = newDriver;
  }

  public boolean hasDriver() {
    return driver != null;
  }

  public boolean did(Event event) {
    return (events & event.mask) != 0;
  }

  void raise(Event event) {
    events |= event.mask;
  }

  void remember() {
    lastDistance = distance;
    lastOffset = offset;
    lastHeading = heading;
  }

  /** Sets the velocity from its parts along and across the road. */
  void setVelocity(double alongRoad, double acrossRoad) {
    double sin = Maths.sin(heading);
    double cos = Maths.cos(heading);
    along = alongRoad;
    across = acrossRoad;
    speed = alongRoad * cos + acrossRoad * sin;
    slide = acrossRoad * cos - alongRoad * sin;
  }

  void earnBoost(double share) {
    boost = Math.min(1, boost + share);
  }

  /** All that settles how a car alone on a road goes on. */
  public double[] snapshot() {
    return new double[] {
      distance, offset, heading, speed, slide, yawRate, steering, drift, driftSeconds, boost
    };
  }

  public void restore(double[] state) {
    place(state[0], state[1], state[3]);
    heading = state[2];
    slide = state[4];
    yawRate = state[5];
    steering = state[6];
    drift = (int) state[7];
    driftSeconds = state[8];
    boost = state[9];
    remember();
  }
}
