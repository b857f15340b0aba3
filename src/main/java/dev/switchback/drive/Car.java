package dev.switchback.drive;

import static java.util.Objects.requireNonNull;

import dev.switchback.BadInputException;
import dev.switchback.drive.view.CarPose;
import dev.switchback.kit.ChaseCamera;
import dev.switchback.kit.Vehicle;
import dev.switchback.sim.Handling;
import dev.switchback.sim.SimCar;
import dev.switchback.sim.session.Timing;
import dev.switchback.support.Check;
import dev.switchback.support.Maths;
import dev.switchback.support.Rewindable;
import org.jspecify.annotations.Nullable;

/**
 * One car of a {@link Drive}. Only the drive moves it: you set its controls, and read it after a
 * step. A car of the traffic has no controls, laps, place or camera, and is used again for another
 * vehicle once it has left the road.
 *
 * @since 1.2.0
 */
@Rewindable
public final class Car {
  /** The parts that only a car added by the host has. Traffic has none of them. */
  record Entry(Timing timing, ChaseCamera chase, double mostLean) {}

  final Drive drive;
  final SimCar body;
  private final Vehicle vehicle;
  private final @Nullable Entry entry;

  /** What it has met in the drive's last step, which may be several of the simulation's. */
  private int events;

  private double impact;

  Car(Drive drive, SimCar body, Vehicle vehicle, @Nullable Entry entry) {
    this.drive = drive;
    this.body = body;
    this.vehicle = vehicle;
    this.entry = entry;
  }

  /**
   * Sets the controls, with no drift or boost. They hold until they are set again.
   *
   * @param steer from -1 for full left to 1 for full right
   * @param throttle from 0 to 1
   * @param brake from 0 to 1; at rest it reverses
   * @throws BadInputException if one is out of range
   * @throws IllegalStateException if the car is traffic, or has an autopilot
   */
  public void controls(double steer, double throttle, double brake) {
    controls(steer, throttle, brake, false, false);
  }

  /**
   * Sets all the controls.
   *
   * @param drift whether to hold a drift, which starts with some steering above 17 m/s
   * @param boost whether to spend what is in the {@link #boost} tank
   * @throws BadInputException if one is out of range
   * @throws IllegalStateException if the car is traffic, or has an autopilot
   */
  public void controls(double steer, double throttle, double brake, boolean drift, boolean boost) {
    entry("controls");
    if (body.hasDriver()) {
      throw new IllegalStateException(
          "the car has an autopilot; call autopilot(null) before setting its controls");
    }
    body.controls.set(
        Check.range("a car's steering", steer, -1, 1),
        Check.range("a car's throttle", throttle, 0, 1),
        Check.range("a car's brake", brake, 0, 1),
        drift,
        boost);
  }

  /**
   * Makes it a rival that drives itself or, with the default of null, hands it back to you with its
   * controls released. Its temperament and its luck come from the drive's seed. On a {@code Track}
   * with no oncoming lanes it takes the racing line, which the first call solves: that takes
   * seconds for a long recording. On any other road it keeps to a lane.
   *
   * @return this car
   * @throws IllegalStateException if the car is traffic
   */
  public Car autopilot(@Nullable Skill skill) {
    entry("autopilot");
    if (skill == null && body.hasDriver()) {
      body.controls.set(0, 0);
    }
    body.handTo(skill == null ? null : drive.rivals.driverFor(body, skill));
    return this;
  }

  /** Metres along the road to its centre. On a lap this counts on past the line. */
  public double distance() {
    return body.distance();
  }

  /** Metres right of the centre line. */
  public double offset() {
    return body.offset();
  }

  /** Radians right of the road's own heading; about pi for oncoming traffic. */
  public double heading() {
    return body.heading() + (body.isOncoming() ? Math.PI : 0);
  }

  /** Metres a second in the direction that it faces; negative in reverse. */
  public double speed() {
    return body.isOncoming() ? -body.speed() : body.speed();
  }

  /** What is in its boost tank, from 0 to 1. Drifts, slipstreams and close passes fill it. */
  public double boost() {
    return body.boost();
  }

