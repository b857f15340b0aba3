package dev.switchback.drive.view;

import static dev.switchback.support.Maths.smoothstep;

import dev.switchback.kit.Vehicle;
import dev.switchback.road.Road;
import dev.switchback.road.Side;
import dev.switchback.scene.Camera;
import dev.switchback.sim.SimCar;
import dev.switchback.support.Maths;

/** Poses a {@link Vehicle} as a simulated car is, at a share of the way through its last step. */
public final class CarPose {
  /** Traffic starts to fade in this many metres beyond the road that it fills. */
  private static final double UNSEEN_BEYOND = 20;

  /** It has faded in this many metres within that road. */
  private static final double CLEAR_WITHIN = 80;

  private CarPose() {}

  /** Sets the pose that a chase camera follows. It leaves out the leaps and spins of a crash. */
  public static Vehicle place(Vehicle vehicle, SimCar car, double between) {
    return vehicle
        .place(
            car.distanceAt(between),
            car.offsetAt(between),
            car.headingAt(between) + (car.isOncoming() ? Math.PI : 0))
        .lift(Math.max(0, car.flight.liftAt(between)))
        .speed(car.speed())
        .steering(car.steering())
        .boosting(car.isBoosting());
  }

  /** Sets all that is seen of the vehicle, except its model and its paint. */
  public static Vehicle show(Vehicle vehicle, SimCar car, double between, double opacity) {
    int signal = car.appearance.signal();
    return place(vehicle, car, between)
        .lift(Math.max(0, car.flight.liftAt(between) + car.crash.liftAt(between)))
        .tumble(car.crash.yawAt(between), car.crash.rollAt(between))
        .opacity(opacity * car.crash.presenceAt(between))
        .braking(car.appearance.isBraking())
        .flashing(car.appearance.isFlashing())
        .signal(signal == 0 ? null : signal < 0 ? Side.LEFT : Side.RIGHT);
  }

  /**
   * How far a car has faded in, from 0 to 1. Traffic joins the road nearer than the view ends.
   *
   * @param filled the metres ahead that are filled with traffic
   */
  public static double arrival(
      SimCar car, double between, Road road, Camera camera, double filled) {
    double away = fromCamera(car, between, road, camera);
    return car.kind() == null ? 1 : smoothstep(filled + UNSEEN_BEYOND, filled - CLEAR_WITHIN, away);
  }

  /** Metres along the road between a car and a camera, either way. */
  public static double fromCamera(SimCar car, double between, Road road, Camera camera) {
    double gap = car.distanceAt(between) - camera.distance();
    return Math.abs(road.closed() ? Maths.shortest(gap, road.length()) : gap);
  }
}
