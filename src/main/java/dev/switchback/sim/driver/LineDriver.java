package dev.switchback.sim.driver;

import static dev.switchback.support.Maths.clamp;

import dev.switchback.sim.Car;
import dev.switchback.sim.Driver;
import dev.switchback.sim.Handling;
import dev.switchback.sim.World;
import dev.switchback.sim.rules.CarType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Follows its {@link Route} with smooth controls, and never errs. */
public final class LineDriver implements Driver {
  private static final List<CarType> FIRST_CARS =
      List.of(CarType.COMET, CarType.VIXEN, CarType.BRUTE);

  private final Route route;
  private final Skill skill;
  private final double form;

  /** Makes a driver; {@code form}, near 1, sets it a little apart from others of its skill. */
  public LineDriver(@Nullable RacingLine line, Skill skill, double form) {
    route = new Route(line);
    this.skill = skill;
    this.form = form;
  }

  /**
   * The car and driver that rules 1 have for a place on the grid, from 0. The further forward, the
   * better the form.
   */
  public static Car rival(@Nullable RacingLine line, Skill skill, int place) {
    Car car = new Car(FIRST_CARS.get(place % FIRST_CARS.size()), place);
    car.handTo(new LineDriver(line, skill, 1 - 0.008 * place));
    return car;
  }

  @Override
  public void drive(World world, Car car) {
    double grip = car.performance().grip() * world.grip;
    route.update(world, car, grip * skill.grip * form);
    double yaw = route.yaw(world.road, car, car.distance(), car.offset(), car.across());
    double speed = route.speed(car, car.distance(), grip * skill.grip * form);
    work(
        car,
        yaw / Handling.fullLock(Math.max(3, car.speed()), grip),
        Math.min(speed, skill.topSpeed(car, form)),
        false,
        skill == Skill.PRO);
  }

  /** Sets the controls for a speed. */
  static void work(Car car, double steer, double wanted, boolean drift, boolean mayBoost) {
    // Asking for more than full lock means that it is running wide.
    double speed = wanted - clamp(Math.abs(steer) - 1, 0, 1) * 0.15 * car.speed();
    double pedals =
        car.speed() < 1 ? Math.max(0, speed - car.speed()) : 0.7 * (speed - car.speed()) + 0.2;
    boolean boost =
        mayBoost && car.boost() > (car.isBoosting() ? 0 : 0.5) && speed > car.speed() + 25;
    car.controls.set(steer, pedals, -pedals, drift, boost);
  }
}
