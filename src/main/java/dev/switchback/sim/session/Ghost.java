package dev.switchback.sim.session;

import dev.switchback.road.Road;
import dev.switchback.sim.SimCar;
import dev.switchback.sim.World;
import dev.switchback.sim.rules.CarType;
import dev.switchback.sim.rules.Rules;

/**
 * A lap as the car's state just past the line and the controls of every step after. Replaying those
 * gives the lap again to the last bit, on any JVM.
 */
public final class Ghost {
  /** The longest lap that is kept: four hours. */
  public static final int MAX_STEPS = 4 * 3600 * World.STEPS_A_SECOND;

  public final Rules rules;
  public final CarType type;
  public final double grip;
  public final double seconds;

  /** The seconds between crossing the line and the first state. */
  public final double lead;

  private final transient double[] start;
  private final transient int[] controls;

  public Ghost(
      Rules rules,
      CarType type,
      double grip,
      double seconds,
      double lead,
      double[] start,
      int[] controls) {
    this.rules = rules;
    this.type = type;
    this.grip = grip;
    this.seconds = seconds;
    this.lead = lead;
    this.start = start.clone();
    this.controls = controls.clone();
  }

  public double[] start() {
    return start.clone();
  }

  public int[] controls() {
    return controls.clone();
  }

  /** Drives the lap on a road. The time is infinite if the controls do not get the car round. */
  public Timing replay(Road road) {
    Replay replay = new Replay(road);
    while (replay.isRunning()) {
      replay.step();
    }
    return replay.timing;
  }

  /** The distance of the start line that is nearest to a place. */
  static double lineNear(Road road, double distance) {
    return road.closed() ? Math.rint(distance / road.length()) * road.length() : 0;
  }

  /** The lap being driven, in a world of its own so that it touches nothing. */
  public final class Replay {
    public final SimCar car = new SimCar(type);
    private final World world;
    private final Timing timing;

    /** The distance of the line at which the lap began. */
    private final double line;

    private int step;

    public Replay(Road road) {
      world = new World(road, null, rules);
      world.grip = grip;
      world.add(car).restore(start);
      timing = new Timing(road, car, 1);
      timing.resume(lead);
      line = lineNear(road, car.distance());
    }

    /** The metres from the line at which it began. */
    double progress() {
      return car.distance() - line;
    }

    public boolean isRunning() {
      return step < controls.length && !timing.isFinished();
    }

    public void step() {
      car.controls.setBits(controls[step++]);
      world.step();
      timing.update(0);
    }
  }
}
