package dev.switchback.sim.driver;

import static dev.switchback.support.Maths.clamp;

import dev.switchback.sim.Driver;
import dev.switchback.sim.Handling;
import dev.switchback.sim.SimCar;
import dev.switchback.sim.World;
import dev.switchback.sim.rules.CarType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Follows its {@link PathPlanner} with smooth controls, and never errs. */
public final class LineDriver implements Driver {
  private static final List<CarType> FIRST_CARS =
      List.of(CarType.COMET, CarType.VIXEN, CarType.BRUTE);

  private static final double FORM_LOST_A_PLACE = 0.008;

  /** The most that a car that is running wide takes off its wanted speed, as a share of its own. */
  private static final double RUNNING_WIDE_SLOWING = 0.15;

  /** Throttle for each metre a second by which the car is too slow. */
  private static final double PEDAL_GAIN = 0.7;

  private static final double CRUISING_THROTTLE = 0.2;

  /** It starts to boost only when the tank is fuller than this. */
  private static final double BOOST_FROM_TANK = 0.5;

  /** It boosts only while it wants to be this many metres a second faster. */
  private static final double BOOST_SPEED_MARGIN = 25;

  private final PathPlanner planner;
  private final DriverSkill skill;
  private final double form;

  /** Makes a driver; {@code form}, near 1, sets it a little apart from others of its skill. */
  public LineDriver(@Nullable RacingLine line, DriverSkill skill, double form) {
    planner = new PathPlanner(line);
    this.skill = skill;
    this.form = form;
  }

  /**
   * The car and driver that rules 1 have for a place on the grid, from 0. The further forward, the
   * better the form.
   */
  public static SimCar rival(@Nullable RacingLine line, DriverSkill skill, int place) {
    SimCar car = new SimCar(FIRST_CARS.get(place % FIRST_CARS.size()), place);
    car.handTo(new LineDriver(line, skill, 1 - FORM_LOST_A_PLACE * place));
    return car;
  }

  @Override
  public void drive(World world, SimCar car) {
    double grip = car.performance().grip() * world.grip;
    planner.update(world, car, grip * skill.grip * form);
    double yaw = planner.yaw(world.road, car, car.distance(), car.offset(), car.across());
    double speed = planner.speed(car, car.distance(), grip * skill.grip * form);
    setControls(
        car,
        yaw / Handling.fullLock(PathPlanner.steeringSpeed(car), grip),
        Math.min(speed, skill.topSpeed(car, form)),
        false,
        skill == DriverSkill.PRO);
  }

  /** Sets the steering, and works the pedals and the boost to reach the wanted speed. */
  static void setControls(
      SimCar car, double steer, double wanted, boolean drift, boolean mayBoost) {
    // Asking for more than full lock means that it is running wide.
    double speed = wanted - clamp(Math.abs(steer) - 1, 0, 1) * RUNNING_WIDE_SLOWING * car.speed();
    double pedals =
        car.speed() < 1
            ? Math.max(0, speed - car.speed())
            : PEDAL_GAIN * (speed - car.speed()) + CRUISING_THROTTLE;
    boolean boost =
        mayBoost
            && car.boost() > (car.isBoosting() ? 0 : BOOST_FROM_TANK)
            && speed > car.speed() + BOOST_SPEED_MARGIN;
    car.controls.set(steer, pedals, -pedals, drift, boost);
  }
}
