package dev.switchback.sim;

import static dev.switchback.support.Maths.clamp;
import static dev.switchback.support.Maths.lerp;

import dev.switchback.sim.rules.CarType;
import dev.switchback.sim.rules.Performance;
import dev.switchback.sim.rules.Rules;
import dev.switchback.sim.rules.Rules.Feature;
import dev.switchback.sim.rules.TrafficKind;
import dev.switchback.support.Maths;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A vehicle's physical state, in the road's own coordinates. Metres, seconds and radians; right is
 * positive. Only the simulation writes it: others read it, and steer it through its {@link
 * #controls} or a {@link Driver}.
 */
public final class SimCar {
  /** Metres, for all the game's racing cars. */
  public static final double LENGTH = 4.4;

  /** Metres, for all the game's racing cars. */
  public static final double WIDTH = 1.95;

  /** Contacts this many steps apart or fewer count as one hit. */
  static final int SAME_HIT_STEPS = 30;

  /** The length of a {@link #snapshot} under rules with no jumps or crashes. */
  private static final int FIRST_STATE_SIZE = 10;

  /** The length of a {@link #snapshot} under later rules. */
  private static final int STATE_SIZE = 18;

  /** A contact that closes faster than this, in metres a second, is always a new hit. */
  private static final double NEW_HIT_SPEED = 4;

  /** How hard a coasting car brakes, from 0 to 1. */
  private static final double COASTING_BRAKE = 0.25;

  public final CarType type;
  public final Controls controls = new Controls();
  public final Appearance appearance = new Appearance();
  public final Tally tally = new Tally();
  public final Flight flight = new Flight();
  public final Crash crash = new Crash();

  final RoadOrder.Link link = new RoadOrder.Link();

  // Its world's rules, and its type's performance under them.
  Rules rules = Rules.CURRENT;
  Performance performance;

  // Its body.
  @Nullable TrafficKind kind;
  boolean oncoming;
  double length = LENGTH, width = WIDTH;
  double mass;

  // Where it is, and where it was before the last step.
  double distance, offset, heading;
  double lastDistance, lastOffset, lastHeading;

  // Its velocity: along and across the body, and the same along and across the road.
  double speed, slide;
  double along, across;
  double yawRate;

  // How it is being driven.
  @Nullable Driver driver;
  double steering;
  double driftSeconds;
  double boost;
  double draft;
  boolean boosting;
  boolean offRoad;
  boolean recovering;

  int drift;

  /** Whether it may take either branch of a fork, although it is not traffic. */
  boolean freeOfRoute;

  /** Whether its run's time is up, so that it coasts whoever is driving. */
  boolean outOfTime;

  // What it has met.
  int events;
  double impact;
  double landing;
  long lastContactStep = Long.MIN_VALUE / 2;
  long lastWallContactStep = Long.MIN_VALUE / 2;

  /** The last pass of {@link Separation} that moved it. */
  long lastParted;

  /** A car at rest on the start line. */
  public SimCar(CarType type) {
    this(type, 0);
  }

  /** The same, with an {@link Appearance#livery}. */
  public SimCar(CarType type, int livery) {
    this.type = type;
    performance = type.under(rules);
    mass = type.mass;
    appearance.livery = livery;
  }

  /** A car that starts at a place, pointing along the road. */
  public static SimCar at(CarType type, int livery, double distance, double offset, double speed) {
    return new SimCar(type, livery).place(distance, offset, speed);
  }

  /**
   * A car with figures of its own, for a world that has these rules. Its type means nothing.
   *
   * @param mass against an ordinary car's
   */
  public static SimCar custom(
      Rules rules, Performance performance, double length, double width, double mass, int livery) {
    SimCar car = new SimCar(CarType.COMET, livery);
    car.rules = rules;
    car.performance = performance;
    car.length = length;
    car.width = width;
    car.mass = mass;
    return car;
  }

  /** What traffic this is; null for a car that is driven. */
  public @Nullable TrafficKind kind() {
    return kind;
  }

  /** Whether it is traffic that faces back along the road. Its speeds are then negative. */
  public boolean isOncoming() {
    return oncoming;
  }

  public Performance performance() {
    return performance;
  }

  public double length() {
    return length;
  }

  public double width() {
    return width;
  }

  /** Along the road. On a lap it counts on past the line. */
  public double distance() {
    return distance;
  }

  /** Where it was along the road before the last step. */
  public double lastDistance() {
    return lastDistance;
  }

  /** From the centre line. */
  public double offset() {
    return offset;
  }

  /** The body's direction, against the road's. */
  public double heading() {
    return heading;
  }

  /** The distance, interpolated from the start of the last step (0) to its end (1). */
  public double distanceAt(double between) {
    return lerp(lastDistance, distance, between);
  }

  public double offsetAt(double between) {
    return lerp(lastOffset, offset, between);
  }

  public double headingAt(double between) {
    return lerp(lastHeading, heading, between);
  }

  /** Along the body; negative in reverse. */
  public double speed() {
    return speed;
  }

  /** Its velocity along the road. */
  public double along() {
    return along;
  }

  /** Its velocity across the road. */
  public double across() {
    return across;
  }

  /** The eased steering, from -1 to 1. */
  public double steering() {
    return steering;
  }

  /** What is in the boost tank, from 0 to 1. */
  public double boost() {
    return boost;
  }

  /** How deep it is in a slipstream, from 0 to 1. */
  public double draft() {
    return draft;
  }

  /** The side to which it is drifting, or 0. */
  public int drift() {
    return drift;
  }

  /** How long its present drift has lasted, or the one that has just ended. */
  public double driftSeconds() {
    return driftSeconds;
  }

  public boolean isBoosting() {
    return boosting;
  }

  public boolean isOffRoad() {
    return offRoad;
  }

  /** Whether it got wedged in the scenery under rules 1, and is being lifted back to the road. */
  public boolean isRecovering() {
    return recovering;
  }

  /** The closing speed of the last step's hardest hit. */
  public double impact() {
    return impact;
  }

  /** The speed at which it came down on the road in the last step, or 0. */
  public double landing() {
    return landing;
  }

  /** Hands it to a driver, or with null back to whoever sets its controls. */
  public void handTo(@Nullable Driver newDriver) {
    driver = newDriver;
  }

  /** Lets it take either branch of a fork, as traffic does. */
  @SimulationOnly
  public void freeFromRoute() {
    freeOfRoute = true;
  }

  public boolean hasDriver() {
    return driver != null;
  }

  public boolean did(SimEvent event) {
    return event.isAmong(events);
  }

  /** All the events of its last step, as bits; see {@link SimEvent#isAmong}. */
  public int events() {
    return events;
  }

  /** Puts it at a place, pointing along the road, and returns it. */
  @SimulationOnly
  public SimCar place(double atDistance, double atOffset, double atSpeed) {
    distance = atDistance;
    offset = atOffset;
    speed = atSpeed;
    along = atSpeed;
    heading = 0;
    slide = 0;
    across = 0;
    yawRate = 0;
    savePose();
    return this;
  }

  /** Moves a car that is only shown, and is in no world, on by a step. */
  @SimulationOnly
  public void glide(double toDistance, double toOffset, double toHeading, double atSpeed) {
    savePose();
    distance = toDistance;
    offset = toOffset;
    heading = toHeading;
    speed = atSpeed;
  }

  void adoptRules(Rules edition) {
    if (edition != rules) {
      rules = edition;
      performance = type.under(edition);
    }
  }

  /** Makes it a vehicle of the traffic. */
  void become(TrafficKind traffic) {
    kind = traffic;
    length = traffic.length;
    width = traffic.width;
    mass = traffic.mass;
  }

  @SimulationOnly
  public void raise(SimEvent event) {
    events |= event.mask;
  }

  /** Records a contact, and raises its event unless it only continues the last hit. */
  void hit(SimEvent hit, double closing, long step) {
    if (step - lastContactStep > SAME_HIT_STEPS || closing > NEW_HIT_SPEED) {
      raise(hit);
      impact = Math.max(impact, closing);
    }
    lastContactStep = step;
  }

  /** Records a contact point, given from the car's middle, after clamping it to the body. */
  void touchAt(double ahead, double right) {
    appearance.touchAhead = clamp(ahead, -length / 2, length / 2);
    double axis = appearance.touchAhead * Maths.sin(heading);
    appearance.touchRight = clamp(right, axis - width / 2, axis + width / 2);
  }

  /** Records on both cars the middle of their overlap. The other is {@code gap} metres ahead. */
  void touch(SimCar other, double gap) {
    double beside = other.offset - offset;
    double ahead = middleOfOverlap(length, gap, other.length);
    double right = middleOfOverlap(width, beside, other.width);
    touchAt(ahead, right);
    other.touchAt(ahead - gap, right - beside);
  }

  /** The middle of the overlap of a span centred on 0 and another centred on {@code apart}. */
  private static double middleOfOverlap(double span, double apart, double otherSpan) {
    return (Math.max(-span / 2, apart - otherSpan / 2) + Math.min(span / 2, apart + otherSpan / 2))
        / 2;
  }

  void scrape(int side) {
    appearance.scrape = side;
    raise(SimEvent.SCRAPE);
  }

  /** The body's direction against the road's, with any spin. */
  double attitude() {
    return heading + crash.yawAt(1);
  }

  /** Half the breadth of road that it takes up. Rules 1 take no account of how it is turned. */
  double halfSpan() {
    return rules.has(Feature.TURNED_BODIES) ? halfSpan(attitude()) : width / 2;
  }

  /** Half its breadth, seen from an angle off its tail. */
  double halfSpan(double angle) {
    return (width * Math.abs(Maths.cos(angle)) + length * Math.abs(Maths.sin(angle))) / 2;
  }

  void savePose() {
    flight.lastLift = flight.lift;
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

  /** Says whether its run's time is up, so that it coasts whoever is driving. */
  @SimulationOnly
  public void setOutOfTime(boolean out) {
    outOfTime = out;
  }

  /** This car's share of the push that parts it from another. The lighter car moves more. */
  double shareOfPush(SimCar other) {
    return other.mass / (mass + other.mass);
  }

  /** Records a hit on both cars. */
  void collide(SimCar other, double closing, long step) {
    hit(SimEvent.HIT_CAR, closing, step);
    other.hit(SimEvent.HIT_CAR, closing, step);
  }

  /** Overrules the pedals, and brings it gently to rest. */
  @SimulationOnly
  public void coast() {
    controls.set(controls.steer(), 0, speed > 1 ? COASTING_BRAKE : 0, false, false);
  }

  @SimulationOnly
  public void earnBoost(double share) {
    boost = Math.min(1, boost + share);
  }

  /** The length of a {@link #snapshot} under some rules. */
  public static int stateSize(Rules rules) {
    return rules.has(Feature.JUMPS) || rules.has(Feature.CRASHES) ? STATE_SIZE : FIRST_STATE_SIZE;
  }

  /** All the state that determines the future of a car that is alone on a road. */
  public double[] snapshot() {
    double[] state = {
      distance,
      offset,
      heading,
      speed,
      slide,
      yawRate,
      steering,
      drift,
      driftSeconds,
      boost,
      along,
      across,
      flight.lift,
      flight.climb,
      crash.side * Crash.Phase.ALL.indexOf(crash.phase),
      crash.seconds,
      crash.stuckSeconds,
      crash.damage
    };
    return Arrays.copyOf(state, stateSize(rules));
  }

  @SimulationOnly
  public void restore(double[] state) {
    place(state[0], state[1], state[3]);
    heading = state[2];
    slide = state[4];
    yawRate = state[5];
    steering = state[6];
    drift = (int) state[7];
    driftSeconds = state[8];
    boost = state[9];
    if (state.length > FIRST_STATE_SIZE) {
      along = state[10];
      across = state[11];
      flight.lift = state[12];
      flight.climb = state[13];
      crash.phase = Crash.Phase.ALL.get((int) Math.abs(state[14]));
      crash.side = state[14] < 0 ? -1 : 1;
      crash.seconds = state[15];
      crash.stuckSeconds = state[16];
      crash.damage = state[17];
    }
    savePose();
  }
}
