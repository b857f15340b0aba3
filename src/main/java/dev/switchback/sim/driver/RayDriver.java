package dev.switchback.sim.driver;

import static dev.switchback.support.Maths.clamp;

import dev.switchback.sim.Car;
import dev.switchback.sim.Driver;
import dev.switchback.sim.World;

/**
 * Drives by what its {@link Rays} show, through a reflex: the Carvatar project's rule, or a network
 * that imitates it.
 */
public final class RayDriver implements Driver {
  /** Turns the readings into steering and pedals, each from -1 to 1. */
  interface Reflex {
    void respond(double[] readings, double[] response);
  }

  private static final double STEER_BY_BALANCE = 2.2,
      STEER_BY_SWING = 0.55,
      PEDAL_BY_SPEED = 9,
      CRAWL = 0.04;

  final Rays rays = new Rays();
  private final Reflex reflex;
  private final double[] response = new double[2];

  RayDriver(Reflex reflex) {
    this.reflex = reflex;
  }

  public static RayDriver byRule() {
    return new RayDriver(RayDriver::rule);
  }

  public static RayDriver by(Network network) {
    return new RayDriver(network::respond);
  }

  /** Steers away from the nearer edge, and goes as fast as the view ahead allows. */
  static void rule(double[] readings, double[] response) {
    response[0] =
        clamp(
            STEER_BY_BALANCE * readings[Rays.BALANCE] + STEER_BY_SWING * readings[Rays.SWING],
            -1,
            1);
    response[1] =
        clamp(PEDAL_BY_SPEED * (CRAWL + readings[Rays.VIEW] - readings[Rays.SPEED]), -1, 1);
  }

  @Override
  public void drive(World world, Car car) {
    if (world.steps() % Rays.STEPS_A_LOOK == 0) {
      rays.look(world.road, car);
      reflex.respond(rays.readings, response);
      car.controls.set(response[0], response[1]);
    }
  }
}