  /** Whether its centre is beyond the edge of the road, where it grips less and is slowed. */
  public boolean isOffRoad() {
    return body.isOffRoad();
  }

  /**
   * Whether it is ignoring its controls: it is spinning or tumbling, or being put back on the road
   * after a crash or after being stuck. That takes up to 3 s.
   */
  public boolean isCrashing() {
    return body.crash.isUnderWay();
  }

  /** Whether it is one of the traffic, and not a car that you added. */
  public boolean isTraffic() {
    return entry == null;
  }

  /** Whether something happened to it during the last {@link Drive#step}. */
  public boolean did(Event event) {
    return requireNonNull(event, "event").simulated.isAmong(events);
  }

  /** The closing speed in metres a second of its hardest hit during the last step, or 0. */
  public double impact() {
    return impact;
  }

  /**
   * The laps that it has completed. An open road is one lap, and an endless road has none.
   *
   * @throws IllegalStateException if the car is traffic
   */
  public int laps() {
    return entry("laps").timing.lapsDone();
  }

  /**
   * The seconds that a lap took, from the line to the line. The first is lap 0. Lap {@link #laps()}
   * is the one under way, which has taken 0 before the start line and after the finish.
   *
   * @throws BadInputException if the car has not come to that lap
   * @throws IllegalStateException if the car is traffic
   */
  public double lapSeconds(int lap) {
    Timing timing = entry("laps").timing;
    if (Check.range("the lap asked for", lap, 0, timing.lapsDone()) < timing.lapsDone()) {
      return timing.lapSeconds(lap);
    }
    return timing.isFinished() ? 0 : timing.running();
  }

  /**
   * The {@link Drive#seconds} at which it finished; infinity until it has. It can drive on. This is
   * more than the sum of its laps by the time that it took from the grid to the line.
   *
   * @throws IllegalStateException if the car is traffic
   */
  public double finishSeconds() {
    Timing timing = entry("laps").timing;
    return timing.isFinished() ? timing.finishTime() : Double.POSITIVE_INFINITY;
  }

  /**
   * Its place after the last step among the cars that you added, from 1. Those that have finished
   * come first, in the order of their finishing.
   *
   * @throws IllegalStateException if the car is traffic
   */
  public int place() {
    return drive.race.position(entry("place").timing);
  }

  /**
   * The chase camera that each step moves after it. Its exaggeration is that of the hills as cars
   * jump them. A change to its settings shows after the next step, which may be of 0 seconds.
   *
   * @throws IllegalStateException if the car is traffic
   */
  public ChaseCamera chase() {
    return entry("chase camera").chase;
  }

  /**
   * The vehicle that shows it. The drive sets its place, lean, lamps and opacity, and for traffic
   * its model and colour too. The rest is yours.
   */
  public Vehicle vehicle() {
    return vehicle;
  }

  /** Returns its entry. If it has none, the exception names {@code use}. */
  Entry entry(String use) {
    if (entry == null) {
      throw new IllegalStateException("a car of the traffic has no " + use);
    }
    if (drive.race.position(entry.timing) == 0) {
      throw new IllegalStateException(
          "the car is not in its drive, which was restored to a state from before it was added");
    }
    return entry;
  }

  void clearEvents() {
    events = 0;
    impact = 0;
  }

  /** Takes in one step of the simulation. */
  void gatherEvents() {
    events |= body.events();
    impact = Math.max(impact, body.impact());
    if (entry != null) {
      entry.chase.jolt(body.impact() + body.landing());
    }
  }

  /** Moves its camera, if it has one, to a share of the way through the simulation's last step. */
  void moveCamera(double between, double seconds) {
    if (entry != null) {
      entry.chase.rough(body.isOffRoad()).follow(CarPose.place(vehicle, body, between), seconds);
    }
  }

  /** Radians to the right, in proportion to the share of its grip that its steering asks for. */
  double lean() {
    double grip = body.performance().grip();
    double cornering = body.steering() * Handling.fullLock(body.speed(), grip) * body.speed();
    return entry == null ? 0 : entry.mostLean * Maths.clamp(cornering / grip, -1, 1);
  }
}
