package dev.switchback.sim.driver;

import static dev.switchback.support.Maths.clamp;

import dev.switchback.sim.Driver;
import dev.switchback.sim.SimCar;
import dev.switchback.sim.World;

/**
 * Drives by what its {@link Rays} show. Its policy is either the Carvatar project's rule, or a
 * network that imitates that rule.
 */
public final class RayDriver implements Driver {
  /** Turns the readings into steering and pedals, each from -1 to 1. */
  interface Policy {
    void respond(double[] readings, double[] response);
  }

  /** The proportional gain of the steering. */
  private static final double STEER_BY_BALANCE = 2.2;

  /** The derivative gain of the steering. */
  private static final double STEER_BY_BALANCE_RATE = 0.55;

  /** The proportional gain of the pedals. */
  private static final double PEDAL_BY_SPEED = 9;

  /** The share of {@link Rays#FULL_SPEED} that it wants even with no view ahead. */
  private static final double MIN_SPEED_SHARE = 0.04;

  final Rays rays = new Rays();
  private final Policy policy;
  private final double[] response = new double[2];

  RayDriver(Policy policy) {
    this.policy = policy;
  }

  public static RayDriver byRule() {
    return new RayDriver(RayDriver::rule);
  }

  public static RayDriver by(NeuralNetwork network) {
    return new RayDriver(network::respond);
  }

  /** Steers away from the nearer edge, and goes as fast as the view ahead allows. */
  static void rule(double[] readings, double[] response) {
    response[0] =
        clamp(
            STEER_BY_BALANCE * readings[Rays.BALANCE]
                + STEER_BY_BALANCE_RATE * readings[Rays.BALANCE_RATE],
            -1,
            1);
    response[1] =
        clamp(
            PEDAL_BY_SPEED * (MIN_SPEED_SHARE + readings[Rays.VIEW] - readings[Rays.SPEED]), -1, 1);
  }

  @Override
  public void drive(World world, SimCar car) {
    if (world.steps() % Rays.STEPS_A_LOOK == 0) {
      rays.look(world.road, car);
      policy.respond(rays.readings, response);
      car.controls.set(response[0], response[1]);
    }
  }
}
